//! Entering native code, and the words and pages through which it is reached.
//!
//! Invariant: an operation's entry is a stub here, a routine, or code that was made
//! for that operation and is freed with its unit.

use std::arch::naked_asm;

use super::x64::{COUNTED, UNCOUNTED};
use crate::machine::Machine;
use crate::machine::threaded::{Handler, Pc};
use crate::platform::Pages;

/// The words that follow an operation's handler.
pub const ENTRY_WORDS: usize = 1;

/// Operations are assembled before there are any routines, so this finds its own through the machine.
// SAFETY: it is only jumped to from native code, which keeps the machine in `rbx`.
#[unsafe(naked)]
extern "C" fn to_counted() {
    naked_asm!("jmp qword ptr [rbx + {}]", const COUNTED)
}

// SAFETY: as above.
#[unsafe(naked)]
extern "C" fn to_uncounted() {
    naked_asm!("jmp qword ptr [rbx + {}]", const UNCOUNTED)
}

extern "C-unwind" fn back_to_native(_: &mut Machine, pc: Pc) -> Pc {
    pc
}

pub fn default_entry() -> [usize; ENTRY_WORDS] {
    [to_counted as *const () as usize]
}

/// The address of the native code for the operation at `pc`, if it has any.
pub fn native_entry(pc: Pc) -> Option<usize> {
    let stubs = [to_counted as *const () as usize, to_uncounted as *const () as usize];
    Some(pc.plus(1).read()).filter(|entry| !stubs.contains(entry))
}

/// For an operation that will get no native code from further visits.
pub fn stop_counting(pc: Pc) {
    if native_entry(pc).is_none() {
        set_native_entry(pc, to_uncounted as *const () as usize);
    }
}

/// Has native code go to `address` for the operation at `pc`. Threaded code still runs its handler.
pub fn set_native_entry(pc: Pc, address: usize) {
    pc.plus(1).patch(Pc(address));
}

/// Has all code go to `address` for the operation at `pc`.
pub fn set_entry(pc: Pc, address: usize) {
    set_native_entry(pc, address);
    pc.patch(Pc(back_to_native as Handler as usize));
}

/// Runs code from `pc` until it stops. The routines must be installed.
pub fn run(m: &mut Machine, pc: Pc) {
    let routine = std::ptr::with_exposed_provenance::<()>(m.native.routines.enter);
    // SAFETY: this routine has the signature and the convention of a handler, and its page stays
    // executable for as long as the machine lives.
    let enter = unsafe { std::mem::transmute::<*const (), Handler>(routine) };
    enter(m, pc);
}

/// Copies `code` to `offset`. False if the system refuses, and then nothing has changed.
pub fn write_code(pages: &mut Pages, offset: usize, code: &[u8]) -> bool {
    const PAGE: usize = 4096;
    let range = offset / PAGE * PAGE..(offset + code.len()).next_multiple_of(PAGE);
    if !pages.set_executable(range.clone(), false) {
        return false;
    }
    let to = std::ptr::with_exposed_provenance_mut::<u8>(pages.start() + offset);
    // SAFETY: these pages are in the mapping and writable, and the arena gave these bytes to no other.
    unsafe { to.copy_from_nonoverlapping(code.as_ptr(), code.len()) };
    let is_executable = pages.set_executable(range, true);
    // A system that allows this does so from the first time, when no other code is on the pages.
    assert!(is_executable || offset == 0, "the system has stopped allowing executable memory");
    is_executable
}
