//! The API for Rust programs. Its types share nothing with a machine's heap, and outlive it.

mod answers;
mod convert;
mod error;
mod explanation;
mod host;
mod machine;
mod options;
mod term;
mod transfer;

pub use answers::{Answer, Answers};
pub use convert::FromTerm;
pub use error::{Diagnostic, Error, Severity};
pub use explanation::{Cause, Derivation, Failure, Place, Premise};
pub use machine::{Interrupter, Machine};
pub use options::Options;
pub use term::{Term, View};
