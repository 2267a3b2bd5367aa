//! WebAssembly with no operating system. The embedder supplies one import, `ponens.now`: the
//! milliseconds since 1970, from a clock that never goes back.

use std::arch::wasm32;
use std::io;
use std::ops::Range;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::PAGE;

pub const FLAGS: &[&str] = &[];

pub const SHELL: (&str, &str) = ("sh", "-c");

/// Operands take an address with its top bit set for a slot, so memory must stay below it.
pub const ADDRESS_SPACE: usize = 1 << 31;

#[link(wasm_import_module = "ponens")]
unsafe extern "C" {
    safe fn now() -> f64;
}

pub fn unix_time() -> Duration {
    Duration::try_from_secs_f64(now() / 1000.0).unwrap_or_default()
}

/// There is no such clock, so this is the time since it was first read.
pub fn cpu_time() -> Duration {
    static START: std::sync::LazyLock<Instant> = std::sync::LazyLock::new(Instant::now);
    START.elapsed()
}

pub fn sleep(time: Duration) {
    let start = Instant::now();
    while start.elapsed() < time {}
}

pub fn process_id() -> u32 {
    0
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Instant(Duration);

impl Instant {
    pub fn now() -> Instant {
        Instant(unix_time())
    }

    pub fn elapsed(&self) -> Duration {
        unix_time().saturating_sub(self.0)
    }

    pub fn checked_add(&self, time: Duration) -> Option<Instant> {
        self.0.checked_add(time).map(Instant)
    }
}

/// There are no threads to tick in.
pub enum Ticker {}

impl Ticker {
    pub fn start(_: &Arc<AtomicBool>, _: Duration) -> Option<Ticker> {
        None
    }
}

/// Memory never shrinks, so what a machine leaves goes to the next that asks for as much.
static SPARE: Mutex<Vec<Range<usize>>> = Mutex::new(Vec::new());

/// Zeroed memory, which the browser commits as it is touched.
pub struct Pages(Range<usize>);

impl Pages {
    pub fn reserve(length: usize) -> io::Result<Pages> {
        let mut spare = SPARE.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(index) = spare.iter().position(|range| range.len() == length) {
            let range = spare.swap_remove(index);
            let first = std::ptr::with_exposed_provenance_mut::<u8>(range.start);
            // SAFETY: the range is memory that was grown here, and its last owner is gone.
            unsafe { first.write_bytes(0, length) };
            return Ok(Pages(range));
        }
        let pages = length.div_ceil(PAGE);
        let fits = wasm32::memory_size(0) + pages < ADDRESS_SPACE / PAGE;
        match fits.then(|| wasm32::memory_grow(0, pages)) {
            None | Some(usize::MAX) => Err(io::ErrorKind::OutOfMemory.into()),
            Some(first) => Ok(Pages(first * PAGE..first * PAGE + length)),
        }
    }

    pub fn start(&self) -> usize {
        self.0.start
    }

    pub fn commit(&mut self, _: Range<usize>) -> bool {
        true
    }

    pub fn release(&mut self, _: Range<usize>) {}

    pub fn prefer_large(&mut self, _: Range<usize>, _: bool) {}
}

impl Drop for Pages {
    fn drop(&mut self) {
        SPARE.lock().unwrap_or_else(PoisonError::into_inner).push(self.0.clone());
    }
}
