//! Reading the terms of a source, and adding its clauses.
//!
//! What is wrong with them comes back as a list of `Kind-Message`, for `print_message/2`.

use std::num::NonZeroU32;

use super::details;
use super::hooks::{Hooks, is_hook};
use super::loader::Loader;
use crate::code::PredicateId;
use crate::database::{Clause, Definition, End, Location};
use crate::machine::{Machine, Qualified, builtins};
use crate::rules::{add_ordinary, add_rule, rule_to_clause};
use crate::store::{Cell, Functor, Result, StoredTerm};
use crate::syntax::{Parsed, ReadOptions, Span, SyntaxError, read_term};
use crate::term::{Atom, Term};

/// How many clauses are added before the loader backtracks, which releases their terms.
const BATCH: usize = 512;

builtins!(
    /// Reads on. Event is `term(Term, Variables)`, `end`, or `none` if there are only Messages. With
    /// AddsPlain true, it adds the clauses that need no expansion and goes past them.
    #[predicate = "'$read_source'(+AddsPlain, -Event, -Messages) is det"]
    fn read_source(m: &mut Machine, adds_plain: bool, event: Cell, messages: Cell) -> Result<bool> {
        let mut notes = Vec::new();
        let next = next_event(m, adds_plain, &mut notes)?;
        Ok(m.store.unify_new(event, next)? && unify_notes(m, messages, notes)?)
    }

    /// Adds Clause as one of the file that is being loaded. Origin is the event that it was made from,
    /// whose variable names and lines it keeps, or else `auxiliary`.
    #[predicate = "'$add_clause'(:Clause, +Origin, -Messages) is det"]
    fn add_clause(
        m: &mut Machine,
        clause: Qualified,
        origin: Cell,
        messages: Cell,
    ) -> Result<bool> {
        let (mut notes, event) = (Vec::new(), m.store.atoms.intern("term"));
        match m.store.unpack(origin, event) {
            Some([term, variables]) => {
                let variables = m.store.elements(variables)?;
                add(m, clause, Some(Read { term, variables: &variables }), &mut notes)?
            }
            None => add(m, clause, None, &mut notes)?,
        };
        unify_notes(m, messages, notes)
    }
);

/// The term that was read last, on the heap.
#[derive(Clone, Copy)]
struct Read<'a> {
    term: Cell,
    /// In order of first occurrence.
    variables: &'a [Cell],
}

fn next_event(m: &mut Machine, adds_plain: bool, notes: &mut Vec<Term>) -> Result<Cell> {
    let hooks = Hooks::now(m);
    let adds_plain = adds_plain && !m.extensions.get::<Loader>().is_indexing();
    let module = m.source_module;
    let operators = m.db.operators(module);
    let (mut numbered, mut variables) = (Vec::new(), Vec::new());
    for _ in 0..BATCH {
        let loader = m.extensions.get::<Loader>();
        let style = loader.style;
        let sources = &mut loader.load()?.sources;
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
        if style.singleton {
            notes.extend(singleton_note(&parsed));
        }
        notes.extend(parsed.notable.bar_list.map(|at| note("warning", at, Term::atom("bar_list"))));
        let adds_plain = adds_plain && !parsed.notable.has_functions;
        numbered.clear();
        let term = m.store.import(&source.latest.insert(parsed).term, &mut numbered)?;
        variables.clear();
        variables.extend(numbered.iter().flatten());
        // A clause that cannot be added goes to the loader too, which reports why.
        let added = if adds_plain && is_plain(m, term) && !hooks.may_expand(&m.store, term) {
            let (module, plain) = m.store.strip_module(term, module);
            let read = Read { term, variables: &variables };
            add(m, Qualified { module, term: plain }, Some(read), notes).ok()
        } else {
            None
        };
        let Some(id) = added else {
            let variables = m.store.new_list(&variables)?;
            return m.store.new_term("term", &[term, variables]);
        };
        if !notes.is_empty() || is_hook(m.store.name(m.db.predicate(id).functor.name())) {
            break;
        }
    }
    Ok(m.store.atom("none"))
}

fn is_plain(m: &Machine, term: Cell) -> bool {
    m.store.callable(m.store.strip_module(term, Atom::USER).1).is_some_and(|term| {
        let shape = (term.functor().name(), term.functor().arity());
        !matches!(
            shape,
            (Atom::NECK | Atom::QUERY, 1) | (Atom::GRAMMAR_ARROW | Atom::DOT, 2) | (Atom::NIL, 0)
        )
    })
}

/// Without `read`, the clause is auxiliary: it is not diverted, and may stand anywhere in the file.
fn add(
    m: &mut Machine,
    clause: Qualified,
    read: Option<Read>,
    notes: &mut Vec<Term>,
) -> Result<PredicateId> {
    let rule = rule_to_clause(m, clause)?;
    let plain = rule.unwrap_or(clause.term);
    let (module, functor, mut term) = m.prepare_clause(plain, clause.module)?;
    let mut id = m.definable(module, functor)?;
    let named = id;
    if let Some(target) = read.and(m.db.predicate(id).diverted_to) {
        (id, term) = (target, renamed(m, &term, target)?);
    }

    let loader = m.extensions.get::<Loader>();
    let wants_together = loader.style.discontiguous;
    let load = loader.load()?;
    let (owner, source) = (load.file(), &load.sources[load.sources.len() - 1]);
    let span = source.latest.as_ref().map_or(Span::default(), |parsed| parsed.span);
    let line = source.lines.line(span.start);
    let location = NonZeroU32::new(line as u32).map(|line| Location { file: source.file, line });
    let has_dicts = source.latest.as_ref().is_some_and(|parsed| parsed.notable.has_dicts);
    let details = read.and_then(|read| match read.term == plain && !has_dicts {
        true => details::as_read(source),
        false => details::derived(&mut m.store, source, plain, read.term, read.variables),
    });
    let earlier = load.defined.insert(id, line);
    let follows_on = read.is_none() || load.latest_predicate.replace(id) == Some(id);

    let predicate = m.db.predicate(id);
    let declared = m.db.predicate(named);
    let is_exclusive =
        predicate.definition == Definition::Static && !predicate.multifile && !declared.multifile;
    let is_in_place = follows_on || declared.discontiguous || !wants_together;
    match (earlier, predicate.file) {
        (Some(line), _) if is_exclusive && !is_in_place => {
            notes.push(predicate_note(m, span, "discontiguous", functor, number(line)));
        }
        (None, Some(other)) if is_exclusive && other != owner && predicate.clauses.len() > 0 => {
            let other = Term::Atom(m.db.file_name(other).clone());
            notes.push(predicate_note(m, span, "redefined", functor, other));
            m.erase_where(id, |_| true);
        }
        _ => {}
    }
    if !m.db.predicate(id).is_defined() {
        m.set_definition(id, Definition::Static);
    }
    let clause = Clause { term, location, details };
    let slot = match rule {
        Some(_) => add_rule(m, id, functor.name(), clause, End::Back)?,
        None => add_ordinary(m, id, clause, End::Back)?,
    };
    let predicate = m.db.predicate_mut(id);
    predicate.file = Some(owner);
    m.extensions.get::<Loader>().contribution(owner).add_clause(id, predicate.clauses.serial(slot));
    Ok(id)
}

/// `clause` with its head renamed, as a clause of `target`.
fn renamed(m: &mut Machine, clause: &StoredTerm, target: PredicateId) -> Result<StoredTerm> {
    let (module, functor) = (m.db.predicate(target).module, m.db.predicate(target).functor);
    let copy = m.store.fetch(clause)?;
    let [head, body] = m.store.unpack(copy, Atom::NECK).unwrap_or([copy, Atom::TRUE.into()]);
    let args = m.store.compound(head).map_or(Vec::new(), |head| m.store.args(head).to_vec());
    let head = m.store.new_compound(functor.name(), &args)?;
    let clause = m.store.new_compound(Atom::NECK, &[head, body])?;
    Ok(m.prepare_clause(clause, module)?.2)
}

/// The warning `problem(Name/Arity, detail)`.
fn predicate_note(m: &Machine, span: Span, problem: &str, functor: Functor, detail: Term) -> Term {
    let name = Term::Atom(m.store.name(functor.name()).clone());
    let indicator = Term::compound("/", vec![name, number(functor.arity())]);
    note("warning", span, Term::compound(problem, vec![indicator, detail]))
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
