//! Choosing clauses by what a goal has at one position.
//!
//! The trailer has the code for an unbound position, the code for a key that no clause has, and
//! then the code for each key. A switch with few keys *expects* one outcome, whose code comes next.
//! Terms behind a variable take the second path, which leaves an argument dereferenced.

use super::{Argument, HashedKeys, Subject};
use crate::code::TypeSet;
use crate::machine::Machine;
use crate::machine::threaded::{At, Flow, Op, Operand, likely, unlikely};
use crate::store::{Cell, Functor, Key, Tag};

const UNBOUND: usize = 0;
pub const OTHER: usize = 1;
pub const FIRST_KEY: usize = 2;

/// Goes on with the code for an outcome.
#[inline(always)]
fn take<const EXPECTED: usize>(outcome: usize, at: At) -> Flow {
    if outcome == EXPECTED { Flow::Next } else { at.jump(outcome) }
}

pub trait Keys: Copy + Send + 'static {
    /// How many trailer words come before the code for the expected outcome, if there is one.
    const TRAILER: usize;

    /// Goes on with the code for `key`, unless it is not one of these.
    fn select(&self, key: Key, at: At) -> Option<Flow>;

    fn other(at: At) -> Flow;
}

/// `EXPECTED` is [`OTHER`] or [`FIRST_KEY`].
#[derive(Clone, Copy)]
pub struct ListedKeys<const COUNT: usize, const EXPECTED: usize>(pub [Key; COUNT]);

impl<const COUNT: usize, const EXPECTED: usize> Keys for ListedKeys<COUNT, EXPECTED> {
    const TRAILER: usize = FIRST_KEY + COUNT;

    #[inline(always)]
    fn select(&self, key: Key, at: At) -> Option<Flow> {
        for (outcome, &listed) in (FIRST_KEY..).zip(&self.0) {
            let is_found =
                if outcome == EXPECTED { likely(listed == key) } else { unlikely(listed == key) };
            if is_found {
                return Some(take::<EXPECTED>(outcome, at));
            }
        }
        None
    }

    #[inline(always)]
    fn other(at: At) -> Flow {
        take::<EXPECTED>(OTHER, at)
    }
}

impl Keys for HashedKeys {
    const TRAILER: usize = 0;

    #[inline(always)]
    fn select(&self, key: Key, at: At) -> Option<Flow> {
        self.probe(key).ok().map(|index| at.jump(FIRST_KEY + index))
    }

    #[inline(always)]
    fn other(at: At) -> Flow {
        at.jump(OTHER)
    }
}

pub const CONSTANTS: usize = 1;
pub const STRUCTURES: usize = 2;
const MIXED: usize = 3;

/// The `KINDS` for a switch with these keys.
pub fn key_kinds(keys: &[Key]) -> usize {
    let kind = |key: &Key| match key.tag() {
        Some(Tag::Int | Tag::Atom) => CONSTANTS,
        Some(Tag::Struct) => STRUCTURES,
        _ => MIXED,
    };
    keys.iter().map(kind).reduce(|a, b| a | b).unwrap_or(CONSTANTS)
}

/// If all its keys are of one kind, it does not look for the others.
#[derive(Clone, Copy)]
pub struct Switch<S, K, const KINDS: usize>(pub S, pub K);

impl<S: Subject, K: Keys, const KINDS: usize> Switch<S, K, KINDS> {
    #[inline(always)]
    fn select(&self, m: &Machine, at: At, term: Cell, if_variable: impl Fn() -> Flow) -> Flow {
        let is_structure = match KINDS {
            CONSTANTS => false,
            STRUCTURES => likely(term.has_tag(Tag::Struct)),
            _ => term.has_tag(Tag::Struct),
        };
        let key = if is_structure {
            Key::of_functor(Functor::from_header(m.store.get(term.untag(Tag::Struct))))
        } else if unlikely(term.is_var()) {
            return if_variable();
        } else if KINDS == STRUCTURES {
            return K::other(at);
        } else if KINDS == CONSTANTS || term.is_immediate() {
            // A pointer is equal to no constant.
            Key::of_immediate(term)
        } else if term.has_tag(Tag::List) {
            Key::LIST
        } else {
            return Flow::Slow;
        };
        self.1.select(key, at).unwrap_or_else(|| K::other(at))
    }
}

impl<S: Subject, K: Keys, const KINDS: usize> Op for Switch<S, K, KINDS> {
    const TRAILER: usize = K::TRAILER;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let Some(term) = self.0.peek(m) else { return Flow::Otherwise };
        self.select(m, at, term, || Flow::Otherwise)
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        let Some(term) = self.0.find(m) else { return at.jump(UNBOUND) };
        self.select(m, at, term, || at.jump(UNBOUND))
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.find(m).and_then(|term| m.store.key(term)) {
            Some(key) => self.1.select(key, at).unwrap_or_else(|| K::other(at)),
            None => at.jump(UNBOUND),
        }
    }
}

/// The switch between `[_|_]` and `[]`, in that order.
#[derive(Clone, Copy)]
pub struct SwitchList<const EXPECTED: usize>(pub Argument);

impl<const EXPECTED: usize> Op for SwitchList<EXPECTED> {
    const TRAILER: usize = FIRST_KEY + 2;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let term = self.0.0.get(m);
        if likely(term.has_tag(Tag::List)) {
            take::<EXPECTED>(FIRST_KEY, at)
        } else if term == Cell::NIL {
            take::<EXPECTED>(FIRST_KEY + 1, at)
        } else {
            Flow::Otherwise
        }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.find(m) {
            Some(term) if likely(term.has_tag(Tag::List)) => take::<EXPECTED>(FIRST_KEY, at),
            Some(Cell::NIL) => take::<EXPECTED>(FIRST_KEY + 1, at),
            Some(term) if term.is_var() => at.jump(UNBOUND),
            _ => at.jump(OTHER),
        }
    }
}

/// Goes on if the position is unbound, as expected, and otherwise jumps to a switch on it.
#[derive(Clone, Copy)]
pub struct ExpectUnbound<S>(pub S);

impl<S: Subject> Op for ExpectUnbound<S> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.peek(m) {
            Some(term) if unlikely(!term.is_var()) => at.jump(0),
            Some(term) if m.store.get(term.addr()) == term => Flow::Next,
            _ => Flow::Otherwise,
        }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        if self.0.find(m).is_none_or(Cell::is_var) { Flow::Next } else { at.jump(0) }
    }
}

/// Goes on if the term is of an expected type. The trailer has the code for an unbound position, and
/// then for other types.
#[derive(Clone, Copy)]
pub struct SwitchType<S>(pub S, pub TypeSet);

impl<S: Subject> Op for SwitchType<S> {
    const TRAILER: usize = 2;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.peek(m) {
            Some(term) if term.is_var() || term.has_tag(Tag::Boxed) => Flow::Otherwise,
            Some(term) if unlikely(!self.1.contains_unboxed(term)) => at.jump(OTHER),
            Some(_) => Flow::Next,
            None => Flow::Otherwise,
        }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.find(m).filter(|term| !term.is_var()) {
            Some(term) if self.1.contains(term, &m.store) => Flow::Next,
            Some(_) => at.jump(OTHER),
            None => at.jump(UNBOUND),
        }
    }
}

/// The trailer has the code for less, equal and greater, and then for other than small integers.
#[derive(Clone, Copy)]
pub struct SwitchOrder<A, B>(pub A, pub B);

#[inline(always)]
fn by_order(sides: Option<(Cell, Cell)>, at: At) -> Option<Flow> {
    let (a, b) = sides.filter(|&(a, b)| likely(Cell::are_ints(a, b)))?;
    Some(if (a.0 as i64) < b.0 as i64 {
        at.jump(0)
    } else if unlikely(a == b) {
        at.jump(1)
    } else {
        at.jump(2)
    })
}

impl<A: Subject, B: Subject> Op for SwitchOrder<A, B> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        by_order(self.0.peek(m).zip(self.1.peek(m)), at).unwrap_or(Flow::Otherwise)
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        by_order(self.0.find(m).zip(self.1.find(m)), at).unwrap_or_else(|| at.jump(3))
    }
}
