//! Frames and choice points. They share one stack, which grows down, so newer means lower.
//!
//! A push takes its room from the store's slack. Whatever pushes in a loop must therefore go on
//! through a call once [`Store::needs_attention`].
//!
//! A program can cut any choice point at any time, so a level is only compared with. The exception
//! is that of a soft cut, which [`Machine::cut_back_to`] keeps true.

use super::Machine;
use super::threaded::Pc;
use crate::store::{Addr, Cell, Checkpoint, Store, WORD};

/// The caller's frame, the continuation in it, and then the slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub(super) struct Frame(Addr);

impl Frame {
    pub const HEADER: usize = 2;
    /// The parent of the oldest frame.
    pub const NONE: Frame = Frame(Addr(0));

    #[inline(always)]
    pub fn bytes(slots: usize) -> usize {
        (Frame::HEADER + slots) * WORD
    }

    #[inline(always)]
    pub fn addr(self) -> Addr {
        self.0
    }

    #[inline(always)]
    pub fn parent(self, store: &Store) -> Frame {
        Frame(to_addr(store.word(self.0)))
    }

    #[inline(always)]
    pub fn continuation(self, store: &Store) -> Pc {
        Pc::from_cell(store.word(self.0.plus(1)))
    }

    #[inline(always)]
    pub fn slot(self, index: usize) -> Addr {
        self.0.plus(Frame::HEADER + index)
    }
}

/// The state to go back to, the code to go on with, and the registers that it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub(super) struct Choice(Addr);

pub(super) enum Field {
    Previous,
    Alternative,
    Frame,
    Continuation,
    Heap,
    Trail,
    Count,
    Saved,
}

impl Choice {
    /// Newer than any choice point, so that neither kind of cut to it does anything.
    pub const GONE: Choice = Choice(Addr(0));

    #[inline(always)]
    fn field(self, field: Field) -> Addr {
        self.0.plus(field as usize)
    }

    /// The bottom choice point is its own predecessor.
    #[inline(always)]
    pub fn previous(self, store: &Store) -> Choice {
        Choice(to_addr(store.word(self.field(Field::Previous))))
    }

    #[inline(always)]
    pub fn alternative(self, store: &Store) -> Pc {
        Pc::from_cell(store.word(self.field(Field::Alternative)))
    }

    #[inline(always)]
    pub fn set_alternative(self, store: &mut Store, alternative: Pc) {
        store.set_word(self.field(Field::Alternative), alternative.to_cell());
    }

    #[inline(always)]
    pub fn frame(self, store: &Store) -> Frame {
        Frame(to_addr(store.word(self.field(Field::Frame))))
    }

    #[inline(always)]
    pub fn continuation(self, store: &Store) -> Pc {
        Pc::from_cell(store.word(self.field(Field::Continuation)))
    }

    #[inline(always)]
    pub fn checkpoint(self, store: &Store) -> Checkpoint {
        let heap = to_addr(store.word(self.field(Field::Heap)));
        Checkpoint { heap, trail: store.word(self.field(Field::Trail)).0 as usize }
    }

    #[inline(always)]
    pub fn set_checkpoint(self, store: &mut Store, checkpoint: Checkpoint) {
        store.set_word(self.field(Field::Heap), to_cell(checkpoint.heap));
        store.set_word(self.field(Field::Trail), Cell(checkpoint.trail as u64));
    }

    /// How many registers it has saved.
    #[inline(always)]
    pub fn count(self, store: &Store) -> usize {
        store.word(self.field(Field::Count)).0 as usize
    }

    #[inline(always)]
    pub fn saved(self, index: usize) -> Addr {
        self.field(Field::Saved).plus(index)
    }

    /// Its level, as a small integer.
    #[inline(always)]
    pub fn to_level(self) -> Cell {
        to_cell(self.0)
    }

    /// The level that a cut goes back to if it takes this choice point too.
    pub fn and_beyond(self) -> Choice {
        Choice(self.0.plus(1))
    }

    /// Only for comparing with: the choice point may be gone.
    #[inline(always)]
    pub fn from_level(level: Cell) -> Choice {
        Choice(to_addr(level))
    }
}

/// An aligned address has the tag of a small integer.
#[inline(always)]
fn to_cell(addr: Addr) -> Cell {
    Cell(addr.0 as u64)
}

#[inline(always)]
fn to_addr(cell: Cell) -> Addr {
    Addr(cell.0 as usize)
}

/// Where failure goes while a guard runs. The store's boundary is the heap's top to go back to.
pub(super) struct Guard {
    /// `Pc::STOP` outside guards.
    pub alternative: Pc,
    pub trail: usize,
    /// For a tentative clause, the alternative of the choice point to come.
    pub retry: Pc,
    /// The real choice point that a woken goal has made this guard push, or else [`Choice::GONE`].
    pub choice: Choice,
}

impl Guard {
    pub const NONE: Guard =
        Guard { alternative: Pc::STOP, trail: 0, retry: Pc::STOP, choice: Choice::GONE };
}

impl Machine {
    /// The empty stack's frame and choice point, which lie at its base and are never read.
    pub(super) fn stack_base(store: &Store) -> (Frame, Choice) {
        (Frame(store.registers()), Choice(store.registers()))
    }

    /// Pushes the frame and the choice point that stay under all others.
    pub(super) fn push_bottom(&mut self) {
        self.continuation = self.stubs.query_solved;
        self.push_frame(0);
        self.store.set_word(self.frame.0, to_cell(Frame::NONE.0));
        self.set_register(0, Cell::NIL);
        self.push_choice(self.stubs.query_failed, 1);
        self.store.set_word(self.choice.field(Field::Previous), self.choice.to_level());
        self.bottom = self.choice;
    }

    #[inline(always)]
    pub(super) fn register(&self, index: usize) -> Cell {
        self.store.word(self.store.registers().plus(index))
    }

    #[inline(always)]
    pub(super) fn set_register(&mut self, index: usize, value: Cell) {
        self.store.set_word(self.store.registers().plus(index), value);
    }

    #[inline(always)]
    pub(super) fn stack_top(&self) -> Addr {
        self.frame.0.min(self.choice.0)
    }

    pub fn stack_bytes(&self) -> usize {
        self.store.registers().0 - self.stack_top().0
    }

    #[inline(always)]
    pub(super) fn push_frame(&mut self, slots: usize) {
        self.push_frame_of(Frame::bytes(slots));
    }

    #[inline(always)]
    pub(super) fn push_frame_of(&mut self, bytes: usize) {
        let frame = Addr(self.stack_top().0 - bytes);
        self.store.note_stack(frame);
        self.store.set_word(frame, to_cell(self.frame.0));
        self.store.set_word(frame.plus(1), self.continuation.to_cell());
        self.frame = Frame(frame);
    }

    #[inline(always)]
    pub(super) fn pop_frame(&mut self) {
        self.continuation = self.frame.continuation(&self.store);
        self.frame = self.frame.parent(&self.store);
    }

    /// Pushes a choice point that saves the first `count` registers.
    #[inline(always)]
    pub(super) fn push_choice(&mut self, alternative: Pc, count: usize) {
        let checkpoint = self.store.checkpoint();
        self.push_choice_at(checkpoint, alternative, count);
    }

    /// [`Machine::push_choice`] for the newest checkpoint, which was taken earlier.
    #[inline(always)]
    pub(super) fn push_choice_at(&mut self, checkpoint: Checkpoint, alternative: Pc, count: usize) {
        let choice = Choice(self.stack_top().minus(Field::Saved as usize + count));
        self.store.note_stack(choice.0);
        self.store.set_word(choice.field(Field::Previous), self.choice.to_level());
        choice.set_alternative(&mut self.store, alternative);
        self.store.set_word(choice.field(Field::Frame), to_cell(self.frame.0));
        self.store.set_word(choice.field(Field::Continuation), self.continuation.to_cell());
        choice.set_checkpoint(&mut self.store, checkpoint);
        self.store.set_word(choice.field(Field::Count), Cell(count as u64));
        for index in 0..count {
            self.store.set_word(choice.saved(index), self.register(index));
        }
        self.choice = choice;
    }

    #[inline(always)]
    pub(super) fn restore_registers(&mut self, count: usize) {
        for index in 0..count {
            self.set_register(index, self.store.word(self.choice.saved(index)));
        }
    }

    /// Takes the frame and the continuation from the newest choice point.
    #[inline(always)]
    pub(super) fn restore_control(&mut self) {
        self.frame = self.choice.frame(&self.store);
        self.continuation = self.choice.continuation(&self.store);
    }

    #[inline(always)]
    pub(super) fn pop_choice(&mut self) {
        self.set_choice(self.choice.previous(&self.store));
    }

    #[inline(always)]
    pub(super) fn set_choice(&mut self, choice: Choice) {
        self.choice = choice;
        self.store.set_boundary(choice.checkpoint(&self.store).heap);
    }

    /// Where each clause that is running goes on, innermost first. In a clause that `has_own_frame`, the
    /// continuation register is stale.
    pub(super) fn continuations(&self, has_own_frame: bool) -> impl Iterator<Item = Pc> {
        let caller = |&(frame, _): &(Frame, Pc)| {
            let parent = frame.parent(&self.store);
            (parent != Frame::NONE).then(|| (parent, frame.continuation(&self.store)))
        };
        let frames = std::iter::successors(Some((self.frame, self.continuation)), caller);
        frames.skip(usize::from(has_own_frame)).map(|(_, continuation)| continuation)
    }

    /// The choice points, newest first.
    pub(super) fn choices(&self) -> impl Iterator<Item = Choice> {
        let older =
            |choice: &Choice| (*choice != self.bottom).then(|| choice.previous(&self.store));
        std::iter::successors(Some(self.choice), older)
    }

    /// Removes the choice points newer than `level`, and schedules their clean-up handlers.
    pub(super) fn cut_back_to(&mut self, level: Choice) {
        let mut choice = self.choice;
        while choice < level.min(self.bottom) {
            if choice.alternative(&self.store) == self.stubs.clean_up {
                self.store
                    .schedule(crate::term::Atom::CUT.into(), self.store.word(choice.saved(0)));
            }
            self.forget_soft_cut(choice);
            choice = choice.previous(&self.store);
        }
        self.set_choice(choice);
    }

    /// If `choice` is that of a `*->`, whose condition may still be running, tells its frame that it
    /// is gone. A compiled cut need not, since it never reaches out of a condition.
    fn forget_soft_cut(&mut self, choice: Choice) {
        let frame = choice.frame(&self.store);
        for &slot in choice.continuation(&self.store).site().layout.soft_cut_levels.as_ref() {
            if self.store.word(frame.slot(slot.into())) == choice.to_level() {
                self.store.set_word(frame.slot(slot.into()), Choice::GONE.to_level());
            }
        }
    }
}
