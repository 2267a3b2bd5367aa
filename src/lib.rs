//! Ponens, a Prolog whose occurs check is always on.

mod arith;
mod builtins;
mod code;
mod database;
mod load;
mod machine;
mod store;
mod stream;
mod syntax;
mod term;
mod toplevel;

/// The way in for the `ponens` binary. It is no part of the API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use toplevel::cli::Invocation;
