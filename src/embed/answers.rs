//! The answers to a query.

use std::fmt;
use std::iter::FusedIterator;

use super::transfer::{Exporter, Variables, import};
use super::{Error, FromTerm, Machine, Term};
use crate::store::{self, Cell, Store};
use crate::syntax::Parsed;
use crate::term::{Atom, Name};

/// The answers to a query, each found when it is asked for. An error is the last item.
///
/// Dropping it ends the query: its bindings are undone, and its clean-up handlers run.
#[must_use = "a query runs only when its answers are asked for"]
pub struct Answers<'m> {
    machine: &'m mut Machine,
    state: State,
}

enum State {
    /// The goal, and the values given to its variables.
    Waiting(Goal, Vec<(Name, Term)>),
    Refused(Error),
    Running,
    Finished,
}

pub(super) enum Goal {
    Read(Parsed),
    Built(Term),
}

/// The values of a query's variables in one solution.
///
/// A variable that is still unbound has a [`View::Var`](crate::View::Var) as its value. To get its
/// constraints too, end the query with `copy_term/3`.
#[derive(Clone, PartialEq, Eq)]
pub struct Answer {
    bindings: Vec<(Name, Term)>,
}

impl<'m> Answers<'m> {
    pub(super) fn new(machine: &'m mut Machine, goal: Result<Goal, Error>) -> Answers<'m> {
        let state = goal.map_or_else(State::Refused, |goal| State::Waiting(goal, Vec::new()));
        Answers { machine, state }
    }

    /// Gives a variable of the query a value, so that no text has to be spliced into the query. It
    /// has no effect once an answer has been asked for.
    ///
    /// ```
    /// # use ponens::{Machine, Term};
    /// # let mut machine = Machine::new()?;
    /// let name = Term::atom("x'), halt. %");
    /// let answer = machine.query("atom_length(Name, N)").bind("Name", name).first()?;
    /// assert_eq!(answer.expect("an atom has a length").get::<usize>("N")?, 12);
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn bind(mut self, variable: &str, value: impl Into<Term>) -> Self {
        if let State::Waiting(_, given) = &mut self.state {
            given.push((variable.into(), value.into()));
        }
        self
    }

    /// The next answer if there is one, and no more.
    pub fn first(mut self) -> Result<Option<Answer>, Error> {
        self.next().transpose()
    }

    fn advance(&mut self) -> Result<bool, Error> {
        match std::mem::replace(&mut self.state, State::Finished) {
            State::Waiting(goal, given) => {
                let mut unknown = None;
                let solved = self.machine.solve(|store| start(store, &goal, &given, &mut unknown));
                unknown.map_or(solved, |name| Err(Error::UnknownVariable(name.into())))
            }
            State::Refused(error) => Err(error),
            State::Running => self.machine.solve_again(),
            State::Finished => Ok(false),
        }
    }
}

/// `Bindings^Goal`, or `fail` if a variable to bind is `unknown`.
fn start(
    store: &mut Store,
    goal: &Goal,
    given: &[(Name, Term)],
    unknown: &mut Option<Name>,
) -> store::Result<Cell> {
    let mut variables = Variables::new();
    let mut goal = match goal {
        Goal::Built(term) => import(store, term, &mut variables)?,
        Goal::Read(parsed) => {
            let mut cells = Vec::new();
            let goal = store.import(&parsed.term, &mut cells)?;
            let named = parsed.variables.iter().filter(|variable| !variable.is_anonymous());
            variables.extend(named.filter_map(|v| Some((v.name.clone(), cells[v.number]?))));
            goal
        }
    };
    goal = store.new_qualified(Atom::USER, goal)?;
    let mut is_consistent = true;
    for (name, value) in given {
        let value = import(store, value, &mut variables)?;
        match variables.get(name) {
            Some(&variable) => is_consistent &= store.unify(variable, value)?,
            None => *unknown = Some(name.clone()),
        }
    }
    if !is_consistent || unknown.is_some() {
        return Ok(store.atom("fail"));
    }
    let mut bindings = Vec::new();
    for (name, variable) in variables {
        let pair = [store.new_atom(&name)?, variable];
        bindings.push(store.new_term("=", &pair)?);
    }
    // `Bindings^Goal` just calls the goal, and keeps the bindings where they can be found.
    let parts = [store.new_list(&bindings)?, goal];
    store.new_term("^", &parts)
}

impl Iterator for Answers<'_> {
    type Item = Result<Answer, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        match self.advance() {
            Ok(true) => self.state = State::Running,
            Ok(false) => return None,
            Err(error) => return Some(Err(error)),
        }
        let engine = &self.machine.engine;
        Some(Ok(Answer::read(&engine.store, engine.query_goal())))
    }
}

impl FusedIterator for Answers<'_> {}

impl Drop for Answers<'_> {
    fn drop(&mut self) {
        self.machine.end_query();
    }
}

impl fmt::Debug for Answers<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Answers").finish_non_exhaustive()
    }
}

impl Answer {
    /// The value of a variable, as a [`Term`] or any other type that it converts to.
    pub fn get<T: FromTerm>(&self, variable: &str) -> Result<T, Error> {
        let binding = self.bindings().find(|&(name, _)| name == variable);
        binding.ok_or_else(|| Error::UnknownVariable(variable.into()))?.1.to()
    }

    /// Each named variable and its value, in order of first occurrence in the query.
    pub fn bindings(&self) -> impl Iterator<Item = (&str, &Term)> {
        self.bindings.iter().map(|(name, value)| (name.as_str(), value))
    }

    fn read(store: &Store, query: Cell) -> Answer {
        let list = store.compound(query).map_or(Cell::NIL, |query| store.arg(query, 0));
        let named = store.elements(list).unwrap_or_default().into_iter().filter_map(|binding| {
            let binding = store.compound(binding)?;
            Some((store.name(store.arg(binding, 0).as_atom()?).clone(), store.arg(binding, 1)))
        });
        let named: Vec<_> = named.collect();
        let mut exporter = Exporter::new(store, &named);
        Answer {
            bindings: named.into_iter().map(|(name, cell)| (name, exporter.export(cell))).collect(),
        }
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.bindings()).finish()
    }
}
