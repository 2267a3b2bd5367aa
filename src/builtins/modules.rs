//! Modules, their exports and imports, and operators.

use super::{Argument, Indicator, Qualified, builtins};
use crate::database::{Definition, OperatorChange};
use crate::machine::Machine;
use crate::store::{Cell, Error, Result};
use crate::syntax::{OperatorError, Specifier};
use crate::term::Atom;

builtins!(
    /// Module is the one that this goal is called in.
    #[predicate = "context_module(-Module) is det"]
    fn context_module(m: &mut Machine, module: Cell) -> Result<bool> {
        m.store.unify(module, m.context.into())
    }

    /// Plain is Term without its `Module:` prefixes. Module is the innermost, or else the caller's.
    #[predicate = "strip_module(:Term, -Module, -Plain) is det"]
    fn strip_module(m: &mut Machine, term: Qualified, module: Cell, plain: Cell) -> Result<bool> {
        Ok(m.store.unify(module, term.module.into())? && m.store.unify(plain, term.term)?)
    }

    /// Adds a predicate to the exports of its module.
    #[predicate = "'$export'(:Indicator) is det"]
    fn export(m: &mut Machine, predicate: Indicator) {
        m.predicate(predicate.module, predicate.functor);
        m.db.module_mut(predicate.module, &mut m.store.atoms).exports.insert(predicate.functor);
    }

    /// Exports lists the `Name/Arity` that Module exports.
    #[predicate = "'$exports'(+Module, -Exports) is det"]
    fn exports(m: &mut Machine, module: Atom, exports: Cell) -> Result<bool> {
        let functors = m.db.module(module).into_iter().flat_map(|module| &module.exports);
        let indicators =
            functors.map(|&functor| m.store.new_indicator(functor)).collect::<Result<Vec<_>>>()?;
        let list = m.store.new_list(&indicators)?;
        m.store.unify(exports, list)
    }

    /// Makes Alias another name for Origin. Fails if Alias has a definition of its own.
    #[predicate = "'$import'(:Alias, :Origin) is semidet"]
    fn import(m: &mut Machine, alias: Indicator, origin: Indicator) -> Result<bool> {
        if alias.functor.arity() != origin.functor.arity() {
            return Ok(false);
        }
        let id = m.predicate(alias.module, alias.functor);
        let origin = m.predicate(origin.module, origin.functor);
        let is_free = id != origin && !m.db.predicate(id).is_defined();
        if is_free {
            m.set_definition(id, Definition::Import(origin));
        }
        Ok(is_free)
    }

    /// A call to this predicate would find a definition, without loading a library.
    #[predicate = "'$is_defined'(:Indicator) is semidet"]
    fn is_defined(m: &mut Machine, predicate: Indicator) -> bool {
        m.db.resolve(predicate.module, predicate.functor).is_some()
    }

    /// Makes each of Names, an atom or a list, an operator in the caller's module. Priority 0 undoes it.
    #[predicate = "op(+Priority, +Specifier, :Names) is det"]
    fn op(m: &mut Machine, priority: Cell, specifier: Cell, names: Qualified) -> Result<()> {
        let is_list = names.term == Cell::NIL || m.store.uncons(names.term).is_some();
        if priority.is_var() || specifier.is_var() || names.term.is_var() {
            return Err(Error::instantiation());
        }
        let (level, kind) = (i64::read(m, priority)?, Atom::read(m, specifier)?);
        let atoms = match names.term.as_atom() {
            Some(name) if !is_list => vec![name],
            _ => Vec::read(m, names.term)?,
        };
        if !(0..=1200).contains(&level) {
            return Err(Error::domain("operator_priority", priority));
        }
        let specifier = Specifier::from_name(m.store.name(kind))
            .ok_or_else(|| Error::domain("operator_specifier", specifier))?;
        let refusal = |name: Atom| {
            move |error| match error {
                OperatorError::Priority => Error::domain("operator_priority", priority),
                OperatorError::Modify => Error::permission("modify", "operator", name),
                OperatorError::Create => Error::permission("create", "operator", name),
            }
        };
        let operators = m.db.operators(names.module);
        atoms.iter().try_for_each(|&name| {
            operators.check(level, specifier, m.store.name(name)).map_err(refusal(name))
        })?;
        drop(operators);
        atoms.into_iter().try_for_each(|name| {
            let change =
                OperatorChange { priority: level, specifier, name: m.store.name(name).clone() };
            m.db.define_operator(names.module, change, &mut m.store.atoms).map_err(refusal(name))
        })
    }
);
