//! Loading a program to look at it: for `--check` and the language server.
//!
//! Host access is off then. The loader may still read regular files, and takes an editor's text for theirs.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::excerpt::excerpt_term;
use super::loader::Loader;
use crate::builtins::AtomicText;
use crate::machine::{Machine, builtins};
use crate::platform::slashed;
use crate::store::{Cell, Result};
use crate::stream::{SourceText, StreamError};
use crate::syntax::{Form, LineIndex, Span, chars, subterm_layout};
use crate::term::{Atom, Term};

/// By the absolute name of their file.
pub type Texts = FxHashMap<String, Arc<str>>;

/// What a surveyed program is loaded for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Only its declarations are run.
    Check,
    /// The same, and each term is shown to the index.
    Index,
    /// All of it is run.
    Run,
}

pub struct Survey {
    pub purpose: Purpose,
    /// At first the unsaved ones, and then also those that have been read.
    pub texts: Texts,
    /// The files that have been read.
    pub read: Vec<String>,
    lines: FxHashMap<String, LineIndex>,
}

impl Survey {
    pub fn start(m: &mut Machine, purpose: Purpose, texts: Texts) {
        m.flags.may_use_host = false;
        m.extensions.get::<Loader>().survey =
            Some(Survey { purpose, texts, read: Vec::new(), lines: FxHashMap::default() });
    }

    pub fn of(m: &mut Machine) -> Option<&mut Survey> {
        m.extensions.get::<Loader>().survey.as_mut()
    }

    /// A device or a pipe might never end.
    pub(super) fn has(&self, file: &Path) -> bool {
        file.is_file() || self.texts.contains_key(&*slashed(file))
    }

    pub(super) fn read(&mut self, file: &str) -> std::result::Result<SourceText, StreamError> {
        let source = match self.texts.get(file) {
            Some(text) => SourceText::decode(text.as_bytes().to_vec()),
            None if self.has(file.as_ref()) => SourceText::read(file.as_ref())?,
            None => return Err(StreamError::NotFound),
        };
        self.texts.insert(file.into(), source.text().into());
        self.read.push(file.into());
        Ok(source)
    }
}

builtins!(
    /// A file of a program is being read whose directives must not run.
    #[predicate = "'$is_checking' is semidet"]
    fn is_checking(m: &mut Machine) -> bool {
        let loader = m.extensions.get::<Loader>();
        let checks = loader.survey.as_ref().is_some_and(|survey| survey.purpose != Purpose::Run);
        checks && !loader.is_loading_library()
    }

    /// Word is at the start of more lines of the surveyed files than it has clauses that loaded.
    #[predicate = "'$starts_a_line'(+Word) is semidet"]
    fn starts_a_line(m: &mut Machine, word: Atom) -> bool {
        let named =
            m.db.predicates()
                .filter(|(_, own)| own.functor.name() == word && !m.db.is_library(own.module));
        let (clauses, word) =
            (named.map(|(_, own)| own.clauses.len()).sum(), m.store.name(word).clone());
        let Some(Survey { texts, read, .. }) = Survey::of(m) else { return false };
        let rests = read
            .iter()
            .flat_map(|file| texts[file].lines())
            .filter_map(|line| line.strip_prefix(word.as_str()));
        rests.filter(|rest| !rest.starts_with(chars::is_alphanumeric)).count() > clauses
    }

    /// The term that was read last has these bytes.
    #[predicate = "'$source_span'(-Start, -End) is semidet"]
    fn source_span(m: &mut Machine, start: Cell, end: Cell) -> Result<bool> {
        let source = m.extensions.get::<Loader>().source();
        let Some(span) = source.and_then(|source| Some(source.latest.as_ref()?.span)) else {
            return Ok(false);
        };
        Ok(m.store.unify(start, Cell::count(span.start))?
            && m.store.unify(end, Cell::count(span.end))?)
    }

    /// An index is being made, and Layout is `at(From, To, Part...)` for the term that was read last. It has
    /// the bytes of the term's name, and a layout for each argument.
    #[predicate = "'$source_layout'(-Layout) is semidet"]
    fn source_layout(m: &mut Machine, layout: Cell) -> Result<bool> {
        let (operators, options) = (m.db.operators(m.source_module), m.flags.read_options());
        let loader = m.extensions.get::<Loader>();
        let source = if loader.is_indexing() { loader.source() } else { None };
        let Some((text, parsed)) =
            source.and_then(|own| Some((own.text.text(), own.latest.as_ref()?)))
        else {
            return Ok(false);
        };
        let start = parsed.span.start;
        let parts = subterm_layout(&text[start..parsed.end], &operators, &options);
        let Some(whole) = layout_term(parts, start) else { return Ok(false) };
        let whole = m.store.import(&whole, &mut Vec::new())?;
        m.store.unify(layout, whole)
    }

    /// Goal number Index of a clause, from 0, is on this Line and has these bytes.
    #[predicate = "'$goal_span'(+Reference, +Index, -Place) is semidet"]
    fn goal_span(m: &mut Machine, reference: Cell, index: usize, place: Cell) -> Result<bool> {
        let Some((id, slot)) = m.referenced_clause(reference)? else { return Ok(false) };
        let details = m.db.predicate(id).clauses.clause(slot).details.as_ref();
        let Some(goal) = details.and_then(|details| details.goals.get(index)) else {
            return Ok(false);
        };
        let parts = [goal.line as usize, goal.bytes.start, goal.bytes.end].map(Cell::count);
        let found = m.store.new_term("span", &parts)?;
        m.store.unify(place, found)
    }

    /// Excerpt marks the first Word in these bytes of a surveyed File, or else all of them.
    #[predicate = "'$word_excerpt'(+File, +Start, +End, +Word, -Excerpt) is semidet"]
    fn word_excerpt(
        m: &mut Machine,
        file: Atom,
        start: usize,
        end: usize,
        word: AtomicText,
        excerpt: Cell,
    ) -> Result<bool> {
        let file = m.store.name(file).clone();
        let Some(Survey { texts, lines, .. }) = Survey::of(m) else { return Ok(false) };
        let Some(text) = texts.get(file.as_str()).filter(|text| text.get(start..end).is_some())
        else {
            return Ok(false);
        };
        let whole = Span::new(start, end);
        let lines = lines.entry(file.to_string()).or_insert_with(|| LineIndex::new(text));
        let found =
            excerpt_term(&file, text, lines, find_word(text, whole, &word.0).unwrap_or(whole));
        let found = m.store.import(&found, &mut Vec::new())?;
        m.store.unify(excerpt, found)
    }
);

fn find_word(text: &str, within: Span, word: &str) -> Option<Span> {
    let starts = within.of(text).match_indices(word).map(|(offset, _)| within.start + offset);
    starts.map(|start| Span::new(start, start + word.len())).find(|span| {
        !text[..span.start].ends_with(chars::is_alphanumeric)
            && !text[span.end..].starts_with(chars::is_alphanumeric)
    })
}

/// `parts` has each subterm after its own parts, with bytes that count from `offset`.
fn layout_term(parts: Vec<(Form, Span)>, offset: usize) -> Option<Term> {
    let at = |span: Span, parts: Vec<Term>| {
        let bytes =
            [span.start, span.end].map(|byte| Term::Number(((offset + byte) as i64).into()));
        Term::compound("at", bytes.into_iter().chain(parts).collect())
    };
    let mut done: Vec<Term> = Vec::new();
    for (form, span) in parts {
        let mut last = |count: usize| Some(done.split_off(done.len().checked_sub(count)?));
        let whole = match form {
            Form::Simple | Form::Text => at(span, Vec::new()),
            Form::Compound { functor, arity } => at(functor, last(arity)?),
            Form::Braces => at(span, last(1)?),
            Form::Parentheses => continue,
            Form::List { elements, has_tail } => {
                let tail = if has_tail { last(1)?.pop()? } else { at(span, Vec::new()) };
                last(elements)?.into_iter().rfold(tail, |rest, first| at(span, vec![first, rest]))
            }
        };
        done.push(whole);
    }
    done.pop()
}
