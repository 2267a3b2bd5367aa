//! Raw memory: the region that holds the heap and the stack, a map of bytes over it, and stacks.
//!
//! Release builds trust the addresses that they are given: each comes from a cell or a frame that
//! the engine made and the collector keeps current. Builds with debug assertions check every one.

use std::io;
use std::ops::Range;

use super::{Addr, Cell, WORD};
use crate::platform::{PAGE, Pages};

/// Zeroed address space, of which only the committed parts may be touched.
pub struct Region {
    pages: Pages,
    start: Addr,
    end: Addr,
}

impl Region {
    pub fn reserve(bytes: usize) -> io::Result<Region> {
        let bytes = bytes.next_multiple_of(PAGE);
        let pages = Pages::reserve(bytes)?;
        Ok(Region { start: Addr(pages.start()), end: Addr(pages.start() + bytes), pages })
    }

    #[inline(always)]
    pub fn start(&self) -> Addr {
        self.start
    }

    pub fn end(&self) -> Addr {
        self.end
    }

    #[inline(always)]
    fn pointer(&self, addr: Addr, cells: usize) -> *mut Cell {
        debug_assert!(addr.0.is_multiple_of(WORD));
        debug_assert!(self.start <= addr && addr.plus(cells) <= self.end());
        std::ptr::with_exposed_provenance_mut(addr.0)
    }

    #[inline(always)]
    pub fn read(&self, addr: Addr) -> Cell {
        // SAFETY: `addr` is in the mapping (see the module's note), and any bits make a `Cell`.
        unsafe { self.pointer(addr, 1).read() }
    }

    #[inline(always)]
    pub fn write(&mut self, addr: Addr, cell: Cell) {
        // SAFETY: as for `read`; `&mut self` rules out a live slice of the region.
        unsafe { self.pointer(addr, 1).write(cell) }
    }

    #[inline(always)]
    pub fn cells(&self, addr: Addr, count: usize) -> &[Cell] {
        // SAFETY: the range is in the mapping, and nothing writes to it while `self` is borrowed.
        unsafe { std::slice::from_raw_parts(self.pointer(addr, count), count) }
    }

    #[inline(always)]
    pub fn cells_mut(&mut self, addr: Addr, count: usize) -> &mut [Cell] {
        // SAFETY: the range is in the mapping, and `&mut self` makes this the only view of it.
        unsafe { std::slice::from_raw_parts_mut(self.pointer(addr, count), count) }
    }

    pub fn words(&self, addr: Addr, count: usize) -> &[u64] {
        // SAFETY: as for `cells`; a `Cell` is a transparent `u64`.
        unsafe { std::slice::from_raw_parts(self.pointer(addr, count).cast(), count) }
    }

    fn bytes(&self, addr: Addr, count: usize) -> &[u8] {
        // SAFETY: as for `cells`.
        unsafe {
            std::slice::from_raw_parts(self.pointer(addr, count.div_ceil(WORD)).cast(), count)
        }
    }

    pub fn bytes_mut(&mut self, addr: Addr, count: usize) -> &mut [u8] {
        let pointer = self.pointer(addr, count.div_ceil(WORD));
        // SAFETY: as for `cells_mut`.
        unsafe { std::slice::from_raw_parts_mut(pointer.cast(), count) }
    }

    /// The text of a string box.
    pub fn text(&self, addr: Addr, count: usize) -> &str {
        let bytes = self.bytes(addr, count);
        debug_assert!(count > 4096 || std::str::from_utf8(bytes).is_ok());
        // SAFETY: a string box is filled from a `str`, and is only ever moved whole.
        unsafe { std::str::from_utf8_unchecked(bytes) }
    }

    /// The offsets of the pages that hold some of `range`.
    fn pages_of(&self, range: Range<Addr>) -> Range<usize> {
        let offset = |addr: Addr| addr.clamp(self.start, self.end).0 - self.start.0;
        offset(range.start) / PAGE * PAGE..offset(range.end).next_multiple_of(PAGE)
    }

    /// Makes `range` usable. False if the system has no memory to give.
    pub fn commit(&mut self, range: Range<Addr>) -> bool {
        self.pages.commit(self.pages_of(range))
    }

    /// Gives back the pages of `range`, whose ends must be those of pages.
    pub fn release(&mut self, range: Range<Addr>) {
        self.pages.release(self.pages_of(range));
    }

    pub fn prefer_large_pages(&mut self, range: Range<Addr>, is_wanted: bool) {
        self.pages.prefer_large(self.pages_of(range), is_wanted);
    }
}

/// One byte for each cell of a [`Region`].
pub struct ByteMap {
    bytes: Region,
    /// Where the byte for address 0 would be.
    pub bias: usize,
}

impl ByteMap {
    /// How many bytes beyond the end of a committed range may be cleared.
    pub const OVERHANG: usize = 64;

    pub fn over(region: &Region) -> io::Result<ByteMap> {
        let bytes = Region::reserve(region.end().cells_above(region.start()) + Self::OVERHANG)?;
        let bias = bytes.start().0.wrapping_sub(region.start().0 / WORD);
        Ok(ByteMap { bytes, bias })
    }

    /// Makes the bytes for `range` usable. False if the system has no memory to give.
    pub fn commit(&mut self, range: &Range<Addr>) -> bool {
        self.bytes.commit(self.place(range.start)..self.place(range.end.plus(Self::OVERHANG)))
    }

    /// Gives back the whole pages among the bytes for `range`, which must be zero.
    pub fn release(&mut self, range: &Range<Addr>) {
        let start = self.bytes.start().0;
        let first = (self.place(range.start.plus(Self::OVERHANG)).0 - start).next_multiple_of(PAGE);
        let last = (self.place(range.end).0 - start) / PAGE * PAGE;
        self.bytes.release(Addr(start + first)..Addr(start + last.max(first)));
    }

    pub fn prefer_large_pages(&mut self, range: &Range<Addr>, is_wanted: bool) {
        self.bytes.prefer_large_pages(self.place(range.start)..self.place(range.end), is_wanted);
    }

    #[inline(always)]
    fn place(&self, addr: Addr) -> Addr {
        Addr(self.bias.wrapping_add(addr.0 / WORD))
    }

    #[inline(always)]
    fn pointer(&self, addr: Addr, count: usize) -> *mut u8 {
        let place = self.place(addr);
        debug_assert!(self.bytes.start() <= place && place.0 + count <= self.bytes.end().0);
        std::ptr::with_exposed_provenance_mut(place.0)
    }

    #[inline(always)]
    pub fn get(&self, addr: Addr) -> u8 {
        // SAFETY: `addr` is in the region (see the module's note), so its byte is in the mapping.
        unsafe { self.pointer(addr, 1).read() }
    }

    #[inline(always)]
    pub fn set(&mut self, addr: Addr, byte: u8) {
        // SAFETY: as for `get`.
        unsafe { self.pointer(addr, 1).write(byte) }
    }

    #[inline(always)]
    pub fn range_mut(&mut self, range: Range<Addr>) -> &mut [u8] {
        let count = range.end.cells_above(range.start);
        // SAFETY: as for `get`, with room for the overhang; `&mut self` makes this the only view.
        unsafe { std::slice::from_raw_parts_mut(self.pointer(range.start, count), count) }
    }
}

/// A stack of cells whose owner reserves room ahead, so that a push needs no test.
///
/// Its start and its length are fields of its own, since native code reads and writes them.
#[derive(Default)]
pub struct ReservedStack {
    pub(super) start: usize,
    pub(super) length: usize,
    /// Its length is out of date, except while it is resized.
    buffer: Vec<Cell>,
}

impl ReservedStack {
    fn resize<T>(&mut self, change: impl FnOnce(&mut Vec<Cell>) -> T) -> T {
        // SAFETY: so many cells have been pushed into the buffer's room.
        unsafe { self.buffer.set_len(self.length) };
        let result = change(&mut self.buffer);
        self.start = self.buffer.as_mut_ptr().expose_provenance();
        result
    }

    /// Makes room for `more` pushes, and gives back what is far beyond that.
    pub fn reserve(&mut self, more: usize) -> bool {
        let needed = self.length + more;
        self.resize(|buffer| {
            if buffer.capacity() / 4 > needed {
                buffer.shrink_to(needed * 2);
            }
            needed <= buffer.capacity() || buffer.try_reserve_exact(more + needed / 8).is_ok()
        })
    }

    #[inline(always)]
    pub fn has_room(&self, more: usize) -> bool {
        self.length + more <= self.buffer.capacity()
    }

    /// [`ReservedStack::reserve`] for a work list, which doubles.
    pub fn grow(&mut self, more: usize) {
        self.resize(|buffer| buffer.reserve(more));
    }

    #[inline(always)]
    fn entry(&self, index: usize) -> *mut Cell {
        debug_assert!(index < self.buffer.capacity());
        std::ptr::with_exposed_provenance_mut(self.start + index * WORD)
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<Cell> {
        let cell = self.at(self.length.checked_sub(1)?);
        self.length -= 1;
        Some(cell)
    }

    #[inline(always)]
    pub fn push(&mut self, cell: Cell) {
        let length = self.length;
        // SAFETY: the owner has reserved room for every push that can happen before it next does.
        unsafe { self.entry(length).write(cell) };
        self.length = length + 1;
    }

    /// The entry at `index`, which must be below the length.
    #[inline(always)]
    pub fn at(&self, index: usize) -> Cell {
        debug_assert!(index < self.length);
        // SAFETY: callers count down from the length.
        unsafe { self.entry(index).read() }
    }

    #[inline(always)]
    pub fn truncate(&mut self, length: usize) {
        self.length = self.length.min(length);
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.length
    }

    pub fn set(&mut self, index: usize, cell: Cell) {
        assert!(index < self.length);
        // SAFETY: it is below the length.
        unsafe { self.entry(index).write(cell) }
    }
}
