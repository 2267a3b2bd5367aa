//! Choosing clauses by what a goal has at one position.
//!
//! The trailer has the code for an unbound position, the code for a key that no clause has, and
//! then the code for each key.

use std::hash::BuildHasher;
use std::hint::cold_path;

use rustc_hash::FxBuildHasher;

use crate::machine::Machine;
use crate::machine::threaded::{At, Data, Fixed, Flow, List, Op, Operand};
use crate::store::{Cell, Functor, Key, Tag};

const UNBOUND: usize = 0;
const OTHER: usize = 1;
const FIRST_KEY: usize = 2;

pub trait Subject: Copy + Send + 'static {
    /// The dereferenced term at the position, or `None` if the goal does not reach that far.
    fn find(&self, m: &mut Machine) -> Option<Cell>;
}

#[derive(Clone, Copy)]
pub struct Argument(pub Fixed);

impl Subject for Argument {
    /// Leaves the argument dereferenced, for the clause.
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

#[derive(Clone, Copy)]
pub struct Subterm<Path> {
    pub argument: Fixed,
    pub path: Path,
}

impl<Path: List<(Functor, usize)>> Subject for Subterm<Path> {
    #[inline(always)]
    fn find(&self, m: &mut Machine) -> Option<Cell> {
        let mut term = self.argument.get(m);
        for &(functor, index) in self.path.as_ref() {
            let compound = m.store.compound(term).filter(|compound| compound.functor == functor)?;
            term = m.store.get(compound.args.plus(index));
        }
        Some(m.store.deref(term))
    }
}

pub trait Keys: Copy + Send + 'static {
    /// Jumps to the code for `key`.
    fn jump(&self, key: Key, at: At) -> Flow;
}

#[derive(Clone, Copy)]
pub struct ListedKeys<L>(pub L);

impl<L: List<Key>> Keys for ListedKeys<L> {
    #[inline(always)]
    fn jump(&self, key: Key, at: At) -> Flow {
        let position = self.0.as_ref().iter().position(|&listed| listed == key);
        Flow::Jump(at.target(position.map_or(OTHER, |index| FIRST_KEY + index)))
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
        let mut index = self.home(key);
        loop {
            match self.table.as_ref().get(index) {
                Some(&found) if found == key => return Ok(index),
                Some(&Key::NONE) | None => return Err(index),
                Some(_) => index += 1,
            }
        }
    }
}

impl Keys for HashedKeys {
    #[inline(always)]
    fn jump(&self, key: Key, at: At) -> Flow {
        Flow::Jump(at.target(self.probe(key).map_or(OTHER, |index| FIRST_KEY + index)))
    }
}

const CONSTANTS: usize = 1;
const STRUCTURES: usize = 2;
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

impl<S: Subject, K: Keys, const KINDS: usize> Op for Switch<S, K, KINDS> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let Some(term) = self.0.find(m).filter(|term| !term.is_var()) else {
            return Flow::Jump(at.target(UNBOUND));
        };
        let key = if KINDS != CONSTANTS && term.has_tag(Tag::Struct) {
            Key::of_functor(Functor::from_header(m.store.get(term.untag(Tag::Struct))))
        } else if KINDS == STRUCTURES {
            return Flow::Jump(at.target(OTHER));
        } else if KINDS == CONSTANTS || term.is_immediate() {
            // A pointer is equal to no constant.
            Key::of_immediate(term)
        } else if term.has_tag(Tag::List) {
            Key::LIST
        } else {
            return Flow::Slow;
        };
        self.1.jump(key, at)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        let key = self.0.find(m).and_then(|term| m.store.key(term));
        key.map_or(Flow::Jump(at.target(UNBOUND)), |key| self.1.jump(key, at))
    }
}

/// The trailer has the code for less, equal and greater, and then for other than small integers.
#[derive(Clone, Copy)]
pub struct SwitchOrder<A, B>(pub A, pub B);

impl<A: Subject, B: Subject> Op for SwitchOrder<A, B> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        Flow::Jump(at.target(match (self.0.find(m), self.1.find(m)) {
            (Some(a), Some(b)) if Cell::are_ints(a, b) => {
                ((a.0 as i64).cmp(&(b.0 as i64)) as isize + 1) as usize
            }
            _ => 3,
        }))
    }
}

/// Goes before a switch on an argument that is usually unbound, and jumps over it if so.
#[derive(Clone, Copy)]
pub struct IfUnbound(pub Fixed);

impl Op for IfUnbound {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.is_plain_variable(self.0.get(m)) {
            return Flow::Jump(at.target(UNBOUND));
        }
        cold_path();
        Flow::Next
    }
}

/// The switch between `[_|_]` and `[]`, in that order.
#[derive(Clone, Copy)]
pub struct SwitchList(pub Argument);

impl Op for SwitchList {
    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let mut term = self.0.0.get(m);
        if !term.has_tag(Tag::List) {
            if term == Cell::NIL {
                return Flow::Jump(at.target(FIRST_KEY + 1));
            }
            term = m.store.step(term);
            if !term.has_tag(Tag::List) {
                return if term.is_var() || term == Cell::NIL {
                    Flow::Otherwise
                } else {
                    Flow::Jump(at.target(OTHER))
                };
            }
            self.0.0.set(m, term);
        }
        Flow::Jump(at.target(FIRST_KEY))
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.find(m) {
            Some(term) if term.has_tag(Tag::List) => Flow::Jump(at.target(FIRST_KEY)),
            Some(Cell::NIL) => Flow::Jump(at.target(FIRST_KEY + 1)),
            Some(term) if term.is_var() => Flow::Jump(at.target(UNBOUND)),
            _ => Flow::Jump(at.target(OTHER)),
        }
    }
}
