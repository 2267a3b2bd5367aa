//! The flags that the machine itself obeys. `library/system/flags.pl` checks their values, and
//! keeps all the other flags.

use crate::arith::FloatFault;
use crate::database::Unknown;
use crate::machine::{Argument, Machine, builtins};
use crate::platform::{self, slashed};
use crate::store::{Cell, Error, Result};
use crate::syntax::Quotes;
use crate::term::Atom;

builtins!(
    /// Value is that of a flag of the machine, as Module sees it. Fails for any other flag.
    #[predicate = "'$machine_flag'(+Flag, +Module, ?Value) is semidet"]
    fn machine_flag(m: &mut Machine, flag: Atom, module: Atom, value: Cell) -> Result<bool> {
        let truth = |holds: bool| if holds { "true" } else { "false" };
        let fault = |fault, otherwise| if fault == FloatFault::Error { "error" } else { otherwise };
        let name = match m.store.name(flag).as_str() {
            "back_quotes" => m.flags.back_quotes.name(),
            "char_conversion" => truth(m.flags.char_conversion),
            "double_quotes" => m.flags.double_quotes.name(),
            "float_overflow" => fault(m.arithmetic.float_overflow, "infinity"),
            "float_undefined" => fault(m.arithmetic.float_undefined, "nan"),
            "float_zero_div" => fault(m.arithmetic.float_zero_div, "infinity"),
            "iso" => truth(m.flags.iso),
            "occurs_check" if m.store.cycles_are_errors => "error",
            "occurs_check" => "true",
            "prefer_rationals" => truth(m.arithmetic.prefer_rationals),
            "unknown" => m.db.unknown(module).name(),
            "ponens_version" => env!("CARGO_PKG_VERSION"),
            name if platform::FLAGS.contains(&name) => "true",
            "executable" if let Ok(path) = std::env::current_exe() => {
                let path = m.store.new_atom(&slashed(&path))?;
                return m.store.unify(value, path);
            }
            "pid" => return m.store.unify(value, Cell::count(platform::process_id() as usize)),
            "stack_limit" => return m.store.unify(value, Cell::count(m.store.limit())),
            _ => return Ok(false),
        };
        let name = m.store.atom(name);
        m.store.unify(value, name)
    }

    /// Sets a flag of the machine. Only `unknown` has a value for each Module.
    #[predicate = "'$set_machine_flag'(+Flag, +Module, +Value) is semidet"]
    fn set_machine_flag(m: &mut Machine, flag: Atom, module: Atom, value: Cell) -> Result<bool> {
        let flag = m.store.name(flag).clone();
        if flag == "stack_limit" {
            let limit = usize::read(m, value)?;
            m.store.set_limit(limit);
            return Ok(true);
        }
        let name = Atom::read(m, value)?;
        let name = m.store.name(name).clone();
        let invalid = || Error::domain(&flag, value);
        let quotes = Quotes::from_name(&name).ok_or_else(invalid);
        let fault = if name == "error" { FloatFault::Error } else { FloatFault::Continue };
        let assumed_by_code = |m: &Machine| (m.flags.iso, m.store.cycles_are_errors);
        let before = assumed_by_code(m);
        match flag.as_str() {
            "back_quotes" => m.flags.back_quotes = quotes?,
            "char_conversion" => m.flags.char_conversion = name == "true",
            "double_quotes" => m.flags.double_quotes = quotes?,
            "float_overflow" => m.arithmetic.float_overflow = fault,
            "float_undefined" => m.arithmetic.float_undefined = fault,
            "float_zero_div" => m.arithmetic.float_zero_div = fault,
            "iso" => (m.flags.iso, m.arithmetic.iso) = (name == "true", name == "true"),
            "occurs_check" => m.store.cycles_are_errors = name == "error",
            "prefer_rationals" => m.arithmetic.prefer_rationals = name == "true",
            "unknown" => {
                let unknown = Unknown::from_name(&name).ok_or_else(invalid)?;
                m.db.module_mut(module, &mut m.store.atoms).unknown = Some(unknown);
            }
            _ => return Ok(false),
        }
        if assumed_by_code(m) != before {
            m.discard_all_code();
        }
        Ok(true)
    }
);
