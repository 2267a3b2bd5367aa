//! Threaded code: how operations are laid out, and how one leads to the next.
//!
//! An operation is a handler's address, a word for [native code](super::native), then an [`Op`] value, then a few *trailer* words: the
//! addresses that it may jump to, which the linker patches. In an optimised build each handler ends
//! by jumping to the next. Otherwise it returns the next address to a loop. Either way the machine
//! returns to that loop every few thousand calls, so no build can exhaust the native stack.
//!
//! Invariant: every [`Pc`], [`Data`] and operand points into a [`Block`] that the assembler filled,
//! or into the store. A block is freed only after a collection finds no way back to it.

use std::marker::PhantomData;

use super::Machine;
use super::native::ENTRY_WORDS;
use super::ops::Backtrack;
use super::site::Site;
use crate::store::{Addr, Cell, WORD};

/// The words of an operation before its [`Op`] value.
pub(super) const HEADER: usize = 1 + ENTRY_WORDS;

/// The address of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Pc(pub(super) usize);

/// What an operation does next.
#[derive(Clone, Copy)]
pub(super) enum Flow {
    Next,
    Jump(Pc),
    Fail,
    /// Start over in [`Op::run_otherwise`].
    Otherwise,
    /// Start over in [`Op::run_slowly`].
    Slow,
    /// Jump by way of the dispatch loop.
    Yield(Pc),
}

pub(super) trait Op: Copy + Send + 'static {
    /// How many trailer words come before the next operation.
    const TRAILER: usize = 0;

    /// The common cases. It calls no function, so that it needs no native frame.
    #[inline(always)]
    fn run(&self, _: &mut Machine, _: At) -> Flow {
        Flow::Slow
    }

    /// A second common case, kept apart so that each of the two fits in the scratch registers.
    #[inline(always)]
    fn run_otherwise(&self, _: &mut Machine, _: At) -> Flow {
        Flow::Slow
    }

    /// All the cases that those pass on.
    fn run_slowly(&self, _: &mut Machine, _: At) -> Flow {
        unreachable!("this operation has no slow path")
    }
}

/// Where the running operation is.
#[derive(Clone, Copy)]
pub(super) struct At {
    pub this: Pc,
    pub next: Pc,
    trailer: Pc,
}

impl At {
    #[inline(always)]
    fn of<O: Op>(this: Pc) -> At {
        let trailer = this.plus(HEADER + words_of::<O>());
        At { this, next: trailer.plus(O::TRAILER), trailer }
    }

    #[inline(always)]
    pub fn target(self, index: usize) -> Pc {
        Pc(self.trailer.plus(index).read())
    }

    /// Jumps to one of several targets. The barrier keeps the choice a branch, which the processor
    /// predicts. As arithmetic, it would make all that follows wait for the term being tested.
    #[inline(always)]
    pub fn jump(self, index: usize) -> Flow {
        let target = self.target(index);
        std::hint::black_box(());
        Flow::Jump(target)
    }
}

/// Has the compiler lay the code out for `condition` being false.
#[inline(always)]
pub(super) fn unlikely(condition: bool) -> bool {
    if condition {
        std::hint::cold_path();
    }
    condition
}

/// Has the compiler lay the code out for `condition` being true.
#[inline(always)]
pub(super) fn likely(condition: bool) -> bool {
    !unlikely(!condition)
}

pub(super) const fn words_of<T>() -> usize {
    assert!(align_of::<T>() <= WORD);
    size_of::<T>().div_ceil(WORD)
}

impl Pc {
    /// Ends the dispatch loop.
    pub(super) const STOP: Pc = Pc(0);

    #[inline(always)]
    pub(super) fn plus(self, words: usize) -> Pc {
        Pc(self.0 + words * WORD)
    }

    #[inline(always)]
    pub(super) fn read<T: Copy>(self) -> T {
        *self.borrow()
    }

    #[inline(always)]
    fn borrow<'a, T>(self) -> &'a T {
        // SAFETY: the assembler wrote a `T` here, and its block is alive (the module's invariant).
        unsafe { &*std::ptr::with_exposed_provenance(self.0) }
    }

    /// The site of a continuation. The word before every continuation points at one.
    #[inline(always)]
    pub(super) fn site(self) -> Site {
        Pc(Pc(self.0 - WORD).read()).read()
    }

    /// Redirects the trailer word at `self`, or a word of an operation's header.
    pub(super) fn patch(self, target: Pc) {
        // SAFETY: the linker forgets a trailer word before its block is freed, and trailer words are
        // only ever copied, never borrowed across a patch.
        unsafe { std::ptr::with_exposed_provenance_mut::<Pc>(self.0).write(target) }
    }

    /// As a small integer, which the collector leaves alone.
    #[inline(always)]
    pub(super) fn to_cell(self) -> Cell {
        Cell(self.0 as u64)
    }

    #[inline(always)]
    pub(super) fn from_cell(cell: Cell) -> Pc {
        Pc(cell.0 as usize)
    }
}

/// Native code calls handlers, so they have a convention that is specified.
pub(super) type Handler = extern "C-unwind" fn(&mut Machine, Pc) -> Pc;

/// Runs code from `pc` until it stops.
pub(super) fn run(m: &mut Machine, mut pc: Pc) {
    while pc != Pc::STOP && !m.run_natively(pc) {
        pc = pc.read::<Handler>()(m, pc);
    }
}

#[inline(always)]
fn dispatch(m: &mut Machine, pc: Pc) -> Pc {
    if cfg!(tail_calls) { pc.read::<Handler>()(m, pc) } else { pc }
}

#[inline(never)]
pub(super) extern "C-unwind" fn handler<O: Op>(m: &mut Machine, pc: Pc) -> Pc {
    let flow = pc.plus(HEADER).borrow::<O>().run(m, At::of::<O>(pc));
    follow::<O>(m, pc, flow)
}

/// Operations that lie one after another, and run with no dispatch between them.
///
/// It has no method, since the compiler exports all that a method mentions, and would then reach
/// the handlers through a table.
pub(super) trait Sequence {
    const IS_EMPTY: bool;
    type First: Op;
    type Rest: Sequence;
}

pub(super) struct End;

pub(super) struct Then<First, Rest>(PhantomData<(First, Rest)>);

impl Sequence for End {
    const IS_EMPTY: bool = true;
    type First = Backtrack;
    type Rest = End;
}

impl<First: Op, Rest: Sequence> Sequence for Then<First, Rest> {
    const IS_EMPTY: bool = false;
    type First = First;
    type Rest = Rest;
}

#[inline(never)]
pub(super) extern "C-unwind" fn fused_handler<S: Sequence>(m: &mut Machine, pc: Pc) -> Pc {
    run_sequence::<S>(m, pc)
}

#[inline(always)]
fn run_sequence<S: Sequence>(m: &mut Machine, pc: Pc) -> Pc {
    if S::IS_EMPTY {
        return dispatch(m, pc);
    }
    let at = At::of::<S::First>(pc);
    match pc.plus(HEADER).borrow::<S::First>().run(m, at) {
        Flow::Next => run_sequence::<S::Rest>(m, at.next),
        flow => follow::<S::First>(m, pc, flow),
    }
}

/// Like the other ways out of a handler, it is cold so that the way through has no jumps.
#[cold]
#[inline(never)]
extern "C-unwind" fn other_handler<O: Op>(m: &mut Machine, pc: Pc) -> Pc {
    let flow = pc.plus(HEADER).borrow::<O>().run_otherwise(m, At::of::<O>(pc));
    follow::<O>(m, pc, flow)
}

#[inline(always)]
fn follow<O: Op>(m: &mut Machine, pc: Pc, flow: Flow) -> Pc {
    match flow {
        Flow::Next => dispatch(m, At::of::<O>(pc).next),
        Flow::Jump(target) => dispatch(m, target),
        Flow::Fail => fail(m, pc),
        Flow::Otherwise => other_handler::<O>(m, pc),
        Flow::Slow => slow_handler::<O>(m, pc),
        Flow::Yield(target) => target,
    }
}

#[cold]
#[inline(never)]
extern "C-unwind" fn fail(m: &mut Machine, pc: Pc) -> Pc {
    match Backtrack.run(m, At::of::<Backtrack>(pc)) {
        Flow::Jump(alternative) => dispatch(m, alternative),
        _ => slow_handler::<Backtrack>(m, m.stubs.fail),
    }
}

#[cold]
#[inline(never)]
extern "C-unwind" fn slow_handler<O: Op>(m: &mut Machine, pc: Pc) -> Pc {
    // A function of its own, because a local whose address is taken would prevent the tail call.
    #[inline(never)]
    fn slow_path<O: Op>(m: &mut Machine, pc: Pc) -> (Pc, bool) {
        let at = At::of::<O>(pc);
        match pc.plus(HEADER).borrow::<O>().run_slowly(m, at) {
            Flow::Next => (at.next, false),
            Flow::Jump(target) => (target, false),
            Flow::Fail | Flow::Otherwise | Flow::Slow => (m.stubs.fail, false),
            Flow::Yield(target) => (target, true),
        }
    }
    match slow_path::<O>(m, pc) {
        (target, false) => dispatch(m, target),
        (target, true) => target,
    }
}

/// Memory for code, at a fixed address.
pub(super) struct Block {
    start: Pc,
    words: usize,
}

impl Block {
    pub fn new(words: usize) -> Block {
        let memory = Box::into_raw(vec![0u64; words].into_boxed_slice());
        Block { start: Pc(memory.cast::<u64>().expose_provenance()), words }
    }

    pub fn start(&self) -> Pc {
        self.start
    }

    pub fn end(&self) -> Pc {
        self.start.plus(self.words)
    }

    pub fn write<T: Copy>(&mut self, at: Pc, values: &[T]) {
        assert!(self.start <= at && at.0 + size_of_val(values) <= self.end().0);
        assert!(at.0.is_multiple_of(align_of::<T>()));
        let to = std::ptr::with_exposed_provenance_mut::<T>(at.0);
        // SAFETY: the range is aligned and inside this block, which no code runs in yet.
        unsafe { to.copy_from_nonoverlapping(values.as_ptr(), values.len()) }
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        let start = std::ptr::with_exposed_provenance_mut::<u64>(self.start.0);
        // SAFETY: these are the parts of the box that `new` took apart.
        drop(unsafe { Box::from_raw(std::ptr::slice_from_raw_parts_mut(start, self.words)) });
    }
}

/// A slice in a block.
#[derive(Clone, Copy)]
pub(super) struct Data<T> {
    start: Pc,
    length: usize,
    element: PhantomData<T>,
}

impl<T> Data<T> {
    pub fn new(start: Pc, length: usize) -> Data<T> {
        Data { start, length, element: PhantomData }
    }
}

impl<T> AsRef<[T]> for Data<T> {
    #[inline(always)]
    fn as_ref(&self) -> &[T] {
        // SAFETY: the assembler wrote this many elements here, and the block is alive.
        unsafe {
            std::slice::from_raw_parts(std::ptr::with_exposed_provenance(self.start.0), self.length)
        }
    }
}

/// A list of operands: an array, whose loop is unrolled, or [`Data`] for a long one.
pub(super) trait List<T>: AsRef<[T]> + Copy + Send + 'static {}

impl<T, L: AsRef<[T]> + Copy + Send + 'static> List<T> for L {}

/// Where an operation finds or puts a value.
pub(super) trait Operand: Copy + Send + 'static {
    const MAY_BE_SLOT: bool = true;

    /// A register, or a constant in a block.
    fn at(addr: Addr) -> Self;
    /// The word at `offset` in the current frame.
    fn in_frame(offset: usize) -> Self;
    fn addr(self, m: &Machine) -> Addr;

    #[inline(always)]
    fn get(self, m: &Machine) -> Cell {
        Pc(self.addr(m).0).read()
    }

    #[inline(always)]
    fn set(self, m: &mut Machine, value: Cell) {
        m.store.set_word(self.addr(m), value);
    }

    /// The value after one binding of a plain variable, if it is one. It takes no branch, since
    /// whether it is follows no pattern that the layout of a handler could suit.
    #[inline(always)]
    fn step(self, m: &Machine) -> Cell {
        Pc(self.get(m).referent_or(self.addr(m)).0).read()
    }

    #[inline(always)]
    fn deref(self, m: &Machine) -> Cell {
        m.store.deref(self.get(m))
    }
}

/// An operand of code that has no frame.
#[derive(Clone, Copy)]
pub(super) struct Fixed(Addr);

impl Operand for Fixed {
    const MAY_BE_SLOT: bool = false;

    fn at(addr: Addr) -> Fixed {
        Fixed(addr)
    }

    fn in_frame(_: usize) -> Fixed {
        unreachable!("code without a frame has no slots")
    }

    #[inline(always)]
    fn addr(self, _: &Machine) -> Addr {
        self.0
    }
}

/// An operand that is in the frame.
#[derive(Clone, Copy)]
pub(super) struct InFrame(usize);

impl Operand for InFrame {
    fn at(_: Addr) -> InFrame {
        unreachable!("the operand is a slot")
    }

    fn in_frame(offset: usize) -> InFrame {
        InFrame(offset * WORD)
    }

    #[inline(always)]
    fn addr(self, m: &Machine) -> Addr {
        Addr(m.frame.addr().0 + self.0)
    }
}

/// An operand that may be in the frame: then it is a negative number, and needs no branch to tell.
#[derive(Clone, Copy)]
pub(super) struct Anywhere(isize);

impl Anywhere {
    /// More than any frame's size, and less than any address.
    const BIAS: usize = 1 << 16;
}

impl Operand for Anywhere {
    fn at(addr: Addr) -> Anywhere {
        Anywhere(addr.0.checked_sub(Anywhere::BIAS).expect("nothing is mapped this low") as isize)
    }

    fn in_frame(offset: usize) -> Anywhere {
        Anywhere((offset * WORD) as isize - Anywhere::BIAS as isize)
    }

    #[inline(always)]
    fn addr(self, m: &Machine) -> Addr {
        let base = m.frame.addr().0 & (self.0 >> (isize::BITS - 1)) as usize;
        Addr(base.wrapping_add_signed(self.0).wrapping_add(Anywhere::BIAS))
    }
}
