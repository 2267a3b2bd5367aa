//! Which compounds a walk has met, so that it costs the size of a term as a graph.

use std::io;

use rustc_hash::FxHashSet;

use super::Addr;
use super::memory::{Bitmap, Region};

/// Steps that a walk takes before it starts to keep track. Most walks end sooner.
pub(super) const UNTRACKED_STEPS: usize = 256;

/// Empty between walks. Only one walk at a time may use it.
pub(super) struct Visited {
    untracked_steps: usize,
    bits: Bitmap,
    /// An address in each word of `bits` that is not zero.
    dirty: Vec<Addr>,
    pairs: FxHashSet<(Addr, Addr)>,
}

impl Visited {
    pub(super) fn over(region: &Region) -> io::Result<Visited> {
        Ok(Visited {
            untracked_steps: UNTRACKED_STEPS,
            bits: Bitmap::over(region)?,
            dirty: Vec::new(),
            pairs: FxHashSet::default(),
        })
    }

    /// Keeps track from the first step.
    pub(super) fn start_exact(&mut self) {
        self.untracked_steps = 0;
    }

    /// False only if the walk has been at `addr` before.
    #[inline(always)]
    pub(super) fn insert(&mut self, addr: Addr) -> bool {
        if self.untracked_steps > 0 {
            self.untracked_steps -= 1;
            return true;
        }
        if self.bits.word(addr) == 0 {
            self.dirty.push(addr);
        }
        self.bits.insert(addr)
    }

    /// False only if the walk has met this pair before. Terms without sharing need no hashing.
    #[inline(always)]
    pub(super) fn insert_pair(&mut self, left: Addr, right: Addr) -> bool {
        self.insert(left) || self.pairs.insert((left, right))
    }

    #[inline(always)]
    pub(super) fn clear(&mut self) {
        if self.untracked_steps == 0 {
            self.forget();
        }
        self.untracked_steps = UNTRACKED_STEPS;
    }

    #[cold]
    fn forget(&mut self) {
        for addr in self.dirty.drain(..) {
            self.bits.set_word(addr, 0);
        }
        self.pairs = FxHashSet::default();
    }
}
