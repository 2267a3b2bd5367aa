//! What the standard library alone can do, for systems other than Unix.

use std::fs::{self, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus};

use super::{CONTROL_D, Use};

pub fn process_cap() -> usize {
    usize::MAX
}

pub fn container_limit() -> Option<usize> {
    None
}

pub fn allows(path: &Path, wanted: Use) -> bool {
    fs::metadata(path)
        .is_ok_and(|file| !(matches!(wanted, Use::Write) && file.permissions().readonly()))
}

pub fn identity(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok()
}

pub fn private_file() -> OpenOptions {
    OpenOptions::new()
}

pub fn signal_of(_: ExitStatus) -> i32 {
    0
}

pub fn send_signal(child: &mut Child, _: &str) -> Option<io::Result<()>> {
    Some(child.kill())
}

/// Here a key is the first character of a line.
pub struct Keyboard;

impl Keyboard {
    pub fn open() -> Keyboard {
        Keyboard
    }

    pub fn open_with_signals() -> Keyboard {
        Keyboard
    }

    pub fn key(&mut self) -> char {
        let mut line = String::new();
        let _ = io::stdin().read_line(&mut line);
        line.chars().next().unwrap_or(CONTROL_D)
    }
}

#[cfg(feature = "cli")]
pub fn read_keys(buffer: &mut [u8]) -> io::Result<usize> {
    io::Read::read(&mut io::stdin(), buffer)
}

/// Ctrl-C is the only signal, and what standard output has buffered is lost to it.
#[cfg(feature = "cli")]
pub mod signals {
    use std::io;
    use std::sync::Arc;
    use std::sync::atomic::AtomicBool;

    use signal_hook::consts::SIGINT;

    use crate::platform::Unsent;

    pub fn end_on_termination(_: Unsent) -> io::Result<()> {
        Ok(())
    }

    pub fn end_on_interrupt() -> io::Result<()> {
        let always = Arc::new(AtomicBool::new(true));
        signal_hook::flag::register_conditional_default(SIGINT, always).map(drop)
    }

    pub fn flag_interrupts(flag: &Arc<AtomicBool>) -> io::Result<()> {
        signal_hook::flag::register(SIGINT, Arc::clone(flag)).map(drop)
    }

    pub fn soften_interrupt(_: &Arc<AtomicBool>, _: bool) {}
}
