//! Places in a goal, and what a clause demands there before it does anything else.

use crate::code::{Comparison, INTRINSICS, Intrinsic, Test, TypeTest, split_clause};
use crate::store::{Cell, Functor, Key, Store, StoredRef, StoredTerm, StoredView};
use crate::term::Atom;

/// How many goals at the start of a body are looked at.
const LEADING_GOALS: usize = 8;

/// An argument of a goal, or a subterm of one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub argument: usize,
    /// The way down from there: the functor to find, and the argument of it to take.
    pub path: Vec<(Functor, usize)>,
}

/// What a clause demands at a position.
#[derive(Clone, Copy)]
pub(super) enum Demand<'a> {
    Term(StoredRef<'a>),
    /// A variable, which the body starts by testing.
    Type(TypeTest),
    Nothing,
    /// It has another functor on the way there.
    Clash,
}

impl Demand<'_> {
    /// Whether a clause without a term here takes a goal with this key, or with any key.
    pub fn is_open_to(self, key: Option<Key>) -> bool {
        match self {
            Demand::Type(TypeTest::Var) | Demand::Term(_) | Demand::Clash => false,
            Demand::Type(test) => key.and_then(Key::tag).is_none_or(|tag| test.accepts(tag)),
            Demand::Nothing => true,
        }
    }
}

/// One side of a comparison.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    At(Position),
    Integer(Cell),
}

impl Position {
    pub(super) fn of_argument(argument: usize) -> Position {
        Position { argument, path: Vec::new() }
    }

    pub(super) fn child(&self, functor: Functor, index: usize) -> Position {
        let path = self.path.iter().copied().chain([(functor, index)]).collect();
        Position { argument: self.argument, path }
    }

    pub(super) fn demand<'a>(&self, clause: &'a StoredTerm, store: &Store) -> Demand<'a> {
        let (head, body) = split_clause(clause);
        let mut term = leading_value(head.arg(self.argument), body);
        for &(functor, index) in &self.path {
            match term.view() {
                StoredView::Var(_) => return Demand::Nothing,
                StoredView::Compound(found) if found == functor => term = term.arg(index),
                _ => return Demand::Clash,
            }
        }
        if term.key().is_some() {
            return Demand::Term(term);
        }
        // Type tests raise no errors, so skipping the clause hides none.
        let mut tests = leading_goals(body).map_while(|goal| match test_of(goal, store)? {
            Test::Type(test) => Some((test, goal.arg(0))),
            _ => None,
        });
        tests
            .find(|&(_, tested)| is_same_variable(tested, term))
            .map_or(Demand::Nothing, |(test, _)| Demand::Type(test))
    }

    /// What a goal has here, dereferenced.
    pub(super) fn in_goal(&self, store: &Store, args: &[Cell]) -> Option<Cell> {
        self.path.iter().try_fold(store.deref(args[self.argument]), |term, &(functor, index)| {
            store.compound(term).filter(|c| c.functor == functor).map(|c| store.arg(c, index))
        })
    }
}

/// A test that starts a body, of what the goal itself supplies: integers, and variables that are
/// arguments of the head or arguments of those.
pub(super) enum LeadingTest {
    Type(TypeTest, Position),
    Comparison(Comparison, [Side; 2]),
}

pub(super) fn leading_test(clause: &StoredTerm, store: &Store) -> Option<LeadingTest> {
    let (head, body) = split_clause(clause);
    let goal = leading_goals(body).next()?;
    let position = |term: StoredRef| {
        head.args().enumerate().find_map(|(argument, arg)| {
            let position = Position::of_argument(argument);
            if is_same_variable(arg, term) {
                return Some(position);
            }
            let index = arg.args().position(|inner| is_same_variable(inner, term))?;
            Some(position.child(arg.functor()?, index))
        })
    };
    let side = |term: StoredRef| match term.view() {
        StoredView::Immediate(cell) => cell.as_int().map(|_| Side::Integer(cell)),
        _ => position(term).map(Side::At),
    };
    match test_of(goal, store)? {
        Test::Type(test) => Some(LeadingTest::Type(test, position(goal.arg(0))?)),
        Test::Arithmetic(comparison) => {
            Some(LeadingTest::Comparison(comparison, [side(goal.arg(0))?, side(goal.arg(1))?]))
        }
        Test::Order(_) => None,
    }
}

/// Whether the body starts with a test.
pub(super) fn starts_with_test(clause: &StoredTerm, store: &Store) -> bool {
    leading_goals(split_clause(clause).1).next().is_some_and(|goal| test_of(goal, store).is_some())
}

/// Whether unifying the head with this goal compares more than the functors of the arguments.
pub(super) fn compares_deeply(clause: &StoredTerm, store: &Store, args: &[Cell]) -> bool {
    const BUDGET: usize = 64;
    let mut given_terms = Vec::new();
    let mut pending: Vec<_> =
        split_clause(clause).0.args().zip(args).map(|(own, &arg)| (own, arg, true)).collect();
    for _ in 0..BUDGET {
        let Some((own, given, is_argument)) = pending.pop() else { break };
        match own.view() {
            _ if store.deref(given).is_var() => {}
            StoredView::Var(var) if given_terms.contains(&var) => return true,
            StoredView::Var(var) => given_terms.push(var),
            StoredView::Compound(_) => {
                let parts = store.compound(given).map_or(&[][..], |compound| store.args(compound));
                pending.extend(own.args().zip(parts).map(|(own, &part)| (own, part, false)));
            }
            _ if !is_argument => return true,
            _ => {}
        }
    }
    false
}

fn leading_goals<'a>(body: Option<StoredRef<'a>>) -> impl Iterator<Item = StoredRef<'a>> {
    let is_conjunction = |goals: &StoredRef| goals.functor() == Some(Functor::AND);
    std::iter::successors(body, move |goals| is_conjunction(goals).then(|| goals.arg(1)))
        .map(move |goals| if is_conjunction(&goals) { goals.arg(0) } else { goals })
        .take(LEADING_GOALS)
}

/// What `argument` is unified with at the start of `body`, as in `p(X) :- X = f(_), ...`.
fn leading_value<'a>(argument: StoredRef<'a>, body: Option<StoredRef<'a>>) -> StoredRef<'a> {
    leading_goals(body)
        .take_while(|goal| goal.functor() == Some(Functor::new(Atom::EQUALS, 2)))
        .find(|equation| is_same_variable(equation.arg(0), argument))
        .map_or(argument, |equation| equation.arg(1))
}

fn is_same_variable(a: StoredRef, b: StoredRef) -> bool {
    matches!((a.view(), b.view()), (StoredView::Var(a), StoredView::Var(b)) if a == b)
}

/// The standard reserves the names of all tests, so no program means anything else by them.
fn test_of(goal: StoredRef, store: &Store) -> Option<Test> {
    let functor = goal.functor().filter(|functor| (1..=2).contains(&functor.arity()))?;
    let own = store.name(functor.name()).as_str();
    INTRINSICS.iter().find_map(|&(name, arity, intrinsic)| match intrinsic {
        Intrinsic::Test(test) if arity == functor.arity() && own == name => Some(test),
        _ => None,
    })
}
