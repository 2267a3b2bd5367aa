//! Errors on their way to becoming Prolog exceptions.
//!
//! An error may hold heap cells, so it must be raised before the next collection.

use super::{Cell, Functor, Store};
use crate::arith::ArithError;
use crate::term::{Atom, Name, Number, Term};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub struct Error(Box<(ErrorKind, Option<String>)>);

#[derive(Debug)]
pub enum ErrorKind {
    /// `error(Name(Args...), Context)`, where the machine supplies the context.
    Formal(&'static str, Vec<Culprit>),
    /// `error(resource_error(memory), Context)`.
    OutOfMemory,
    /// Any term, thrown as it is.
    Ball(Cell),
    /// Leaves the machine with an exit status. Nothing catches it.
    Halt(i32),
}

/// An argument of an error term. Most can be given without touching the heap.
#[derive(Debug)]
pub enum Culprit {
    Cell(Cell),
    Term(Term),
    /// `Name/Arity`.
    Indicator(Functor),
}

impl From<Cell> for Culprit {
    fn from(cell: Cell) -> Culprit {
        Culprit::Cell(cell)
    }
}

impl From<Atom> for Culprit {
    fn from(atom: Atom) -> Culprit {
        Culprit::Cell(atom.into())
    }
}

impl From<Term> for Culprit {
    fn from(term: Term) -> Culprit {
        Culprit::Term(term)
    }
}

impl From<Number> for Culprit {
    fn from(number: Number) -> Culprit {
        Culprit::Term(Term::Number(number))
    }
}

/// An atom.
impl From<&str> for Culprit {
    fn from(name: &str) -> Culprit {
        Culprit::Term(Term::Atom(Name::new(name)))
    }
}

impl From<Functor> for Culprit {
    fn from(functor: Functor) -> Culprit {
        Culprit::Indicator(functor)
    }
}

impl Error {
    #[cold]
    fn new(kind: ErrorKind) -> Error {
        Error(Box::new((kind, None)))
    }

    #[cold]
    pub fn formal(name: &'static str, args: Vec<Culprit>) -> Error {
        Error::new(ErrorKind::Formal(name, args))
    }

    pub fn ball(ball: Cell) -> Error {
        Error::new(ErrorKind::Ball(ball))
    }

    pub fn halt(status: i32) -> Error {
        Error::new(ErrorKind::Halt(status))
    }

    pub fn out_of_memory() -> Error {
        Error::new(ErrorKind::OutOfMemory)
    }

    #[cold]
    pub fn instantiation() -> Error {
        Error::formal("instantiation_error", Vec::new())
    }

    #[cold]
    pub fn uninstantiation(culprit: Cell) -> Error {
        Error::formal("uninstantiation_error", vec![culprit.into()])
    }

    #[cold]
    pub fn wrong_type(expected: &str, culprit: impl Into<Culprit>) -> Error {
        Error::formal("type_error", vec![expected.into(), culprit.into()])
    }

    /// The error for a dereferenced `culprit` that is not of the `expected` type, bound or not.
    #[cold]
    pub fn expected(expected: &str, culprit: Cell) -> Error {
        if culprit.is_var() { Error::instantiation() } else { Error::wrong_type(expected, culprit) }
    }

    #[cold]
    pub fn domain(domain: &str, culprit: impl Into<Culprit>) -> Error {
        Error::formal("domain_error", vec![domain.into(), culprit.into()])
    }

    #[cold]
    pub fn existence(kind: &str, culprit: impl Into<Culprit>) -> Error {
        Error::formal("existence_error", vec![kind.into(), culprit.into()])
    }

    #[cold]
    pub fn permission(action: &str, kind: &str, culprit: impl Into<Culprit>) -> Error {
        Error::formal("permission_error", vec![action.into(), kind.into(), culprit.into()])
    }

    #[cold]
    pub fn representation(limit: &str) -> Error {
        Error::formal("representation_error", vec![limit.into()])
    }

    #[cold]
    pub fn syntax(cause: &str) -> Error {
        Error::formal("syntax_error", vec![cause.into()])
    }

    /// Adds a remark for people, which becomes the second argument of `context/2`.
    pub fn because(mut self, remark: impl Into<String>) -> Error {
        self.0.1 = Some(remark.into());
        self
    }

    pub fn kind(&self) -> &ErrorKind {
        &self.0.0
    }

    pub fn remark(&self) -> Option<&str> {
        self.0.1.as_deref()
    }
}

impl From<ArithError> for Error {
    #[cold]
    fn from(error: ArithError) -> Error {
        match error {
            ArithError::Type(expected, number) => Error::wrong_type(expected, number),
            ArithError::Domain(domain, number) => Error::domain(domain, number),
            ArithError::Evaluation(what) => Error::formal("evaluation_error", vec![what.into()]),
            ArithError::TooLarge => Error::out_of_memory(),
        }
    }
}

impl Store {
    pub fn new_culprit(&mut self, culprit: &Culprit) -> Result<Cell> {
        match culprit {
            Culprit::Cell(cell) => Ok(*cell),
            Culprit::Term(term) => self.import(term, &mut Vec::new()),
            Culprit::Indicator(functor) => self.new_indicator(*functor),
        }
    }
}
