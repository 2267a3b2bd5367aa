//! Rust values to terms, and back.

use dashu::integer::IBig;

use super::term::Node;
use super::{Error, Term, View};
use crate::term::Number;

/// A type that some terms convert to. Implement it for your own types too.
///
/// | Type | From |
/// |---|---|
/// | the integer types | an integer that fits |
/// | `f64` | a float, or an integer that fits 64 bits |
/// | `bool` | `true` or `false` |
/// | `String` | an atom or a string |
/// | `Vec<T>` | a list |
/// | `(K, V)` | `Key-Value` |
/// | [`Term`] | anything |
pub trait FromTerm: Sized {
    /// The value that `term` stands for, if it has the right form.
    fn from_term(term: &Term) -> Option<Self>;
}

impl Term {
    /// This term as a Rust value, or [`Error::Conversion`].
    ///
    /// ```
    /// # use ponens::Term;
    /// assert_eq!(Term::list([1, 2]).to::<Vec<u8>>()?, [1, 2]);
    /// assert!(Term::from(300).to::<u8>().is_err());
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn to<T: FromTerm>(&self) -> Result<T, Error> {
        T::from_term(self).ok_or_else(|| Error::Conversion {
            term: self.clone(),
            target: std::any::type_name::<T>(),
        })
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl From<$type> for Term {
            fn from(value: $type) -> Term {
                Term::new(Node::Number(IBig::from(value).into()))
            }
        }

        impl FromTerm for $type {
            fn from_term(term: &Term) -> Option<$type> {
                match term.node() {
                    Node::Number(Number::Int(value)) => IBig::from(*value).try_into().ok(),
                    Node::Number(Number::Big(value)) => (&**value).try_into().ok(),
                    _ => None,
                }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl From<f64> for Term {
    fn from(value: f64) -> Term {
        Term::new(Node::Number(value.into()))
    }
}

impl FromTerm for f64 {
    fn from_term(term: &Term) -> Option<f64> {
        match term.view() {
            View::Float(value) => Some(value),
            View::Integer(value) => Some(value as f64),
            _ => None,
        }
    }
}

impl From<bool> for Term {
    fn from(value: bool) -> Term {
        Term::atom(if value { "true" } else { "false" })
    }
}

impl FromTerm for bool {
    fn from_term(term: &Term) -> Option<bool> {
        match term.view() {
            View::Atom(name) => name.parse().ok(),
            _ => None,
        }
    }
}

impl From<&Term> for Term {
    fn from(term: &Term) -> Term {
        term.clone()
    }
}

impl FromTerm for Term {
    fn from_term(term: &Term) -> Option<Term> {
        Some(term.clone())
    }
}

impl FromTerm for String {
    fn from_term(term: &Term) -> Option<String> {
        match term.view() {
            View::Atom(text) | View::String(text) => Some(text.into()),
            _ => None,
        }
    }
}

impl<T: FromTerm> FromTerm for Vec<T> {
    fn from_term(mut list: &Term) -> Option<Vec<T>> {
        let mut elements = Vec::new();
        while let View::Compound(".", [head, tail]) = list.view() {
            elements.push(T::from_term(head)?);
            list = tail;
        }
        (list.view() == View::Atom("[]")).then_some(elements)
    }
}

impl<K: FromTerm, V: FromTerm> FromTerm for (K, V) {
    fn from_term(term: &Term) -> Option<(K, V)> {
        let View::Compound("-", [key, value]) = term.view() else { return None };
        K::from_term(key).zip(V::from_term(value))
    }
}
