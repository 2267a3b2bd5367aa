//! Printing every answer with nobody to ask: for `-e`, and for queries from a pipe.

use std::io::{self, Write};
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::{AtomicBool, Ordering};

use super::answer::{assume_fresh_line, give_up, say, say_line};
use super::query::{Query, Step};
use super::{ERROR, FAILURE, Stop};
use crate::machine::Machine;
use crate::stream::{StreamError, StreamId};
use crate::syntax::{ClauseScanner, chars};
use crate::toplevel::answer::Answer;
use crate::toplevel::{Console, Report};

const SEPARATOR: &str = " ;\n";

/// Runs the queries of `-e`. The worst of them sets the exit status.
pub fn answer_queries(m: &mut Machine, queries: &[String]) -> Stop {
    let ending = Ending::install(m);
    let mut worst = 0;
    for text in queries {
        match ending.answer(m, text) {
            Continue(status) => worst = worst.max(status),
            Break(stop) => return stop,
        }
    }
    Stop::Exit(if m.extensions.get::<Console>().spoils_run() { ERROR } else { worst })
}

/// Answers the queries on standard input, which they may read from too.
pub fn answer_input(m: &mut Machine) -> ControlFlow<Stop> {
    let ending = Ending::install(m);
    loop {
        match next_query(m) {
            Ok(Some(text)) => match ending.answer(m, &text) {
                Continue(_) | Break(Stop::Aborted) => say(m, "\n")?,
                Break(stop) => return Break(stop),
            },
            Ok(None) | Err(StreamError::PastEnd) => return Continue(()),
            Err(error) => {
                Report::error(format!("Cannot read a query: {error}")).print(m);
                return Break(Stop::Exit(ERROR));
            }
        }
    }
}

fn next_query(m: &mut Machine) -> Result<Option<String>, StreamError> {
    let mut input = m.streams.reader(StreamId::STDIN)?;
    // A recorded session asks for more answers with `;`, but they have all been given.
    while input.peek_char()?.is_some_and(chars::is_layout)
        || (input.peek_char()? == Some(';') && input.peek_string(2)? != ";(")
    {
        input.read_char()?;
    }
    let text = input.read_clause(&m.flags.read_options())?.text;
    // The rest of the line belongs to the query, not to what the query reads.
    while input.peek_char()?.is_some_and(|c| matches!(c, ' ' | '\t' | '\r')) {
        input.read_char()?;
    }
    if input.peek_char()? == Some('\n') {
        input.read_char()?;
    }
    let mut scanner = ClauseScanner::new(m.flags.iso);
    scanner.scan(&text);
    Ok((!scanner.is_blank() && text != "end_of_file.").then_some(text))
}

/// The end of the latest answer. Whether that is `;` or a full stop is known only after the search
/// for the next, so it stays open until then, or until the program writes something.
pub struct Ending;

/// Like standard output, it is the process's own.
static IS_OPEN: AtomicBool = AtomicBool::new(false);

impl Ending {
    fn install(m: &mut Machine) -> Ending {
        let mut watch = |id, device: Box<dyn Write + Send>| {
            if let Ok(out) = m.streams.writer(id) {
                out.redirect(Box::new(Watched(device)));
            }
        };
        watch(StreamId::STDOUT, Box::new(io::stdout()));
        watch(StreamId::STDERR, Box::new(io::stderr()));
        Ending
    }

    /// What must come before any more of the program's output.
    pub fn owed() -> &'static str {
        if IS_OPEN.load(Ordering::Relaxed) { SEPARATOR } else { "" }
    }

    fn close(&self, text: &str) -> io::Result<()> {
        match IS_OPEN.swap(false, Ordering::Relaxed) {
            true => io::stdout().write_all(text.as_bytes()),
            false => Ok(()),
        }
    }

    /// Prints all answers to a query, and gives its exit status.
    fn answer(&self, m: &mut Machine, text: &str) -> ControlFlow<Stop, i32> {
        let Some(query) = Query::read(m, text) else { return Continue(ERROR) };
        let (mut outcome, mut full_stop) = (query.solve(m), None);
        loop {
            let step = Step::from(m, outcome);
            say(m, "")?;
            let closed = match (&step, full_stop) {
                (Step::NoMore | Step::Stop(_), Some(full_stop)) => self.close(full_stop),
                _ => self.close(SEPARATOR),
            };
            closed.map_or_else(|error| give_up(m, error.into()), Continue)?;
            match step {
                Step::Answer => say_line(m, "")?,
                Step::NoMore if full_stop.is_some() => return Continue(0),
                Step::NoMore => {
                    say_line(m, "false.\n")?;
                    Console::note_refused_cycles(m, 0);
                    return Continue(FAILURE);
                }
                Step::Error => return Continue(ERROR),
                Step::Stop(stop) => return Break(stop),
            }
            let answer = Answer::current(m, None);
            say(m, &answer.text)?;
            if !m.may_have_more_solutions() {
                say(m, answer.full_stop())?;
                return Continue(0);
            }
            IS_OPEN.store(true, Ordering::Relaxed);
            assume_fresh_line(m);
            (outcome, full_stop) = (m.solve_again(), Some(answer.full_stop()));
        }
    }
}

/// A standard stream that ends an open answer before it writes anything else.
struct Watched(Box<dyn Write + Send>);

impl Write for Watched {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        Ending.close(SEPARATOR)?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
