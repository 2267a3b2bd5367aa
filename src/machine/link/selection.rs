//! The code that picks a static predicate's clauses.
//!
//! A part is compiled when a call first reaches it, and holds the whole path that this call takes
//! through the decision tree, and then the clause that it enters. Later calls tend to take the same
//! path, and so run straight through. Every other path leads to a part of its own.

use super::UnitId;
use super::selector::Selector;
use super::unit::Part;
use crate::code::select::{Decision, Node, Situation, Switch, TypeSwitch};
use crate::code::{Arguments, EntryMode};
use crate::machine::Machine;
use crate::machine::assembler::Target;
use crate::machine::threaded::Pc;
use crate::store::{Cell, Key};

/// What a clause does about cuts.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    cuts: bool,
    is_guarded: bool,
}

/// A clause, with how it is entered and what is known of its arguments by then.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Entrance {
    pub clause: usize,
    pub entry: EntryMode,
    pub known: Arguments,
}

/// Where a call goes after a selector.
enum Onward {
    Node(Node),
    Clause(Entrance),
    /// The selector jumps for every outcome.
    Nowhere,
}

impl Machine {
    fn shape(&mut self, unit: UnitId, clause: usize) -> Shape {
        let known = self.linker.unit(unit);
        if known.clauses[clause].is_fact() {
            return Shape { cuts: false, is_guarded: false };
        }
        known.shapes[clause].unwrap_or_else(|| {
            let (_, parsed) = self.parse_clause(unit, clause);
            let is_guarded = parsed.is_guarded() && !self.flags.is_unindexed;
            let shape = Shape { cuts: parsed.cuts(), is_guarded };
            *self.linker.unit(unit).shapes[clause].insert(shape)
        })
    }

    /// The way into the first candidate of `node`.
    pub(super) fn entrance(&mut self, unit: UnitId, node: &Node, entry: EntryMode) -> Entrance {
        let clause = node.candidates[0];
        // To a clause without a cut, a choice point makes no difference.
        let entry = if entry != EntryMode::Alternative || self.shape(unit, clause).cuts {
            entry
        } else {
            EntryMode::Last
        };
        let term = &self.linker.unit(unit).clauses[clause].term;
        let known = Arguments {
            matched: node.matched(term, &self.store),
            first_test_holds: node.first_test(term, &self.store) == Some(true),
        };
        Entrance { clause, entry, known }
    }

    /// Where to go to try the candidates of `node`.
    fn selection(&mut self, unit: UnitId, node: Node) -> Target {
        match node.candidates.len() {
            0 => Target::At(self.stubs.fail),
            1 => {
                let entrance = self.entrance(unit, &node, EntryMode::Last);
                Target::Part(self.linker.unit(unit).part(Part::Clause(entrance)))
            }
            _ => Target::Part(self.linker.unit(unit).part(Part::Select(node))),
        }
    }

    /// Where backtracking goes to try the candidates of `node`.
    fn alternative(&mut self, unit: UnitId, node: Node, is_last: bool) -> Target {
        let is_last = is_last
            || node.candidates.len() == 1
            || self.shape(unit, node.candidates[0]).is_guarded;
        let part = if is_last { Part::Trust(node) } else { Part::Retry(node) };
        Target::Part(self.linker.unit(unit).part(part))
    }

    /// The code for a part, laid out for the call that has reached it.
    pub(super) fn compile_path(&mut self, unit: UnitId, part: Part) -> Pc {
        let arity = self.arity_of(unit);
        if matches!(part, Part::Retry(_) | Part::Trust(_)) {
            self.restore_registers(arity);
        }
        let known = self.linker.unit(unit);
        let count = known.clauses.len();
        let (mut selectors, mut onward) = match part {
            Part::Select(node) if self.profile.is_on() && node == Node::root(count) => {
                let author = self.author_of(unit);
                let probe = self.profile.call_probe(author);
                (vec![Selector::Probe(probe)], Onward::Node(node))
            }
            Part::Select(node) | Part::Bound(node) => (Vec::new(), Onward::Node(node)),
            Part::Clause(entrance) => (Vec::new(), Onward::Clause(entrance)),
            Part::Trust(node) => (vec![Selector::Trust { arity }], Onward::Node(node)),
            Part::Retry(node) => {
                let (rest, onward) = self.among_alternatives(unit, &node);
                (vec![Selector::Retry { arity, rest }], onward)
            }
        };
        loop {
            match onward {
                Onward::Node(node) if node.candidates.len() == 1 => {
                    onward = Onward::Clause(self.entrance(unit, &node, EntryMode::Last));
                }
                Onward::Node(node) => {
                    let selector;
                    (selector, onward) = self.select(unit, node);
                    selectors.push(selector);
                }
                Onward::Clause(entrance) => {
                    return self.compile_block(unit, selectors, Some(entrance));
                }
                Onward::Nowhere => return self.compile_block(unit, selectors, None),
            }
        }
    }

    fn select(&mut self, unit: UnitId, node: Node) -> (Selector, Onward) {
        let Some(&first) = node.candidates.first() else {
            return (Selector::Fail, Onward::Nowhere);
        };
        let (is_guarded, arity) = (self.shape(unit, first).is_guarded, self.arity_of(unit));
        let known = self.linker.unit(unit);
        let situation = Situation {
            clauses: known.clauses.iter().map(|clause| &clause.term).collect(),
            store: &self.store,
            args: self.store.words(self.store.registers(), arity),
        };
        let is_indexed = !self.flags.is_unindexed;
        // A guard costs little more than a switch, and leaves no choice point either.
        match is_indexed.then(|| node.decide(&situation, is_guarded)).flatten() {
            Some(Decision::Key(switch)) => self.switch(unit, &node, switch),
            Some(Decision::Type(TypeSwitch {
                position,
                expected,
                cases: [next, other, unbound],
            })) => {
                let [other, unbound] = [other, unbound].map(|node| self.selection(unit, node));
                (Selector::Type { position, expected, other, unbound }, Onward::Node(next))
            }
            Some(Decision::Order(switch)) => {
                let cases = switch.cases.map(|node| self.selection(unit, node));
                (Selector::Order { sides: switch.sides, cases }, Onward::Nowhere)
            }
            None if is_guarded => {
                let rest = self.selection(unit, node.without_first());
                let entrance = self.entrance(unit, &node, EntryMode::Guarded);
                (Selector::Guard { rest }, Onward::Clause(entrance))
            }
            None if is_indexed && node.may_fail_early(&situation) => {
                let rest = self.selection(unit, node.without_first());
                let retry = self.alternative(unit, node.without_first(), true);
                let entrance = self.entrance(unit, &node, EntryMode::Tentative);
                (Selector::Tentative { rest, retry }, Onward::Clause(entrance))
            }
            None => {
                let (rest, onward) = self.among_alternatives(unit, &node);
                (Selector::Try { arity, rest }, onward)
            }
        }
    }

    /// The alternative to the first candidate, and the way into it under a choice point. That lasts
    /// up to the next guarded clause, or else up to the last.
    fn among_alternatives(&mut self, unit: UnitId, node: &Node) -> (Target, Onward) {
        let rest = self.alternative(unit, node.without_first(), false);
        (rest, Onward::Clause(self.entrance(unit, node, EntryMode::Alternative)))
    }

    fn switch(&mut self, unit: UnitId, node: &Node, switch: Switch) -> (Selector, Onward) {
        let Switch { position, found, mut cases, other, unbound } = switch;
        let Some(found) = found else {
            // The call that gets there will have the position bound, and so will switch.
            let bound = Target::Part(self.linker.unit(unit).part(Part::Bound(node.clone())));
            return (Selector::Unbound { position, bound }, Onward::Node(unbound));
        };
        // A list is far more often a cell than the end. But only a call can choose among clauses.
        let is_settled_list =
            |(key, node): &(Key, Node)| *key == Key::LIST && node.candidates.len() == 1;
        let is_end = found == Key::of_immediate(Cell::NIL);
        let expected = cases
            .iter()
            .position(|case| is_end && is_settled_list(case))
            .or_else(|| cases.iter().position(|&(key, _)| key == found));
        let onward = match expected {
            _ if cases.len() > Selector::MAX_LISTED_KEYS => Onward::Nowhere,
            Some(index) => {
                cases[..=index].rotate_right(1);
                Onward::Node(cases[0].1.clone())
            }
            None => Onward::Node(other.clone()),
        };
        let selector = Selector::Switch {
            position,
            expects_key: expected.is_some(),
            cases: cases.into_iter().map(|(key, node)| (key, self.selection(unit, node))).collect(),
            other: self.selection(unit, other),
            unbound: self.selection(unit, unbound),
        };
        (selector, onward)
    }
}
