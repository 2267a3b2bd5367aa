//! When to collect, and the roots for it. One collection reclaims heap cells, retired code and, when
//! it is thorough, atoms and erased clauses.

use std::time::Duration;

use super::Machine;
use super::builtin::BuiltinCode;
use super::link::RetiredCode;
use super::stack::Frame;
use super::threaded::{Flow, Pc};
use crate::platform::Instant;
use crate::store::{Collection, Error, ErrorKind, Result};

/// What atoms or retired code may pile up to before they are worth a collection.
const CLUTTER: usize = 1 << 20;

/// What names may take without counting, which is enough for those of Ponens itself.
const FREE_NAMES: usize = 4 << 20;

/// Compiled code is a cache. It may grow by half the memory limit, or by this, before it is emptied.
const LEAST_CODE: usize = 32 << 20;

#[derive(Default)]
pub struct Collector {
    /// For tests: collect every few calls, and compile a dynamic predicate after as few.
    pub runs_often: bool,
    pub collections: u64,
    pub reclaimed_bytes: u64,
    pub time: Duration,
    /// How much the atoms may take before they are collected.
    atom_allowance: usize,
    /// Whether the next collection must be thorough.
    is_requested: bool,
    /// How much has been charged for names.
    name_bytes: usize,
    /// The code that was running when the rest was last discarded.
    kept_code: usize,
    /// The operation that last ran out of memory, and the count of inferences when it started over.
    retry: Option<(Pc, u64)>,
}

impl Machine {
    pub(super) fn make_room(&mut self, resume: Pc, arity: usize) -> Result<()> {
        let names = self.db.name_bytes().saturating_sub(FREE_NAMES);
        self.store.charge_anyway(names - std::mem::replace(&mut self.collector.name_bytes, names));
        if self.linker.code_bytes
            > self.collector.kept_code + LEAST_CODE.max(self.store.limit() / 2)
        {
            self.discard_all_code();
            let collected = self.collect(resume, arity, false);
            self.collector.kept_code = self.linker.code_bytes;
            return collected;
        }
        let all_is_due = self.collector.is_requested
            || self.store.atoms.bytes() > self.collector.atom_allowance.max(CLUTTER)
            || self.closures_are_due()
            || self.store.is_below_low_water(self.stack_top());
        let code_is_due =
            self.linker.retired_bytes() > CLUTTER + self.store.heap_bytes() + self.stack_bytes();
        if !all_is_due && !code_is_due && self.store.make_room(self.stack_top()) {
            self.store.reset_alarm();
            return Ok(());
        }
        let forced = self.collector.runs_often
            && self.collector.collections.is_multiple_of(64)
            && self.store.charged_bytes() < 4 * CLUTTER;
        self.collect(resume, arity, all_is_due || forced)
    }

    /// Has the next call collect everything, atoms included.
    pub fn request_full_collection(&mut self) {
        self.collector.is_requested = true;
        self.store.request_collection(true);
    }

    /// Raises the error of the builtin that `operation` runs, or tries it again if that is safe.
    #[cold]
    #[inline(never)]
    pub(super) fn builtin_failed(
        &mut self,
        error: Error,
        code: BuiltinCode,
        site: Pc,
        operation: Pc,
    ) -> Flow {
        let mut repeatable = self.repeatable.iter().copied().flatten();
        if matches!(error.kind(), ErrorKind::OutOfMemory)
            && repeatable.any(|b| std::ptr::fn_addr_eq(b.code, code) && !b.takes_control)
        {
            self.retry_or_raise(error, site, operation)
        } else {
            self.raise(error, Some(site))
        }
    }

    /// No collection can happen inside an operation, so one that runs out of memory may have lost
    /// to garbage. It starts over once, after a full collection that runs as a woken goal.
    #[cold]
    #[inline(never)]
    pub(super) fn retry_or_raise(&mut self, error: Error, site: Pc, operation: Pc) -> Flow {
        let attempt = Some((operation, self.limits.inferences()));
        if !matches!(error.kind(), ErrorKind::OutOfMemory) || self.collector.retry == attempt {
            return self.raise(error, Some(site));
        }
        self.collector.retry = attempt;
        let goal = self.store.atom("garbage_collect_atoms");
        self.call_next(goal);
        self.wake_at(site, operation)
    }

    /// Call when `operation` starts over after woken goals.
    pub(super) fn note_resumed(&mut self, operation: Pc) {
        if self.collector.retry.is_some_and(|(retried, _)| retried == operation) {
            self.collector.retry = Some((operation, self.limits.inferences()));
        }
    }

    fn collect(&mut self, resume: Pc, arity: usize, is_thorough: bool) -> Result<()> {
        let (start, heap_before) = (Instant::now(), self.store.heap_bytes());
        let (stack_top, registers) = (self.stack_top(), self.store.registers());
        let is_full = is_thorough || self.store.full_collection_is_due();
        let is_thorough = is_thorough || is_full && self.store.is_tight(stack_top);
        if is_thorough {
            self.collector.is_requested = false;
            self.compact_all();
        }
        let choices: Vec<_> = self.choices().collect();
        let mut checkpoints: Vec<_> =
            choices.iter().rev().map(|c| c.checkpoint(&self.store)).collect();
        let examined = self.store.collectable_bytes(is_full);
        let mut atoms = is_thorough.then(|| self.store.atoms.empty_marks());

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
        self.linker.free(&code, &mut self.native);

        if let Some(mut marks) = atoms {
            self.linker.mark_atoms(&mut marks);
            self.extensions.mark_atoms(&mut marks);
            self.bags.iter().for_each(|bag| bag.solutions.mark_atoms(&mut marks));
            self.mark_database(&mut marks);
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
