//! The steps on the way to a clause, and the operations for each.

use crate::code::select::{Position, Side};
use crate::code::{Place, Probe, TypeSet};
use crate::machine::assembler::{Assembler, Target, specialised, unrolled};
use crate::machine::ops::{self, ANY_ARITY, FIRST_KEY, HashedKeys, ListedKeys, OTHER, Subject};
use crate::machine::threaded::Pc;
use crate::store::{Cell, Key};

/// All but `Fail`, `Order` and a switch with many keys go on to the code that is emitted next.
pub(in crate::engine::machine) enum Selector {
    Fail,
    Probe(Probe),
    /// It expects the first key, or else one that is not among the cases.
    Switch {
        position: Position,
        expects_key: bool,
        cases: Vec<(Key, Target)>,
        other: Target,
        unbound: Target,
    },
    Unbound {
        position: Position,
        bound: Target,
    },
    Type {
        position: Position,
        expected: TypeSet,
        other: Target,
        unbound: Target,
    },
    Order {
        sides: [Side; 2],
        cases: [Target; 4],
    },
    Guard {
        rest: Target,
    },
    Tentative {
        rest: Target,
        retry: Target,
    },
    Try {
        arity: usize,
        rest: Target,
    },
    Retry {
        arity: usize,
        rest: Target,
    },
    Trust {
        arity: usize,
    },
}

/// Binds `$subject` to the way to find `$position` in a goal, and evaluates `$body`.
macro_rules! with_subject {
    ($asm:expr, $position:expr, |$subject:ident| $body:expr) => {{
        let (place, path) = $position;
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

fn way_to(position: &Position) -> (Place, Vec<ops::Descent>) {
    let path = position.path.iter().map(|&(functor, index)| ops::Descent::new(functor, index));
    (Place::Register(position.argument), path.collect())
}

const LIST_KEYS: [Key; 2] = [Key::LIST, Key::of_immediate(Cell::NIL)];

impl Selector {
    /// A switch with more keys hashes them.
    pub const MAX_LISTED_KEYS: usize = 8;

    /// Whether a switch is only between `[_|_]` and `[]`. Its trailer then has them in that order.
    pub fn is_for_list(position: &Position, cases: &[(Key, Target)], expects_key: bool) -> bool {
        expects_key
            && position.path.is_empty()
            && cases.iter().all(|(key, _)| LIST_KEYS.contains(key))
    }

    pub fn emit(&self, asm: &mut Assembler) {
        match *self {
            Selector::Fail => _ = asm.op(ops::Backtrack, &[]),
            Selector::Probe(probe) => _ = asm.op(probe, &[]),
            Selector::Switch { ref position, expects_key, ref cases, other, unbound } => {
                let switch = Switch { expects_key, cases, other, unbound };
                if !switch.emit_for_list(asm, position) {
                    with_subject!(asm, way_to(position), |subject| switch.emit(asm, subject));
                }
            }
            Selector::Unbound { ref position, bound } => {
                with_subject!(asm, way_to(position), |subject| {
                    asm.op(ops::ExpectUnbound(subject), &[bound])
                });
            }
            Selector::Type { ref position, expected, other, unbound } => {
                with_subject!(asm, way_to(position), |subject| {
                    asm.op(ops::SwitchType(subject, expected), &[unbound, other])
                });
            }
            Selector::Order { ref sides, ref cases } => {
                let way = |side: &Side| match side {
                    Side::At(position) => way_to(position),
                    Side::Integer(cell) => (Place::Constant(*cell), Vec::new()),
                };
                with_subject!(asm, way(&sides[0]), |left| {
                    with_subject!(asm, way(&sides[1]), |right| {
                        asm.op(ops::SwitchOrder(left, right), cases)
                    })
                });
            }
            Selector::Guard { rest } => _ = asm.op(ops::TryGuarded, &[rest]),
            Selector::Tentative { rest, retry } => _ = asm.op(ops::TryTentatively, &[rest, retry]),
            Selector::Try { arity, .. }
            | Selector::Retry { arity, .. }
            | Selector::Trust { arity } => {
                specialised!(arity, [0 1 2 3 4 5 6 7 8] else ANY_ARITY, |ARITY| match *self {
                    Selector::Try { rest, .. } => asm.op(ops::Try::<ARITY>(arity), &[rest]),
                    Selector::Retry { rest, .. } => asm.op(ops::Retry::<ARITY>(arity), &[rest]),
                    _ => asm.op(ops::Trust::<ARITY>(arity), &[]),
                });
            }
        }
    }
}

struct Switch<'a> {
    expects_key: bool,
    cases: &'a [(Key, Target)],
    other: Target,
    unbound: Target,
}

impl Switch<'_> {
    /// The trailer for an operation with these keys. That of the expected one is never read, and
    /// leaving it empty saves making a stub.
    fn trailer(&self, keys: &[Key], expected: Option<Key>) -> Vec<Target> {
        let target = |&key: &Key| match self.cases.iter().find(|case| case.0 == key) {
            _ if key == Key::NONE || Some(key) == expected => Target::At(Pc::STOP),
            case => case.map_or(self.other, |case| case.1),
        };
        [self.unbound, self.other].into_iter().chain(keys.iter().map(target)).collect()
    }

    fn emit_for_list(&self, asm: &mut Assembler, position: &Position) -> bool {
        let is_for_list = Selector::is_for_list(position, self.cases, self.expects_key);
        if is_for_list {
            let argument = ops::Argument(asm.operand(Place::Register(position.argument)));
            let trailer = self.trailer(&LIST_KEYS, Some(self.cases[0].0));
            match self.cases[0].0 {
                Key::LIST => asm.op(ops::SwitchList::<FIRST_KEY>(argument), &trailer),
                _ => asm.op(ops::SwitchList::<{ FIRST_KEY + 1 }>(argument), &trailer),
            };
        }
        is_for_list
    }

    fn emit<S: Subject>(&self, asm: &mut Assembler, subject: S) {
        let keys: Vec<_> = self.cases.iter().map(|&(key, _)| key).collect();
        specialised!(ops::key_kinds(&keys), [1 2] else 3, |KINDS| match keys.len() {
            0 | 1 => self.emit_listed::<S, 1, KINDS>(asm, subject, &keys),
            2 => self.emit_listed::<S, 2, KINDS>(asm, subject, &keys),
            3 | 4 => self.emit_listed::<S, 4, KINDS>(asm, subject, &keys),
            5..=Selector::MAX_LISTED_KEYS => self.emit_listed::<S, 8, KINDS>(asm, subject, &keys),
            _ => {
                let HashedKeys { table, multiplier, shift } = HashedKeys::new(&keys);
                let keys = HashedKeys { table: asm.data(&table), multiplier, shift };
                asm.op(ops::Switch::<S, _, KINDS>(subject, keys), &self.trailer(&table, None));
            }
        });
    }

    fn emit_listed<S: Subject, const COUNT: usize, const KINDS: usize>(
        &self,
        asm: &mut Assembler,
        subject: S,
        keys: &[Key],
    ) {
        let keys = std::array::from_fn(|index| keys.get(index).copied().unwrap_or(Key::NONE));
        let trailer = self.trailer(&keys, self.expects_key.then_some(keys[0]));
        if self.expects_key {
            let keys = ListedKeys::<COUNT, FIRST_KEY>(keys);
            asm.op(ops::Switch::<S, _, KINDS>(subject, keys), &trailer);
        } else {
            asm.op(ops::Switch::<S, _, KINDS>(subject, ListedKeys::<COUNT, OTHER>(keys)), &trailer);
        }
    }
}
