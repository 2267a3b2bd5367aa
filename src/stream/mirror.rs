//! A copy of buffered output that a signal handler may read.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicUsize};

use super::output::BLOCK;

/// One stream writes it. At any moment it holds a start of what that stream has yet to send.
pub struct Mirror {
    bytes: [AtomicU8; BLOCK],
    length: AtomicUsize,
}

impl Mirror {
    pub const fn new() -> Mirror {
        Mirror { bytes: [const { AtomicU8::new(0) }; BLOCK], length: AtomicUsize::new(0) }
    }

    /// What does not fit is about to be flushed.
    pub(super) fn extend(&self, more: &[u8]) {
        let length = self.length.load(Relaxed);
        self.bytes[length..].iter().zip(more).for_each(|(copy, &byte)| copy.store(byte, Relaxed));
        self.length.store((length + more.len()).min(BLOCK), Release);
    }

    pub(super) fn clear(&self) {
        self.length.store(0, Release);
    }

    /// The byte at `index`, if it holds so many. It neither locks nor allocates.
    pub fn byte(&self, index: usize) -> Option<u8> {
        self.bytes[..self.length.load(Acquire)].get(index).map(|byte| byte.load(Relaxed))
    }
}
