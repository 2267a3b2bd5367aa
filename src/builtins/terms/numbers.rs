//! Relations on numbers that are not written as expressions, and the state of the random generator.

use std::cmp::Ordering;
use std::num::FpCategory;

use dashu::base::{BitTest, Sign};
use dashu::integer::{IBig, UBig};

use crate::arith::{self, ArithError, Random};
use crate::machine::{Argument, Machine, builtins};
use crate::store::{Cell, Error, Result};
use crate::term::Number;

/// An integer of any size.
impl Argument for IBig {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<IBig> {
        match m.store.number(term) {
            Some(Number::Int(value)) => Ok(value.into()),
            Some(Number::Big(value)) => Ok(*value),
            _ => Err(Error::expected("integer", term)),
        }
    }
}

builtins!(
    /// Next is one more than the natural number Previous.
    #[predicate = "succ(?Previous, ?Next) is semidet"]
    fn succ(m: &mut Machine, previous: Cell, next: Cell) -> Result<bool> {
        if let (Some(value @ 0..), true) = (previous.as_int(), next.is_var()) {
            return m.store.unify_number(next, value + 1);
        }
        if let (true, Some(value @ 1..)) = (previous.is_var(), next.as_int()) {
            return m.store.unify_number(previous, value - 1);
        }
        Option::<usize>::read(m, previous)?;
        Option::<usize>::read(m, next)?;
        if previous.is_var() {
            let value = IBig::read(m, next)?;
            return Ok(!value.is_zero() && m.store.unify_number(previous, value - IBig::ONE)?);
        }
        let value = IBig::read(m, previous)?;
        m.store.unify_number(next, value + IBig::ONE)
    }

    /// The integers X and Y add up to Sum. Any one of the three may be unbound.
    #[predicate = "plus(?X, ?Y, ?Sum) is semidet"]
    fn plus(m: &mut Machine, x: Cell, y: Cell, sum: Cell) -> Result<bool> {
        if let (Some(x), Some(y), true) = (x.as_int(), y.as_int(), sum.is_var()) {
            return m.store.unify_number(sum, x + y);
        }
        let mut read = |term| Option::<IBig>::read(m, term);
        match (read(x)?, read(y)?, read(sum)?) {
            (Some(x), Some(y), _) => m.store.unify_number(sum, x + y),
            (Some(x), None, Some(sum)) => m.store.unify_number(y, sum - x),
            (None, Some(y), Some(sum)) => m.store.unify_number(x, sum - y),
            _ => Err(Error::instantiation()),
        }
    }

    /// Quotient is `X div Y`, and Remainder is `X mod Y`.
    #[predicate = "divmod(+X, +Y, -Quotient, -Remainder) is det"]
    fn divmod(m: &mut Machine, x: IBig, y: IBig, quotient: Cell, remainder: Cell) -> Result<bool> {
        let (whole, left) = arith::divmod(x.into(), y.into())?;
        Ok(m.store.unify_number(quotient, whole)? && m.store.unify_number(remainder, left)?)
    }

    /// X is `Root^N + Remainder`, where Root is the Nth root of X rounded towards zero.
    #[predicate = "nth_integer_root_and_remainder(+N, +X, -Root, -Remainder) is det"]
    fn nth_root(m: &mut Machine, n: IBig, x: IBig, root: Cell, remainder: Cell) -> Result<bool> {
        if n < IBig::ONE {
            return Err(Error::domain("not_less_than_one", Number::from(n)));
        }
        let (sign, size) = x.into_parts();
        if sign == Sign::Negative && !n.bit(0) {
            return Err(ArithError::Evaluation("undefined").into());
        }
        let (base, power) = match usize::try_from(&n) {
            Ok(n) if n < size.bit_len() => {
                let base = size.nth_root(n);
                let power = base.pow(n);
                (base, power)
            }
            _ if size.is_zero() => (UBig::ZERO, UBig::ZERO),
            _ => (UBig::ONE, UBig::ONE),
        };
        Ok(m.store.unify_number(root, IBig::from_parts(sign, base))?
            && m.store.unify_number(remainder, IBig::from_parts(sign, size - power))?)
    }

    /// Term is an integer or a fraction with this Numerator and Denominator, in lowest terms.
    #[predicate = "rational(@Term, -Numerator, -Denominator) is semidet"]
    fn rational(m: &mut Machine, term: Cell, numerator: Cell, denominator: Cell) -> Result<bool> {
        let (above, below) = match m.store.number(term) {
            None | Some(Number::Float(_)) => return Ok(false),
            Some(Number::Rational(fraction)) => fraction.into_parts(),
            Some(_) => (IBig::read(m, term)?, UBig::ONE),
        };
        Ok(m.store.unify_number(numerator, above)?
            && m.store.unify_number(denominator, IBig::from(below))?)
    }

    /// Class is `nan`, `infinite`, `zero`, `subnormal` or `normal`.
    #[predicate = "float_class(+Float, -Class) is det"]
    fn float_class(m: &mut Machine, float: Cell, class: Cell) -> Result<bool> {
        let value = m.store.float(float).ok_or_else(|| Error::expected("float", float))?;
        let name = m.store.atom(match value.classify() {
            FpCategory::Nan => "nan",
            FpCategory::Infinite => "infinite",
            FpCategory::Zero => "zero",
            FpCategory::Subnormal => "subnormal",
            FpCategory::Normal => "normal",
        });
        m.store.unify_new(class, name)
    }

    /// Float is `Mantissa * Base**Exponent`, where Base is 2 and the size of Mantissa is from 0.5 up to 1.
    #[predicate = "float_parts(+Float, ?Mantissa, ?Base, ?Exponent) is semidet"]
    fn float_parts(
        m: &mut Machine,
        float: Cell,
        mantissa: Cell,
        base: Cell,
        exponent: Cell,
    ) -> Result<bool> {
        let number = m.store.number(float).ok_or_else(|| Error::expected("float", float))?;
        let (fraction, power) = libm::frexp(arith::to_float(&m.arithmetic, &number)?);
        Ok(m.store.unify_number(mantissa, fraction)?
            && m.store.unify_number(base, 2)?
            && m.store.unify_number(exponent, i64::from(power))?)
    }

    /// The finite Number is strictly between Low and High. Unbound, they become its neighbours: integers
    /// for an integer, and otherwise floats.
    #[predicate = "bounded_number(?Low, ?High, +Number) is semidet"]
    fn bounded_number(m: &mut Machine, low: Cell, high: Cell, number: Cell) -> Result<bool> {
        let value = Number::read(m, number)?;
        let neighbours: [Number; 2] = match value {
            Number::Float(float) if !float.is_finite() => return Ok(false),
            Number::Int(_) | Number::Big(_) => {
                let integer = IBig::read(m, number)?;
                [(&integer - IBig::ONE).into(), (integer + IBig::ONE).into()]
            }
            _ => {
                let float = arith::to_float(&m.arithmetic, &value)?;
                [float.next_down().into(), float.next_up().into()]
            }
        };
        let sides = [(low, Ordering::Less), (high, Ordering::Greater)];
        for ((bound, side), neighbour) in sides.into_iter().zip(neighbours) {
            let holds = match Option::<Number>::read(m, bound)? {
                Some(bound) => arith::compare(&bound, &value) == Some(side),
                None => m.store.unify_number(bound, neighbour)?,
            };
            if !holds {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Restarts the random numbers from `seed(Integer)`, from `seed(random)`, or from a `state(State)`
    /// that `random_property/1` gave.
    #[predicate = "set_random(+Option) is det"]
    fn set_random(m: &mut Machine, option: Cell) -> Result<()> {
        let parts = m.store.compound(option).filter(|parts| parts.functor().arity() == 1);
        let parts = parts.ok_or_else(|| Error::expected("random_option", option))?;
        let (name, value) = (m.store.name(parts.functor().name()).clone(), m.store.arg(parts, 0));
        m.arithmetic.random = match name.as_str() {
            "seed" if value == m.store.atom("random") => Random::from_entropy(),
            "seed" | "state" => {
                let seed = IBig::read(m, value).map_err(|_| Error::expected(&name, value))?;
                let (sign, size) = seed.into_parts();
                let word =
                    |bytes: &[u8]| bytes.iter().rfold(0, |high, &low| high << 8 | u64::from(low));
                let bytes = size.to_le_bytes();
                let state =
                    bytes.chunks(8).fold(0, |state: u64, bytes| state.rotate_left(7) ^ word(bytes));
                Random { state: if sign == Sign::Negative { !state } else { state } }
            }
            _ => return Err(Error::domain("random_option", option)),
        };
        Ok(())
    }

    /// Property is `state(State)`, from which `set_random/1` can repeat the coming random numbers.
    #[predicate = "random_property(?Property) is semidet"]
    fn random_property(m: &mut Machine, property: Cell) -> Result<bool> {
        let state = m.store.new_number(&IBig::from(m.arithmetic.random.state).into())?;
        let term = m.store.new_term("state", &[state])?;
        m.store.unify_new(property, term)
    }

    /// Head has the name and arity of a function that `is/2` can evaluate.
    #[predicate = "current_arithmetic_function(?Head) is nondet"]
    fn current_arithmetic_function(m: &mut Machine, head: Cell) -> Result<bool> {
        let (_, head) = m.store.strip_module(head, m.context);
        if !head.is_var() {
            let parts = m.store.callable(head).ok_or_else(|| Error::expected("callable", head))?;
            let name = m.store.name(parts.functor().name());
            return Ok(arith::lookup(name, parts.functor().arity()).is_some());
        }
        let mut heads = Vec::new();
        for evaluable in arith::evaluables() {
            let name = m.store.atoms.intern(evaluable.name);
            heads.push(match evaluable.function.arity() {
                0 => name.into(),
                arity => m.store.new_skeleton(name, arity)?,
            });
        }
        let heads = m.store.new_list(&heads)?;
        m.leave_to("$member", &[head, heads])
    }
);
