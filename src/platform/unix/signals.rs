//! Dying of a signal without losing what standard output has buffered.
//!
//! The handler itself writes the rest, so it makes no difference what the machine is busy with.

use std::ffi::c_int;
use std::io;
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use nix::poll::{PollFd, PollFlags, poll};
use nix::sys::signal::{SaFlags, SigAction, SigHandler, SigSet, Signal, raise, sigaction};

use crate::platform::Unsent;

/// A pipe that is ready takes this many bytes without blocking, on any system.
const CHUNK: usize = 512;

/// How long to wait for the reader to make room for each chunk, in milliseconds.
const PATIENCE: u8 = 100;

static UNSENT: OnceLock<Unsent> = OnceLock::new();

/// What the next Ctrl-C sets, in place of ending the process, while `IS_GENTLE`.
static INTERRUPT: OnceLock<Arc<AtomicBool>> = OnceLock::new();
static IS_GENTLE: AtomicBool = AtomicBool::new(false);

/// From now on `SIGTERM` and `SIGHUP` end the process only once its output is out.
pub fn end_on_termination(unsent: Unsent) -> io::Result<()> {
    UNSENT.get_or_init(|| unsent);
    [Signal::SIGTERM, Signal::SIGHUP].into_iter().try_for_each(end_on)
}

/// Likewise for Ctrl-C.
pub fn end_on_interrupt() -> io::Result<()> {
    end_on(Signal::SIGINT)
}

/// From now on Ctrl-C only sets `flag`.
pub fn flag_interrupts(flag: &Arc<AtomicBool>) -> io::Result<()> {
    signal_hook::flag::register(Signal::SIGINT as c_int, Arc::clone(flag)).map(drop)
}

/// While `on`, the first Ctrl-C that would end the process sets `flag` instead.
pub fn soften_interrupt(flag: &Arc<AtomicBool>, on: bool) {
    INTERRUPT.get_or_init(|| Arc::clone(flag));
    IS_GENTLE.store(on, Ordering::Relaxed);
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
    if number == Signal::SIGINT as c_int
        && IS_GENTLE.swap(false, Ordering::Relaxed)
        && let Some(flag) = INTERRUPT.get()
    {
        return flag.store(true, Ordering::Relaxed);
    }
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
    let Some(unsent) = UNSENT.get() else { return };
    // The machine has made this handle already, so getting it takes no lock.
    let (mut rest, stdout) = ((0..).map_while(unsent), io::stdout());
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
