//! Finding source files.

use std::path::{Path, PathBuf};

use super::loader::Loader;
use super::survey::Survey;
use crate::host::Host;
use crate::machine::{Machine, builtins};
use crate::platform::slashed;
use crate::store::{Cell, Error, Result};
use crate::term::Atom;

const MAX_SEGMENTS: usize = 4096;

builtins!(
    /// File is the absolute name of the source file Path, with or without its extension. A relative
    /// path starts from the file that is being loaded, or else from the working directory.
    #[predicate = "'$source_file'(+Path, -File) is semidet"]
    fn source_file(m: &mut Machine, path: Cell, file: Cell) -> Result<bool> {
        let candidates = candidates(m, path)?;
        let survey = Survey::of(m);
        let is_file = |path: &PathBuf| match &survey {
            Some(survey) => survey.has(path),
            None => path.metadata().is_ok_and(|metadata| !metadata.is_dir()),
        };
        let Some(found) = candidates.into_iter().find(is_file) else { return Ok(false) };
        let found = m.store.new_atom(&slashed(&found))?;
        m.store.unify(file, found)
    }

    /// Path, taken as by `'$source_file'/2`, is a directory.
    #[predicate = "'$is_directory'(+Path) is semidet"]
    fn is_directory(m: &mut Machine, path: Cell) -> Result<bool> {
        Ok(candidates(m, path)?.iter().any(|path| path.is_dir()))
    }
);

/// Where the source file `path` may be, best first.
fn candidates(m: &mut Machine, path: Cell) -> Result<Vec<PathBuf>> {
    let name = path_text(m, path)?;
    let current = m.extensions.get::<Loader>().source().map(|source| m.db.file_name(source.file));
    let folder = current.and_then(|file| Path::new(file.as_str()).parent());
    let beside = folder.map(|folder| slashed(&folder.join(&name)).into_owned());
    if Survey::of(m).is_none() {
        Host::access(m, "source_sink", path)?;
    }
    let host = &*m.extensions.get::<Host>();
    let extended =
        |name: String| [".pl", ".prolog", ""].map(|end| host.absolute(&(name.clone() + end)));
    Ok(beside.into_iter().chain([name]).flat_map(extended).collect())
}

/// The text of a path: an atom, a string, or such parts joined by `/`.
pub(super) fn path_text(m: &Machine, path: Cell) -> Result<String> {
    let part = |term: Cell| match term.as_atom() {
        Some(atom) => Ok(m.store.name(atom).as_str()),
        None => m.store.string(term).ok_or_else(|| Error::expected("file_path", term)),
    };
    let (mut parts, mut pending) = (Vec::new(), vec![path]);
    while let Some(term) = pending.pop() {
        // A term that shares its parts can stand for a path of any length.
        if parts.len() > MAX_SEGMENTS {
            return Err(Error::representation("max_path_length"));
        }
        match m.store.unpack(term, Atom::SLASH) {
            Some([folder, name]) => pending.extend([name, folder]),
            None => parts.push(part(term)?),
        }
    }
    Ok(parts.join("/"))
}
