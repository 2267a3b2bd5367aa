//! Counting calls, and sampling where the time goes.
//!
//! While it is on, code is compiled with *probes*: one where a predicate starts, some around each builtin, and one
//! before each call or return. A timer sets a flag, and the next probe takes the time since the last sample for
//! its own. Code that is compiled while it is off has no probes, and pays nothing.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Machine;
use super::link::UnitId;
use super::threaded::{At, Flow, Op};
use crate::code::{Code, Instruction, PredicateId, Probe, Step};
use crate::platform::{Instant, Ticker};
use crate::term::Atom;

const PERIOD: Duration = Duration::from_micros(250);

/// How many frames a sample looks at, and how many different stacks are told apart.
const FRAMES_SEARCHED: usize = 256;
const MOST_STACKS: usize = 20_000;

#[derive(Default)]
pub struct Profile {
    /// By predicate. It never shrinks, since retired code may go on counting.
    counts: Vec<u64>,
    /// The address of the first count, for native code.
    pub(super) counts_start: usize,
    is_sample_due: Arc<AtomicBool>,
    /// When the last sample was taken, and the timer if the system has one. `None` while it is off.
    running: Option<(Instant, Option<Ticker>)>,
    /// The time spent under each list of predicates, innermost first.
    pub stacks: IndexMap<Vec<PredicateId>, Duration, FxBuildHasher>,
}

impl Profile {
    pub fn is_on(&self) -> bool {
        self.running.is_some()
    }

    #[cfg(native)]
    pub(super) fn alarm_address(&self) -> usize {
        self.is_sample_due.as_ptr().expose_provenance()
    }

    /// The predicates that have been called, and how often.
    pub fn counts(&self) -> impl Iterator<Item = (PredicateId, u64)> {
        (0..).map(PredicateId).zip(self.counts.iter().copied()).filter(|&(_, count)| count > 0)
    }

    /// Call between two calls now and then, which stand in for a timer.
    pub(super) fn tick(&self) {
        if let Some((_, None)) = self.running {
            self.is_sample_due.store(true, Ordering::Relaxed);
        }
    }

    pub(super) fn call_probe(&mut self, predicate: PredicateId) -> Probe {
        self.counts.resize(self.counts.len().max(predicate.0 as usize + 1), 0);
        self.counts_start = self.counts.as_mut_ptr().expose_provenance();
        Probe { predicate, caller: None, is_call: true, is_framed: false }
    }
}

impl Op for Probe {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if m.profile.is_sample_due.load(Ordering::Relaxed) {
            return Flow::Slow;
        }
        if self.is_call {
            m.profile.counts[self.predicate.0 as usize] += 1;
        }
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        m.take_sample(self);
        m.profile.is_sample_due.store(false, Ordering::Relaxed);
        match self.run(m, at) {
            Flow::Slow => Flow::Jump(at.this),
            flow => flow,
        }
    }
}

impl Machine {
    /// Turning it on forgets the last profile.
    pub fn set_profiling(&mut self, on: bool) {
        let profile = &mut self.profile;
        if on {
            profile.counts.fill(0);
            profile.stacks.clear();
        }
        profile.running =
            on.then(|| (Instant::now(), Ticker::start(&profile.is_sample_due, PERIOD)));
        self.discard_all_code();
    }

    fn take_sample(&mut self, probe: &Probe) {
        let callers = self.continuations(probe.is_framed).take(FRAMES_SEARCHED);
        let callers = callers.filter_map(|pc| pc.site().source).map(|source| source.predicate);
        let mut stack = vec![probe.predicate];
        // Recursion is folded, so each predicate is there once.
        for predicate in probe.caller.into_iter().chain(callers) {
            stack.extend((!stack.contains(&predicate)).then_some(predicate));
        }
        let Some((last, _)) = &mut self.profile.running else { return };
        if self.profile.stacks.len() >= MOST_STACKS {
            stack.truncate(1);
        }
        *self.profile.stacks.entry(stack).or_default() += last.elapsed();
        *last = Instant::now();
    }

    /// Adds probes to the code of a clause of `unit`, if the profiler is on.
    pub(super) fn add_probes(&mut self, code: &mut Code, unit: UnitId) {
        if !self.profile.is_on() {
            return;
        }
        let predicate = self.author_of(unit);
        for step in std::mem::take(&mut code.steps) {
            let Step { origin, framed, guarded, .. } = step;
            let probe_step = |probe| Step {
                instruction: Instruction::Probe(Probe { is_framed: framed, ..probe }),
                origin,
                framed,
                uses_slots: false,
                guarded,
                live: Vec::new(),
            };
            let own = Probe { predicate, caller: None, is_call: false, is_framed: framed };
            match step.instruction {
                Instruction::Builtin { .. } => {
                    let builtin = self.predicate(Atom::SYSTEM, origin.functor);
                    let call =
                        Probe { caller: Some(predicate), ..self.profile.call_probe(builtin) };
                    // A builtin that fails is counted too, though its time goes to what runs next.
                    let after = Probe { is_call: false, ..call };
                    code.steps.extend([probe_step(own), probe_step(call), step, probe_step(after)]);
                }
                Instruction::Call { .. } | Instruction::Execute { .. } | Instruction::Proceed => {
                    code.steps.extend([probe_step(own), step])
                }
                _ => code.steps.push(step),
            }
        }
    }
}
