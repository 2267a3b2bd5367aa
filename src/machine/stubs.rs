//! The machine's own code: what its special choice points and frames lead to.

use super::assembler::{Assembler, assemble};
use super::ops::{self, Run};
use super::search::{self, Purpose};
use super::threaded::{Block, Flow, Pc};
use super::{Machine, Outcome, continuations, wake};
use crate::code::Place;
use crate::store::Addr;

pub(super) struct Stubs {
    pub fail: Pc,
    /// The alternative of a choice point that a soft cut has disabled.
    pub disabled: Pc,
    /// Likewise, but exceptions stop here. It saves the catcher, the recovery, and a variable that
    /// is bound while the goal has exited.
    pub catch: Pc,
    /// The alternative of a choice point that saves a clean-up handler.
    pub clean_up: Pc,
    pub search: [Pc; 3],
    /// The continuation of woken goals.
    pub woken: Pc,
    /// The alternative of the choice point that a guard pushes when it wakes goals.
    pub guard_failed: Pc,
    /// Where such a guard fails to, on its way to that choice point.
    pub leave_guard: Pc,
    /// The continuation of the goal of a `reset/3`.
    pub reset: Pc,
    pub query_solved: Pc,
    pub query_failed: Pc,
    _block: Option<Block>,
}

impl Stubs {
    pub fn new(registers: Addr) -> Stubs {
        let mut stubs = None;
        let assembled = assemble(registers, 0, |asm| stubs = Some(Stubs::emit(asm)));
        Stubs { _block: Some(assembled.block), ..stubs.expect("assembling emits") }
    }

    fn emit(asm: &mut Assembler) -> Stubs {
        let run = |asm: &mut Assembler, code| asm.op(Run(code, [0; 2]), &[]);
        let continuation = |asm: &mut Assembler, slots: usize, code| {
            let live: Vec<_> = (0..slots).map(Place::Slot).collect();
            let site = asm.site(&live, true, false, None);
            asm.before_continuation(site);
            run(asm, code)
        };
        let pop_and_fail = |asm: &mut Assembler| {
            let start = asm.op(ops::TrustHere, &[]);
            asm.op(ops::Backtrack, &[]);
            start
        };
        Stubs {
            fail: asm.op(ops::Backtrack, &[]),
            disabled: pop_and_fail(asm),
            catch: pop_and_fail(asm),
            clean_up: run(asm, |m, _| m.clean_up_after(crate::term::Atom::FAIL.into()).flow()),
            search: Purpose::ALL
                .map(|purpose| asm.op(Run(search::resume, [purpose as u32, 0]), &[])),
            woken: continuation(asm, wake::SLOTS, wake::woken),
            guard_failed: run(asm, wake::guard_failed),

            leave_guard: run(asm, wake::leave_guard),
            reset: continuation(asm, continuations::SLOTS, continuations::finished),
            query_solved: continuation(asm, 0, |m, _| m.stop(Outcome::Solved)),
            query_failed: run(asm, |m, _| m.stop(Outcome::Failed)),
            _block: None,
        }
    }
}

impl Machine {
    pub(super) fn stop(&mut self, outcome: Outcome) -> Flow {
        self.outcome = outcome;
        Flow::Yield(Pc::STOP)
    }
}
