//! The owned term that the reader produces.

use super::Number;

/// The text of an atom or of a functor.
pub type Name = smol_str::SmolStr;

/// A term that owns all its parts. It may be arbitrarily deep: nothing here recurses over it.
#[derive(Debug)]
pub enum Term {
    /// Variables with the same number are the same variable. Numbers are dense, from 0.
    Var(usize),
    Atom(Name),
    Number(Number),
    String(String),
    /// Has at least one argument, and is never `'.'/2`.
    Compound(Name, Vec<Term>),
    /// At least one element, and the tail that follows the last.
    List(Vec<Term>, Box<Term>),
}

impl Term {
    pub fn atom(name: &str) -> Term {
        Term::Atom(name.into())
    }

    /// `name(args...)`, which is an atom without arguments and a list for `'.'/2`.
    pub fn compound(name: impl Into<Name>, mut args: Vec<Term>) -> Term {
        let name = name.into();
        match args.len() {
            0 => Term::Atom(name),
            2 if name == "." => {
                let tail = args.remove(1);
                Term::partial_list(args, tail)
            }
            _ => Term::Compound(name, args),
        }
    }

    pub fn list(elements: Vec<Term>) -> Term {
        Term::partial_list(elements, Term::atom("[]"))
    }

    pub fn partial_list(elements: Vec<Term>, tail: Term) -> Term {
        if elements.is_empty() { tail } else { Term::List(elements, Box::new(tail)) }
    }

    /// Moves the subterms that have subterms of their own into `orphans`.
    fn disown_branches(&mut self, orphans: &mut Vec<Term>) {
        let (children, tail) = match self {
            Term::Compound(_, args) => (args, None),
            Term::List(elements, tail) => (elements, Some(&mut **tail)),
            _ => return,
        };
        for child in children.iter_mut().chain(tail) {
            if matches!(child, Term::Compound(..) | Term::List(..)) {
                orphans.push(std::mem::replace(child, Term::Var(0)));
            }
        }
    }
}

impl Drop for Term {
    fn drop(&mut self) {
        let mut orphans = Vec::new();
        self.disown_branches(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            orphan.disown_branches(&mut orphans);
        }
    }
}
