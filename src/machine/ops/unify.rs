//! Unifying with what a clause expects.

use crate::machine::Machine;
use crate::machine::threaded::{At, Flow, List, Op, Operand, likely, unlikely};
use crate::store::{Addr, Cell, Functor, Store, Tag};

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
    let unified = m.store.unifies(a, b);
    go_on_if(m, unified)
}

#[inline(always)]
fn go_on_if(m: &Machine, unified: bool) -> Flow {
    match unified {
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
        unify_quickly(m, self.0.step(m), self.1.step(m))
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

/// [`Unify`] where the first term is likely to be unbound.
#[derive(Clone, Copy)]
pub struct Bind<P>(pub Unify<P>);

impl<P: Operand> Op for Bind<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let (var, mut value) = (self.0.0.get(m), self.0.1.get(m));
        if unlikely(value.has_tag(Tag::Ref)) {
            value = m.store.step(value);
        }
        if m.store.bind_quickly(var, value) { Flow::Next } else { Flow::Otherwise }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        let (var, value) = (self.0.0.step(m), self.0.1.step(m));
        let is_usual = m.store.is_plain_variable(var) && value.is_compound();
        let unified = if is_usual {
            m.store.bind_to_compound(var, value)
        } else {
            m.store.unifies(var, value)
        };
        go_on_if(m, unified)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        self.0.run_slowly(m, at)
    }
}

/// If `IS_OUTPUT`, it is quickest when the term is unbound.
#[derive(Clone, Copy)]
pub struct UnifyConstant<P, const IS_OUTPUT: bool> {
    pub term: P,
    pub constant: Cell,
}

impl<P: Operand, const IS_OUTPUT: bool> Op for UnifyConstant<P, IS_OUTPUT> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let term = self.term.get(m);
        if IS_OUTPUT && likely(m.store.is_plain_variable(term)) {
            m.store.bind_unchecked(term, self.constant);
            Flow::Next
        } else if likely(term == self.constant) {
            Flow::Next
        } else if term.is_var() {
            Flow::Otherwise
        } else {
            Flow::Fail
        }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        let term = self.term.deref(m);
        if term.has_tag(Tag::Ref) {
            m.store.bind_unchecked(term, self.constant);
        } else if term != self.constant {
            return if term.is_var() { Flow::Slow } else { Flow::Fail };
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
    fn set_new_parts(&self, m: &mut Machine, [head, tail]: [Cell; 2]) -> Flow {
        if NEW_HEAD {
            self.head.set(m, head);
        }
        if NEW_TAIL {
            self.tail.set(m, tail);
        }
        Flow::Next
    }

    #[inline(always)]
    fn unify_part<const QUICKLY: bool, const IS_NEW: bool>(
        m: &mut Machine,
        part: P,
        cell: Addr,
    ) -> Flow {
        if IS_NEW {
            return Flow::Next;
        }
        if QUICKLY {
            unify_quickly(m, part.step(m), m.store.get_stepped(cell))
        } else {
            unify_fully(m, part.get(m), m.store.get(cell))
        }
    }

    /// Unifies the known parts with those of the list cell at `pair`, and sets the new ones.
    #[inline(always)]
    fn read<const QUICKLY: bool>(&self, m: &mut Machine, pair: Addr) -> Flow {
        let flow = match Self::unify_part::<QUICKLY, NEW_HEAD>(m, self.head, pair) {
            Flow::Next => Self::unify_part::<QUICKLY, NEW_TAIL>(m, self.tail, pair.plus(1)),
            flow => flow,
        };
        match flow {
            Flow::Next => self.set_new_parts(m, [m.store.get(pair), m.store.get(pair.plus(1))]),
            flow => flow,
        }
    }

    /// A new list cell, and its parts.
    #[inline(always)]
    fn build(&self, m: &mut Machine) -> (Cell, [Cell; 2]) {
        let pair = m.store.bump(2);
        let head = if NEW_HEAD { Cell::pointer(Tag::Ref, pair) } else { self.head.get(m) };
        let tail = if NEW_TAIL { Cell::pointer(Tag::Ref, pair.plus(1)) } else { self.tail.get(m) };
        m.store.set(pair, head);
        m.store.set(pair.plus(1), tail);
        (Cell::pointer(Tag::List, pair), [head, tail])
    }

    /// Binds the plain, unbound `var` to a new list cell, if `admit` passes the known parts.
    #[inline(always)]
    fn write(
        &self,
        m: &mut Machine,
        var: Cell,
        admit: impl Fn(&mut Store, Cell) -> bool,
    ) -> Option<Flow> {
        if m.store.is_seen(var.addr()) {
            return None;
        }
        for (is_new, part) in [(NEW_HEAD, &self.head), (NEW_TAIL, &self.tail)] {
            if !is_new {
                let known = part.get(m);
                admit(&mut m.store, known).then_some(())?;
            }
        }
        let (list, parts) = self.build(m);
        m.store.bind_unchecked(var, list);
        Some(self.set_new_parts(m, parts))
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
        if unlikely(!list.has_tag(Tag::List)) {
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
        let (list, (built, parts)) = (self.0.list.get(m), self.0.build(m));
        self.0.set_new_parts(m, parts);
        let unified = m.store.unify(list, built);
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
        if unlikely(!term.has_tag(tag)) {
            term = m.store.deref(term);
            if !term.has_tag(tag) {
                return if term.is_var() { at.jump(0) } else { Flow::Fail };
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
