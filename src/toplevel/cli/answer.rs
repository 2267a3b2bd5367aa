//! Writing answers to standard output.

use std::ops::ControlFlow::{self, Break, Continue};

use super::{ERROR, Stop};
use crate::machine::Machine;
use crate::stream::{StreamError, StreamId};
use crate::toplevel::Report;

/// Writes to standard output at once. If that cannot be done, the run is over.
pub fn say(m: &mut Machine, text: &str) -> ControlFlow<Stop> {
    let out = m.streams.writer(StreamId::STDOUT);
    let said = out.and_then(|out| out.write_str(text).and_then(|()| out.flush()));
    said.map_or_else(|error| give_up(m, error), Continue)
}

/// Ends a run whose answers cannot be written.
pub fn give_up(m: &mut Machine, error: StreamError) -> ControlFlow<Stop> {
    if matches!(error, StreamError::BrokenPipe) {
        return Break(Stop::Exit(0));
    }
    Report::error(format!("Cannot write the answer: {error}")).print(m);
    Break(Stop::Exit(ERROR))
}

/// Like [`say`], but first ends the line if the program has left it unfinished.
pub fn say_line(m: &mut Machine, text: &str) -> ControlFlow<Stop> {
    let is_unfinished = m.streams.writer(StreamId::STDOUT).is_ok_and(|out| out.position.column > 0);
    if is_unfinished {
        say(m, "\n")?;
    }
    say(m, text)
}

/// Notes that the cursor is at the start of a line, though the stream has not taken it there.
pub fn assume_fresh_line(m: &mut Machine) {
    if let Ok(out) = m.streams.writer(StreamId::STDOUT) {
        out.position.column = 0;
    }
}
