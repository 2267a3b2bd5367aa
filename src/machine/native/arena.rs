//! The address space for native code. It is small enough for any jump within it to be a near one.

use rustc_hash::FxHashMap;

use super::raw;
use crate::platform::Pages;

const BYTES: usize = 32 << 20;

/// Code starts on a line of the cache.
const LINE: usize = 64;

pub struct Arena {
    pages: Pages,
    end: usize,
    /// The offsets of freed extents, by their length.
    vacant: FxHashMap<usize, Vec<usize>>,
}

pub struct Extent {
    offset: usize,
    bytes: usize,
}

impl Extent {
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}

impl Arena {
    pub fn reserve() -> Option<Arena> {
        Some(Arena { pages: Pages::reserve(BYTES).ok()?, end: 0, vacant: FxHashMap::default() })
    }

    /// Makes room for so many bytes, and fills it with what `code` gives for its address.
    pub fn install(
        &mut self,
        bytes: usize,
        code: impl FnOnce(usize) -> Option<Vec<u8>>,
    ) -> Option<(Extent, usize)> {
        let bytes = bytes.next_multiple_of(LINE);
        let offset = match self.vacant.get_mut(&bytes).and_then(Vec::pop) {
            Some(offset) => offset,
            None if self.end + bytes > BYTES => return None,
            None => {
                self.end += bytes;
                self.end - bytes
            }
        };
        let (extent, address) = (Extent { offset, bytes }, self.pages.start() + offset);
        if code(address).is_some_and(|code| raw::write_code(&mut self.pages, offset, &code)) {
            return Some((extent, address));
        }
        self.free(&extent);
        None
    }

    /// Returns how many bytes it had.
    pub fn free(&mut self, extent: &Extent) -> usize {
        self.vacant.entry(extent.bytes).or_default().push(extent.offset);
        extent.bytes
    }
}
