//! Unifying with what a clause expects.

use crate::machine::Machine;
use crate::machine::threaded::{At, Flow, List, Op, Operand};
use crate::store::{Cell, Functor, Store, Tag};

/// Unifies two terms if that takes no walk over either.
#[inline(always)]
fn unify_quickly(store: &mut Store, a: Cell, b: Cell) -> Flow {
    let (a, b) = (store.deref(a), store.deref(b));
    if a == b {
        return Flow::Next;
    }
    let (var, value) = if a.is_var() && (!b.is_var() || a.0 > b.0) {
        (a, b)
    } else if b.is_var() {
        (b, a)
    } else {
        return if a.is_immediate() || b.is_immediate() { Flow::Fail } else { Flow::Slow };
    };
    let is_plain = var.has_tag(Tag::Ref)
        && (value.is_immediate()
            || !store.is_seen(var.addr()) && store.plainly_excludes(value, var));
    if !is_plain {
        return Flow::Slow;
    }
    store.bind_unchecked(var, value);
    Flow::Next
}

#[derive(Clone, Copy)]
pub struct Unify<P>(pub P, pub P);

impl<P: Operand> Op for Unify<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let (a, b) = (self.0.get(m), self.1.get(m));
        unify_quickly(&mut m.store, a, b)
    }

    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        let unified = m.store.unify(self.0.get(m), self.1.get(m));
        m.flow_after(unified, Flow::Next)
    }
}

#[derive(Clone, Copy)]
pub struct UnifyConstant<P> {
    pub term: P,
    pub constant: Cell,
}

impl<P: Operand> Op for UnifyConstant<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let term = self.term.deref(m);
        if term == self.constant {
            Flow::Next
        } else if term.has_tag(Tag::Ref) {
            m.store.bind_unchecked(term, self.constant);
            Flow::Next
        } else if term.has_tag(Tag::Attributed) {
            Flow::Slow
        } else {
            Flow::Fail
        }
    }

    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        let unified = m.store.unify(self.term.get(m), self.constant);
        m.flow_after(unified, Flow::Next)
    }
}

/// Unifies `list` with `[head|tail]`. A part that is new gets its value here.
#[derive(Clone, Copy)]
pub struct UnifyPair<P, const NEW_HEAD: bool, const NEW_TAIL: bool> {
    pub list: P,
    pub head: P,
    pub tail: P,
}

impl<P: Operand, const NEW_HEAD: bool, const NEW_TAIL: bool> UnifyPair<P, NEW_HEAD, NEW_TAIL> {
    #[inline(always)]
    fn set_new_parts(&self, m: &mut Machine, head: Cell, tail: Cell) -> Flow {
        if NEW_HEAD {
            self.head.set(m, head);
        }
        if NEW_TAIL {
            self.tail.set(m, tail);
        }
        Flow::Next
    }

    /// Builds the pair, and returns it with its head and its tail.
    #[inline(always)]
    fn build(&self, m: &mut Machine) -> [Cell; 3] {
        let pair = m.store.bump(2);
        let head = if NEW_HEAD { Cell::pointer(Tag::Ref, pair) } else { self.head.get(m) };
        let tail = if NEW_TAIL { Cell::pointer(Tag::Ref, pair.plus(1)) } else { self.tail.get(m) };
        m.store.set(pair, head);
        m.store.set(pair.plus(1), tail);
        [Cell::pointer(Tag::List, pair), head, tail]
    }
}

impl<P: Operand, const NEW_HEAD: bool, const NEW_TAIL: bool> Op
    for UnifyPair<P, NEW_HEAD, NEW_TAIL>
{
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let list = self.list.deref(m);
        if list.has_tag(Tag::List) {
            let pair = list.untag(Tag::List);
            let (head, tail) = (m.store.get(pair), m.store.get(pair.plus(1)));
            for (is_new, part, value) in [(NEW_HEAD, self.head, head), (NEW_TAIL, self.tail, tail)]
            {
                if !is_new {
                    let known = part.get(m);
                    let flow = unify_quickly(&mut m.store, known, value);
                    if !matches!(flow, Flow::Next) {
                        return flow;
                    }
                }
            }
            self.set_new_parts(m, head, tail)
        } else if list.has_tag(Tag::Ref)
            && !m.store.is_seen(list.untag(Tag::Ref))
            && (NEW_HEAD || m.store.plainly_excludes(self.head.get(m), list))
            && (NEW_TAIL || m.store.plainly_excludes(self.tail.get(m), list))
        {
            let [pair, head, tail] = self.build(m);
            m.store.bind_unchecked(list, pair);
            self.set_new_parts(m, head, tail)
        } else if list.is_var() {
            Flow::Slow
        } else {
            Flow::Fail
        }
    }

    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        let list = self.list.deref(m);
        let (unified, head, tail) = if let Some((head, tail)) = m.store.uncons(list) {
            let mut unified =
                if NEW_HEAD { Ok(true) } else { m.store.unify(self.head.get(m), head) };
            if !NEW_TAIL && matches!(unified, Ok(true)) {
                unified = m.store.unify(self.tail.get(m), tail);
            }
            (unified, head, tail)
        } else {
            let [pair, head, tail] = self.build(m);
            let known = usize::from(NEW_HEAD)..2 - usize::from(NEW_TAIL);
            (m.store.bind_built(list, pair, known.map(|index| pair.addr().plus(index))), head, tail)
        };
        self.set_new_parts(m, head, tail);
        m.flow_after(unified, Flow::Next)
    }
}

/// Loads the arguments of a compound, or jumps to the code that builds it.
#[derive(Clone, Copy)]
pub struct Match<P, Args, const IS_LIST: bool> {
    pub term: P,
    pub functor: Functor,
    pub args: Args,
}

impl<P: Operand, Args: List<P>, const IS_LIST: bool> Op for Match<P, Args, IS_LIST> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let term = self.term.deref(m);
        let first = if IS_LIST && term.has_tag(Tag::List) {
            term.untag(Tag::List)
        } else if !IS_LIST
            && term.has_tag(Tag::Struct)
            && m.store.get(term.untag(Tag::Struct)) == self.functor.header()
        {
            term.untag(Tag::Struct).plus(1)
        } else {
            return if term.is_var() { Flow::Jump(at.target(0)) } else { Flow::Fail };
        };
        for (index, arg) in self.args.as_ref().iter().enumerate() {
            arg.set(m, m.store.get(first.plus(index)));
        }
        Flow::Next
    }
}
