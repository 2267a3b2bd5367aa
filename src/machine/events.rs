//! What the machine attends to between calls: limits, interrupts, woken goals and memory.

use super::Machine;
use super::limits::{Due, QUANTUM};
use super::threaded::{Flow, Pc, unlikely};
use crate::store::{Cell, Error, Result};
use crate::term::Atom;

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
            self.sample(resume);
            self.profile.tick();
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
        match self.limits.take_due() {
            Some(Due::Budget) => return Err(Error::halt(1)),
            Some(Due::Interrupt) => self.limits.on_interrupt.map_or(Ok(()), |act| act(self))?,
            Some(Due::Inferences) => {
                self.schedule_system("throw", &["inference_limit_exceeded"])?
            }
            Some(Due::Time) => self.schedule_system("throw", &["time_limit_exceeded"])?,
            None => {}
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

    /// Has a goal of atoms called in module `system`, ahead of woken goals.
    pub fn schedule_system(&mut self, name: &str, args: &[&str]) -> Result<()> {
        let args: Vec<_> = args.iter().map(|arg| self.store.atom(arg)).collect();
        let goal = self.store.new_term(name, &args)?;
        self.store.schedule_urgently(goal);
        Ok(())
    }

    /// Ends a builtin by leaving the rest of its work, such as a search, to `name(args...)`.
    pub fn leave_to(&mut self, name: &str, args: &[Cell]) -> Result<bool> {
        let goal = self.store.new_term(name, args)?;
        self.call_next(goal);
        Ok(true)
    }

    /// Has `goal` called in module `system` before the next goal, as if it were part of this one.
    pub fn call_next(&mut self, goal: Cell) {
        self.store.schedule(Atom::CALL.into(), goal);
    }
}
