//! The types that a builtin's parameters may have. Reading one raises the ISO errors.

use crate::machine::Machine;
use crate::store::{Cell, Compound, Error, Functor, Result, View};
use crate::term::{Atom, Number};

pub trait Argument: Sized {
    /// `term` is dereferenced.
    fn read(m: &mut Machine, term: Cell) -> Result<Self>;
}

/// Any term.
impl Argument for Cell {
    #[inline(always)]
    fn read(_: &mut Machine, term: Cell) -> Result<Cell> {
        Ok(term)
    }
}

/// `None` for a variable.
impl<T: Argument> Argument for Option<T> {
    #[inline(always)]
    fn read(m: &mut Machine, term: Cell) -> Result<Option<T>> {
        if term.is_var() { Ok(None) } else { T::read(m, term).map(Some) }
    }
}

/// A proper list.
impl<T: Argument> Argument for Vec<T> {
    fn read(m: &mut Machine, term: Cell) -> Result<Vec<T>> {
        m.store.elements(term)?.into_iter().map(|element| T::read(m, element)).collect()
    }
}

impl Argument for Atom {
    #[inline(always)]
    fn read(_: &mut Machine, term: Cell) -> Result<Atom> {
        term.as_atom().ok_or_else(|| Error::expected("atom", term))
    }
}

impl Argument for bool {
    fn read(m: &mut Machine, term: Cell) -> Result<bool> {
        match term.as_atom().map(|atom| m.store.name(atom).as_str()) {
            Some("true" | "on") => Ok(true),
            Some("false" | "off") => Ok(false),
            _ => Err(Error::expected("bool", term)),
        }
    }
}

impl Argument for Number {
    fn read(m: &mut Machine, term: Cell) -> Result<Number> {
        m.store.number(term).ok_or_else(|| Error::expected("number", term))
    }
}

/// An integer. One that does not fit becomes the nearest that does, which no size or index reaches.
impl Argument for i64 {
    #[inline(always)]
    fn read(m: &mut Machine, term: Cell) -> Result<i64> {
        match term.as_int().map(Number::Int).or_else(|| m.store.number(term)) {
            Some(Number::Int(value)) => Ok(value),
            Some(Number::Big(value)) => Ok(if *value < 0.into() { i64::MIN } else { i64::MAX }),
            _ => Err(Error::expected("integer", term)),
        }
    }
}

/// An integer that is not negative.
impl Argument for usize {
    #[inline(always)]
    fn read(m: &mut Machine, term: Cell) -> Result<usize> {
        usize::try_from(i64::read(m, term)?.min(isize::MAX as i64))
            .map_err(|_| Error::domain("not_less_than_zero", term))
    }
}

impl Argument for Compound {
    #[inline(always)]
    fn read(m: &mut Machine, term: Cell) -> Result<Compound> {
        m.store.compound(term).ok_or_else(|| Error::expected("compound", term))
    }
}

/// A term without its `Module:` prefixes, and the module that they or the caller give.
#[derive(Clone, Copy)]
pub struct Qualified {
    pub module: Atom,
    pub term: Cell,
}

impl Argument for Qualified {
    fn read(m: &mut Machine, term: Cell) -> Result<Qualified> {
        let (module, term) = m.store.strip_module(term, m.context);
        Ok(Qualified { module, term })
    }
}

/// The head of a clause, in its module.
#[derive(Clone, Copy)]
pub struct Head {
    pub module: Atom,
    pub term: Compound,
}

impl Argument for Head {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Head> {
        m.head(term, m.context).map(|(module, term)| Head { module, term })
    }
}

/// `Name/Arity` or `Name//Arity`, in its module.
#[derive(Clone, Copy)]
pub struct Indicator {
    pub module: Atom,
    pub functor: Functor,
}

impl Indicator {
    pub fn read_in(m: &mut Machine, term: Cell, module: Atom) -> Result<Indicator> {
        let (module, term) = m.store.strip_module(term, module);
        let (extra, [name, arity]) = match m.store.view(term) {
            View::Compound(parts) if parts.functor.arity() == 2 => {
                let extra = ["/", "//"]
                    .iter()
                    .position(|slash| m.store.name(parts.functor.name()) == slash);
                extra.map(|index| (2 * index, [0, 1].map(|i| m.store.arg(parts, i))))
            }
            _ => None,
        }
        .ok_or_else(|| Error::expected("predicate_indicator", term))?;
        // `:` binds less tightly than `/` in the default dialect, but a program may change that.
        let (module, name) = m.store.strip_module(name, module);
        if name.is_var() || arity.is_var() {
            return Err(Error::instantiation());
        }
        let (arity, name) = (usize::read(m, arity)?.saturating_add(extra), Atom::read(m, name)?);
        if arity > Functor::MAX_ARITY {
            return Err(Error::representation("max_arity"));
        }
        Ok(Indicator { module, functor: Functor::new(name, arity) })
    }
}

impl Argument for Indicator {
    fn read(m: &mut Machine, term: Cell) -> Result<Indicator> {
        Indicator::read_in(m, term, m.context)
    }
}

/// The standard wants an error if a result cannot be a list. SWI-Prolog lets the goal fail.
pub fn expect_result_list(m: &Machine, list: Cell) -> Result<()> {
    if m.flags.iso { m.store.expect_partial_list(list) } else { Ok(()) }
}
