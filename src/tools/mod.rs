//! Looking at programs as they are written, for `--check` and the language server. It is no part of the API.
//!
//! The analysis is in Prolog, in `library/system/check.pl`. Each use of it gets a machine of its own,
//! with no access to the host.

mod check;
mod index;
mod survey;

pub use check::check;
pub use index::{Index, Occurrence, Predicate};
pub use survey::{Findings, Setting, absolute};

pub use crate::load::Purpose;
pub use crate::stream::SourceText;
pub use crate::syntax::{LineIndex, Severity, Span, chars};
pub use crate::toplevel::Report;
pub use crate::toplevel::manual::{Article, Home};
pub use crate::toplevel::messages::shown_path;
