//! The `?-` prompt on a terminal.

use std::io;
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::Ordering;

use super::Stop;
use super::answer::{assume_fresh_line, say, say_line};
use super::editor::{Editor, Input};
use super::query::{Query, Step};
use super::terminal;
use crate::machine::{Machine, Outcome};
use crate::platform::{CONTROL_C, CONTROL_D, ESCAPE, Keyboard};
use crate::stream::{Stream, StreamId};
use crate::toplevel::answer::Answer;
use crate::toplevel::messages::wants_colour;
use crate::toplevel::{Console, Interrupts};

/// The length beyond which a value is shortened: about ten lines.
const VALUE_LIMIT: usize = 800;

const BANNER: &str = concat!(
    "Ponens ",
    env!("CARGO_PKG_VERSION"),
    ". End each query with a full stop. Type help. for help, and Ctrl-D to leave.\n\n"
);
const KEYS: &str =
    "\n% ; or space: next answer   a: all answers   w: write it whole   Enter: stop\n";

struct Prompt {
    has_colour: bool,
    /// `None` if answers do not go to a terminal.
    limit: Option<usize>,
    /// Whether the machine still holds a last answer that was shortened.
    has_shortened: bool,
}

/// Makes Ctrl-C ask what to do, already while the program loads.
pub fn prepare(m: &mut Machine) -> io::Result<()> {
    m.extensions.get::<Interrupts>().ask = Some(ask_about_interrupt);
    terminal::catch_interrupts(m)
}

/// Reads and answers queries until the person leaves.
pub fn converse(m: &mut Machine) -> io::Result<Stop> {
    let console = m.extensions.get::<Console>();
    (console.is_interactive, console.is_loading) = (true, false);
    let banner = if console.is_quiet { "" } else { BANNER };
    let mut prompt = Prompt {
        has_colour: wants_colour(m, StreamId::STDOUT),
        limit: m.streams.get(StreamId::STDOUT).is_ok_and(|s| s.is_terminal).then_some(VALUE_LIMIT),
        has_shortened: false,
    };
    let mut editor = Editor::new(prompt.has_colour).map_err(io::Error::other)?;
    let mut flow = say_line(m, banner);
    while flow.is_continue() {
        flow = match editor.read(m).map_err(io::Error::other)? {
            Input::Query(text) => prompt.answer(m, &text),
            Input::ShowWhole => prompt.show_whole(m),
            Input::End => Break(Stop::Exit(0)),
        };
    }
    Ok(flow.break_value().unwrap_or(Stop::Exit(0)))
}

impl Prompt {
    fn answer(&mut self, m: &mut Machine, text: &str) -> ControlFlow<Stop> {
        self.has_shortened = false;
        m.limits.interrupt.store(false, Ordering::Relaxed);
        // What was typed for an earlier query is not meant for this one.
        if let Ok(input) = m.streams.get(StreamId::STDIN).and_then(Stream::as_input) {
            input.discard_pending();
        }
        if let Some(query) = Query::read(m, text) {
            match self.answer_while_wanted(m, &query) {
                Continue(()) | Break(Stop::Aborted) => say_line(m, "")?,
                Break(stop) => return Break(stop),
            }
        }
        say(m, "\n")
    }

    fn answer_while_wanted(&mut self, m: &mut Machine, query: &Query) -> ControlFlow<Stop> {
        let (mut outcome, mut wants_all) = (query.solve(m), false);
        loop {
            // Ctrl-C makes a read from the keyboard throw, and may come between two answers.
            let is_interrupted = !matches!(outcome, Outcome::Halted(_))
                && m.limits.interrupt.swap(false, Ordering::Relaxed);
            let step = match is_interrupted {
                true => say(m, "\n").map_continue(|()| Step::aborted(m))?,
                false => Step::from(m, outcome),
            };
            match step {
                Step::Answer => say_line(m, "")?,
                Step::NoMore => {
                    say_line(m, &(self.styled("1;31", "false") + ".\n"))?;
                    Console::note_refused_cycles(m, 0);
                    return Continue(());
                }
                Step::Error => return Continue(()),
                Step::Stop(stop) => return Break(stop),
            }
            let answer = Answer::current(m, self.limit);
            if !m.may_have_more_solutions() {
                return self.finish(m, &answer);
            }
            if wants_all {
                self.show(m, &answer)?;
            } else {
                match self.offer_more(m, answer)? {
                    More::No => {
                        say(m, " .\n")?;
                        m.end_query();
                        return Continue(());
                    }
                    more => wants_all = more == More::All,
                }
            }
            say(m, " ;\n")?;
            outcome = m.solve_again();
        }
    }

    /// Prints the last answer.
    fn finish(&mut self, m: &mut Machine, answer: &Answer) -> ControlFlow<Stop> {
        self.show(m, answer)?;
        say(m, answer.full_stop())?;
        self.has_shortened = answer.is_shortened;
        match answer.is_shortened {
            true => say(m, &(self.styled("2", "% Shortened. Ctrl-O writes it whole.") + "\n")),
            false => Continue(()),
        }
    }

    fn show_whole(&mut self, m: &mut Machine) -> ControlFlow<Stop> {
        if !self.has_shortened {
            return Continue(());
        }
        let answer = Answer::current(m, None);
        self.finish(m, &answer)?;
        say(m, "\n")
    }

    /// Prints an answer that may not be the last, and waits for a key.
    fn offer_more(&self, m: &mut Machine, mut answer: Answer) -> ControlFlow<Stop, More> {
        // Keys are read singly from before the answer shows, so that a quick one is not echoed.
        let mut keyboard = Keyboard::open();
        loop {
            self.show(m, &answer)?;
            if answer.is_shortened {
                say(m, &self.styled("2", " /* shortened: w writes it whole */"))?;
            }
            match keyboard.key() {
                ';' | ' ' | '\t' | 'n' | 'r' => return Continue(More::One),
                'a' | '*' => return Continue(More::All),
                '\n' | '\r' | '.' | 'c' | 'q' | ESCAPE | CONTROL_C | CONTROL_D => {
                    return Continue(More::No);
                }
                'w' => {
                    say(m, "\n")?;
                    answer = Answer::current(m, None);
                }
                _ => say(m, &self.styled("2", KEYS))?,
            }
        }
    }

    fn show(&self, m: &mut Machine, answer: &Answer) -> ControlFlow<Stop> {
        match &*answer.text {
            "true" => say(m, &self.styled("1", "true")),
            text => say(m, text),
        }
    }

    fn styled(&self, style: &str, text: &str) -> String {
        if self.has_colour { format!("\x1b[{style}m{text}\x1b[0m") } else { text.into() }
    }
}

#[derive(PartialEq)]
enum More {
    No,
    One,
    All,
}

fn ask_about_interrupt(m: &mut Machine) -> &'static str {
    let mut keyboard = Keyboard::open();
    let mut tell = |text: &str| {
        let _ = m.streams.writer(StreamId::STDERR).and_then(|out| out.write_str(text));
    };
    let action = loop {
        tell("\nInterrupted.   a: abort   c: continue   t: trace   e: exit ? ");
        match keyboard.key() {
            'a' | CONTROL_C => break "abort",
            'c' | ' ' => break "continue",
            't' => break "trace",
            'e' | CONTROL_D => break "exit",
            _ => {}
        }
    };
    drop(keyboard);
    tell(&format!("{action}\n"));
    assume_fresh_line(m);
    action
}
