//! What can go wrong, as values.

use std::{fmt, io};

use super::Term;
use crate::toplevel::Report;

/// Why a call gave no result. After any of these the machine is ready for the next query.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A program or a query has errors in it. Its warnings are listed too.
    Source(Vec<Diagnostic>),
    /// Nothing caught an exception. Running out of memory is `error(resource_error(memory), _)`.
    #[non_exhaustive]
    Exception {
        /// The term that was thrown.
        ball: Term,
        /// The same in words, with a backtrace.
        message: String,
    },
    /// The program called `halt/0,1`, with this status.
    Halted(i32),
    /// An [`Interrupter`](crate::Interrupter) or `abort/0` stopped the query.
    Interrupted,
    /// The query went past [`Options::inference_limit`](crate::Options::inference_limit).
    InferenceLimit,
    /// The query has no variable of this name.
    UnknownVariable(String),
    /// A term does not have the form of a Rust type.
    #[non_exhaustive]
    Conversion {
        /// The term.
        term: Term,
        /// The name of the type.
        target: &'static str,
    },
    /// The operating system refused memory or a file.
    Io(io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Source(diagnostics) => {
                let texts: Vec<_> = diagnostics.iter().map(Diagnostic::to_string).collect();
                f.write_str(&texts.join("\n"))
            }
            Error::Exception { message, .. } => f.write_str(message),
            Error::Halted(status) => write!(f, "the program halted with status {status}"),
            Error::Interrupted => f.write_str("the query was interrupted"),
            Error::InferenceLimit => f.write_str("the query went past the limit on inferences"),
            Error::UnknownVariable(name) => write!(f, "the query has no variable {name}"),
            Error::Conversion { term, target } => write!(f, "{term} does not convert to {target}"),
            Error::Io(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

/// An error or a warning about a text. It displays as the `ponens` command prints it.
///
/// ```
/// use ponens::{Error, Machine};
///
/// let loaded = Machine::new()?.consult_text("rules.pl", "good.\nbad bad.\n");
/// let Err(Error::Source(diagnostics)) = loaded else { panic!("it has a syntax error") };
/// assert_eq!((diagnostics[0].file(), diagnostics[0].line()), (Some("rules.pl"), Some(2)));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Diagnostic(pub(super) Report);

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Part of the text was left out.
    Error,
    /// The text is suspect.
    Warning,
}

impl Diagnostic {
    /// Whether it is an error or a warning.
    pub fn severity(&self) -> Severity {
        match self.0.severity {
            crate::syntax::Severity::Error => Severity::Error,
            crate::syntax::Severity::Warning => Severity::Warning,
        }
    }

    /// What is wrong, without the place. The words are for people, and may change.
    pub fn message(&self) -> &str {
        &self.0.text
    }

    /// The file, relative to the working directory if it lies under that.
    pub fn file(&self) -> Option<&str> {
        self.0.place.as_ref().map(|place| &*place.file)
    }

    /// The line, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.position.line)
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> Option<usize> {
        let quoted = self.0.place.as_ref().filter(|place| !place.excerpt.is_empty());
        quoted.map(|place| place.position.column)
    }

    /// The text at that place which is marked, or the start of it if it is long.
    pub fn marked(&self) -> Option<&str> {
        let place = self.0.place.as_ref().filter(|place| !place.excerpt.is_empty())?;
        place.excerpt.get(place.span.start..place.span.end)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.render(false))
    }
}
