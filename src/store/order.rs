//! The standard order of terms.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use super::{Cell, Store, View};
use crate::arith;

impl Store {
    /// `==/2`.
    #[inline(never)]
    pub fn identical(&mut self, a: Cell, b: Cell) -> bool {
        let difference = self.zip(a, b, |store, a, b| {
            if store.equal_boxes(a, b) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        difference.is_none()
    }

    /// `compare/3`. Under `iso`, every float comes before every integer.
    #[inline]
    pub fn compare(&mut self, a: Cell, b: Cell, iso: bool) -> Ordering {
        if Cell::are_ints(a, b) {
            return (a.0 as i64).cmp(&(b.0 as i64));
        }
        self.compare_terms(a, b, iso)
    }

    #[inline(never)]
    fn compare_terms(&mut self, a: Cell, b: Cell, iso: bool) -> Ordering {
        let order = self.zip(a, b, |store, a, b| match store.compare_outermost(a, b, iso) {
            Ordering::Equal => ControlFlow::Continue(()),
            order => ControlFlow::Break(order),
        });
        order.unwrap_or(Ordering::Equal)
    }

    #[inline(always)]
    fn compare_outermost(&self, a: Cell, b: Cell, iso: bool) -> Ordering {
        match (self.view(a), self.view(b)) {
            (View::Int(a), View::Int(b)) => a.cmp(&b),
            (View::Atom(a), View::Atom(b)) => self.name(a).as_str().cmp(self.name(b)),
            (View::Var, View::Var) => a.addr().cmp(&b.addr()),
            (View::String, View::String) => self.string(a).cmp(&self.string(b)),
            (View::Compound(a), View::Compound(b)) => {
                let key = |f: super::Functor| (f.arity(), self.name(f.name()).as_str());
                key(a.functor).cmp(&key(b.functor))
            }
            (view_a, view_b) => rank(view_a).cmp(&rank(view_b)).then_with(|| {
                let numbers = self.number(a).zip(self.number(b));
                numbers.map_or(Ordering::Equal, |(a, b)| arith::standard_order(&a, &b, iso))
            }),
        }
    }
}

fn rank(view: View) -> u8 {
    match view {
        View::Var => 0,
        View::Int(_) | View::Float(_) | View::BigInt | View::Rational => 1,
        View::String => 2,
        View::Atom(_) => 3,
        View::Compound(_) => 4,
    }
}
