//! All that differs between systems: memory, clocks, files, processes, signals and the terminal.
//!
//! Each system supplies the same names. Nothing outside this folder asks which system it is on.

#[cfg(any(unix, windows))]
mod hosted;
#[cfg(not(unix))]
mod portable;
mod processor;
#[cfg(unix)]
mod unix;
#[cfg(target_arch = "wasm32")]
mod web;
#[cfg(windows)]
mod windows;

use std::borrow::Cow;
use std::path::Path;

#[cfg(any(unix, windows))]
pub use hosted::{ADDRESS_SPACE, Instant, Ticker, cpu_time, process_id, sleep, unix_time};
#[cfg(not(unix))]
pub use portable::{
    Keyboard, allows, container_limit, identity, private_file, process_cap, send_signal, signal_of,
};
#[cfg(all(not(unix), feature = "cli"))]
pub use portable::{read_keys, signals};
pub use processor::with_bit_instructions;
#[cfg(unix)]
pub use unix::{
    FLAGS, Keyboard, Pages, SHELL, allows, container_limit, identity, private_file, process_cap,
    send_signal, signal_of,
};
#[cfg(all(unix, feature = "cli"))]
pub use unix::{read_keys, signals};
#[cfg(target_arch = "wasm32")]
pub use web::{
    ADDRESS_SPACE, FLAGS, Instant, Pages, SHELL, Ticker, cpu_time, process_id, sleep, unix_time,
};
#[cfg(windows)]
pub use windows::{FLAGS, Pages, SHELL};

/// A path as programs see it, which has `/` between its parts on every system.
pub fn slashed(path: &Path) -> Cow<'_, str> {
    let text = path.to_string_lossy();
    if cfg!(windows) { text.trim_start_matches(r"\\?\").replace('\\', "/").into() } else { text }
}

/// A multiple of the page size of every system.
///
/// [`Pages`] are reserved first, and cannot be touched until they are committed. Only then do they
/// count towards a cap on the process, so a machine takes from it what it uses and not what it might.
pub const PAGE: usize = 1 << 16;

pub const CONTROL_C: char = '\x03';
pub const CONTROL_D: char = '\x04';
pub const ESCAPE: char = '\x1b';

/// Gives each byte that standard output has yet to send, by its index. A signal handler calls it.
pub type Unsent = fn(usize) -> Option<u8>;

/// What is to be done with a file.
pub enum Use {
    Read,
    Write,
    Execute,
}
