//! What stands in for native code where there is none.

use std::ops::Range;

use super::Machine;
use super::link::Recipe;
use super::threaded::Pc;

/// The words that follow an operation's handler.
pub(super) const ENTRY_WORDS: usize = 0;

pub(super) fn default_entry() -> [usize; ENTRY_WORDS] {
    []
}

#[derive(Default)]
pub(super) struct Native {}

pub(super) enum Extent {}

impl Extent {
    pub fn bytes(&self) -> usize {
        match *self {}
    }
}

impl Native {
    pub fn is_allowed(&self) -> bool {
        false
    }

    pub fn forget(&mut self, _: impl Iterator<Item = Pc>, _: &[Extent]) -> usize {
        0
    }
}

impl Machine {
    pub fn allow_native_code(&mut self, _: bool) {}

    pub fn make_all_code_native(&mut self) {}

    pub(super) fn offer_block(&mut self, _: Range<Pc>, _: Pc, _: Recipe) {}

    pub(super) fn sample(&mut self, _: Pc) {}

    #[inline(always)]
    pub(super) fn run_natively(&mut self, _: Pc) -> bool {
        false
    }
}
