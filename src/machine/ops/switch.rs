//! Choosing clauses by what a goal has at one position.
//!
//! The trailer has the code for an unbound position, the code for a key that no clause has, and
//! then the code for each key. A switch with few keys *expects* one outcome, whose code comes next.
//! Terms behind a variable take the second path, which leaves an argument dereferenced.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::code::TypeSet;
use crate::machine::Machine;
use crate::machine::threaded::{At, Data, Fixed, Flow, List, Op, Operand, unlikely};
use crate::store::{Addr, Cell, Functor, Key, Store, Tag, WORD};

const UNBOUND: usize = 0;
pub const OTHER: usize = 1;
pub const FIRST_KEY: usize = 2;

/// Goes on with the code for an outcome.
#[inline(always)]
fn take<const EXPECTED: usize>(outcome: usize, at: At) -> Flow {
    if outcome == EXPECTED { Flow::Next } else { at.jump(outcome) }
}

pub trait Subject: Copy + Send + 'static {
    /// The cell at the position, if the way there leads through no variable.
    fn peek(&self, m: &Machine) -> Option<Cell>;

    /// The dereferenced term at the position, or `None` if the goal does not reach that far.
    fn find(&self, m: &mut Machine) -> Option<Cell>;
}

#[derive(Clone, Copy)]
pub struct Argument(pub Fixed);

impl Subject for Argument {
    #[inline(always)]
    fn peek(&self, m: &Machine) -> Option<Cell> {
        Some(self.0.get(m))
    }

    #[inline(always)]
    fn find(&self, m: &mut Machine) -> Option<Cell> {
        let term = self.0.get(m);
        if !term.is_var() {
            return Some(term);
        }
        let value = m.store.deref_variable(term);
        self.0.set(m, value);
        Some(value)
    }
}

/// The way from a compound to one of its arguments, in the same form for lists and structures.
#[derive(Clone, Copy)]
pub struct Descent {
    tag: u64,
    /// All ones for a structure. A list has no header to compare.
    mask: u64,
    header: u64,
    offset: usize,
}

impl Descent {
    pub fn new(functor: Functor, index: usize) -> Descent {
        if functor == Functor::LIST {
            return Descent { tag: Tag::List as u64, mask: 0, header: 0, offset: index * WORD };
        }
        let (header, offset) = (functor.header().0, (1 + index) * WORD);
        Descent { tag: Tag::Struct as u64, mask: u64::MAX, header, offset }
    }

    #[inline(always)]
    fn from(&self, term: Cell, store: &Store) -> Option<Cell> {
        let start = Addr(term.0.wrapping_sub(self.tag) as usize);
        if unlikely(!start.0.is_multiple_of(WORD))
            || unlikely(store.get(start).0 & self.mask != self.header)
        {
            return None;
        }
        Some(store.get(Addr(start.0 + self.offset)))
    }
}

#[derive(Clone, Copy)]
pub struct Subterm<Path> {
    pub argument: Fixed,
    pub path: Path,
}

impl<Path: List<Descent>> Subject for Subterm<Path> {
    #[inline(always)]
    fn peek(&self, m: &Machine) -> Option<Cell> {
        let mut path = self.path.as_ref().iter();
        path.try_fold(self.argument.get(m), |term, descent| descent.from(term, &m.store))
    }

    #[inline(always)]
    fn find(&self, m: &mut Machine) -> Option<Cell> {
        let (argument, store) = (Argument(self.argument).find(m)?, &m.store);
        let mut path = self.path.as_ref().iter();
        path.try_fold(argument, |term, descent| Some(store.deref(descent.from(term, store)?)))
    }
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
            let is_expected = outcome == EXPECTED;
            if if is_expected { !unlikely(listed != key) } else { unlikely(listed == key) } {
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

/// An open-addressed table, with a multiplier that was chosen to spread its keys.
#[derive(Clone, Copy)]
pub struct HashedKeys<Table = Data<Key>> {
    /// It ends in an empty place, so probing need not wrap around.
    pub table: Table,
    pub multiplier: u64,
    pub shift: u32,
}

impl HashedKeys<Vec<Key>> {
    pub fn new(keys: &[Key]) -> Self {
        const ATTEMPTS: u64 = 16;
        let size = (3 * keys.len()).next_power_of_two();
        let attempt = |number: u64| {
            let multiplier = FxBuildHasher.hash_one(number).wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1;
            let mut hashed = HashedKeys {
                table: vec![Key::NONE; size + 1],
                multiplier,
                shift: 64 - size.ilog2(),
            };
            let mut probes = 0;
            for &key in keys {
                let (Ok(index) | Err(index)) = hashed.probe(key);
                probes += index - hashed.home(key);
                hashed.table[index] = key;
                hashed.table.resize(hashed.table.len().max(index + 2), Key::NONE);
            }
            (probes, hashed)
        };
        (2..=ATTEMPTS)
            .map(attempt)
            .fold(attempt(1), |best, next| if next.0 < best.0 { next } else { best })
            .1
    }
}

impl<Table: AsRef<[Key]>> HashedKeys<Table> {
    #[inline(always)]
    fn home(&self, key: Key) -> usize {
        (key.bits().wrapping_mul(self.multiplier) >> self.shift) as usize
    }

    /// Where `key` is, or the empty place where it belongs.
    #[inline(always)]
    fn probe(&self, key: Key) -> Result<usize, usize> {
        let (table, mut index) = (self.table.as_ref(), self.home(key));
        while unlikely(table.get(index) != Some(&key)) {
            if matches!(table.get(index), Some(&Key::NONE) | None) {
                return Err(index);
            }
            index += 1;
        }
        Ok(index)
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
            STRUCTURES => !unlikely(!term.has_tag(Tag::Struct)),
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
        if !unlikely(!term.has_tag(Tag::List)) {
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
            Some(term) if !unlikely(!term.has_tag(Tag::List)) => take::<EXPECTED>(FIRST_KEY, at),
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
    let (a, b) = sides.filter(|&(a, b)| !unlikely(!Cell::are_ints(a, b)))?;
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
