//! What people see: messages, help, answers and the prompt.
//!
//! The words of messages are in Prolog, in `library/system/messages.pl`, so that programs can add
//! to them. This layer gathers the facts for them, and lays them out.

mod backtrace;
#[cfg(feature = "cli")]
pub mod cli;
mod display;
mod interrupt;
mod manual;
mod messages;
mod names;

use std::io;

pub use interrupt::Interrupts;
pub use messages::{Console, Place, Report};

use crate::machine::Machine;

/// A machine that is ready for a program.
pub fn boot(memory_limit: usize, iso: bool) -> io::Result<Machine> {
    let mut m = crate::load::boot(memory_limit, iso)?;
    for topic in [
        crate::load::EXCERPT_BUILTINS,
        backtrace::BUILTINS,
        interrupt::BUILTINS,
        manual::BUILTINS,
        messages::BUILTINS,
        names::BUILTINS,
    ] {
        m.define_builtins(topic);
    }
    Ok(m)
}
