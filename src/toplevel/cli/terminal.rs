//! Ctrl-C at the prompt.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::machine::Machine;
use crate::platform;
use crate::stream::StreamId;

/// From now on Ctrl-C interrupts the machine, even while it waits for the keyboard.
pub fn catch_interrupts(m: &mut Machine) -> io::Result<()> {
    platform::signals::flag_interrupts(&m.limits.interrupt)?;
    m.streams.replace_stdin(Box::new(Typing { interrupt: Arc::clone(&m.limits.interrupt) }));
    m.streams.get(StreamId::STDIN).map_err(io::Error::other)?.is_terminal = true;
    Ok(())
}

/// What a program reads from the terminal.
struct Typing {
    interrupt: Arc<AtomicBool>,
}

impl Read for Typing {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.interrupt.load(Ordering::Relaxed) {
            return Err(io::Error::other("reading was interrupted"));
        }
        // A signal makes this fail as `Interrupted`, and then the caller tries again.
        platform::read_keys(buffer)
    }
}
