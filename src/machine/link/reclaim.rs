//! Freeing retired code.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::unit::footprint;
use super::{Linker, UnitId};
use crate::machine::native::Native;
use crate::machine::threaded::{Block, Pc};
use crate::term::AtomMarks;

/// The retired units, and which of them a collection has found a way into.
pub(in crate::engine::machine) struct RetiredCode {
    /// In order of address.
    blocks: Vec<(Range<Pc>, UnitId)>,
    in_use: FxHashSet<UnitId>,
}

impl RetiredCode {
    /// Keeps the unit that `pc` is in, if it is in one.
    #[inline]
    pub fn keep(&mut self, pc: Pc) {
        let next = self.blocks.partition_point(|(range, _)| range.end <= pc);
        if let Some((range, unit)) = self.blocks.get(next)
            && range.contains(&pc)
        {
            self.in_use.insert(*unit);
        }
    }
}

impl Linker {
    /// Roughly what has been retired since the last collection.
    pub fn retired_bytes(&self) -> usize {
        self.retired_bytes
    }

    pub fn retired_code(&mut self) -> RetiredCode {
        let mut blocks = Vec::new();
        for id in self.retired.clone() {
            blocks
                .extend(self.unit(id).blocks.iter().map(|block| (block.start()..block.end(), id)));
        }
        blocks.sort_unstable_by_key(|(range, _)| range.start);
        RetiredCode { blocks, in_use: FxHashSet::default() }
    }

    pub fn free(&mut self, code: &RetiredCode, native: &mut Native) {
        self.retired_bytes = 0;

        let (kept, unused) = self.retired.iter().partition(|id| code.in_use.contains(id));
        self.retired = kept;
        for id in unused {
            let unit = self.units[id.get() as usize - 1].take();
            let blocks = unit.iter().flat_map(|unit| &unit.blocks);
            self.code_bytes -= blocks.map(footprint).sum::<usize>();
            if let Some(unit) = &unit {
                self.code_bytes -=
                    native.forget(unit.blocks.iter().map(Block::start), &unit.native);
            }
            for (callee, word) in unit.iter().flat_map(|unit| &unit.calls) {
                self.entry(*callee).callers.remove(word);
            }
            self.vacant.push(id);
        }
    }

    /// Retired code may hold atoms that the database no longer does, and any code may name a hidden
    /// predicate.
    pub fn mark_atoms(&mut self, marks: &mut AtomMarks) {
        for id in self.retired.clone() {
            self.unit(id).clauses.iter().for_each(|clause| clause.term.mark_atoms(marks));
        }
        let rewritten = self.units.iter().flatten().flat_map(|unit| &unit.rewritten);
        rewritten.for_each(|clause| clause.mark_atoms(marks));
    }
}
