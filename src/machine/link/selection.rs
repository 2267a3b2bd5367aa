//! The code that picks a static predicate's clauses, one node of its decision tree at a time.

use super::UnitId;
use super::unit::Part;
use crate::code::select::{Decision, Node, OrderSwitch, Position, Side, Situation, Switch};
use crate::code::{Entry, Place, split_clause};
use crate::machine::Machine;
use crate::machine::assembler::{Assembler, Target, specialised, unrolled};
use crate::machine::ops::{self, ANY_ARITY, HashedKeys, ListedKeys, Subject};
use crate::machine::threaded::Pc;
use crate::store::{Cell, Key};

/// A switch with more keys hashes them.
const MAX_LISTED_KEYS: usize = 4;

/// What a clause does about cuts.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    cuts: bool,
    is_guarded: bool,
}

/// Binds `$subject` to the way to find `$position` in a goal, and evaluates `$body`.
macro_rules! with_subject {
    ($asm:expr, $position:expr, |$subject:ident| $body:expr) => {{
        let (place, path): (Place, &[_]) = $position;
        let argument = $asm.operand(place);
        if path.is_empty() {
            let $subject = ops::Argument(argument);
            $body;
        } else {
            unrolled!($asm, path, [1], |path| {
                let $subject = ops::Subterm { argument, path };
                $body
            });
        }
    }};
}

impl Machine {
    pub(super) fn compile_root(&mut self, unit: UnitId) -> Pc {
        let root = Node::root(self.linker.unit(unit).clauses.len());
        match self.selection(unit, root) {
            Target::Part(part) => self.compile_part(unit, part),
            _ => self.stubs.fail,
        }
    }

    fn shape(&mut self, unit: UnitId, clause: usize) -> Shape {
        let known = self.linker.unit(unit);
        if split_clause(&known.clauses[clause].term).1.is_none() {
            return Shape { cuts: false, is_guarded: false };
        }
        known.shapes[clause].unwrap_or_else(|| {
            let (_, parsed) = self.parse_clause(unit, clause);
            let is_guarded = parsed.is_guarded() && !self.flags.is_unindexed;
            let shape = Shape { cuts: parsed.cuts(), is_guarded };
            *self.linker.unit(unit).shapes[clause].insert(shape)
        })
    }

    /// The part for the first candidate of `node`.
    pub(super) fn clause_part(&mut self, unit: UnitId, node: &Node, entry: Entry) -> usize {
        let clause = node.candidates[0];
        // To a clause without a cut, a choice point makes no difference.
        let entry = if entry != Entry::Alternative || self.shape(unit, clause).cuts {
            entry
        } else {
            Entry::Last
        };
        let unit = self.linker.unit(unit);
        let matched = node.matched(&unit.clauses[clause].term, &self.store);
        unit.part(Part::Clause(clause, entry, matched))
    }

    /// Where to go to try the candidates of `node`.
    fn selection(&mut self, unit: UnitId, node: Node) -> Target {
        match node.candidates.len() {
            0 => Target::At(self.stubs.fail),
            1 => Target::Part(self.clause_part(unit, &node, Entry::Last)),
            _ => Target::Part(self.linker.unit(unit).part(Part::Select(node))),
        }
    }

    pub(super) fn compile_selection(&mut self, unit: UnitId, node: &Node) -> Pc {
        let is_guarded = self.shape(unit, node.candidates[0]).is_guarded;
        let known = self.linker.unit(unit);
        let arity = self.db.predicate(known.predicate).functor.arity();
        if self.flags.is_unindexed {
            return self.compile_alternatives(unit, node.clone(), arity);
        }
        let situation = Situation {
            clauses: known.clauses.iter().map(|clause| &clause.term).collect(),
            store: &self.store,
            args: self.store.words(self.store.registers(), arity),
        };
        // A guard costs little more than a switch, and leaves no choice point either.
        match node.decide(&situation, is_guarded) {
            Some(Decision::Key(switch)) => self.compile_switch(unit, switch),
            Some(Decision::Order(switch)) => self.compile_order_switch(unit, switch),
            None if is_guarded => {
                let clause = Target::Part(self.clause_part(unit, node, Entry::Guarded));
                let targets = [clause, self.selection(unit, node.without_first())];
                self.assemble_in(unit, 0, |asm| _ = asm.op(ops::TryGuarded, &targets))
            }
            None if node.may_fail_early(&situation) => {
                let clause = Target::Part(self.clause_part(unit, node, Entry::Tentative));
                let rest = self.selection(unit, node.without_first());
                self.assemble_in(unit, 0, |asm| {
                    asm.op(ops::TryTentatively, &[clause, rest]);
                    specialised!(arity, [0 1 2 3 4 5 6] else ANY_ARITY, |ARITY| {
                        asm.op(ops::Trust::<ARITY>(arity), &[rest])
                    });
                })
            }
            None => self.compile_alternatives(unit, node.clone(), arity),
        }
    }

    /// A choice point lasts up to the next guarded clause, or else up to the last.
    fn compile_alternatives(&mut self, unit: UnitId, mut node: Node, arity: usize) -> Pc {
        let mut tried = Vec::new();
        while node.candidates.len() > 1 && !self.shape(unit, node.candidates[0]).is_guarded {
            tried.push(Target::Part(self.clause_part(unit, &node, Entry::Alternative)));
            node = node.without_first();
        }
        let rest = self.selection(unit, node);
        self.assemble_in(unit, 0, |asm| {
            specialised!(arity, [0 1 2 3 4 5 6] else ANY_ARITY, |ARITY| {
                asm.op(ops::Try::<ARITY>(arity), &tried[..1]);
                for &clause in &tried[1..] {
                    asm.op(ops::Retry::<ARITY>(arity), &[clause]);
                }
                asm.op(ops::Trust::<ARITY>(arity), &[rest]);
            });
        })
    }

    fn compile_switch(&mut self, unit: UnitId, switch: Switch) -> Pc {
        const LIST_KEYS: [Key; 2] = [Key::LIST, Key::of_immediate(Cell::NIL)];
        let Switch { position, cases, other, unbound } = switch;
        let other = self.selection(unit, other);
        let cases: Vec<_> =
            cases.into_iter().map(|(key, node)| (key, self.selection(unit, node))).collect();
        let keys = || cases.iter().map(|&(key, _)| key);
        let is_list = position.path.is_empty()
            && keys().all(|key| LIST_KEYS.contains(&key))
            && !cases.is_empty();
        let listed: Vec<_> = if is_list { LIST_KEYS.to_vec() } else { keys().collect() };
        let hashed = (listed.len() > MAX_LISTED_KEYS).then(|| HashedKeys::new(&listed));
        let table = hashed.as_ref().map_or(&listed, |hashed| &hashed.table);
        let target = |key| cases.iter().find(|case| case.0 == key).map_or(other, |case| case.1);
        let mut targets = vec![self.selection(unit, unbound), other];
        targets.extend(
            table
                .iter()
                .map(|&key| if key == Key::NONE { Target::At(Pc::STOP) } else { target(key) }),
        );
        let is_output = self.is_unbound(position.argument);
        self.assemble_in(unit, 0, |asm| {
            if is_output {
                let argument = asm.operand(Place::Register(position.argument));
                asm.op(ops::IfUnbound(argument), &targets[..1]);
            }
            if is_list {
                let argument = ops::Argument(asm.operand(Place::Register(position.argument)));
                asm.op(ops::SwitchList(argument), &targets);
            } else {
                with_subject!(asm, way_to(&position), |subject| {
                    emit_switch(asm, subject, &listed, hashed.as_ref(), &targets)
                });
            }
        })
    }

    fn compile_order_switch(
        &mut self,
        unit: UnitId,
        OrderSwitch { sides, cases }: OrderSwitch,
    ) -> Pc {
        let targets = cases.map(|node| self.selection(unit, node));
        let [left, right] = sides.each_ref().map(|side| match side {
            Side::At(position) => way_to(position),
            Side::Integer(cell) => (Place::Constant(*cell), &[][..]),
        });
        self.assemble_in(unit, 0, |asm| {
            with_subject!(asm, left, |left| with_subject!(asm, right, |right| {
                asm.op(ops::SwitchOrder(left, right), &targets)
            }));
        })
    }
}

fn way_to(position: &Position) -> (Place, &[(crate::store::Functor, usize)]) {
    (Place::Register(position.argument), &position.path)
}

fn emit_switch<S: Subject>(
    asm: &mut Assembler,
    subject: S,
    keys: &[Key],
    hashed: Option<&HashedKeys<Vec<Key>>>,
    targets: &[Target],
) {
    specialised!(ops::key_kinds(keys), [1 2] else 3, |KINDS| match hashed {
        Some(&HashedKeys { ref table, multiplier, shift }) => {
            let keys = HashedKeys { table: asm.data(table), multiplier, shift };
            asm.op(ops::Switch::<S, _, KINDS>(subject, keys), targets);
        }
        None => unrolled!(asm, keys, [0 1 2 3 4], |keys| {
            asm.op(ops::Switch::<S, _, KINDS>(subject, ListedKeys(keys)), targets)
        }),
    });
}
