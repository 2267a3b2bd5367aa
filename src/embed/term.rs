//! The terms that pass between Rust and Prolog.

use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use crate::syntax::{Operators, Shape, TermView, WriteOptions, write_term};
use crate::term::{Name, Number};

/// A Prolog term, apart from any machine.
///
/// Clones share their parts, and a term may be of any depth. It displays as `writeq/1` writes it
/// with the default operators. Two terms are equal if they are written alike, variables' names
/// included.
///
/// ```
/// use ponens::Term;
///
/// let arrow = Term::compound("->", [Term::atom("int"), Term::var("T")]);
/// assert_eq!(arrow.to_string(), "int->T");
/// assert_eq!(Term::list([1, 2]).to_string(), "[1,2]");
/// ```
#[derive(Clone)]
pub struct Term(Arc<Node>);

pub(super) enum Node {
    Var(Name),
    Atom(Name),
    Number(Number),
    String(Box<str>),
    /// Has at least one argument.
    Compound(Name, Vec<Term>),
}

/// The outermost layer of a [`Term`], to match on.
///
/// ```
/// use ponens::{Term, View};
///
/// fn arguments(type_: &Term) -> usize {
///     match type_.view() {
///         View::Compound("->", [_, result]) => 1 + arguments(result),
///         _ => 0,
///     }
/// }
/// assert_eq!(arguments(&Term::compound("->", [Term::atom("a"), Term::atom("b")])), 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum View<'a> {
    /// A variable, and its name.
    Var(&'a str),
    /// An atom. The empty list is `[]`.
    Atom(&'a str),
    /// An integer that fits 64 bits.
    Integer(i64),
    /// A float.
    Float(f64),
    /// A larger integer, or a fraction. The term displays its digits.
    OtherNumber,
    /// A string.
    String(&'a str),
    /// A name and at least one argument. A list cell is `"."` with a head and a tail.
    Compound(&'a str, &'a [Term]),
}

impl Term {
    /// A variable. Within a query, equal names are one variable, except that each `_` is new.
    pub fn var(name: &str) -> Term {
        Term::new(Node::Var(name.into()))
    }

    /// The atom with exactly this text, which is never parsed.
    pub fn atom(name: &str) -> Term {
        Term::new(Node::Atom(name.into()))
    }

    /// A string.
    pub fn string(text: &str) -> Term {
        Term::new(Node::String(text.into()))
    }

    /// `name(arguments...)`, or the atom `name` if there are none.
    pub fn compound(name: &str, arguments: impl IntoIterator<Item = impl Into<Term>>) -> Term {
        let arguments: Vec<_> = arguments.into_iter().map(Into::into).collect();
        match arguments.is_empty() {
            true => Term::atom(name),
            false => Term::new(Node::Compound(name.into(), arguments)),
        }
    }

    /// A list.
    pub fn list(elements: impl IntoIterator<Item = impl Into<Term>>) -> Term {
        let elements: Vec<Term> = elements.into_iter().map(Into::into).collect();
        elements.into_iter().rfold(Term::atom("[]"), |tail, head| Term::compound(".", [head, tail]))
    }

    /// What kind of term this is, and its parts.
    pub fn view(&self) -> View<'_> {
        match self.node() {
            Node::Var(name) => View::Var(name),
            Node::Atom(name) => View::Atom(name),
            Node::Number(Number::Int(value)) => View::Integer(*value),
            Node::Number(Number::Float(value)) => View::Float(*value),
            Node::Number(_) => View::OtherNumber,
            Node::String(text) => View::String(text),
            Node::Compound(name, arguments) => View::Compound(name, arguments),
        }
    }

    pub(super) fn new(node: Node) -> Term {
        Term(Arc::new(node))
    }

    pub(super) fn node(&self) -> &Node {
        &self.0
    }

    /// The same for all clones, while one of them lives.
    pub(super) fn identity(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    /// The arguments, if nothing else refers to them.
    fn take_arguments(&mut self) -> Vec<Term> {
        match Arc::get_mut(&mut self.0) {
            Some(Node::Compound(_, arguments)) => std::mem::take(arguments),
            _ => Vec::new(),
        }
    }
}

impl Drop for Term {
    fn drop(&mut self) {
        let mut orphans = self.take_arguments();
        while let Some(mut orphan) = orphans.pop() {
            orphans.append(&mut orphan.take_arguments());
        }
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        let (mut pending, mut compared) = (vec![(self, other)], FxHashSet::default());
        while let Some((a, b)) = pending.pop() {
            let is_alike = match (a.node(), b.node()) {
                (Node::Compound(f, xs), Node::Compound(g, ys)) => {
                    if compared.insert((a.identity(), b.identity())) {
                        pending.extend(xs.iter().zip(ys));
                    }
                    f == g && xs.len() == ys.len()
                }
                (Node::Number(Number::Float(x)), Node::Number(Number::Float(y))) => {
                    x.to_bits() == y.to_bits()
                }
                (Node::Number(x), Node::Number(y)) => x == y,
                (Node::Var(x), Node::Var(y)) | (Node::Atom(x), Node::Atom(y)) => x == y,
                (Node::String(x), Node::String(y)) => x == y,
                _ => false,
            };
            if !is_alike {
                return false;
            }
        }
        true
    }
}

impl Eq for Term {}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let view = Numbering::default();
        let name = |number| view.names.borrow().get_index(number).cloned();
        let options = WriteOptions {
            variable_names: Some(&name),
            numbervars: false,
            ..WriteOptions::writeq(false)
        };
        write_term(f, &view, self, &Operators::new(false), &options)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The writer's view of terms, which numbers their variables as it meets them.
#[derive(Default)]
struct Numbering<'t> {
    names: RefCell<IndexSet<Name>>,
    terms: PhantomData<&'t Term>,
}

impl<'t> TermView for Numbering<'t> {
    type Node = &'t Term;

    fn shape(&self, term: &'t Term) -> Shape<'_> {
        match term.node() {
            Node::Var(name) => Shape::Var(self.names.borrow_mut().insert_full(name.clone()).0),
            Node::Atom(name) => Shape::Atom(name),
            Node::Number(number) => Shape::Number(number.clone()),
            Node::String(text) => Shape::String(text),
            Node::Compound(name, arguments) => Shape::Compound(name, arguments.len()),
        }
    }

    fn arg(&self, term: &'t Term, index: usize) -> &'t Term {
        match term.node() {
            Node::Compound(_, arguments) => &arguments[index],
            _ => term,
        }
    }
}
