//! Unifying with what a clause expects.

use crate::machine::Machine;
use crate::machine::threaded::{At, Flow, List, Op, Operand};
use crate::store::{Addr, Cell, Functor, Resolved, Store, Tag};

#[inline(always)]
fn unify_quickly(m: &mut Machine, a: Cell, b: Cell) -> Flow {
    match m.store.unify_quickly(a, b) {
        Some(true) => Flow::Next,
        Some(false) => Flow::Fail,
        None => Flow::Otherwise,
    }
}

/// The call leaves no address of a local behind, so a handler with this in it still ends in a jump.
#[inline(always)]
fn unify_fully(m: &mut Machine, a: Cell, b: Cell) -> Flow {
    match m.store.unifies(a, b) {
        true => Flow::Next,
        false if m.store.cycles_are_errors => Flow::Slow,
        false => Flow::Fail,
    }
}

#[derive(Clone, Copy)]
pub struct Unify<P>(pub P, pub P);

impl<P: Operand> Op for Unify<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        unify_quickly(m, self.0.get(m), self.1.get(m))
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        unify_fully(m, self.0.get(m), self.1.get(m))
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
        match m.store.resolve(self.term.get(m)) {
            Resolved::Unbound(var) => m.store.bind_unchecked(var, self.constant),
            Resolved::Other(term) if term == self.constant => {}
            Resolved::Other(term) => return if term.is_var() { Flow::Slow } else { Flow::Fail },
        }
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        let unified = m.store.unify(self.term.get(m), self.constant);
        m.flow_after(unified, Flow::Next)
    }
}

/// Takes `list` apart as `[head|tail]`. A part that is new gets its value here.
#[derive(Clone, Copy)]
pub struct Pair<P, const NEW_HEAD: bool, const NEW_TAIL: bool> {
    pub list: P,
    pub head: P,
    pub tail: P,
}

impl<P: Operand, const NEW_HEAD: bool, const NEW_TAIL: bool> Pair<P, NEW_HEAD, NEW_TAIL> {
    #[inline(always)]
    fn set_new_parts(&self, m: &mut Machine, pair: Addr) -> Flow {
        let (head, tail) = (m.store.get(pair), m.store.get(pair.plus(1)));
        if NEW_HEAD {
            self.head.set(m, head);
        }
        if NEW_TAIL {
            self.tail.set(m, tail);
        }
        Flow::Next
    }

    /// Unifies the known parts with those of the list cell at `pair`, and sets the new ones.
    #[inline(always)]
    fn read<const QUICKLY: bool>(&self, m: &mut Machine, pair: Addr) -> Flow {
        for (is_new, part, index) in [(NEW_HEAD, &self.head, 0), (NEW_TAIL, &self.tail, 1)] {
            if !is_new {
                let (known, found) = (part.get(m), m.store.get(pair.plus(index)));
                let flow = if QUICKLY {
                    unify_quickly(m, known, found)
                } else {
                    unify_fully(m, known, found)
                };
                if !matches!(flow, Flow::Next) {
                    return flow;
                }
            }
        }
        self.set_new_parts(m, pair)
    }

    #[inline(always)]
    fn build(&self, m: &mut Machine) -> Addr {
        let pair = m.store.bump(2);
        let head = if NEW_HEAD { Cell::pointer(Tag::Ref, pair) } else { self.head.get(m) };
        let tail = if NEW_TAIL { Cell::pointer(Tag::Ref, pair.plus(1)) } else { self.tail.get(m) };
        m.store.set(pair, head);
        m.store.set(pair.plus(1), tail);
        pair
    }

    /// Binds the plain, unbound `var` to a new list cell, if `admit` passes the known parts.
    #[inline(always)]
    fn write(
        &self,
        m: &mut Machine,
        var: Cell,
        admit: impl Fn(&mut Store, Cell) -> bool,
    ) -> Option<Flow> {
        if m.store.is_seen(var.untag(Tag::Ref)) {
            return None;
        }
        for (is_new, part) in [(NEW_HEAD, &self.head), (NEW_TAIL, &self.tail)] {
            if !is_new {
                let known = part.get(m);
                admit(&mut m.store, known).then_some(())?;
            }
        }
        let pair = self.build(m);
        m.store.bind_unchecked(var, Cell::pointer(Tag::List, pair));
        Some(self.set_new_parts(m, pair))
    }
}

/// Unifies a term with `[head|tail]`. If `IS_OUTPUT`, it is quickest when the term is unbound.
#[derive(Clone, Copy)]
pub struct UnifyPair<Parts, const IS_OUTPUT: bool>(pub Parts);

impl<P: Operand, const NEW_HEAD: bool, const NEW_TAIL: bool, const IS_OUTPUT: bool> Op
    for UnifyPair<Pair<P, NEW_HEAD, NEW_TAIL>, IS_OUTPUT>
{
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let mut list = self.0.list.get(m);
        if IS_OUTPUT {
            let admit = |store: &mut Store, part| store.plainly_excludes(part, list);
            let written = m.store.is_plain_variable(list).then(|| self.0.write(m, list, admit));
            return written.flatten().unwrap_or(Flow::Otherwise);
        }
        if !list.has_tag(Tag::List) {
            list = m.store.step(list);
            if !list.has_tag(Tag::List) {
                return if list.is_var() { Flow::Otherwise } else { Flow::Fail };
            }
        }
        self.0.read::<true>(m, list.untag(Tag::List))
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        let list = self.0.list.deref(m);
        if list.has_tag(Tag::List) {
            self.0.read::<false>(m, list.untag(Tag::List))
        } else if list.has_tag(Tag::Ref) {
            self.0.write(m, list, |store, part| store.excludes(part, list)).unwrap_or(Flow::Slow)
        } else if list.is_var() {
            Flow::Slow
        } else {
            Flow::Fail
        }
    }

    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        let (list, pair) = (self.0.list.get(m), self.0.build(m));
        self.0.set_new_parts(m, pair);
        let unified = m.store.unify(list, Cell::pointer(Tag::List, pair));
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
        let tag = if IS_LIST { Tag::List } else { Tag::Struct };
        let mut term = self.term.get(m);
        if !term.has_tag(tag) {
            term = m.store.deref(term);
            if !term.has_tag(tag) {
                return if term.is_var() { Flow::Jump(at.target(0)) } else { Flow::Fail };
            }
        }
        if !IS_LIST && m.store.get(term.untag(tag)) != self.functor.header() {
            return Flow::Fail;
        }
        load(m, term.untag(tag).plus(usize::from(!IS_LIST)), self.args.as_ref())
    }
}

/// Loads the arguments of a compound whose functor a switch has checked.
#[derive(Clone, Copy)]
pub struct Unpack<P, Args, const IS_LIST: bool> {
    pub term: P,
    pub args: Args,
}

impl<P: Operand, Args: List<P>, const IS_LIST: bool> Op for Unpack<P, Args, IS_LIST> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let term = self.term.get(m);
        let first = if IS_LIST { term.untag(Tag::List) } else { term.untag(Tag::Struct).plus(1) };
        load(m, first, self.args.as_ref())
    }
}

#[inline(always)]
fn load<P: Operand>(m: &mut Machine, first: Addr, args: &[P]) -> Flow {
    for (index, arg) in args.iter().enumerate() {
        arg.set(m, m.store.get(first.plus(index)));
    }
    Flow::Next
}
