//! Laying out errors and warnings, and sending them to their reader.

use std::path::Path;

use annotate_snippets::{Group, Level, Renderer};
use rustc_hash::FxHashSet;

use super::display::Printer;
use crate::builtins::AtomicText;
use crate::machine::{Argument, Extension, Machine, Outcome, builtins};
use crate::platform::slashed;
use crate::store::{Cell, Result, StoredTerm};
use crate::stream::StreamId;
use crate::syntax::{Diagnostic, LineIndex, Position, Severity, Span, SyntaxError};
use crate::term::Atom;

/// The most bytes that a term may take up in a message.
const TERM_LIMIT: usize = 200;

#[derive(Default)]
pub struct Console {
    pub is_quiet: bool,
    /// Whether a person is typing, who has seen any error and needs no exit status for it.
    pub is_interactive: bool,
    /// Whether every error counts as one of loading, even if no file is open.
    pub is_loading: bool,
    pub has_load_errors: bool,
    /// Where reports go in place of `user_error`.
    pub collected: Option<Vec<Report>>,
}

impl Extension for Console {}

/// An error or a warning.
#[derive(Clone, Debug)]
pub struct Report {
    /// Which of the two.
    pub severity: Severity,
    /// What is wrong.
    pub text: String,
    /// Hints, each on a line of its own.
    pub notes: Vec<String>,
    /// The source that it is about.
    pub place: Option<Excerpt>,
}

#[derive(Clone, Debug)]
pub struct Excerpt {
    pub file: String,
    pub position: Position,
    /// The source around the place, and the part of that to mark. If it is empty, only the
    /// line is known.
    pub excerpt: String,
    pub span: Span,
}

builtins!(
    /// Prints an error or a warning, with a line for each note. Place is `none` or an excerpt.
    #[predicate = "'$print_report'(+Kind, +Text, +Notes, +Place) is det"]
    fn print_report(
        m: &mut Machine,
        kind: AtomicText,
        text: AtomicText,
        notes: Vec<AtomicText>,
        place: Cell,
    ) -> Result<()> {
        let report = Report {
            severity: if kind.0 == "error" { Severity::Error } else { Severity::Warning },
            text: text.0.into(),
            notes: notes.into_iter().map(|note| note.0.into()).collect(),
            place: Excerpt::read(m, place)?,
        };
        report.send(m);
        Ok(())
    }

    /// Count is how many cycles the occurs check has refused in this query.
    #[predicate = "'$refused_cycles'(-Count) is det"]
    fn refused_cycles(m: &mut Machine, count: Cell) -> Result<bool> {
        m.store.unify(count, Cell::count(m.store.refused_cycles))
    }

    /// Takes that count back to Before, after a search in which refusals are no news.
    #[predicate = "'$forget_refused_cycles'(+Before) is det"]
    fn forget_refused_cycles(m: &mut Machine, before: usize) {
        m.store.refused_cycles = before;
    }

    /// Says so if the occurs check has refused more cycles than Before.
    #[predicate = "'$note_refused_cycles'(+Before) is det"]
    fn note_refused_cycles(m: &mut Machine, before: usize) {
        Console::note_refused_cycles(m, before);
    }

    /// Text is Term quoted, and shortened if it is long.
    #[predicate = "'$brief'(@Term, -Text) is det"]
    fn brief(m: &mut Machine, term: Cell, text: Cell) -> Result<bool> {
        let written = brief_text(m, term);
        let written = m.store.new_string(&written)?;
        m.store.unify(text, written)
    }

    /// Shown is the name of File as messages give it.
    #[predicate = "'$shown_path'(+File, -Shown) is det"]
    fn path_to_show(m: &mut Machine, file: AtomicText, shown: Cell) -> Result<bool> {
        let path = m.store.new_atom(&shown_path(&file.0))?;
        m.store.unify(shown, path)
    }

    /// Informational messages are turned off.
    #[predicate = "'$is_quiet' is semidet"]
    fn is_quiet(m: &mut Machine) -> bool {
        m.extensions.get::<Console>().is_quiet
    }

    /// Bytes is the most memory that the program may use.
    #[predicate = "'$memory_limit'(-Bytes) is det"]
    fn memory_limit(m: &mut Machine, bytes: Cell) -> Result<bool> {
        m.store.unify(bytes, Cell::count(m.store.limit()))
    }

    /// Status is the exit status of a run that names none: 1 after an error while loading, else 0.
    #[predicate = "'$default_status'(-Status) is det"]
    fn default_status(m: &mut Machine, status: Cell) -> Result<bool> {
        let has_failed = m.extensions.get::<Console>().spoils_run();
        m.store.unify(status, Cell::count(has_failed.into()))
    }
);

impl Console {
    /// Whether errors so far call for an exit status that is not zero.
    pub fn spoils_run(&self) -> bool {
        self.has_load_errors && !self.is_interactive
    }

    /// After a failure, says so if the occurs check has refused more cycles than `before`.
    pub fn note_refused_cycles(m: &mut Machine, before: usize) {
        const NOTE: &str = "note: on the way, the occurs check refused to make a cyclic term; \
                            why_not/1 shows where a goal fails";
        if m.store.refused_cycles <= before {
            return;
        }
        match &mut m.extensions.get::<Console>().collected {
            Some(reports) => reports.last_mut().into_iter().for_each(|r| r.notes.push(NOTE.into())),
            None => {
                let id = m.streams.user_error();
                let _ = m.streams.writer(id).and_then(|out| out.write_str(&format!("{NOTE}\n")));
            }
        }
    }

    /// Prints an exception that has ended a query.
    pub fn print_uncaught(m: &mut Machine, ball: &StoredTerm) {
        // Only the backtrace of the ball may be shown, whatever ending its query throws.
        let backtrace = std::mem::take(&mut m.backtrace);
        m.end_query();
        m.backtrace = backtrace;
        let printed = m.solve(|store| {
            let ball = store.fetch(ball)?;
            store.new_term("$print_uncaught", &[ball])
        });
        if !matches!(printed, Outcome::Solved) {
            // Memory is too full to run Prolog, or a hook is broken.
            Report::error(Console::plainly(m, ball)).send(m);
        }
    }

    /// The text that [`Console::print_uncaught`] would print.
    pub fn describe_uncaught(m: &mut Machine, ball: &StoredTerm) -> String {
        let outer = m.extensions.get::<Console>().collected.replace(Vec::new());
        Console::print_uncaught(m, ball);
        let reports = std::mem::replace(&mut m.extensions.get::<Console>().collected, outer);
        let Some(report) = reports.and_then(|mut all| all.pop()) else {
            return Console::plainly(m, ball);
        };
        report.notes.iter().fold(report.text, |text, note| text + "\n  " + note)
    }

    fn plainly(m: &mut Machine, ball: &StoredTerm) -> String {
        match m.store.fetch(ball) {
            Ok(ball) => format!("Unhandled exception: {}", brief_text(m, ball)),
            Err(_) => "Out of memory".into(),
        }
    }
}

impl Excerpt {
    /// `excerpt(File, Line, Column, Text, From, To)`, as `'$source_excerpt'/3` gives it.
    fn read(m: &mut Machine, term: Cell) -> Result<Option<Excerpt>> {
        let name = m.store.atoms.intern("excerpt");
        let Some([file, line, column, excerpt, from, to]) = m.store.unpack(term, name) else {
            return Ok(None);
        };
        Ok(Some(Excerpt {
            file: shown_path(&AtomicText::read(m, file)?.0),
            position: Position { line: usize::read(m, line)?, column: usize::read(m, column)? },
            excerpt: AtomicText::read(m, excerpt)?.0.into(),
            span: Span::new(usize::read(m, from)?, usize::read(m, to)?),
        }))
    }
}

impl Report {
    /// An error with no place.
    pub fn error(text: String) -> Report {
        Report { severity: Severity::Error, text, notes: Vec::new(), place: None }
    }

    /// A syntax error in the text of a query.
    pub fn in_query(error: &SyntaxError, query: &str) -> Report {
        Report {
            notes: error.hint.iter().map(|hint| format!("help: {hint}")).collect(),
            place: Some(Excerpt {
                file: "query".into(),
                position: LineIndex::new(query).position(query, error.span.start),
                excerpt: query.into(),
                span: error.span,
            }),
            ..Report::error(format!("Syntax error: {}", error.message))
        }
    }

    /// Prints it, unless the host collects reports.
    pub fn send(self, m: &mut Machine) {
        let console = m.extensions.get::<Console>();
        let is_of_loading = console.is_loading || self.place.is_some();
        console.has_load_errors |= is_of_loading && self.severity == Severity::Error;
        match &mut console.collected {
            Some(collected) => collected.push(self),
            None => self.print(m),
        }
    }

    /// Writes it to standard error.
    pub fn print(&self, m: &mut Machine) {
        let id = m.streams.user_error();
        let text = self.render(wants_colour(m, id));
        end_shared_line(m);
        // There is nowhere left to report that a report could not be written.
        let _ = m.streams.writer(id).and_then(|out| out.write_str(&(text + "\n")));
    }

    /// The report over several lines, without a final line end.
    pub fn render(&self, colour: bool) -> String {
        let mut text = match &self.place {
            Some(place) if !place.excerpt.is_empty() => Diagnostic {
                severity: self.severity,
                message: &self.text,
                hint: None,
                file: &place.file,
                position: place.position,
                source: &place.excerpt,
                span: place.span,
            }
            .render(colour),
            _ => self.heading(colour),
        };
        let quoted = self.place.as_ref().filter(|place| !place.excerpt.is_empty());
        let gutter = quoted.map_or(1, |place| place.position.line.to_string().len()) + 1;
        for note in &self.notes {
            text += &format!("\n{:gutter$}= {note}", "");
        }
        text
    }

    fn heading(&self, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        let title = renderer.render(&[Group::with_title(level.primary_title(&self.text))]);
        match &self.place {
            Some(place) => format!("{title}\n --> {}:{}", place.file, place.position.line),
            None => title,
        }
    }
}

/// On a screen that shows both standard streams, a report starts on a line of its own.
fn end_shared_line(m: &mut Machine) {
    let mut is_terminal = |id| m.streams.get(id).is_ok_and(|stream| stream.is_terminal);
    if is_terminal(StreamId::STDOUT)
        && is_terminal(StreamId::STDERR)
        && let Ok(out) = m.streams.writer(StreamId::STDOUT)
        && out.position.column > 0
    {
        let _ = out.write_str("\n");
    }
}

pub fn wants_colour(m: &mut Machine, id: StreamId) -> bool {
    m.streams.get(id).is_ok_and(|stream| stream.is_terminal) && is_colour_welcome()
}

pub fn is_colour_welcome() -> bool {
    std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

pub fn brief_text(m: &mut Machine, term: Cell) -> String {
    let mut printer = Printer::new(m, Some(TERM_LIMIT));
    let term = match m.store.strip_module(term, Atom::SYSTEM) {
        (Atom::USER, plain) => plain,
        _ => term,
    };
    printer.name_shared(&m.store, &[term], &FxHashSet::default());
    printer.text(&m.store, term, None)
}

/// A file name, relative to the working directory if it lies under that.
pub fn shown_path(file: &str) -> String {
    let folder = std::env::current_dir().ok().filter(|folder| folder.parent().is_some());
    let relative = folder.and_then(|folder| Path::new(file).strip_prefix(folder).ok());
    relative.map_or_else(|| file.into(), |path| slashed(path).into_owned())
}
