//! Dying of a signal without losing what standard output has buffered.
//!
//! The handler itself writes the rest, so it makes no difference what the machine is busy with.

pub use platform::{end_on_interrupt, end_on_termination};

#[cfg(unix)]
mod platform {
    use std::ffi::c_int;
    use std::io;
    use std::os::fd::AsFd;

    use nix::poll::{PollFd, PollFlags, poll};
    use nix::sys::signal::{SaFlags, SigAction, SigHandler, SigSet, Signal, raise, sigaction};

    use crate::machine::Machine;
    use crate::stream::{Mirror, StreamId};
    use crate::toplevel::cli::batch::Ending;

    /// A pipe that is ready takes this many bytes without blocking, on any system.
    const CHUNK: usize = 512;

    /// How long to wait for the reader to make room for each chunk, in milliseconds.
    const PATIENCE: u8 = 100;

    static UNSENT: Mirror = Mirror::new();

    /// From now on `SIGTERM` and `SIGHUP` end the process only once its output is out.
    pub fn end_on_termination(m: &mut Machine) -> io::Result<()> {
        m.streams.writer(StreamId::STDOUT).map_err(io::Error::other)?.mirror_in(&UNSENT);
        [Signal::SIGTERM, Signal::SIGHUP].into_iter().try_for_each(end_on)
    }

    /// Likewise for Ctrl-C.
    pub fn end_on_interrupt() -> io::Result<()> {
        end_on(Signal::SIGINT)
    }

    fn end_on(signal: Signal) -> io::Result<()> {
        // A signal that is ignored, as under `nohup`, stays so.
        if matches!(install(signal, SigHandler::Handler(die))?, SigHandler::SigIgn) {
            install(signal, SigHandler::SigIgn)?;
        }
        Ok(())
    }

    /// Gives the handler that was there before.
    fn install(signal: Signal, handler: SigHandler) -> nix::Result<SigHandler> {
        let action = SigAction::new(handler, SaFlags::empty(), SigSet::all());
        // SAFETY: `die` only reads atomics and makes calls that are safe in a handler, and the
        // earlier handler is never called.
        unsafe { sigaction(signal, &action) }.map(|earlier| earlier.handler())
    }

    extern "C" fn die(number: c_int) {
        send_unsent();
        if let Ok(signal) = Signal::try_from(number) {
            let _ = install(signal, SigHandler::SigDfl)
                .and_then(|_| SigSet::from(signal).thread_unblock())
                .and_then(|()| raise(signal));
        }
        // The first process of a container survives a signal that it does not handle.
        signal_hook::low_level::exit(128 + number);
    }

    fn send_unsent() {
        let ending = if UNSENT.bytes().len() > 0 { Ending::owed() } else { "" };
        // The machine has made this handle already, so getting it takes no lock.
        let (mut rest, stdout) = (ending.bytes().chain(UNSENT.bytes()), io::stdout());
        loop {
            let mut chunk = [0; CHUNK];
            let length = chunk.iter_mut().zip(&mut rest).map(|(slot, byte)| *slot = byte).count();
            let is_sent = length > 0
                && poll(&mut [PollFd::new(stdout.as_fd(), PollFlags::POLLOUT)], PATIENCE) == Ok(1)
                && nix::unistd::write(&stdout, &chunk[..length]) == Ok(length);
            if !is_sent {
                return;
            }
        }
    }
}

#[cfg(not(unix))]
mod platform {
    use std::io;
    use std::sync::Arc;
    use std::sync::atomic::AtomicBool;

    use signal_hook::consts::SIGINT;

    use crate::machine::Machine;

    pub fn end_on_termination(_: &mut Machine) -> io::Result<()> {
        Ok(())
    }

    pub fn end_on_interrupt() -> io::Result<()> {
        let always = Arc::new(AtomicBool::new(true));
        signal_hook::flag::register_conditional_default(SIGINT, always).map(drop)
    }
}
