//! Windows, whose address space comes from `VirtualAlloc`.

use std::ffi::c_void;
use std::io;
use std::ops::Range;

use windows_sys::Win32::System::Memory::{
    MEM_COMMIT, MEM_DECOMMIT, MEM_RELEASE, MEM_RESERVE, PAGE_NOACCESS, PAGE_READWRITE,
    VirtualAlloc, VirtualFree,
};

pub const FLAGS: &[&str] = &["windows"];

pub const SHELL: (&str, &str) = ("cmd", "/C");

/// Zeroed address space. Its methods take ranges of offsets that start on a page.
pub struct Pages {
    start: usize,
    length: usize,
}

impl Pages {
    pub fn reserve(length: usize) -> io::Result<Pages> {
        // SAFETY: the system chooses the place, so no other memory is affected.
        let start = unsafe { VirtualAlloc(std::ptr::null(), length, MEM_RESERVE, PAGE_NOACCESS) };
        if start.is_null() {
            return Err(io::Error::last_os_error());
        }
        Ok(Pages { start: start.expose_provenance(), length })
    }

    pub fn start(&self) -> usize {
        self.start
    }

    fn first_of(&self, range: &Range<usize>) -> *mut c_void {
        assert!(range.start <= range.end && range.end <= self.length);
        std::ptr::with_exposed_provenance_mut(self.start + range.start)
    }

    pub fn commit(&mut self, range: Range<usize>) -> bool {
        let first = self.first_of(&range);
        // SAFETY: the range is in the reservation, and what is committed already stays as it is.
        range.is_empty()
            || !unsafe { VirtualAlloc(first, range.len(), MEM_COMMIT, PAGE_READWRITE) }.is_null()
    }

    pub fn release(&mut self, range: Range<usize>) {
        // A length of zero would stand for the whole reservation.
        if !range.is_empty() {
            // SAFETY: the range is in the reservation, and `&mut self` rules out a reference into it.
            unsafe { VirtualFree(self.first_of(&range), range.len(), MEM_DECOMMIT) };
        }
    }

    pub fn prefer_large(&mut self, _: Range<usize>, _: bool) {}
}

impl Drop for Pages {
    fn drop(&mut self) {
        // SAFETY: this is the whole reservation, and every reference into it borrows from `self`.
        unsafe { VirtualFree(self.first_of(&(0..0)), 0, MEM_RELEASE) };
    }
}
