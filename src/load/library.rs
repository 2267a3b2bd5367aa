//! The libraries that are embedded in the binary, and which of them defines what.

use rustc_hash::FxHashMap;

use crate::machine::{Extension, Indicator, Machine, builtins};
use crate::store::{Cell, Result};
use crate::syntax::{Operators, ReadOptions, read_term};
use crate::term::{Atom, Name, Number, Term};

/// A file under `library/`.
pub struct Library {
    /// What programs import it by. `build.rs` decides.
    pub name: &'static str,
    /// Its path in the project, which no file on disk has, since theirs are absolute.
    pub file: &'static str,
    pub text: &'static str,
}

pub const LIBRARIES: &[Library] = include!(concat!(env!("OUT_DIR"), "/libraries.rs"));

/// The toolkit for type checkers needs an import. Its names, such as `instantiate/2`, are those that
/// a program of this kind would define for itself, and one that is forgotten must be reported.
const IMPORT_ONLY: &[&str] = &["types/environment", "types/errors", "types/lexer", "types/parsing"];

impl Library {
    fn named(name: &str) -> Option<&'static Library> {
        LIBRARIES.iter().find(|library| library.name == name)
    }

    pub(super) fn in_file(file: &str) -> Option<&'static Library> {
        LIBRARIES.iter().find(|library| library.file == file)
    }

    /// The library that this file is a part of: `a/b` is internal to `a`, if there is an `a` by that
    /// name or beside that folder.
    pub fn owner(&self) -> Option<&'static Library> {
        let folder = self.file.rsplit_once('/')?.0;
        let beside = || LIBRARIES.iter().find(|own| own.file.strip_suffix(".pl") == Some(folder));
        Library::named(self.name.rsplit_once('/')?.0).or_else(beside).filter(|_| !self.is_system())
    }

    fn is_system(&self) -> bool {
        self.name.starts_with("system/")
    }
}

builtins!(
    /// File is the file name of `library(Name)`, if that is embedded.
    #[predicate = "'$library_file'(+Name, -File) is semidet"]
    fn library_file(m: &mut Machine, name: Cell, file: Cell) -> Result<bool> {
        let name = super::paths::path_text(m, name)?;
        let Some(library) = Library::named(name.trim_end_matches(".pl")) else { return Ok(false) };
        let found = m.store.new_atom(library.file)?;
        m.store.unify(file, found)
    }

    /// File is the library that defines this predicate for any program that calls it. IsSystem says
    /// whether it counts as built in.
    #[predicate = "'$library_defining'(+Indicator, -File, -IsSystem) is semidet"]
    fn library_defining(
        m: &mut Machine,
        predicate: Indicator,
        file: Cell,
        is_system: Cell,
    ) -> Result<bool> {
        let wanted = (m.store.name(predicate.functor.name()).clone(), predicate.functor.arity());
        let operators = m.db.operators(Atom::SYSTEM);
        let Some(library) = m.extensions.get::<Catalogue>().find(&wanted, &operators) else {
            return Ok(false);
        };
        let found = m.store.new_atom(library.file)?;
        Ok(m.store.unify(file, found)? && m.store.unify(is_system, library.is_system().into())?)
    }
);

/// A predicate's name and arity.
type Export = (Name, usize);

/// Which library exports what. A short run searches the headers for the few predicates it needs, and
/// only a run that keeps asking pays for an index.
#[derive(Default)]
struct Catalogue {
    searches: usize,
    index: FxHashMap<Export, &'static Library>,
}

impl Extension for Catalogue {}

impl Catalogue {
    /// About as many as take the time of building the index.
    const MAX_SEARCHES: usize = 64;

    fn find(&mut self, wanted: &Export, operators: &Operators) -> Option<&'static Library> {
        if self.searches < Catalogue::MAX_SEARCHES {
            self.searches += 1;
            let may_export =
                |header: &str| wanted.0.contains(['\\', '\'']) || header.contains(&*wanted.0);
            return public_exports(may_export, operators)
                .find_map(|(export, library)| (export == *wanted).then_some(library));
        }
        if self.index.is_empty() {
            for (export, library) in public_exports(|_| true, operators) {
                self.index.entry(export).or_insert(library);
            }
        }
        self.index.get(wanted).copied()
    }
}

/// What the libraries whose headers are `chosen` offer to every program, those of the system first.
fn public_exports(
    chosen: impl Fn(&str) -> bool,
    operators: &Operators,
) -> impl Iterator<Item = (Export, &'static Library)> {
    let of_kind =
        |is_system| LIBRARIES.iter().filter(move |library| library.is_system() == is_system);
    // A library with operators is of no use until it is imported.
    let is_offered = move |header: &str| chosen(header) && !header.contains(" op(");
    of_kind(true)
        .chain(of_kind(false))
        .filter(move |library| is_offered(header(library.text)) && library.owner().is_none())
        .filter(|library| !IMPORT_ONLY.contains(&library.name))
        .flat_map(|library| {
            exports(header(library.text), operators)
                .into_iter()
                .map(move |export| (export, library))
        })
}

/// The `module/2` directive that a library starts with, or nothing.
fn header(text: &str) -> &str {
    let from_start = text.find(":- module(").map_or("", |start| &text[start..]);
    from_start.find(").\n").map_or("", |end| &from_start[..end + 3])
}

/// What a header exports.
fn exports(header: &str, operators: &Operators) -> Vec<Export> {
    let mut found = Vec::new();
    if let Ok(Some(parsed)) = read_term(header, 0, operators, &ReadOptions::new(false))
        && let Term::Compound(_, directive) = &parsed.term
        && let Term::Compound(_, parts) = &directive[0]
        && let Some(Term::List(exports, _)) = parts.get(1)
    {
        for export in exports {
            if let Term::Compound(slash, parts) = export
                && let [Term::Atom(name), Term::Number(Number::Int(arity))] = &parts[..]
            {
                found.push((name.clone(), *arity as usize + if slash == "//" { 2 } else { 0 }));
            }
        }
    }
    found
}
