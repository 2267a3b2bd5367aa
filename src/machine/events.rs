//! What the machine attends to between calls: limits, interrupts, woken goals and memory.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use super::Machine;
use super::threaded::{Flow, Pc, unlikely};
use crate::store::{Error, Result};
use crate::term::Atom;

/// Calls between two looks at the clock and the interrupt flag.
const QUANTUM: i64 = 4096;

/// When the machine was made.
pub struct Started(pub Instant);

impl Default for Started {
    fn default() -> Started {
        Started(Instant::now())
    }
}

#[derive(Default)]
pub struct Limits {
    pub started: Started,
    /// Calls left before the machine next attends to things.
    fuel: i64,
    /// The number of inferences when the fuel runs out.
    inferences_when_empty: u64,
    inference_deadline: Option<u64>,
    /// The number of inferences beyond which the machine halts, whatever the program does.
    ceiling: Option<u64>,
    /// When to call `'$limit_reached'(time)`.
    pub time_deadline: Option<Instant>,
    /// Set from any thread to have `'$interrupted'` called.
    pub interrupt: Arc<AtomicBool>,
}

impl Limits {
    pub fn inferences(&self) -> u64 {
        self.inferences_when_empty.wrapping_add_signed(-self.fuel)
    }

    pub fn inference_deadline(&self) -> Option<u64> {
        self.inference_deadline
    }

    /// Has `'$limit_reached'(inferences)` called once there have been more inferences than this.
    pub fn set_inference_deadline(&mut self, deadline: Option<u64>) {
        self.inference_deadline = deadline;
        self.refuel(QUANTUM);
    }

    /// Halts the machine once it has made this many more inferences.
    pub fn set_budget(&mut self, inferences: Option<u64>) {
        self.ceiling = inferences.map(|budget| self.inferences().saturating_add(budget));
        // A run of short queries must not put off looking at memory for ever.
        self.refuel(0);
    }

    /// Counts work that a builtin did as so many inferences.
    pub fn charge(&mut self, inferences: usize) {
        self.fuel -= inferences as i64;
    }

    pub fn is_over_budget(&self) -> bool {
        self.ceiling.is_some_and(|ceiling| self.inferences() > ceiling)
    }

    /// For a builtin that waits: whether an interrupt or the time limit has come. If so, the next
    /// call attends to it.
    pub fn notice_signals(&mut self) -> bool {
        let has_come = self.interrupt.load(Ordering::Relaxed)
            || self.time_deadline.is_some_and(|deadline| Instant::now() >= deadline);
        if has_come {
            self.refuel(0);
        }
        has_come
    }

    fn refuel(&mut self, quantum: i64) {
        let done = self.inferences();
        let nearest = self.inference_deadline.into_iter().chain(self.ceiling).min();
        let left = nearest.map_or(u64::MAX, |deadline| deadline.saturating_sub(done));
        self.fuel = left.min(quantum as u64) as i64;
        self.inferences_when_empty = done + self.fuel as u64;
    }
}

impl Machine {
    /// Counts an inference, and tells whether [`Machine::attend`] is due.
    #[inline(always)]
    pub(super) fn count_call(&mut self) -> bool {
        self.limits.fuel -= 1;
        unlikely(self.limits.fuel < 0) || unlikely(self.store.needs_attention())
    }

    /// Deals with whatever is due, and then goes on at `resume` with `arity` live registers.
    #[inline(never)]
    pub(super) fn attend(&mut self, resume: Pc, arity: usize) -> Flow {
        self.try_attend(resume, arity).unwrap_or_else(|error| self.raise_before(error, resume))
    }

    fn try_attend(&mut self, resume: Pc, arity: usize) -> Result<Flow> {
        if self.limits.fuel < 0 {
            self.poll()?;
        }
        if self.store.has_wakeups() {
            let Flow::Jump(hooks) = self.wake_before(resume, arity)? else { return Ok(Flow::Fail) };
            // If every call wakes something, this is the only place where memory is looked at.
            self.make_room(hooks, 1)?;
            return Ok(Flow::Yield(hooks));
        }
        self.make_room(resume, arity)?;
        Ok(Flow::Yield(resume))
    }

    fn poll(&mut self) -> Result<()> {
        if self.is_loading_library {
            // An exception now would leave a library half loaded.
            self.limits.refuel(QUANTUM);
            return Ok(());
        }
        if self.limits.is_over_budget() {
            return Err(Error::halt(1));
        }
        let inferences = self.limits.inferences();
        if self.limits.inference_deadline.take_if(|deadline| inferences > *deadline).is_some() {
            self.schedule_system("$limit_reached", &["inferences"])?;
        }
        if self.limits.time_deadline.take_if(|deadline| Instant::now() >= *deadline).is_some() {
            self.schedule_system("$limit_reached", &["time"])?;
        }
        if self.limits.interrupt.swap(false, Ordering::Relaxed) {
            self.schedule_system("$interrupted", &[])?;
        }
        if self.collector.runs_often {
            self.store.request_collection(self.collector.collections.is_multiple_of(4));
            // As often as keeps the time linear.
            self.limits.refuel(2 + (self.store.heap_bytes() + self.stack_bytes()) as i64 / 256);
        } else {
            self.limits.refuel(QUANTUM);
        }
        Ok(())
    }

    fn schedule_system(&mut self, name: &str, args: &[&str]) -> Result<()> {
        let args: Vec<_> = args.iter().map(|arg| self.store.atom(arg)).collect();
        let goal = self.store.new_term(name, &args)?;
        self.store.schedule_urgently(goal);
        Ok(())
    }

    /// Has `goal` called in module `system` before the next goal, as if it were part of this one.
    pub fn call_next(&mut self, goal: crate::store::Cell) {
        self.store.schedule(Atom::CALL.into(), goal);
    }
}
