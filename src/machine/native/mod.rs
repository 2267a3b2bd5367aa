//! x86-64 code for the blocks of threaded code that are hot.
//!
//! Native code does the common cases of a block of threaded code, and *exits* to that block's own
//! operations for the rest. Frames and choice points go on holding addresses of operations. Each
//! operation has a second word, its *entry*, to which native code jumps:
//!
//! | The operation | Its handler | Its entry |
//! |---|---|---|
//! | has native code that starts there | returns at once, to the loop in [`routines`] | that code |
//! | is any other | its own | a routine that counts the visit, and calls the handler |
//!
//! Only the routines call handlers, so nothing ever returns into code that a collection may free.

#![allow(
    clippy::useless_conversion,
    reason = "dynasm converts each register that is not a literal"
)]

mod arena;
mod arithmetic;
mod control;
#[allow(unsafe_code)]
mod raw;
mod routines;
mod selection;
mod shortcuts;
mod terms;
mod translator;
mod unifier;
mod values;
mod x64;

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

pub(super) use arena::Extent;
pub(super) use raw::{ENTRY_WORDS, default_entry};

use super::Machine;
use super::link::Recipe;
use super::threaded::Pc;
use arena::Arena;
use routines::Routines;
use translator::Translator;

/// A block is translated after about this many visits, by when it has cost what translating does.
const HOT: u32 = 800;

/// One in so many visits from native code is counted.
const VISITS_PER_COUNT: u32 = 13;

/// What it counts for that a block is about to run when the machine looks at the clock.
const VISITS_PER_SAMPLE: u32 = 300;

#[derive(Default)]
pub(super) struct Native {
    mode: Mode,
    /// `None` until some block is hot.
    arena: Option<Arena>,
    routines: Routines,
    /// Visits left until the next one that is counted.
    countdown: u32,
    /// By their start.
    blocks: BTreeMap<Pc, Candidate>,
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
    end: Pc,
    recipe: Arc<Recipe>,
    /// Other blocks may jump here, past the selectors. That takes native code of its own.
    clause_start: Pc,
    /// To the block, and to that place.
    visits: [u32; 2],
}

impl Native {
    pub fn is_allowed(&self) -> bool {
        self.mode != Mode::Never
    }

    /// Forgets a unit's blocks and frees its code. Returns how many bytes that had.
    pub fn forget(&mut self, starts: impl Iterator<Item = Pc>, extents: &[Extent]) -> usize {
        starts.for_each(|start| _ = self.blocks.remove(&start));
        self.arena.as_mut().map_or(0, |arena| extents.iter().map(|each| arena.free(each)).sum())
    }
}

impl Machine {
    pub fn allow_native_code(&mut self, is_allowed: bool) {
        self.native.mode = if is_allowed { Mode::WhenHot } else { Mode::Never };
    }

    /// From now on every block gets native code as it is made.
    pub fn make_all_code_native(&mut self) {
        if self.native.is_allowed() {
            self.native.mode = Mode::Always;
            self.discard_all_code();
        }
    }

    /// Notes a new block, which gets native code if it turns out to be hot.
    pub(super) fn offer_block(&mut self, block: Range<Pc>, clause_start: Pc, recipe: Recipe) {
        let candidate =
            Candidate { end: block.end, recipe: Arc::new(recipe), clause_start, visits: [0; 2] };
        self.native.blocks.insert(block.start, candidate);
        if self.native.mode == Mode::Always {
            self.count_visits(block.start, HOT);
        }
    }

    /// Call with the operation that comes next, once in so many calls.
    pub(super) fn sample(&mut self, next: Pc) {
        self.count_visits(next, VISITS_PER_SAMPLE);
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

    /// Whether to go on counting them.
    fn count_visits(&mut self, pc: Pc, count: u32) -> bool {
        let nearest = self.native.blocks.range_mut(..=pc).next_back();
        let Some((&start, block)) = nearest.filter(|(_, block)| pc < block.end) else {
            return false;
        };
        let skips_selectors = pc == block.clause_start && pc != start;
        let visits = &mut block.visits[usize::from(skips_selectors)];
        if *visits >= HOT {
            return false;
        }
        *visits += count;
        if *visits >= HOT {
            let recipe = Arc::clone(&block.recipe);
            self.translate(&recipe, start, skips_selectors);
        }
        true
    }

    /// Makes native code for a block, and has its operations lead there. If it cannot, they stay as they are.
    fn translate(&mut self, recipe: &Recipe, start: Pc, skips_selectors: bool) -> Option<()> {
        self.start_native()?;
        let (code, places) = self.follow_recipe(recipe, start)?;
        let skipped = if skips_selectors { recipe.selectors.len() } else { 0 };
        let translator =
            Translator::new(&places[skipped..], &self.builtins, self.profile.alarm_address());
        let Native { arena, routines, .. } = &mut self.native;
        let (extent, entries) =
            translator.block(&recipe.selectors[skipped..], &code, arena.as_mut()?, routines)?;
        entries.into_iter().for_each(|(pc, address)| raw::set_entry(pc, address));
        self.keep_native(recipe.unit, extent);
        Some(())
    }

    /// `None` if it is not allowed, or the system has no executable memory to give.
    fn start_native(&mut self) -> Option<()> {
        if self.native.arena.is_none() && self.native.is_allowed() {
            let mode = std::mem::replace(&mut self.native.mode, Mode::Never);
            let mut arena = Arena::reserve()?;
            self.native.routines = Routines::install(&mut arena, self.stubs.fail)?;
            (self.native.arena, self.native.mode) = (Some(arena), mode);
        }
        self.native.is_allowed().then_some(())
    }
}
