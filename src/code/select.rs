//! How a static predicate picks its clauses: a decision tree, grown as calls reach its nodes.
//!
//! Each node switches on one position, which is an argument or a subterm of one. The call that
//! first reaches a node decides which, so the positions that callers really bind are tested first.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::split_clause;
use crate::store::{Cell, Functor, Key, Store, StoredRef, StoredTerm, StoredView};
use crate::term::Atom;

/// How far inside an argument a position may be.
const MAX_DEPTH: usize = 3;
/// How many positions a node weighs.
const MAX_POSITIONS: usize = 32;

/// A place in a goal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub argument: usize,
    /// The way down from there: the functor to find, and the argument of it to take.
    pub path: Vec<(Functor, usize)>,
}

/// What a call knows when it reaches a node of the tree.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    /// The clauses that may still match, in order.
    pub candidates: Vec<usize>,
    /// Positions that were bound.
    tested: Vec<Position>,
    /// Positions that were not, so that nothing below them is either.
    unbound: Vec<Position>,
}

pub struct Switch {
    pub position: Position,
    pub cases: Vec<(Key, Node)>,
    /// For any other key.
    pub other: Node,
    /// For a goal that has nothing at the position.
    pub unbound: Node,
}

/// What a clause has at a position.
#[derive(Clone, Copy)]
enum Found<'a> {
    Term(StoredRef<'a>),
    Anything,
    /// It has another functor on the way there.
    Clash,
}

impl Position {
    fn child(&self, functor: Functor, index: usize) -> Position {
        let path = self.path.iter().copied().chain([(functor, index)]).collect();
        Position { argument: self.argument, path }
    }

    fn in_clause<'a>(&self, clause: &'a StoredTerm) -> Found<'a> {
        let (head, body) = split_clause(clause);
        let mut term = leading_value(head.arg(self.argument), body);
        for &(functor, index) in &self.path {
            match term.view() {
                StoredView::Var(_) => break,
                StoredView::Compound(found) if found == functor => term = term.arg(index),
                _ => return Found::Clash,
            }
        }
        if term.key().is_some() { Found::Term(term) } else { Found::Anything }
    }

    fn is_bound_in(&self, store: &Store, args: &[Cell]) -> bool {
        let found = self.path.iter().try_fold(args[self.argument], |term, &(functor, index)| {
            store.compound(term).filter(|c| c.functor == functor).map(|c| store.arg(c, index))
        });
        found.is_some_and(|term| !store.deref(term).is_var())
    }
}

/// What `argument` is unified with at the start of `body`, as in `p(X) :- X = f(_), ...`.
fn leading_value<'a>(argument: StoredRef<'a>, mut body: Option<StoredRef<'a>>) -> StoredRef<'a> {
    let StoredView::Var(var) = argument.view() else { return argument };
    for _ in 0..MAX_POSITIONS {
        let Some(goals) = body else { break };
        let is_last = goals.functor() != Some(Functor::AND);
        let goal = if is_last { goals } else { goals.arg(0) };
        if goal.functor() != Some(Functor::new(Atom::EQUALS, 2)) {
            break;
        }
        if matches!(goal.arg(0).view(), StoredView::Var(left) if left == var) {
            return goal.arg(1);
        }
        body = (!is_last).then(|| goals.arg(1));
    }
    argument
}

impl Node {
    pub fn root(clauses: usize) -> Node {
        Node { candidates: (0..clauses).collect(), tested: Vec::new(), unbound: Vec::new() }
    }

    /// The node for when the first candidate has failed.
    pub fn without_first(&self) -> Node {
        self.with(self.candidates[1..].to_vec())
    }

    fn with(&self, candidates: Vec<usize>) -> Node {
        // History is of no use without a choice to make, and would keep equal nodes apart.
        if candidates.len() > 1 {
            Node { candidates, ..self.clone() }
        } else {
            Node { candidates, ..Node::root(0) }
        }
    }

    /// The best switch for this node, if any tells its clauses apart. With `only_bound`, positions
    /// that this call leaves unbound are not worth a test.
    pub fn switch(
        &self,
        clauses: &[&StoredTerm],
        store: &Store,
        args: &[Cell],
        only_bound: bool,
    ) -> Option<Switch> {
        let mut positions: Vec<_> =
            (0..args.len()).map(|argument| Position { argument, path: Vec::new() }).collect();
        let mut best: Option<((bool, usize, usize), Switch)> = None;
        let mut next = 0;
        while let Some(position) = positions.get(next).cloned() {
            next += 1;
            if self.unbound.contains(&position) {
                continue;
            }
            let found: Vec<_> =
                self.candidates.iter().map(|&c| position.in_clause(clauses[c])).collect();
            if position.path.len() < MAX_DEPTH
                && let Some(functor) = common_functor(&found)
            {
                let room = MAX_POSITIONS.saturating_sub(positions.len());
                positions
                    .extend((0..functor.arity().min(room)).map(|i| position.child(functor, i)));
            }
            let is_bound = position.is_bound_in(store, args);
            if (is_bound || !only_bound)
                && !self.tested.contains(&position)
                && let Some(switch) = self.switch_on(position, &found)
            {
                let cost = (!is_bound, switch.position.path.len(), switch.expected_candidates());
                if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                    best = Some((cost, switch));
                }
            }
        }
        best.map(|(_, switch)| switch)
    }

    fn switch_on(&self, position: Position, found: &[Found]) -> Option<Switch> {
        let mut cases: IndexMap<Key, Vec<usize>, FxBuildHasher> = IndexMap::default();
        let mut open = Vec::new();
        for (&clause, found) in self.candidates.iter().zip(found) {
            match found {
                Found::Term(term) => {
                    cases.entry(term.key()?).or_insert_with(|| open.clone()).push(clause)
                }
                Found::Anything => {
                    cases.values_mut().chain([&mut open]).for_each(|case| case.push(clause));
                }
                Found::Clash => {}
            }
        }
        if cases.is_empty() || cases.len() == 1 && open.is_empty() {
            return None;
        }
        let (mut bound, mut unbound) = (self.clone(), self.clone());
        bound.tested.push(position.clone());
        unbound.unbound.push(position.clone());
        let cases = cases.into_iter().map(|(key, case)| (key, bound.with(case))).collect();
        Some(Switch { position, cases, other: bound.with(open), unbound })
    }
}

impl Switch {
    /// In sixteenths of a clause.
    fn expected_candidates(&self) -> usize {
        16 * self.cases.iter().map(|(_, node)| node.candidates.len()).sum::<usize>()
            / self.cases.len()
    }
}

/// The functor of all the clauses that have a term here, if they agree on one.
fn common_functor(found: &[Found]) -> Option<Functor> {
    let mut functors = found.iter().filter_map(|found| match found {
        Found::Term(term) => Some(term.functor()),
        _ => None,
    });
    let first = functors.next()??;
    functors.all(|functor| functor == Some(first)).then_some(first)
}
