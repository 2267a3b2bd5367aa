//! Ponens, a Prolog whose occurs check is always on.

mod arith;
mod syntax;
mod term;
