//! The evaluable functions, as pure functions over [`Number`].
//!
//! No function panics, and none builds a number much larger than [`Context::max_bytes`]: the size
//! of a result is estimated before it is computed.

mod basic;
mod bits;
mod constants;
mod context;
mod convert;
pub mod digits;
mod division;
mod order;
mod power;
mod random;
mod rounding;
#[cfg(test)]
mod tests;
mod transcendental;

pub use context::{Context, FloatFault, cpu_seconds};
pub use convert::to_float;
pub use division::divmod;
pub use order::{compare, standard_order};
pub use random::{Random, is_random};

use crate::term::Number;

/// Why an evaluation has no value. The names are those of the error term.
#[derive(Clone, Debug, PartialEq)]
pub enum ArithError {
    Type(&'static str, Number),
    Domain(&'static str, Number),
    Evaluation(&'static str),
    /// The result would take more than [`Context::max_bytes`].
    TooLarge,
}

const ZERO_DIVISOR: ArithError = ArithError::Evaluation("zero_divisor");
const UNDEFINED: ArithError = ArithError::Evaluation("undefined");
const FLOAT_OVERFLOW: ArithError = ArithError::Evaluation("float_overflow");

pub type Value = Result<Number, ArithError>;

type Constant = fn(&mut Context) -> Value;
type Unary = fn(&mut Context, Number) -> Value;
type Binary = fn(&mut Context, Number, Number) -> Value;
type Ternary = fn(&mut Context, Number, Number, Number) -> Value;

#[derive(Clone, Copy, Debug, Hash)]
pub enum Function {
    Constant(Constant),
    Unary(Unary),
    Binary(Binary),
    Ternary(Ternary),
}

impl Function {
    pub fn arity(self) -> usize {
        match self {
            Function::Constant(_) => 0,
            Function::Unary(_) => 1,
            Function::Binary(_) => 2,
            Function::Ternary(_) => 3,
        }
    }
}

/// The declaration of an evaluable function.
#[derive(Debug)]
pub struct Evaluable {
    pub name: &'static str,
    /// One sentence, in which the arguments are called X, Y and Z.
    pub doc: &'static str,
    pub function: Function,
}

const fn constant(name: &'static str, doc: &'static str, code: Constant) -> Evaluable {
    Evaluable { name, doc, function: Function::Constant(code) }
}

const fn unary(name: &'static str, doc: &'static str, code: Unary) -> Evaluable {
    Evaluable { name, doc, function: Function::Unary(code) }
}

const fn binary(name: &'static str, doc: &'static str, code: Binary) -> Evaluable {
    Evaluable { name, doc, function: Function::Binary(code) }
}

const fn ternary(name: &'static str, doc: &'static str, code: Ternary) -> Evaluable {
    Evaluable { name, doc, function: Function::Ternary(code) }
}

/// Every evaluable function, topic by topic.
pub fn evaluables() -> impl Iterator<Item = &'static Evaluable> {
    [
        basic::FUNCTIONS,
        division::FUNCTIONS,
        order::FUNCTIONS,
        rounding::FUNCTIONS,
        power::FUNCTIONS,
        transcendental::FUNCTIONS,
        bits::FUNCTIONS,
        random::FUNCTIONS,
        constants::FUNCTIONS,
    ]
    .into_iter()
    .flatten()
}

/// Searches all declarations, so a caller that evaluates often should keep what it finds.
pub fn lookup(name: &str, arity: usize) -> Option<Function> {
    evaluables()
        .find(|evaluable| evaluable.function.arity() == arity && evaluable.name == name)
        .map(|evaluable| evaluable.function)
}
