//! When to collect, and the roots for it. One collection reclaims heap cells, retired code and, when
//! there are enough new ones, atoms.

use std::time::{Duration, Instant};

use super::Machine;
use super::link::RetiredCode;
use super::stack::Frame;
use super::threaded::Pc;
use crate::store::{Collection, Result};

/// What atoms or retired code may pile up to before they are worth a collection.
const CLUTTER: usize = 1 << 20;

#[derive(Default)]
pub struct Collector {
    /// For tests: collect every few calls.
    pub runs_often: bool,
    pub collections: u64,
    pub reclaimed_bytes: u64,
    pub time: Duration,
    /// How much the atoms may take before they are collected.
    atom_allowance: usize,
}

impl Machine {
    pub(super) fn make_room(&mut self, resume: Pc, arity: usize) -> Result<()> {
        let atoms_are_due = self.store.atoms.bytes() > self.collector.atom_allowance.max(CLUTTER);
        let code_is_due =
            self.linker.retired_bytes() > CLUTTER + self.store.heap_bytes() + self.stack_bytes();
        if !atoms_are_due && !code_is_due && self.store.make_room(self.stack_top()) {
            self.store.reset_alarm();
            return Ok(());
        }
        let forced = self.collector.runs_often
            && self.collector.collections.is_multiple_of(64)
            && self.store.charged_bytes() < 4 * CLUTTER;
        self.collect(resume, arity, atoms_are_due || forced)
    }

    /// Has the next call collect everything, atoms included.
    pub fn request_full_collection(&mut self) {
        self.collector.atom_allowance = 0;
        self.store.request_collection(true);
    }

    fn collect(&mut self, resume: Pc, arity: usize, with_atoms: bool) -> Result<()> {
        let (start, heap_before) = (Instant::now(), self.store.heap_bytes());
        let (stack_top, registers) = (self.stack_top(), self.store.registers());
        let choices: Vec<_> = self.choices().collect();
        let mut checkpoints: Vec<_> =
            choices.iter().rev().map(|c| c.checkpoint(&self.store)).collect();
        let is_full = with_atoms || self.store.full_collection_is_due();
        let examined = self.store.collectable_bytes(is_full);
        let mut atoms = with_atoms.then(|| self.store.atoms.empty_marks());

        let mut roots = Roots {
            code: self.linker.retired_code(),
            heap: self.store.collection(stack_top, is_full),
        };
        roots.code.keep(resume);
        self.captured.code().for_each(|code| roots.code.keep(code));
        (0..arity).for_each(|index| _ = roots.heap.root(registers.plus(index)));
        roots.frames(self.frame, self.continuation, self.stubs.woken);
        for &choice in &choices {
            let store = roots.heap.store();
            let (frame, continuation) = (choice.frame(store), choice.continuation(store));
            roots.code.keep(choice.alternative(store));
            (0..choice.count(store)).for_each(|index| _ = roots.heap.root(choice.saved(index)));
            roots.frames(frame, continuation, self.stubs.woken);
        }
        let Roots { heap, code } = roots;
        heap.finish(self.globals.holders(), &mut checkpoints, atoms.as_mut());
        for (choice, checkpoint) in choices.iter().rev().zip(checkpoints) {
            choice.set_checkpoint(&mut self.store, checkpoint);
        }
        self.linker.free(&code);

        if let Some(mut marks) = atoms {
            self.db.mark_atoms(&mut marks);
            self.linker.mark_atoms(&mut marks);
            self.extensions.mark_atoms(&mut marks);
            self.bags.iter().for_each(|bag| bag.solutions.mark_atoms(&mut marks));
            self.captured.sweep(&marks);
            self.store.atoms.sweep(&marks);
            let work = self.store.charged_bytes() + self.store.heap_bytes() + self.stack_bytes();
            self.collector.atom_allowance =
                self.store.atoms.bytes() + work.min(self.store.free_bytes() / 2);
        }
        let reclaimed = heap_before - self.store.heap_bytes();
        self.collector.collections += 1;
        self.collector.reclaimed_bytes += reclaimed as u64;
        self.collector.time += start.elapsed();
        self.store.plan_space(stack_top, is_full, examined - reclaimed, reclaimed)
    }
}

struct Roots<'a> {
    heap: Collection<'a>,
    code: RetiredCode,
}

impl Roots<'_> {
    /// Keeps the live slots of a chain of frames. Chains share their older frames, but each may
    /// need different slots of the first that it shares.
    fn frames(&mut self, mut frame: Frame, mut continuation: Pc, paused: Pc) {
        while frame != Frame::NONE {
            self.code.keep(continuation);
            for &slot in continuation.site().slots.as_ref() {
                let slot = frame.slot(slot.into());
                self.heap.root(slot);
                if continuation == paused {
                    self.code.keep(Pc::from_cell(self.heap.store().word(slot)));
                }
            }
            if !self.heap.root(frame.addr()) {
                break;
            }
            (frame, continuation) =
                (frame.parent(self.heap.store()), frame.continuation(self.heap.store()));
        }
    }
}
