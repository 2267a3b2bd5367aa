//! How the writer sees terms, wherever they are stored.

use crate::term::Number;

/// The outermost layer of a term.
#[derive(Debug, PartialEq)]
pub enum Shape<'a> {
    Var(usize),
    Atom(&'a str),
    Number(Number),
    String(&'a str),
    /// Text that stands in for a term, and is written as it is.
    Verbatim(&'a str),
    /// A name and an arity. A list cell is `Compound(".", 2)`.
    Compound(&'a str, usize),
}

pub trait TermView {
    type Node: Copy;

    fn shape(&self, node: Self::Node) -> Shape<'_>;

    /// An argument of a compound term, counting from 0.
    fn arg(&self, node: Self::Node, index: usize) -> Self::Node;
}
