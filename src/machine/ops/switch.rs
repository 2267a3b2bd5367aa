//! Choosing clauses by what a goal has at one position.
//!
//! The trailer has the code for an unbound position, the code for a key that no clause has, and
//! then the code for each key.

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
        let mut term = self.0.get(m);
        if term.is_var() {
            term = m.store.deref(term);
            self.0.set(m, term);
        }
        Some(term)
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
    fn position(&self, key: Key) -> Option<usize>;
}

#[derive(Clone, Copy)]
pub struct ListedKeys<L>(pub L);

impl<L: List<Key>> Keys for ListedKeys<L> {
    #[inline(always)]
    fn position(&self, key: Key) -> Option<usize> {
        self.0.as_ref().iter().position(|&listed| listed == key)
    }
}

/// An open-addressed table whose size is a power of two, and which is at most half full.
#[derive(Clone, Copy)]
pub struct HashedKeys(pub Data<Key>);

impl HashedKeys {
    /// Where `key` is in `table`, or the empty place where it belongs.
    #[inline(always)]
    pub fn probe(table: &[Key], key: Key) -> Result<usize, usize> {
        let bits = key.bits();
        let mut index = ((bits ^ bits >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as usize;
        loop {
            index &= table.len() - 1;
            match table.get(index) {
                Some(&found) if found == key => return Ok(index),
                Some(&Key::NONE) | None => return Err(index),
                Some(_) => index += 1,
            }
        }
    }
}

impl Keys for HashedKeys {
    #[inline(always)]
    fn position(&self, key: Key) -> Option<usize> {
        HashedKeys::probe(self.0.as_ref(), key).ok()
    }
}

#[derive(Clone, Copy)]
pub struct Switch<S, K>(pub S, pub K);

impl<S: Subject, K: Keys> Switch<S, K> {
    #[inline(always)]
    fn jump(&self, key: Key, at: At) -> Flow {
        Flow::Jump(at.target(self.1.position(key).map_or(OTHER, |index| FIRST_KEY + index)))
    }
}

impl<S: Subject, K: Keys> Op for Switch<S, K> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        match self.0.find(m) {
            Some(term) if term.has_tag(Tag::Struct) => self.jump(
                Key::of_functor(Functor::from_header(m.store.get(term.untag(Tag::Struct)))),
                at,
            ),
            Some(term) if term.is_immediate() => self.jump(Key::of_immediate(term), at),
            Some(term) if term.has_tag(Tag::List) => self.jump(Key::LIST, at),
            Some(term) if term.has_tag(Tag::Boxed) => Flow::Slow,
            _ => Flow::Jump(at.target(UNBOUND)),
        }
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        let key = self.0.find(m).and_then(|term| m.store.key(term));
        key.map_or(Flow::Jump(at.target(UNBOUND)), |key| self.jump(key, at))
    }
}

/// The switch between `[_|_]` and `[]`, in that order.
#[derive(Clone, Copy)]
pub struct SwitchList(pub Argument);

impl Op for SwitchList {
    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        if self.0.0.get(m).has_tag(Tag::List) {
            return Flow::Jump(at.target(FIRST_KEY));
        }
        match self.0.find(m) {
            Some(term) if term.has_tag(Tag::List) => Flow::Jump(at.target(FIRST_KEY)),
            Some(Cell::NIL) => Flow::Jump(at.target(FIRST_KEY + 1)),
            Some(term) if term.is_var() => Flow::Jump(at.target(UNBOUND)),
            _ => Flow::Jump(at.target(OTHER)),
        }
    }
}
