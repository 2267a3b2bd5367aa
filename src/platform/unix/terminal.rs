//! Single keys from a terminal.

use std::io;
use std::os::fd::AsFd;

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::termios::{
    LocalFlags, SetArg, SpecialCharacterIndices, Termios, tcgetattr, tcsetattr,
};

use crate::platform::{CONTROL_D, ESCAPE};

/// While this lasts, keys arrive at once and are not echoed.
pub struct Keyboard {
    original: Option<Termios>,
}

impl Keyboard {
    /// Ctrl-C is then a key like any other.
    pub fn open() -> Keyboard {
        Keyboard::without(LocalFlags::ISIG)
    }

    /// Ctrl-C still interrupts.
    pub fn open_with_signals() -> Keyboard {
        Keyboard::without(LocalFlags::empty())
    }

    fn without(flags: LocalFlags) -> Keyboard {
        let original = tcgetattr(io::stdin()).ok();
        if let Some(mut mode) = original.clone() {
            mode.local_flags -= LocalFlags::ICANON | LocalFlags::ECHO | flags;
            mode.control_chars[SpecialCharacterIndices::VMIN as usize] = 1;
            mode.control_chars[SpecialCharacterIndices::VTIME as usize] = 0;
            // If the terminal refuses, a key still arrives with the end of its line.
            let _ = tcsetattr(io::stdin(), SetArg::TCSANOW, &mode);
        }
        Keyboard { original }
    }

    /// The next key. The end of input counts as Ctrl-D, and a key such as an arrow as `?`.
    pub fn key(&mut self) -> char {
        let mut bytes = [0; 16];
        let key = loop {
            match read_keys(&mut bytes[..1]) {
                Ok(1) => break char::from(bytes[0]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                _ => return CONTROL_D,
            }
        };
        let is_sequence = (key == ESCAPE || !key.is_ascii())
            && wait(PollTimeout::ZERO).is_ok_and(|is_ready| is_ready)
            && read_keys(&mut bytes).is_ok();
        if is_sequence { '?' } else { key }
    }
}

impl Drop for Keyboard {
    fn drop(&mut self) {
        if let Some(original) = &self.original {
            let _ = tcsetattr(io::stdin(), SetArg::TCSANOW, original);
        }
    }
}

/// Reads without a buffer, which would keep keys from the line editor.
pub fn read_keys(buffer: &mut [u8]) -> io::Result<usize> {
    // Unlike a read, this is not restarted after a signal.
    wait(PollTimeout::NONE)?;
    Ok(nix::unistd::read(io::stdin(), buffer)?)
}

fn wait(timeout: PollTimeout) -> io::Result<bool> {
    Ok(poll(&mut [PollFd::new(io::stdin().as_fd(), PollFlags::POLLIN)], timeout)? > 0)
}
