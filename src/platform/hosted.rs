//! Clocks and threads, where there is an operating system.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, SystemTime};

pub use std::process::id as process_id;
pub use std::thread::sleep;
pub use std::time::Instant;

/// What a process can address on any such system.
pub const ADDRESS_SPACE: usize = if usize::BITS < 64 { 1 << 31 } else { (1u64 << 47) as usize };

/// The time since 1970.
pub fn unix_time() -> Duration {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}

/// The processor time that this process has used, or zero if the system does not say.
pub fn cpu_time() -> Duration {
    cpu_time::ProcessTime::try_now().map_or(Duration::ZERO, |time| time.as_duration())
}

/// Sets a flag again and again, until it is dropped.
pub struct Ticker {
    _alive: Sender<()>,
}

impl Ticker {
    pub fn start(flag: &Arc<AtomicBool>, period: Duration) -> Option<Ticker> {
        let (flag, (alive, dropped)) = (Arc::clone(flag), mpsc::channel());
        let tick = move || {
            while dropped.recv_timeout(period) == Err(RecvTimeoutError::Timeout) {
                flag.store(true, Ordering::Relaxed);
            }
        };
        thread::Builder::new().spawn(tick).ok().map(|_| Ticker { _alive: alive })
    }
}
