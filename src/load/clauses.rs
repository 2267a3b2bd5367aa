//! Reading the terms of a source, and adding its clauses.
//!
//! What is wrong with them comes back as a list of `Kind-Message`, for `print_message/2`.

use std::num::NonZeroU32;
use std::sync::Arc;

use super::sources::{Loader, Source};
use crate::builtins::{Qualified, builtins};
use crate::code::PredicateId;
use crate::database::{Clause, Definition, Details, End, FileId, GoalSpan, Location};
use crate::machine::Machine;
use crate::store::{Cell, Functor, Result};
use crate::syntax::{Parsed, ReadOptions, Span, SyntaxError, read_term};
use crate::term::{Atom, Term};

/// How many clauses are added before the loader backtracks, which releases their terms.
const BATCH: usize = 512;

builtins!(
    /// Reads on. Event is `term(Term)`, `end`, or `none` if there are only Messages. With AddsPlain
    /// true, it adds the clauses that need no expansion and goes past them.
    #[predicate = "'$read_source'(+AddsPlain, -Event, -Messages) is det"]
    fn read_source(m: &mut Machine, adds_plain: bool, event: Cell, messages: Cell) -> Result<bool> {
        let mut notes = Vec::new();
        let next = next_event(m, adds_plain, &mut notes)?;
        Ok(m.store.unify_new(event, next)? && unify_notes(m, messages, notes)?)
    }

    /// Adds Clause as one of the file that is being loaded. With AsRead true, it is the term that
    /// was read last, and so has that term's variable names and goals.
    #[predicate = "'$add_clause'(:Clause, +AsRead, -Messages) is det"]
    fn add_clause(
        m: &mut Machine,
        clause: Qualified,
        as_read: bool,
        messages: Cell,
    ) -> Result<bool> {
        let mut notes = Vec::new();
        add(m, clause, as_read, &mut notes)?;
        unify_notes(m, messages, notes)
    }

    /// Terms that are read now must go through `term_expansion/2` or `goal_expansion/2`.
    #[predicate = "'$has_expansion_hooks' is semidet"]
    fn has_expansion_hooks(m: &mut Machine) -> bool {
        let module = m.extensions.get::<Loader>().module;
        let depth =
            if m.is_loading_library { usize::from(m.db.is_library(module)) } else { usize::MAX };
        let hooks = HOOKS.map(|name| m.store.atoms.intern(name));
        m.db.lineage(module).take(depth).any(|module| {
            let functors =
                hooks.iter().flat_map(|&name| [2, 4].map(|arity| Functor::new(name, arity)));
            functors
                .filter_map(|functor| m.db.find(module, functor))
                .any(|id| m.db.predicate(id).clauses.len() > 0)
        })
    }
);

const HOOKS: [&str; 2] = ["term_expansion", "goal_expansion"];

fn next_event(m: &mut Machine, adds_plain: bool, notes: &mut Vec<Term>) -> Result<Cell> {
    let adds_plain = adds_plain && !has_expansion_hooks(m);
    let mut variables = Vec::new();
    for _ in 0..BATCH {
        let module = m.extensions.get::<Loader>().module;
        let operators = m.db.operators(if m.is_loading_library && !m.db.is_library(module) {
            Atom::SYSTEM
        } else {
            module
        });
        let sources = &mut m.extensions.get::<Loader>().load()?.sources;
        let is_included = sources.len() > 1;
        let Some(source) = sources.last_mut() else { break };
        let options = match source.is_library {
            true => ReadOptions { double_quotes: m.flags.double_quotes, ..ReadOptions::new(false) },
            false => m.flags.read_options(),
        };
        let parsed = match read_term(source.text.text(), source.offset, &operators, &options) {
            Ok(Some(parsed)) if !matches!(&parsed.term, Term::Atom(name) if name == "end_of_file") => {
                parsed
            }
            Ok(_) if is_included => {
                sources.pop();
                continue;
            }
            Ok(_) => return Ok(m.store.atom("end")),
            Err(error) => {
                source.offset = error.resume;
                notes.push(syntax_note(&error));
                break;
            }
        };
        source.offset = parsed.end;
        notes.extend(singleton_note(&parsed));
        variables.clear();
        let term = m.store.import(&source.latest.insert(parsed).term, &mut variables)?;
        // A clause that cannot be added goes to the loader too, which reports why.
        let added = if adds_plain && is_plain(m, term) {
            add(m, Qualified { module, term }, true, notes).ok()
        } else {
            None
        };
        let Some(id) = added else { return m.store.new_term("term", &[term]) };
        if !notes.is_empty()
            || HOOKS.contains(&m.store.name(m.db.predicate(id).functor.name()).as_str())
        {
            break;
        }
    }
    Ok(m.store.atom("none"))
}

fn is_plain(m: &Machine, term: Cell) -> bool {
    m.store.callable(m.store.strip_module(term, Atom::USER).1).is_some_and(|term| {
        let shape = (term.functor.name(), term.functor.arity());
        !matches!(
            shape,
            (Atom::NECK | Atom::QUERY, 1)
                | (Atom::GRAMMAR_ARROW | Atom::RULE_ARROW | Atom::DOT, 2)
                | (Atom::NIL, 0)
        )
    })
}

fn add(
    m: &mut Machine,
    clause: Qualified,
    as_read: bool,
    notes: &mut Vec<Term>,
) -> Result<PredicateId> {
    let (module, functor, term) = m.prepare_clause(clause.term, clause.module)?;
    let id = m.definable(module, functor)?;
    let load = m.extensions.get::<Loader>().load()?;
    let (owner, source) = (load.sources[0].file, &load.sources[load.sources.len() - 1]);
    let span = source.latest.as_ref().map_or(Span::default(), |parsed| parsed.span);
    let line = source.lines.line(span.start);
    let location = NonZeroU32::new(line as u32).map(|line| Location { file: source.file, line });
    let details = if as_read { details(source) } else { None };
    let earlier = load.defined.insert(id, line);
    let follows_on = load.latest_predicate.replace(id) == Some(id);

    let predicate = m.db.predicate(id);
    let indicator = || {
        Term::compound(
            "/",
            vec![Term::Atom(m.store.name(functor.name()).clone()), number(functor.arity())],
        )
    };
    let is_exclusive = predicate.definition == Definition::Static && !predicate.multifile;
    match (earlier, predicate.file) {
        (Some(line), _) if is_exclusive && as_read && !follows_on && !predicate.discontiguous => {
            notes.push(note(
                "warning",
                span,
                Term::compound("discontiguous", vec![indicator(), number(line)]),
            ));
        }
        (None, Some(other)) if is_exclusive && other != owner && predicate.clauses.len() > 0 => {
            let other = Term::Atom(m.db.file_name(other).clone());
            notes.push(note(
                "warning",
                span,
                Term::compound("redefined", vec![indicator(), other]),
            ));
            m.erase_where(id, |_| true);
        }
        _ => {}
    }
    if !m.db.predicate(id).is_defined() {
        m.set_definition(id, Definition::Static);
    }
    m.db.predicate_mut(id).file = Some(owner);
    m.add_clause(id, Clause { term, location, details }, End::Back)?;
    Ok(id)
}

fn details(source: &Source) -> Option<Arc<Details>> {
    let parsed = source.latest.as_ref().filter(|parsed| {
        !source.is_library && parsed.variables.len() + parsed.goal_spans.len() > 0
    })?;
    let goal = |&bytes: &Span| GoalSpan { line: source.lines.line(bytes.start) as u32, bytes };
    Some(Arc::new(Details {
        variable_names: parsed.variables.iter().map(|variable| variable.name.clone()).collect(),
        goals: parsed.goal_spans.iter().map(goal).collect(),
    }))
}

/// Removes what an earlier load of `file` defined.
pub(super) fn forget_file(m: &mut Machine, file: FileId) {
    let touched =
        m.db.predicates()
            .filter(|(_, predicate)| predicate.file == Some(file) || predicate.multifile);
    for id in touched.map(|(id, _)| id).collect::<Vec<_>>() {
        let is_owned = !m.db.predicate(id).multifile;
        m.erase_where(id, |clause| {
            clause.location.is_some_and(|location| is_owned || location.file == file)
        });
        if is_owned && m.db.predicate(id).definition == Definition::Static {
            m.db.predicate_mut(id).file = None;
            m.set_definition(id, Definition::Undefined);
        }
    }
}

fn number(value: usize) -> Term {
    Term::Number((value as i64).into())
}

/// `Kind-in_source(Start, End, Problem)`, with byte offsets in the current source.
fn note(kind: &str, span: Span, problem: Term) -> Term {
    Term::compound(
        "-",
        vec![
            Term::atom(kind),
            Term::compound("in_source", vec![number(span.start), number(span.end), problem]),
        ],
    )
}

fn syntax_note(error: &SyntaxError) -> Term {
    let texts = [error.message.clone(), error.hint.clone().unwrap_or_default()].map(Term::String);
    note(
        "error",
        error.span,
        Term::compound("syntax_error", [error.formal()].into_iter().chain(texts).collect()),
    )
}

fn singleton_note(parsed: &Parsed) -> Option<Term> {
    let mut singletons = parsed
        .variables
        .iter()
        .filter(|v| v.occurrences == 1 && !v.name.starts_with('_'))
        .peekable();
    let span = singletons.peek()?.span;
    let names = Term::list(singletons.map(|variable| Term::Atom(variable.name.clone())).collect());
    Some(note("warning", span, Term::compound("singletons", vec![names])))
}

fn unify_notes(m: &mut Machine, messages: Cell, notes: Vec<Term>) -> Result<bool> {
    let list = m.store.import(&Term::list(notes), &mut Vec::new())?;
    m.store.unify_new(messages, list)
}
