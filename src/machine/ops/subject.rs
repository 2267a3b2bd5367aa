//! Finding the position of a goal that a switch looks at.

use crate::machine::Machine;
use crate::machine::threaded::{Fixed, List, Operand, unlikely};
use crate::store::{Addr, Cell, Functor, Store, Tag, WORD};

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
