//! How a static predicate picks its clauses: a decision tree, grown as calls reach its nodes.
//!
//! A node switches on the key at one position, or makes the type test or the comparison that its
//! first clause starts with. The call that first reaches a node decides which, so the positions
//! that callers really bind are tested first. A test only ever drops clauses that would fail.

mod candidates;
mod position;

use std::cmp::Ordering;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

pub use position::{Position, Side};

use crate::code::{TypeSet, TypeTest};
use crate::store::{Cell, Functor, Key, Store, StoredTerm};
use candidates::Candidates;
use position::{Demand, LeadingTest, leading_test};

/// How far inside an argument a position may be.
const MAX_DEPTH: usize = 3;
/// How many positions a node weighs.
const MAX_POSITIONS: usize = 32;

/// What a call knows when it reaches a node of the tree.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Node {
    pub candidates: Candidates,
    /// Positions that were bound.
    tested: Vec<Position>,
    /// Positions that were not, so that nothing below them is either.
    unbound: Vec<Position>,
    /// Pairs that were compared, with their order if both were small integers.
    compared: Vec<([Side; 2], Option<Ordering>)>,
    /// Type tests that were made, with their results if the position was bound.
    typed: Vec<(TypeTest, Position, Option<bool>)>,
}

pub struct Switch {
    pub position: Position,
    /// The key that the call which has reached the node has there.
    pub found: Option<Key>,
    pub cases: Vec<(Key, Node)>,
    /// For any other key.
    pub other: Node,
    /// For a goal that has nothing at the position.
    pub unbound: Node,
}

pub struct OrderSwitch {
    pub sides: [Side; 2],
    /// For less, equal and greater, and then for sides that are not both small integers.
    pub cases: [Node; 4],
}

pub struct TypeSwitch {
    pub position: Position,
    /// The types with the result that the test has for the call which has reached the node.
    pub expected: TypeSet,
    /// For those types, for the others, and for an unbound position.
    pub cases: [Node; 3],
}

pub enum Decision {
    Key(Switch),
    Type(TypeSwitch),
    Order(OrderSwitch),
}

/// A predicate's clauses, and the call that has reached a node.
pub struct Situation<'a> {
    pub clauses: Vec<&'a StoredTerm>,
    pub store: &'a Store,
    pub args: &'a [Cell],
}

impl Node {
    pub fn root(clauses: usize) -> Node {
        Node { candidates: (0..clauses).collect(), ..Node::default() }
    }

    /// The node for when the first candidate has failed.
    pub fn without_first(&self) -> Node {
        self.with(self.candidates.without_first())
    }

    fn with(&self, candidates: Candidates) -> Node {
        let Node { tested, unbound, compared, typed, .. } = self;
        Node {
            candidates,
            tested: tested.clone(),
            unbound: unbound.clone(),
            compared: compared.clone(),
            typed: typed.clone(),
        }
    }

    /// The arguments, now dereferenced, whose keys are known to be those that `clause` demands.
    pub fn matched(&self, clause: &StoredTerm, store: &Store) -> Vec<(usize, Key)> {
        let arguments = self.tested.iter().filter(|position| position.path.is_empty());
        let matched = arguments.filter_map(|position| match position.demand(clause, store) {
            Demand::Term(term) => {
                Some((position.argument, term.key().filter(|key| key.tag().is_some())?))
            }
            _ => None,
        });
        matched.collect()
    }

    /// Whether the first candidate has a fair chance of failing before it calls anything.
    pub fn may_fail_early(&self, Situation { clauses, store, args }: &Situation) -> bool {
        let clause = clauses[self.candidates[0]];
        let is_deeply_indexed = self.tested.iter().any(|position| !position.path.is_empty());
        self.compared.is_empty()
            && position::starts_with_test(clause, store)
            && self.first_test(clause, store).is_none()
            || !is_deeply_indexed && position::compares_deeply(clause, store, args)
    }

    /// The best test for this node, if any tells its clauses apart. With `only_bound`, positions
    /// that this call leaves unbound are not worth a test.
    pub fn decide(&self, situation: &Situation, only_bound: bool) -> Option<Decision> {
        match self.best_switch(situation) {
            Some(switch) if switch.found.is_some() => Some(Decision::Key(switch)),
            switch => self
                .test_switch(situation)
                .or_else(|| switch.filter(|_| !only_bound).map(Decision::Key)),
        }
    }

    fn best_switch(&self, Situation { clauses, store, args }: &Situation) -> Option<Switch> {
        let mut positions: Vec<_> = (0..args.len()).map(Position::of_argument).collect();
        let mut switches = Vec::new();
        let mut next = 0;
        while let Some(position) = positions.get(next).cloned() {
            next += 1;
            if self.unbound.contains(&position) {
                continue;
            }
            let demands: Vec<_> =
                self.candidates.iter().map(|&c| position.demand(clauses[c], store)).collect();
            if position.path.len() < MAX_DEPTH
                && let Some(functor) = common_functor(&demands)
            {
                let room = MAX_POSITIONS.saturating_sub(positions.len());
                positions
                    .extend((0..functor.arity().min(room)).map(|i| position.child(functor, i)));
            }
            if !self.tested.contains(&position) {
                let found = position.in_goal(store, args).and_then(|term| store.key(term));
                switches.extend(self.switch_on(position, found, &demands));
            }
        }
        switches.into_iter().min_by_key(|switch| {
            (switch.found.is_none(), switch.position.path.len(), switch.expected_candidates())
        })
    }

    fn switch_on(
        &self,
        position: Position,
        found: Option<Key>,
        demands: &[Demand],
    ) -> Option<Switch> {
        let key_of =
            |demand: &Demand| if let Demand::Term(term) = demand { term.key() } else { None };
        let mut cases: IndexMap<Key, Vec<usize>, FxBuildHasher> =
            demands.iter().filter_map(key_of).map(|key| (key, Vec::new())).collect();
        let mut other = Vec::new();
        for (&clause, demand) in self.candidates.iter().zip(demands) {
            match key_of(demand) {
                Some(key) => cases[&key].push(clause),
                None => {
                    let open = cases.iter_mut().filter(|(key, _)| demand.is_open_to(Some(**key)));
                    open.for_each(|(_, case)| case.push(clause));
                    other.extend(demand.is_open_to(None).then_some(clause));
                }
            }
        }
        let is_no_help = |case: &Vec<usize>| case.is_empty() || case.len() == self.candidates.len();
        if cases.values().all(is_no_help) && is_no_help(&other) {
            return None;
        }
        let (mut bound, mut unbound) = (self.clone(), self.clone());
        bound.tested.push(position.clone());
        unbound.unbound.push(position.clone());
        let node = |case: Vec<usize>| bound.with(case.into_iter().collect());
        let cases = cases.into_iter().map(|(key, case)| (key, node(case))).collect();
        Some(Switch { position, found, cases, other: node(other), unbound })
    }

    /// A switch on the test that the first candidate starts with.
    fn test_switch(&self, Situation { clauses, store, args }: &Situation) -> Option<Decision> {
        let after = |note: &dyn Fn(&mut Node)| {
            let mut node = self.clone();
            note(&mut node);
            let may_hold = |&clause: &usize| node.first_test(clauses[clause], store) != Some(false);
            node.with(self.candidates.iter().copied().filter(may_hold).collect())
        };
        match leading_test(clauses[self.candidates[0]], store)? {
            LeadingTest::Type(test, position) => {
                let is_new = self.typed.iter().all(|made| (made.0, &made.1) != (test, &position));
                let term = position.in_goal(store, args).filter(|term| is_new && !term.is_var())?;
                let holds = TypeSet::of(test).contains(term, store);
                let cases = [Some(holds), Some(!holds), None]
                    .map(|result| after(&|node| node.typed.push((test, position.clone(), result))));
                let expected =
                    if holds { TypeSet::of(test) } else { TypeSet::of(test).complement() };
                Some(Decision::Type(TypeSwitch { position, expected, cases }))
            }
            LeadingTest::Comparison(_, sides) => {
                self.compared.iter().all(|(other, _)| *other != sides).then_some(())?;
                let cases =
                    [Some(Ordering::Less), Some(Ordering::Equal), Some(Ordering::Greater), None]
                        .map(|order| after(&|node| node.compared.push((sides.clone(), order))));
                Some(Decision::Order(OrderSwitch { sides, cases }))
            }
        }
    }

    /// Whether the test that `clause` starts with holds, if that is known here.
    pub fn first_test(&self, clause: &StoredTerm, store: &Store) -> Option<bool> {
        if self.compared.is_empty() && self.typed.is_empty() {
            return None;
        }
        match leading_test(clause, store)? {
            LeadingTest::Type(test, position) => {
                self.typed.iter().find(|made| (made.0, &made.1) == (test, &position))?.2
            }
            LeadingTest::Comparison(comparison, [left, right]) => {
                let order = self.compared.iter().find_map(|([a, b], order)| {
                    if (a, b) == (&left, &right) {
                        *order
                    } else {
                        order.filter(|_| (b, a) == (&left, &right)).map(Ordering::reverse)
                    }
                });
                Some(comparison.holds(Some(order?)))
            }
        }
    }
}

impl Switch {
    /// In sixteenths of a clause.
    fn expected_candidates(&self) -> usize {
        let outcomes = || {
            self.cases
                .iter()
                .map(|(_, node)| node)
                .chain([&self.other])
                .map(|node| node.candidates.len())
        };
        16 * outcomes().sum::<usize>() / outcomes().filter(|&count| count > 0).count().max(1)
    }
}

/// The functor of all the clauses that have a term here, if they agree on one.
fn common_functor(demands: &[Demand]) -> Option<Functor> {
    let mut functors = demands.iter().filter_map(|demand| match demand {
        Demand::Term(term) => Some(term.functor()),
        _ => None,
    });
    let first = functors.next()??;
    functors.all(|functor| functor == Some(first)).then_some(first)
}
