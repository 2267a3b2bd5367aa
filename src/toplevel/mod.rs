//! What people see: messages, help, answers and the prompt.
//!
//! The words of messages are in Prolog, in `library/system/messages.pl`, so that programs can add
//! to them. This layer gathers the facts for them, and lays them out.

mod answer;
mod backtrace;
#[cfg(feature = "cli")]
pub mod cli;
mod display;
mod interrupt;
pub mod manual;
pub mod messages;
pub mod names;

use std::io;

pub use interrupt::Interrupts;
pub use messages::{Console, Report};

use crate::machine::Machine;
use crate::store::Store;
use crate::syntax::{Parsed, ReadOptions, read_term};
use crate::term::Atom;

/// A machine that is ready for a program.
pub fn boot(store: Store, iso: bool) -> io::Result<Machine> {
    let mut m = crate::load::boot(store, iso)?;
    for topic in [
        answer::BUILTINS,
        backtrace::BUILTINS,
        interrupt::BUILTINS,
        manual::BUILTINS,
        messages::BUILTINS,
        names::BUILTINS,
    ] {
        m.define_builtins(topic);
    }
    m.limits.on_interrupt = Some(Interrupts::attend);
    Ok(m)
}

/// Reads a text that should hold one goal, with or without a full stop.
pub fn read_query(m: &mut Machine, text: &str) -> Result<Parsed, Box<Report>> {
    let operators = m.db.operators(Atom::USER);
    let options = ReadOptions { optional_full_stop: true, ..m.flags.read_options() };
    let read = |offset| read_term(text, offset, &operators, &options);
    Err(Box::new(match read(0) {
        Ok(Some(parsed)) if matches!(read(parsed.end), Ok(None)) => return Ok(parsed),
        Ok(Some(_)) => Report {
            notes: vec!["help: a comma joins two goals".into()],
            ..Report::error("There is more text after the full stop of the query".into())
        },
        Ok(None) => Report::error("The query is empty".into()),
        Err(error) => Report::in_query(&error, text),
    }))
}
