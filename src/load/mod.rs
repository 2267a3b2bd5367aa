//! Loading programs, and the embedded libraries.
//!
//! The loader is in Prolog, in `library/boot/load.pl`, because directives and expansion hooks are
//! goals. This layer reads for it, and adds by itself the clauses that need nothing more.

mod clauses;
mod details;
mod excerpt;
mod files;
mod hooks;
mod library;
mod loader;
mod paths;
mod reload;
mod sources;
mod survey;

use std::io;

pub use library::{LIBRARIES, Library};
pub use sources::abandon_loads;
#[cfg_attr(not(feature = "cli"), expect(unused_imports))]
pub use survey::{Purpose, Survey, Texts};

use crate::builtins;
use crate::database::{Clause, Definition, End, Property};
use crate::machine::Machine;
use crate::store::{Error, Result, Store};
use crate::syntax::{ReadOptions, read_term};
use crate::term::Atom;

/// A machine with the builtins and the boot library.
pub fn boot(store: Store, iso: bool) -> io::Result<Machine> {
    let mut m = Machine::new(store, iso)?;
    let own = [
        clauses::BUILTINS,
        excerpt::BUILTINS,
        files::BUILTINS,
        hooks::BUILTINS,
        library::BUILTINS,
        paths::BUILTINS,
        sources::BUILTINS,
        survey::BUILTINS,
    ];
    for topic in builtins::TOPICS.iter().chain(&own) {
        m.define_builtins(topic);
    }
    m.repeatable = builtins::REPEATABLE;
    (m.open_library, m.context) = (Some(Atom::SYSTEM), Atom::SYSTEM);
    for Library { name, text, .. } in LIBRARIES.iter().filter(|l| l.name.starts_with("boot/")) {
        load_boot_file(&mut m, text)
            .map_err(|error| io::Error::other(format!("{name}: {error:?}")))?;
    }
    m.open_library = None;
    m.end_query();
    Ok(m)
}

/// Nothing can be called yet, so the only directives are declarations.
fn load_boot_file(m: &mut Machine, text: &str) -> Result<()> {
    let (operators, options) = (m.db.operators(Atom::SYSTEM), ReadOptions::new(false));
    let misread =
        |error: crate::syntax::SyntaxError| Error::syntax(error.name).because(error.span.of(text));
    let mut offset = 0;
    while let Some(parsed) = read_term(text, offset, &operators, &options).map_err(misread)? {
        offset = parsed.end;
        let term = m.store.import(&parsed.term, &mut Vec::new())?;
        if let Some(declaration) =
            m.store.unpack(term, Atom::NECK).and_then(|[goal]| m.store.compound(goal))
        {
            let property = match m.store.name(declaration.functor().name()).as_str() {
                "dynamic" => Property::Dynamic,
                "multifile" => Property::Multifile,
                "module_transparent" => Property::Transparent,
                "meta_predicate" => Property::Meta,
                other => return Err(Error::domain("directive", other)),
            };
            builtins::declare(m, property, m.store.arg(declaration, 0))?;
            continue;
        }
        let (module, functor, term) = m.prepare_clause(term, Atom::SYSTEM)?;
        let id = m.predicate(module, functor);
        if !m.db.predicate(id).is_defined() {
            m.db.predicate_mut(id).definition = Definition::Static;
        }
        m.add_clause(id, Clause { term, location: None, details: None }, End::Back)?;
    }
    Ok(())
}
