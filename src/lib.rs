//! Ponens, a Prolog whose occurs check is always on.

mod term;
