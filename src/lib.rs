//! Ponens is a Prolog whose occurs check is always on, so typing rules run as they are written.
//!
//! A [`Machine`] consults a program, and gives the answers to a query as a lazy iterator:
//!
//! ```
//! use ponens::{Machine, Term};
//!
//! let mut machine = Machine::new()?;
//! machine.consult_text("stlc.pl", "
//!     type(Env, var(X), T) :- memberchk(X-Found, Env), T = Found.
//!     type(Env, lam(X, E), A -> B) :- type([X-A|Env], E, B).
//!     type(Env, app(F, E), B) :- type(Env, F, A -> B), type(Env, E, A).
//! ")?;
//!
//! let x = Term::compound("var", [Term::atom("x")]);
//! let identity = Term::compound("lam", [Term::atom("x"), x]);
//! let answer = machine.query("type([], E, int -> T)").bind("E", identity).first()?;
//! assert_eq!(answer.expect("it has a type").get::<String>("T")?, "int");
//!
//! assert!(machine.query("type([], lam(x, app(var(x), var(x))), _)").first()?.is_none());
//! # Ok::<(), ponens::Error>(())
//! ```
//!
//! - [`Options`] sets limits, captures output, and shuts off files and the environment.
//! - [`Machine::define`] makes a closure a predicate.
//! - [`Machine::derivation`] and [`Machine::why_not`] say why a goal holds, or why it does not.
//! - [`Interrupter`] stops a query from another thread.
//! - Every failure is an [`Error`], and leaves the machine ready for the next query.
//!
//! The default feature `cli` builds the `ponens` command. Turn it off to leave out the prompt and
//! the parsing of arguments.

#![warn(missing_docs)]
#![deny(unsafe_code)]
#![cfg_attr(not(feature = "cli"), allow(dead_code, reason = "some parts serve only the command"))]

mod arith;
mod builtins;
mod embed;
mod host;
mod load;
#[allow(unsafe_code)]
mod platform;
mod rules;
mod stream;
mod syntax;
mod term;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod tools;
mod toplevel;

/// The folders that are trusted with addresses. What is private to them cannot be used elsewhere.
#[path = "."]
#[allow(
    private_interfaces,
    reason = "a function that takes or gives an address is for these alone"
)]
mod engine {
    pub mod clpfd;
    pub mod code;
    pub mod database;
    pub mod machine;
    pub mod store;
    pub mod tabling;
}

use engine::{clpfd, code, database, machine, store, tabling};

pub use embed::{
    Answer, Answers, Cause, Derivation, Diagnostic, Error, Failure, FromTerm, Interrupter, Machine,
    Options, Place, Premise, Severity, Term, View,
};

/// The way in for the `ponens` binary. It is no part of the API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use toplevel::cli::Invocation;
