//! Looking at programs as they are written: `--check`, and the language server.
//!
//! The analysis is in Prolog, in `library/system/check.pl`. Each use of it gets a machine of its own,
//! with no access to the host.

mod check;
mod lsp;
mod survey;

pub use check::check;
pub use lsp::serve;
