//! Writing owned terms, so that the tests need no heap.

use std::marker::PhantomData;

use crate::syntax::{Operators, Shape, TermView, WriteOptions, write_term};
use crate::term::Term;

pub fn term_to_string(term: &Term, operators: &Operators, options: &WriteOptions) -> String {
    let mut text = String::new();
    write_term(&mut text, &OwnedView::default(), term.into(), operators, options)
        .expect("a String accepts all text");
    text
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
