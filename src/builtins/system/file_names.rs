//! The parts of file names. Nothing here looks at a file.

use std::path::Path;

use crate::builtins::text::{Text, unify_text};
use crate::machine::{Argument, Machine, builtins};
use crate::store::{Cell, Result};
use crate::syntax::Quotes;

builtins!(
    /// Name is the last part of Path.
    #[predicate = "file_base_name(+Path, -Name) is det"]
    fn file_base_name(m: &mut Machine, path: Text, name: Cell) -> Result<bool> {
        let root = if path.0.is_empty() { "" } else { "/" };
        unify_atom(m, name, path.0.rsplit('/').find(|part| !part.is_empty()).unwrap_or(root))
    }

    /// Directory is Path without its last part, or `.` if it has only one.
    #[predicate = "file_directory_name(+Path, -Directory) is det"]
    fn file_directory_name(m: &mut Machine, path: Text, directory: Cell) -> Result<bool> {
        let before = path.0.trim_end_matches('/').rsplit_once('/').map_or("", |parts| parts.0);
        let found = match before.trim_end_matches('/') {
            "" if path.0.starts_with('/') => "/",
            "" => ".",
            found => found,
        };
        unify_atom(m, directory, found)
    }

    /// Name is Base, a dot and Extension. A Base that has the Extension does not get it twice.
    #[predicate = "file_name_extension(?Base, ?Extension, ?Name) is semidet"]
    fn file_name_extension(m: &mut Machine, base: Cell, end: Cell, name: Cell) -> Result<bool> {
        let known = Option::<Text>::read(m, end)?;
        let known = known.as_ref().map(|text| text.0.strip_prefix('.').unwrap_or(&text.0));
        if name.is_var() {
            let (Text(base), _) = (Text::read(m, base)?, Text::read(m, end)?);
            return match known.filter(|&known| !known.is_empty() && split(&base).1 != known) {
                Some(extension) => unify_atom(m, name, &format!("{base}.{extension}")),
                None => unify_atom(m, name, &base),
            };
        }
        let Text(name) = Text::read(m, name)?;
        let (stem, extension) = if known == Some("") { (&*name, "") } else { split(&name) };
        let fits = match known {
            Some(known) => known == extension,
            None => unify_atom(m, end, extension)?,
        };
        Ok(fits && unify_atom(m, base, stem)?)
    }

    /// Path does not depend on the working directory.
    #[predicate = "is_absolute_file_name(@Path) is semidet"]
    fn is_absolute_file_name(m: &mut Machine, path: Cell) -> bool {
        Text::read(m, path).is_ok_and(|Text(path)| Path::new(&*path).has_root())
    }

    /// Relates a path with `/` between its parts to the form that the operating system uses.
    #[predicate = "prolog_to_os_filename(?Path, ?SystemPath) is semidet"]
    fn prolog_to_os_filename(m: &mut Machine, path: Cell, system: Cell) -> Result<bool> {
        let separator = std::path::MAIN_SEPARATOR_STR;
        if path.is_var() {
            let Text(system) = Text::read(m, system)?;
            unify_atom(m, path, &system.replace(separator, "/"))
        } else {
            let Text(path) = Text::read(m, path)?;
            unify_atom(m, system, &path.replace('/', separator))
        }
    }
);

/// A name without its extension, and the extension, which may be empty.
fn split(name: &str) -> (&str, &str) {
    name.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')).unwrap_or((name, ""))
}

/// Any text that spells `text` will do for a `term` that is bound.
fn unify_atom(m: &mut Machine, term: Cell, text: &str) -> Result<bool> {
    match m.store.string(m.store.deref(term)) {
        Some(string) => Ok(string == text),
        None => unify_text(&mut m.store, term, text, Quotes::Atom),
    }
}
