//! The stack of files that are being loaded.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::library;
use crate::builtins::{Argument, builtins};
use crate::code::PredicateId;
use crate::database::FileId;
use crate::machine::{Extension, Machine};
use crate::store::{Cell, Error, Result};
use crate::stream::{SourceText, StreamError};
use crate::syntax::{LineIndex, Parsed, Quotes, ReadOptions, script_start};
use crate::term::Atom;

/// A text that is being read.
pub(super) struct Source {
    pub file: FileId,
    pub text: SourceText,
    pub lines: LineIndex,
    pub offset: usize,
    /// The term that was read last.
    pub latest: Option<Parsed>,
    pub is_library: bool,
}

/// A file that is being loaded, with the files that it is including.
pub(super) struct Load {
    /// Never empty.
    pub sources: Vec<Source>,
    /// The predicates that it has given clauses to, each with the line of the latest.
    pub defined: FxHashMap<PredicateId, usize>,
    pub latest_predicate: Option<PredicateId>,
    /// What to put back at the end: the source module and `double_quotes`.
    outer: (Atom, Quotes),
}

pub(super) struct Loader {
    pub loads: Vec<Load>,
    /// The module that clauses go to.
    pub module: Atom,
}

impl Default for Loader {
    fn default() -> Loader {
        Loader { loads: Vec::new(), module: Atom::USER }
    }
}

impl Extension for Loader {}

impl Loader {
    pub fn load(&mut self) -> Result<&mut Load> {
        self.loads.last_mut().ok_or_else(|| Error::existence("source", "loading"))
    }

    pub fn source(&mut self) -> Option<&mut Source> {
        self.loads.last_mut()?.sources.last_mut()
    }
}

builtins!(
    /// File is the absolute name of the source file Path, with or without `.pl`. A relative path
    /// starts from the file that is being loaded, or else from the working directory.
    #[predicate = "'$source_file'(+Path, -File) is semidet"]
    fn source_file(m: &mut Machine, path: Cell, file: Cell) -> Result<bool> {
        let path = path_text(m, path)?;
        let current =
            m.extensions.get::<Loader>().source().map(|source| m.db.file_name(source.file).clone());
        let folder = current.as_deref().and_then(|name| Path::new(name).parent());
        let found = folder.into_iter().chain([Path::new("")]).find_map(|folder| {
            [format!("{path}.pl"), path.clone()]
                .into_iter()
                .find_map(|name| locate(&folder.join(name)))
        });
        let Some(found) = found else { return Ok(false) };
        let found = m.store.new_atom(&found.to_string_lossy())?;
        m.store.unify(file, found)
    }

    /// Starts loading File into Module, in place of what it defined before.
    #[predicate = "'$open_source'(+File, +Module) is det"]
    fn open_source(m: &mut Machine, file: Atom, module: Atom) -> Result<()> {
        let source = read_source(m, file)?;
        super::clauses::forget_file(m, source.file);
        m.is_loading_library = source.is_library;
        m.store.atoms.pin(module);
        let loader = m.extensions.get::<Loader>();
        let outer = (std::mem::replace(&mut loader.module, module), m.flags.double_quotes);
        if source.is_library {
            m.flags.double_quotes = ReadOptions::new(false).double_quotes;
        }
        loader.loads.push(Load {
            sources: vec![source],
            defined: FxHashMap::default(),
            latest_predicate: None,
            outer,
        });
        Ok(())
    }

    /// Reads File before the rest of the file that is being loaded.
    #[predicate = "'$include_source'(+File) is det"]
    fn include_source(m: &mut Machine, file: Atom) -> Result<()> {
        let source = read_source(m, file)?;
        let sources = &mut m.extensions.get::<Loader>().load()?.sources;
        if sources.iter().any(|open| open.file == source.file) {
            return Err(Error::permission("include", "source_sink", file)
                .because("the file includes itself"));
        }
        sources.push(source);
        Ok(())
    }

    /// Ends the newest load.
    #[predicate = "'$close_source' is det"]
    fn close_source(m: &mut Machine) {
        let loader = m.extensions.get::<Loader>();
        if let Some(Load { outer: (module, double_quotes), sources, .. }) = loader.loads.pop() {
            loader.module = module;
            // The standard lets a flag outlast the file that sets it.
            if !m.flags.iso || sources[0].is_library {
                m.flags.double_quotes = double_quotes;
            }
        }
        m.is_loading_library = loader.source().is_some_and(|source| source.is_library);
    }

    /// Old is the module that clauses go to, and from now on they go to New.
    #[predicate = "'$set_source_module'(?Old, +New) is semidet"]
    fn set_source_module(m: &mut Machine, old: Cell, new: Cell) -> Result<bool> {
        if !m.store.unify(old, m.extensions.get::<Loader>().module.into())? {
            return Ok(false);
        }
        let new = Atom::read(m, m.store.deref(new))?;
        m.db.module_mut(new, &mut m.store.atoms);
        m.extensions.get::<Loader>().module = new;
        Ok(true)
    }

    /// Makes the file that is being loaded that of Module.
    #[predicate = "'$declare_module'(+Module) is det"]
    fn declare_module(m: &mut Machine, module: Atom) -> Result<()> {
        let source = &m.extensions.get::<Loader>().load()?.sources[0];
        let (file, is_library) = (source.file, source.is_library);
        let declared = m.db.module_mut(module, &mut m.store.atoms);
        (declared.file, declared.is_library) = (Some(file), is_library);
        declared.exports.clear();
        if is_library {
            m.db.set_parent(module, Atom::SYSTEM, &mut m.store.atoms);
        }
        m.extensions.get::<Loader>().module = module;
        Ok(())
    }

    /// The term that was read last starts at this Line of this File.
    #[predicate = "source_location(-File, -Line) is semidet"]
    fn source_location(m: &mut Machine, file: Cell, line: Cell) -> Result<bool> {
        let Some(source) = m.extensions.get::<Loader>().source() else { return Ok(false) };
        let number = source
            .lines
            .line(source.latest.as_ref().map_or(source.offset, |parsed| parsed.span.start));
        let name = m.store.new_atom(m.db.file_name(source.file))?;
        Ok(m.store.unify(file, name)? && m.store.unify(line, Cell::count(number))?)
    }
);

/// The text of a path: an atom, a string, or such parts joined by `/`.
pub(super) fn path_text(m: &Machine, path: Cell) -> Result<String> {
    let part = |term: Cell| match term.as_atom() {
        Some(atom) => Ok(m.store.name(atom).as_str()),
        None => m.store.string(term).ok_or_else(|| Error::expected("file_path", term)),
    };
    let (mut parts, mut rest) = (Vec::new(), path);
    while let Some([folder, name]) = m.store.unpack(rest, Atom::SLASH) {
        parts.push(part(name)?);
        rest = folder;
    }
    parts.push(part(rest)?);
    parts.reverse();
    Ok(parts.join("/"))
}

fn locate(path: &Path) -> Option<PathBuf> {
    if path.to_str().is_some_and(|name| library::text_of(name).is_some()) {
        return Some(path.to_owned());
    }
    path.canonicalize().ok().filter(|path| !path.is_dir())
}

fn read_source(m: &mut Machine, file: Atom) -> Result<Source> {
    let name = m.store.name(file);
    let embedded = library::text_of(name);
    let text = match &embedded {
        Some(text) => SourceText::decode(text.as_bytes().to_vec()),
        None => SourceText::read(Path::new(name.as_str())).map_err(|error| match error {
            StreamError::NotFound => Error::existence("source_sink", file),
            _ => Error::permission("open", "source_sink", file).because(error.to_string()),
        })?,
    };
    Ok(Source {
        file: m.db.file_id(name),
        lines: LineIndex::new(text.text()),
        offset: script_start(text.text()),
        latest: None,
        is_library: embedded.is_some(),
        text,
    })
}
