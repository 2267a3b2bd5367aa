//! Starting and ending the load of a file, and what a directive may ask or change during it.

use rustc_hash::FxHashMap;

use super::files::{forget_file, modified};
use super::library::Library;
use super::loader::{Load, Loader, SourceFile};
use super::reload::Previous;
use super::survey::Survey;
use crate::builtins::Text;
use crate::host::Host;
use crate::machine::{Argument, Machine, builtins};
use crate::store::{Cell, Error, Result};
use crate::stream::{Encoding, SourceText, StreamError};
use crate::syntax::{LineIndex, Quotes, ReadOptions, script_start};
use crate::term::Atom;

builtins!(
    /// Starts loading File into Module, in place of what it defined before.
    #[predicate = "'$open_source'(+File, +Module) is det"]
    fn open_source(m: &mut Machine, file: Atom, module: Atom) -> Result<()> {
        let source = read_source(m, file)?;
        begin_load(m, source, module)
    }

    /// Like `'$open_source'/2`, for Text that stands for a file called Name.
    #[predicate = "'$open_text'(+Name, +Text, +Module) is det"]
    fn open_text(m: &mut Machine, name: Atom, text: Text, module: Atom) -> Result<()> {
        let source = new_source(m, name, SourceText::decode(text.0.as_bytes().to_vec()), false);
        begin_load(m, source, module)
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
        note_time(m)
    }

    /// Ends the newest load.
    #[predicate = "'$close_source' is det"]
    fn close_source(m: &mut Machine) {
        let loader = m.extensions.get::<Loader>();
        let Some(Load { outer, previous, .. }) = loader.loads.pop() else { return };
        let module;
        (module, loader.style, m.open_library) = outer;
        m.limits.is_patient = loader.is_loading_library();
        m.db.declaring = loader.loads.last().and_then(Load::program_file);
        switch_module(m, module);
        previous.reconcile(m);
    }

    /// Depth files are being loaded, each from within the one before.
    #[predicate = "'$load_depth'(?Depth) is semidet"]
    fn load_depth(m: &mut Machine, depth: Cell) -> Result<bool> {
        m.store.unify(depth, Cell::count(m.extensions.get::<Loader>().loads.len()))
    }

    /// Gives up all but the outermost Depth loads.
    #[predicate = "'$abandon_loads'(+Depth) is det"]
    fn abandon(m: &mut Machine, depth: usize) {
        abandon_loads(m, depth);
    }

    /// Decodes the rest of the text that is being read in this Encoding.
    #[predicate = "'$set_source_encoding'(+Encoding) is det"]
    fn set_source_encoding(m: &mut Machine, name: Atom) -> Result<()> {
        let encoding = Encoding::from_name(m.store.name(name))
            .ok_or_else(|| Error::domain("encoding", name))?;
        if let Some(source) = m.extensions.get::<Loader>().source() {
            source.text.redecode(source.offset, encoding);
            source.lines = LineIndex::new(source.text.text());
        }
        Ok(())
    }

    /// Old is the module that clauses go to, and from now on they go to New.
    #[predicate = "'$set_source_module'(?Old, +New) is semidet"]
    fn set_source_module(m: &mut Machine, old: Cell, new: Cell) -> Result<bool> {
        if !m.store.unify(old, m.source_module.into())? {
            return Ok(false);
        }
        let new = Atom::read(m, m.store.deref(new))?;
        switch_module(m, new);
        Ok(true)
    }

    /// Makes the file that is being loaded that of Module.
    #[predicate = "'$declare_module'(+Module) is det"]
    fn declare_module(m: &mut Machine, module: Atom) -> Result<()> {
        let source = &m.extensions.get::<Loader>().load()?.sources[0];
        let (file, is_library) = (source.file, source.is_library);
        if module == Atom::SYSTEM || m.db.is_library(module) && !is_library {
            return Err(Error::permission("redefine", "module", module)
                .because("a library of that name is loaded"));
        }
        switch_module(m, module);
        if module != Atom::USER {
            m.flags.double_quotes = default_quotes(m.flags.iso && !is_library);
        }
        let declared = m.db.module_mut(module, &mut m.store.atoms);
        (declared.file, declared.is_library) = (Some(file), is_library);
        declared.exports.clear();
        if is_library {
            m.db.set_parent(module, Atom::SYSTEM, &mut m.store.atoms);
            m.open_library = Some(module);
        }
        Ok(())
    }

    /// Old tells whether the warning `singleton` or `discontiguous` is on, and New whether it will be.
    #[predicate = "'$style_check'(+Check, ?Old, +New) is semidet"]
    fn style_check(m: &mut Machine, check: Atom, old: Cell, new: Cell) -> Result<bool> {
        let style = &mut m.extensions.get::<Loader>().style;
        let is_on = match m.store.name(check).as_str() {
            "singleton" => &mut style.singleton,
            "discontiguous" => &mut style.discontiguous,
            _ => return Ok(false),
        };
        let matches = m.store.unify(old, (*is_on).into())?;
        if matches {
            *is_on = m.store.deref(new) == Atom::TRUE.into();
        }
        Ok(matches)
    }

    /// File is being loaded, and Current is it or the file it includes that is being read.
    #[predicate = "'$loading'(-File, -Current) is semidet"]
    fn loading(m: &mut Machine, file: Cell, current: Cell) -> Result<bool> {
        let Some(load) = m.extensions.get::<Loader>().loads.last() else { return Ok(false) };
        let outermost = m.store.new_atom(m.db.file_name(load.file()))?;
        let innermost =
            m.store.new_atom(m.db.file_name(load.sources[load.sources.len() - 1].file))?;
        Ok(m.store.unify(file, outermost)? && m.store.unify(current, innermost)?)
    }

    /// Names are those of the variables of the term that was read last, in order.
    #[predicate = "'$source_variable_names'(-Names) is semidet"]
    fn source_variable_names(m: &mut Machine, names: Cell) -> Result<bool> {
        let source = m.extensions.get::<Loader>().source();
        let Some(parsed) = source.and_then(|source| source.latest.as_ref()) else {
            return Ok(false);
        };
        let atoms = parsed.variables.iter().map(|variable| m.store.new_atom(&variable.name));
        let atoms = atoms.collect::<Result<Vec<_>>>()?;
        m.store.unify_list(names, &atoms)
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

fn begin_load(m: &mut Machine, source: SourceFile, module: Atom) -> Result<()> {
    let previous = Previous::of(m, source.file);
    forget_file(m, source.file);
    let is_library = source.is_library;
    m.db.declaring = (!is_library).then_some(source.file);
    m.limits.is_patient = is_library;
    let loader = m.extensions.get::<Loader>();
    loader.loads.push(Load {
        sources: vec![source],
        defined: FxHashMap::default(),
        latest_predicate: None,
        previous,
        outer: (m.source_module, loader.style, m.open_library.take()),
    });
    // A library starts in `system`, out of reach of the program's operators and flags.
    if is_library {
        switch_module(m, Atom::SYSTEM);
        m.flags.double_quotes = default_quotes(false);
    } else {
        switch_module(m, module);
    }
    note_time(m)
}

/// Ends the loads that were cut short: all but the outermost `depth`. A library leaves no clause
/// behind, so that nothing can call half of it.
pub fn abandon_loads(m: &mut Machine, depth: usize) {
    while let Some(load) = m.extensions.get::<Loader>().loads.iter().skip(depth).next_back() {
        if let SourceFile { is_library: true, file, .. } = load.sources[0] {
            forget_file(m, file);
        }
        close_source(m);
    }
}

/// Notes when the file that has just been opened was modified.
fn note_time(m: &mut Machine) -> Result<()> {
    let loader = m.extensions.get::<Loader>();
    let load = loader.load()?;
    let (owner, source) = (load.file(), &load.sources[load.sources.len() - 1]);
    let file = source.file;
    let time = if source.is_library { None } else { modified(m.db.file_name(file)) };
    loader.contribution(owner).read.extend(time.map(|time| (file, time)));
    Ok(())
}

/// Each module has its own `double_quotes`. The machine's flag is that of the source module.
fn switch_module(m: &mut Machine, new: Atom) {
    let old = std::mem::replace(&mut m.source_module, new);
    m.db.module_mut(old, &mut m.store.atoms).double_quotes = Some(m.flags.double_quotes);
    let own = m.db.module_mut(new, &mut m.store.atoms).double_quotes;
    m.flags.double_quotes = own.unwrap_or_else(|| default_quotes(m.flags.iso));
}

fn default_quotes(iso: bool) -> Quotes {
    ReadOptions::new(iso).double_quotes
}

fn read_source(m: &mut Machine, file: Atom) -> Result<SourceFile> {
    let name = m.store.name(file).clone();
    let embedded = Library::in_file(&name).map(|library| library.text);
    let text = match &embedded {
        Some(text) => SourceText::decode(text.as_bytes().to_vec()),
        None => {
            let read = match Survey::of(m) {
                Some(survey) => survey.read(&name),
                None => SourceText::read(&Host::access(m, "source_sink", file)?.locate(&name)),
            };
            read.map_err(|error| match error {
                StreamError::NotFound => Error::existence("source_sink", file),
                _ => Error::permission("open", "source_sink", file).because(error.to_string()),
            })?
        }
    };
    Ok(new_source(m, file, text, embedded.is_some()))
}

fn new_source(m: &mut Machine, name: Atom, text: SourceText, is_library: bool) -> SourceFile {
    SourceFile {
        file: m.db.file_id(m.store.name(name)),
        lines: LineIndex::new(text.text()),
        offset: script_start(text.text()),
        latest: None,
        is_library,
        text,
    }
}
