//! x86-64 code for the parts of predicates that are hot.
//!
//! Native code does the common cases of a block of threaded code, and *exits* to that block's own
//! operations for the rest. Frames and choice points go on holding addresses of operations. Each
//! operation has a second word, its *entry*, to which native code jumps:
//!
//! | The operation | Its handler | Its entry |
//! |---|---|---|
//! | has native code that starts there | returns at once, to the loop in [`routines`] | that code |
//! | starts a part that is not hot yet | its own | a routine that counts, and calls the handler |
//! | is any other | its own | a routine that calls the handler |
//!
//! Only the routines call handlers, so nothing ever returns into code that a collection may free.
//! A part that becomes hot is compiled afresh with native code, and its old start leads to the new.

mod arena;
mod arithmetic;
mod control;
mod links;
#[allow(unsafe_code)]
mod raw;
mod routines;
mod selection;
mod terms;
mod translator;
mod values;
mod x64;

use rustc_hash::FxHashMap;

pub(super) use arena::Extent;
pub(super) use links::Links;
pub(super) use raw::{ENTRY_WORDS, default_entry};

use super::Machine;
use super::link::{Selector, UnitId};
use super::threaded::Pc;
use crate::code::Code;
use arena::Arena;
use routines::Routines;
use translator::Translator;

/// A part is compiled after about this many visits, by when it has cost what compiling does.
const HOT: u32 = 1024;

/// One in so many visits from native code is counted.
const VISITS_PER_COUNT: u32 = 13;

/// What it counts for that a part is about to run when the machine looks at the clock.
const VISITS_PER_SAMPLE: u32 = 384;

#[derive(Default)]
pub(super) struct Native {
    mode: Mode,
    /// `None` until some part is hot.
    arena: Option<Arena>,
    routines: Routines,
    /// Visits left until the next one that is counted.
    countdown: u32,
    /// The parts that are not hot yet, by their start.
    candidates: FxHashMap<Pc, Candidate>,
    is_compiling: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Mode {
    Never,
    #[default]
    WhenHot,
    /// For tests.
    Always,
}

struct Candidate {
    unit: UnitId,
    part: usize,
    visits: u32,
}

impl Native {
    /// Whether the block that is being assembled should get native code.
    pub fn is_wanted(&self) -> bool {
        self.is_compiling || self.mode == Mode::Always
    }

    /// Notes that a part starts at `start`.
    pub fn offer(&mut self, start: Pc, unit: UnitId, part: usize) {
        if self.mode != Mode::Never && raw::start_counting(start) {
            self.candidates.insert(start, Candidate { unit, part, visits: 0 });
        }
    }

    /// Forgets a unit's parts and frees its code. Returns how many bytes that had.
    pub fn forget(&mut self, starts: impl Iterator<Item = Pc>, extents: &[Extent]) -> usize {
        starts.for_each(|start| _ = self.candidates.remove(&start));
        self.arena.as_mut().map_or(0, |arena| extents.iter().map(|each| arena.free(each)).sum())
    }
}

impl Machine {
    pub fn allow_native_code(&mut self, is_allowed: bool) {
        self.native.mode = if is_allowed { Mode::WhenHot } else { Mode::Never };
    }

    /// From now on every part gets native code when it is first called.
    pub fn make_all_code_native(&mut self) {
        if self.native.mode != Mode::Never && self.start_native() {
            self.native.mode = Mode::Always;
            self.discard_all_code();
        }
    }

    /// False if the system has no executable memory to give.
    fn start_native(&mut self) -> bool {
        if self.native.arena.is_none() {
            let started = Arena::reserve().and_then(|mut arena| {
                Some((Routines::install(&mut arena, self.stubs.fail)?, arena))
            });
            let Some((routines, arena)) = started else {
                self.native.mode = Mode::Never;
                return false;
            };
            (self.native.routines, self.native.arena) = (routines, Some(arena));
        }
        true
    }

    /// Call with the operation that comes next, once in so many calls.
    pub(super) fn sample(&mut self, next: Pc) {
        if self.native.mode != Mode::Never
            && let Some(candidate) = self.native.candidates.get_mut(&next)
        {
            candidate.visits += VISITS_PER_SAMPLE;
            if candidate.visits >= HOT && self.start_native() {
                self.native.countdown = 0;
            }
        }
    }

    /// Runs code from `pc` until it stops, unless there is no native code yet.
    #[inline(always)]
    pub(super) fn run_natively(&mut self, pc: Pc) -> bool {
        let is_started = self.native.arena.is_some();
        if is_started {
            raw::run(self, pc);
        }
        is_started
    }

    /// Counts visits to the part at `start`, and compiles it if it is hot.
    fn count_visits(&mut self, start: Pc) {
        self.native.countdown = VISITS_PER_COUNT - 1;
        let Some(candidate) = self.native.candidates.get_mut(&start) else { return };
        candidate.visits += VISITS_PER_COUNT;
        if candidate.visits < HOT {
            return;
        }
        let Candidate { unit, part, .. } = *candidate;
        self.native.candidates.remove(&start);
        self.native.is_compiling = true;
        let fresh = self.compile_part_again(unit, part);
        self.native.is_compiling = false;
        raw::forward(start, fresh);
    }

    /// Makes native code for a block, and has its operations lead there.
    pub(super) fn translate(
        &mut self,
        selectors: &[Selector],
        code: &Code,
        links: &Links,
    ) -> Option<Extent> {
        let translator = Translator::new(links, &self.builtins, self.profile.alarm_address());
        let arena = self.native.arena.as_mut()?;
        let (extent, entries) = translator.block(selectors, code, arena, &self.native.routines)?;
        entries.into_iter().for_each(|(pc, address)| raw::set_entry(pc, address));
        Some(extent)
    }
}
