//! Pausing to run woken goals.
//!
//! Binding an attributed variable only schedules its hooks. They run at the next operation that
//! could tell the difference: a call, a test, a builtin, `=/2`, a cut or a choice point. The live
//! registers go into a frame, and afterwards that operation starts over.
//!
//! A hook may leave choice points, so a guard that wakes one pushes a real choice point after all.

use super::Machine;
use super::stack::{Choice, Guard};
use super::threaded::{Flow, Pc};
use crate::store::{Cell, Checkpoint, Result};
use crate::term::Atom;

/// The slots of the frame of a pause.
enum Slot {
    Registers,
    Resume,
    /// Whether the pause is in the middle of a clause, with its site as the continuation.
    InClause,
    GuardAlternative,
    /// The level of the choice point that the guard has pushed.
    GuardChoice,
}

pub(super) const SLOTS: usize = 5;

impl Machine {
    /// Runs the woken goals, and then the operation at `resume`, which has the given site.
    pub(super) fn wake_at(&mut self, anchor: Pc, resume: Pc) -> Flow {
        let site = anchor.site();
        let mut registers = Vec::new();
        for register in site.registers.as_ref().iter().map(|&register| usize::from(register)) {
            registers.resize(registers.len().max(register + 1), Cell::NIL);
            registers[register] = self.register(register);
        }
        if !site.framed {
            self.push_frame(0);
        }
        self.continuation = anchor;
        self.pause(&registers, resume, true, site.guarded)
            .unwrap_or_else(|error| self.raise(error, None))
    }

    /// Runs the woken goals, and then `resume`, which is a call or a continuation.
    pub(super) fn wake_before(&mut self, resume: Pc, arity: usize) -> Result<Flow> {
        let registers = self.store.words(self.store.registers(), arity).to_vec();
        self.pause(&registers, resume, false, false)
    }

    fn pause(
        &mut self,
        registers: &[Cell],
        resume: Pc,
        in_clause: bool,
        guarded: bool,
    ) -> Result<Flow> {
        let registers = self.store.new_compound(Atom::TUPLE, registers)?;
        let guard = std::mem::replace(&mut self.guard, Guard::NONE);
        self.push_frame(SLOTS);
        let slots = [registers, resume.to_cell(), in_clause.into(), guard.alternative.to_cell()];
        for (index, value) in slots.into_iter().enumerate() {
            self.store.set_word(self.frame.slot(index), value);
        }
        self.continuation = self.stubs.woken;
        let mut choice = guard.choice;
        if guarded && choice == Choice::GONE {
            self.push_choice(self.stubs.guard_failed, 0);
            choice = self.choice;
            if guard.alternative != Pc::STOP {
                let checkpoint = Checkpoint { heap: self.store.top(), trail: guard.trail };
                self.choice.set_checkpoint(&mut self.store, checkpoint);
            }
        }
        self.store.set_word(self.frame.slot(Slot::GuardChoice as usize), choice.to_level());
        let goals = self.store.take_wakeups()?;
        Ok(self.call_system(Atom::WAKE, &[goals]).flow())
    }

    fn paused(&self, slot: Slot) -> Cell {
        self.store.word(self.frame.slot(slot as usize))
    }

    /// Puts back the registers and the frame from before the pause. Tells whether it was in a guard.
    fn unpause(&mut self) -> bool {
        if let Some(saved) = self.store.compound(self.paused(Slot::Registers)) {
            for index in 0..saved.functor.arity() {
                self.set_register(index, self.store.get(saved.args.plus(index)));
            }
        }
        let in_clause = self.paused(Slot::InClause) == true.into();
        self.pop_frame();
        let Some(site) = in_clause.then(|| self.continuation.site()) else { return false };
        if !site.framed {
            self.pop_frame();
        }
        site.guarded
    }
}

pub(super) fn woken(m: &mut Machine, _: [u32; 2]) -> Flow {
    if m.store.has_wakeups() {
        return m.attend(m.stubs.woken, 0);
    }
    let resume = Pc::from_cell(m.paused(Slot::Resume));
    m.note_resumed(resume);
    let choice = Choice::from_level(m.paused(Slot::GuardChoice));
    if m.unpause() {
        let trail = m.choice.checkpoint(&m.store).trail;
        m.guard = Guard { alternative: m.stubs.leave_guard, trail, choice, ..Guard::NONE };
    }
    Flow::Jump(resume)
}

pub(super) fn leave_guard(m: &mut Machine, _: [u32; 2]) -> Flow {
    m.guard = Guard::NONE;
    Flow::Fail
}

pub(super) fn guard_failed(m: &mut Machine, _: [u32; 2]) -> Flow {
    let alternative = Pc::from_cell(m.paused(Slot::GuardAlternative));
    m.pop_choice();
    m.unpause();
    if alternative == Pc::STOP { Flow::Fail } else { Flow::Jump(alternative) }
}
