//! How the writer sees terms, wherever they are stored.

use std::marker::PhantomData;

use crate::term::{Number, Term};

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

/// The view of owned [`Term`]s.
#[derive(Clone, Copy, Default)]
pub struct OwnedView<'t>(PhantomData<&'t Term>);

/// An owned term, or what is left of an owned list after some elements.
#[derive(Clone, Copy)]
pub struct OwnedNode<'t> {
    term: &'t Term,
    skipped: usize,
}

impl<'t> From<&'t Term> for OwnedNode<'t> {
    fn from(term: &'t Term) -> Self {
        OwnedNode { term, skipped: 0 }
    }
}

impl<'t> TermView for OwnedView<'t> {
    type Node = OwnedNode<'t>;

    fn shape(&self, node: Self::Node) -> Shape<'_> {
        match node.term {
            Term::Var(number) => Shape::Var(*number),
            Term::Atom(name) => Shape::Atom(name),
            Term::Number(number) => Shape::Number(number.clone()),
            Term::String(text) => Shape::String(text),
            Term::Compound(name, args) => Shape::Compound(name, args.len()),
            Term::List(..) => Shape::Compound(".", 2),
        }
    }

    fn arg(&self, node: Self::Node, index: usize) -> Self::Node {
        let OwnedNode { term, skipped } = node;
        match term {
            Term::Compound(_, args) => (&args[index]).into(),
            Term::List(elements, _) if index == 0 => (&elements[skipped]).into(),
            Term::List(elements, _) if skipped + 1 < elements.len() => {
                OwnedNode { term, skipped: skipped + 1 }
            }
            Term::List(_, tail) => (&**tail).into(),
            _ => unreachable!("only compound terms have arguments"),
        }
    }
}
