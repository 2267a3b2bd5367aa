//! What stands in for native code where there is none.

use super::Machine;
use super::assembler::Assembler;
use super::link::{Selector, UnitId};
use super::threaded::Pc;
use crate::code::Code;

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

pub(super) struct Links;

impl Links {
    pub fn gather(_: &mut Assembler, _: &[Selector], _: &Code, _: Vec<Pc>) -> Links {
        Links
    }
}

impl Native {
    pub fn is_wanted(&self) -> bool {
        false
    }

    pub fn offer(&mut self, _: Pc, _: UnitId, _: usize) {}

    pub fn forget(&mut self, _: impl Iterator<Item = Pc>, _: &[Extent]) -> usize {
        0
    }
}

impl Machine {
    pub fn allow_native_code(&mut self, _: bool) {}

    pub fn make_all_code_native(&mut self) {}

    pub(super) fn sample(&mut self, _: Pc) {}

    #[inline(always)]
    pub(super) fn run_natively(&mut self, _: Pc) -> bool {
        false
    }

    pub(super) fn translate(&mut self, _: &[Selector], _: &Code, _: &Links) -> Option<Extent> {
        None
    }
}
