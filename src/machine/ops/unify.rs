//! Unifying with what a clause expects.

use crate::machine::Machine;
use crate::machine::threaded::{At, Flow, List, Op, Operand};
use crate::store::{Addr, Cell, Functor, Store, Tag};

/// Unifies two dereferenced terms if one is an atom or a small integer, or if they are the same.
#[inline(always)]
fn unify_constants(store: &mut Store, a: Cell, b: Cell) -> Option<Flow> {
    if a == b {
        Some(Flow::Next)
    } else if b.is_immediate() {
        Some(unify_other_constant(store, a, b))
    } else if a.is_immediate() {
        Some(unify_other_constant(store, b, a))
    } else {
        None
    }
}

/// Unifies a dereferenced term with a constant that it is not equal to.
#[inline(always)]
fn unify_other_constant(store: &mut Store, term: Cell, constant: Cell) -> Flow {
    if !term.is_var() {
        Flow::Fail
    } else if term.has_tag(Tag::Ref) {
        store.bind_unchecked(term, constant);
        Flow::Next
    } else {
        Flow::Slow
    }
}

#[derive(Clone, Copy)]
pub struct Unify<P>(pub P, pub P);

impl<P: Operand> Op for Unify<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let (a, b) = (self.0.deref(m), self.1.deref(m));
        unify_constants(&mut m.store, a, b).unwrap_or(Flow::Otherwise)
    }

    /// Binds a variable, if that needs no marking.
    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        let (a, b) = (self.0.deref(m), self.1.deref(m));
        let (var, value) = if a.is_var() && (!b.is_var() || a.0 > b.0) { (a, b) } else { (b, a) };
        if !var.has_tag(Tag::Ref)
            || m.store.is_seen(var.untag(Tag::Ref))
            || value.is_compound() && !m.store.is_seen_term(value)
        {
            return Flow::Slow;
        }
        m.store.bind_unchecked(var, value);
        Flow::Next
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
        } else {
            unify_other_constant(&mut m.store, term, self.constant)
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
        if !list.has_tag(Tag::List) {
            return if list.is_var() { Flow::Otherwise } else { Flow::Fail };
        }
        let pair = list.untag(Tag::List);
        for (is_new, part, index) in [(NEW_HEAD, &self.head, 0), (NEW_TAIL, &self.tail, 1)] {
            if !is_new {
                let (known, found) = (part.deref(m), m.store.deref(m.store.get(pair.plus(index))));
                match unify_constants(&mut m.store, known, found) {
                    Some(Flow::Next) => {}
                    flow => return flow.unwrap_or(Flow::Slow),
                }
            }
        }
        self.set_new_parts(m, m.store.get(pair), m.store.get(pair.plus(1)))
    }

    /// Builds the pair for an unbound variable, if that needs no marking.
    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        let var = self.list.deref(m);
        let is_plain = var.has_tag(Tag::Ref)
            && !m.store.is_seen(var.untag(Tag::Ref))
            && (NEW_HEAD || m.store.plainly_excludes(self.head.get(m), var))
            && (NEW_TAIL || m.store.plainly_excludes(self.tail.get(m), var));
        if !is_plain {
            return Flow::Slow;
        }
        let [pair, head, tail] = self.build(m);
        m.store.bind_unchecked(var, pair);
        self.set_new_parts(m, head, tail)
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
        load(m, first, self.args.as_ref())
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
