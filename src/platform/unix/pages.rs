//! Address space from `mmap`.

use std::ffi::c_void;
use std::io;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::ptr::NonNull;

use nix::sys::mman::{self, MapFlags, MmapAdvise, ProtFlags};

/// Zeroed address space. Its methods take ranges of offsets that start on a page.
pub struct Pages {
    start: NonZeroUsize,
    length: usize,
}

impl Pages {
    pub fn reserve(length: usize) -> io::Result<Pages> {
        let size = NonZeroUsize::new(length).ok_or(io::ErrorKind::InvalidInput)?;
        let (access, flags) = (ProtFlags::PROT_NONE, MapFlags::MAP_PRIVATE);
        // SAFETY: the system chooses the place, so no other mapping is affected.
        let start = unsafe { mman::mmap_anonymous(None, size, access, flags) }?;
        Ok(Pages { start: start.expose_provenance(), length })
    }

    pub fn start(&self) -> usize {
        self.start.get()
    }

    fn first_of(&self, range: &Range<usize>) -> NonNull<c_void> {
        assert!(range.start <= range.end && range.end <= self.length);
        NonNull::with_exposed_provenance(self.start.saturating_add(range.start))
    }

    /// Makes pages usable. False if the system has none to give.
    pub fn commit(&mut self, range: Range<usize>) -> bool {
        let access = ProtFlags::PROT_READ | ProtFlags::PROT_WRITE;
        // SAFETY: the range is in the mapping, and its contents stay as they are.
        unsafe { mman::mprotect(self.first_of(&range), range.len(), access) }.is_ok()
    }

    /// Gives pages back. Their contents are lost, and they must be committed before any use.
    pub fn release(&mut self, range: Range<usize>) {
        let first = self.first_of(&range);
        // SAFETY: the range is in the mapping, and `&mut self` rules out a reference into it.
        // If either call fails, the pages merely stay.
        unsafe {
            let _ = mman::madvise(first, range.len(), MmapAdvise::MADV_DONTNEED);
            let _ = mman::mprotect(first, range.len(), ProtFlags::PROT_NONE);
        }
    }

    /// Makes pages either executable or writable, and never both. False if the system refuses.
    #[cfg(native)]
    pub fn set_executable(&mut self, range: Range<usize>, is_executable: bool) -> bool {
        let access = if is_executable { ProtFlags::PROT_EXEC } else { ProtFlags::PROT_WRITE };
        // SAFETY: the range is in the mapping, and its contents stay as they are.
        unsafe { mman::mprotect(self.first_of(&range), range.len(), ProtFlags::PROT_READ | access) }
            .is_ok()
    }

    /// Asks for large pages, or stops asking. They usually make touching memory for the first time
    /// much cheaper.
    pub fn prefer_large(&mut self, _range: Range<usize>, _is_wanted: bool) {
        #[cfg(target_os = "linux")]
        {
            let advice =
                if _is_wanted { MmapAdvise::MADV_HUGEPAGE } else { MmapAdvise::MADV_NOHUGEPAGE };
            // SAFETY: the range is in the mapping, and this advice changes no contents.
            let _ = unsafe { mman::madvise(self.first_of(&_range), _range.len(), advice) };
        }
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        // SAFETY: this is the whole mapping, and every reference into it borrows from `self`.
        let _ = unsafe { mman::munmap(self.first_of(&(0..self.length)), self.length) };
    }
}
