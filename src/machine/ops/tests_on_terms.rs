//! Type tests and comparisons in the standard order.
//!
//! A woken goal may bind what a test looks at, so each test lets those run first.

use super::branch;
use crate::code::{Comparison, TypeSet};
use crate::machine::Machine;
use crate::machine::threaded::{At, Flow, Op, Operand, Pc, unlikely};
use crate::store::{Cell, Tag};

#[derive(Clone, Copy)]
pub struct TestType<P> {
    pub term: P,
    pub accepted: TypeSet,
    pub site: Pc,
}

impl<P: Operand> Op for TestType<P> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return Flow::Slow;
        }
        let term = self.term.step(m);
        if term.has_tag(Tag::Boxed) || unlikely(term.is_var()) && m.store.get(term.addr()) != term {
            return Flow::Otherwise;
        }
        branch(self.accepted.contains_unboxed(term), at)
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        branch(self.accepted.contains(self.term.deref(m), &m.store), at)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        m.wake_at(self.site, at.this)
    }
}

/// `==` if `SAME`, and otherwise `\==`.
#[derive(Clone, Copy)]
pub struct Identical<P, const SAME: bool> {
    pub args: [P; 2],
    pub site: Pc,
}

impl<P: Operand, const SAME: bool> Op for Identical<P, SAME> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let (a, b) = (self.args[0].step(m), self.args[1].step(m));
        if m.store.has_wakeups() || !Cell::are_immediate(a, b) {
            return Flow::Otherwise;
        }
        branch((a == b) == SAME, at)
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        let (a, b) = (self.args[0].deref(m), self.args[1].deref(m));
        let has_parts = |term: Cell| !term.is_immediate() && !term.is_var();
        if m.store.has_wakeups() || a != b && has_parts(a) && has_parts(b) {
            return Flow::Slow;
        }
        branch((a == b) == SAME, at)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return m.wake_at(self.site, at.this);
        }
        branch(m.store.identical(self.args[0].get(m), self.args[1].get(m)) == SAME, at)
    }
}

#[derive(Clone, Copy)]
pub struct Ordered<P> {
    pub args: [P; 2],
    pub comparison: Comparison,
    pub site: Pc,
}

impl<P: Operand> Op for Ordered<P> {
    const TRAILER: usize = 1;

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return m.wake_at(self.site, at.this);
        }
        let order = m.compare(self.args[0].deref(m), self.args[1].deref(m));
        branch(self.comparison.holds(Some(order)), at)
    }
}
