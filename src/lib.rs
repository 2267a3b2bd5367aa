//! Ponens, a Prolog whose occurs check is always on.

mod arith;
mod stream;
mod syntax;
mod term;
