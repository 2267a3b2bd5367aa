//! Taking terms apart, putting them together, and copying them.

use crate::machine::{Argument, Machine, builtins, expect_result_list};
use crate::store::{Attributes, Cell, Compound, Error, Functor, Result, View};
use crate::term::Atom;

builtins!(
    /// Term has this Name and Arity. An atomic term is its own name, with the arity 0.
    #[predicate = "functor(?Term, ?Name, ?Arity) is semidet"]
    fn functor(m: &mut Machine, term: Cell, name: Cell, arity: Cell) -> Result<bool> {
        if !term.is_var() {
            let own = m
                .store
                .compound(term)
                .map_or((term, 0), |c| (c.functor().name().into(), c.functor().arity()));
            return Ok(
                m.store.unify_new(name, own.0)? && m.store.unify_new(arity, Cell::count(own.1))?
            );
        }
        if name.is_var() || arity.is_var() {
            return Err(Error::instantiation());
        }
        if name.is_compound() {
            return Err(Error::wrong_type("atomic", name));
        }
        let built = match (usize::read(m, arity)?, name.as_atom()) {
            (0, _) => name,
            (arity, Some(_)) if m.is_strict() && arity > Functor::MAX_ARITY => {
                return Err(Error::representation("max_arity"));
            }
            (arity, Some(name)) => m.store.new_skeleton(name, arity)?,
            (_, None) => {
                return Err(Error::wrong_type(
                    if m.is_strict() { "atom" } else { "callable" },
                    name,
                ));
            }
        };
        m.store.unify_new(term, built)
    }

    /// Argument is argument number Index of Term, counting from 1. If Index is unbound, each in turn.
    #[predicate = "arg(?Index, +Term, ?Argument) is nondet"]
    fn arg(m: &mut Machine, index: Cell, term: Cell, argument: Cell) -> Result<bool> {
        if index.is_var() && term.is_compound() && !m.is_strict() {
            return m.leave_to("$each_arg", &[index, term, argument]);
        }
        let (position, compound) = (i64::read(m, index)?, Compound::read(m, term)?);
        if position < 0 {
            return Err(Error::domain("not_less_than_zero", index));
        }
        if !(1..=compound.functor().arity() as i64).contains(&position) {
            return Ok(false);
        }
        m.store.unify(argument, m.store.arg(compound, position as usize - 1))
    }

    /// List is the name of Term followed by its arguments.
    #[predicate = "=..(?Term, ?List) is semidet"]
    fn univ(m: &mut Machine, term: Cell, list: Cell) -> Result<bool> {
        if !term.is_var() {
            m.store.expect_partial_list(list)?;
            let (name, args) = match m.store.compound(term) {
                Some(compound) => {
                    (compound.functor().name().into(), m.store.list_of_args(compound)?)
                }
                None => (term, Cell::NIL),
            };
            if let Some((given_name, given_args)) = m.store.uncons(list) {
                return Ok(m.store.unify(given_name, name)? && m.store.unify(given_args, args)?);
            }
            let parts = m.store.new_partial_list([name].into_iter(), args)?;
            return m.store.unify(list, parts);
        }
        let length = m.store.proper_length(list)?;
        let built = match m.store.uncons(list) {
            None => return Err(Error::domain("non_empty_list", list)),
            Some((name, _)) if name.is_var() => return Err(Error::instantiation()),
            Some((name, Cell::NIL)) if name.is_compound() => {
                return Err(Error::wrong_type("atomic", name));
            }
            Some((name, Cell::NIL)) => name,
            Some((name, args)) => {
                let name = Atom::read(m, name)?;
                m.store.compound_of_list(name, length - 1, args)?
            }
        };
        m.store.unify(term, built)
    }

    /// The compound Term has this Name and Arity.
    #[predicate = "compound_name_arity(?Term, ?Name, ?Arity) is semidet"]
    fn compound_name_arity(m: &mut Machine, term: Cell, name: Cell, arity: Cell) -> Result<bool> {
        expect_compound(m, term, name, arity == Cell::ZERO)?;
        functor(m, term, name, arity)
    }

    /// The compound Term has this Name and these Arguments.
    #[predicate = "compound_name_arguments(?Term, ?Name, ?Arguments) is semidet"]
    fn compound_name_arguments(
        m: &mut Machine,
        term: Cell,
        name: Cell,
        arguments: Cell,
    ) -> Result<bool> {
        expect_compound(m, term, name, arguments == Cell::NIL)?;
        let list = m.store.new_partial_list([name].into_iter(), arguments)?;
        univ(m, term, list)
    }

    /// Copy is Term with new variables, which have copies of the attributes of the old.
    #[predicate = "copy_term(?Term, ?Copy) is semidet"]
    fn copy_term(m: &mut Machine, term: Cell, copy: Cell) -> Result<bool> {
        let new = m.store.copy(term, Attributes::Keep)?;
        super::attributes::log_copy(m, new)?;
        m.store.unify_new(copy, new)
    }

    /// Copy is Term with new variables, which have no attributes.
    #[predicate = "copy_term_nat(?Term, ?Copy) is semidet"]
    fn copy_term_nat(m: &mut Machine, term: Cell, copy: Cell) -> Result<bool> {
        let new = m.store.copy(term, Attributes::Drop)?;
        m.store.unify_new(copy, new)
    }

    /// Like `copy_term/2`, but it copies ground terms too, so that `setarg/3` on one spares the other.
    #[predicate = "duplicate_term(?Term, ?Copy) is semidet"]
    fn duplicate_term(m: &mut Machine, term: Cell, copy: Cell) -> Result<bool> {
        let new = m.store.duplicate(term)?;
        super::attributes::log_copy(m, new)?;
        m.store.unify_new(copy, new)
    }

    /// Variables are the distinct variables of Term, from left to right.
    #[predicate = "term_variables(@Term, ?Variables) is semidet"]
    fn term_variables(m: &mut Machine, term: Cell, variables: Cell) -> Result<bool> {
        expect_result_list(m, variables)?;
        term_variables_onto(m, term, variables, Cell::NIL)
    }

    /// Variables are the distinct variables of Term, followed by Tail.
    #[predicate = "term_variables(@Term, ?Variables, ?Tail) is semidet"]
    fn term_variables_onto(
        m: &mut Machine,
        term: Cell,
        variables: Cell,
        tail: Cell,
    ) -> Result<bool> {
        let found = m.store.variables(term);
        let list = m.store.new_partial_list(found.into_iter(), tail)?;
        m.store.unify(variables, list)
    }

    /// Cells is the number of words that a copy of Term takes on the heap.
    #[predicate = "term_size(@Term, -Cells) is det"]
    fn term_size(m: &mut Machine, term: Cell, cells: Cell) -> Result<bool> {
        let size = m.store.save(term, Attributes::Keep)?.root().whole_size();
        m.store.unify_new(cells, Cell::count(size - 1))
    }

    /// Term has no variable.
    #[predicate = "ground(@Term) is semidet"]
    fn ground(m: &mut Machine, term: Cell) -> bool {
        m.store.first_variable(term).is_none()
    }

    /// Variable is the first variable of Term.
    #[predicate = "nonground(@Term, -Variable) is semidet"]
    fn nonground(m: &mut Machine, term: Cell, variable: Cell) -> Result<bool> {
        m.store.first_variable(term).map_or(Ok(false), |first| m.store.unify(variable, first))
    }

    /// Term is finite, as every term is.
    #[predicate = "acyclic_term(@Term) is det"]
    fn acyclic_term(_m: &mut Machine, _term: Cell) {}

    /// Term is infinite, as no term is.
    #[predicate = "cyclic_term(@Term) is failure"]
    fn cyclic_term(_m: &mut Machine, _term: Cell) -> bool {
        false
    }

    /// Term is a string.
    #[predicate = "string(@Term) is semidet"]
    fn string(m: &mut Machine, term: Cell) -> bool {
        matches!(m.store.view(term), View::String)
    }

    /// Term is an integer or a fraction.
    #[predicate = "rational(@Term) is semidet"]
    fn rational(m: &mut Machine, term: Cell) -> bool {
        matches!(m.store.view(term), View::Int(_) | View::BigInt | View::Rational)
    }
);

/// Raises an error unless `term` is a compound, or can be made one with this name.
fn expect_compound(m: &mut Machine, term: Cell, name: Cell, has_no_arguments: bool) -> Result<()> {
    if !term.is_var() {
        return Compound::read(m, term).map(drop);
    }
    Atom::read(m, name)?;
    if has_no_arguments {
        return Err(Error::domain("compound_non_zero_arity", name)
            .because("a compound has at least one argument"));
    }
    Ok(())
}
