//! Rounding, and conversion between the types of number.

use dashu::base::DivRem;
use dashu::integer::IBig;
use dashu::rational::Relaxed;

use super::convert::{from_natural, rational, to_float};
use super::{ArithError, Context, Evaluable, UNDEFINED, Value, binary, unary};
use crate::term::Fraction;
use crate::term::Number::{self, Float, Int, Rational};

pub const FUNCTIONS: &[Evaluable] = &[
    unary("floor", "The largest integer that is not above X.", |cx, x| {
        to_integer(float_under_iso(cx, x)?, f64::floor, Relaxed::floor)
    }),
    unary("ceiling", "The smallest integer that is not below X.", ceiling),
    unary("ceil", "The same as ceiling(X).", ceiling),
    unary("truncate", "The integer next to X in the direction of zero.", truncate),
    unary("trunc", "The same as truncate(X).", truncate),
    unary("round", "The nearest integer. Halves go away from zero, but up under ISO.", |cx, x| {
        let round = if cx.iso { round_half_up } else { round_half_away };
        to_integer(float_under_iso(cx, x)?, round, Relaxed::round)
    }),
    unary("integer", "The nearest integer. Halves go away from zero.", |_, x| {
        to_integer(x, round_half_away, Relaxed::round)
    }),
    unary("float", "The float nearest to X.", |cx, x| cx.float(to_float(cx, &x)?)),
    unary("float_integer_part", "X without its fraction; a float if X is one.", |cx, x| {
        match float_under_iso(cx, x)? {
            Float(x) => cx.float(x.trunc()),
            exact => to_integer(exact, f64::trunc, Relaxed::trunc),
        }
    }),
    unary("float_fractional_part", "What X has beyond its integer part.", |cx, x| {
        match float_under_iso(cx, x)? {
            Float(x) => cx.float(libm::modf(x).0),
            Rational(x) => Ok(x.fract().into()),
            _ => Ok(Int(0)),
        }
    }),
    binary("nexttoward", "The float next to X in the direction of Y.", |cx, x, y| {
        cx.float(libm::nextafter(to_float(cx, &x)?, to_float(cx, &y)?))
    }),
    unary("rational", "The rational that is exactly X.", |_, x| match x {
        Float(x) => Ok(exact_value(x)?.into()),
        exact => Ok(exact),
    }),
    unary("rationalize", "A simple rational whose nearest float is X.", |_, x| match x {
        Float(x) => Ok(first_convergent(exact_value(x)?, x).into()),
        exact => Ok(exact),
    }),
    unary("numerator", "The numerator of a rational in lowest terms.", |_, x| {
        Ok(rational(x)?.into_parts().0.into())
    }),
    unary("denominator", "The denominator of a rational in lowest terms.", |_, x| {
        Ok(from_natural(rational(x)?.into_parts().1))
    }),
];

fn ceiling(cx: &mut Context, x: Number) -> Value {
    to_integer(float_under_iso(cx, x)?, f64::ceil, Relaxed::ceil)
}

fn truncate(cx: &mut Context, x: Number) -> Value {
    to_integer(float_under_iso(cx, x)?, f64::trunc, Relaxed::trunc)
}

/// The standard defines rounding on floats alone.
fn float_under_iso(cx: &Context, x: Number) -> Value {
    if cx.iso && !matches!(x, Float(_)) { Err(ArithError::Type("float", x)) } else { Ok(x) }
}

/// floor(x + 1/2), without the error that adding would bring.
fn round_half_up(x: f64) -> f64 {
    if x.fract() == -0.5 { x.ceil() } else { round_half_away(x) }
}

/// The C library of MinGW takes the float just under 1/2 to 1.
fn round_half_away(x: f64) -> f64 {
    (x + 0.5f64.next_down().copysign(x)).trunc()
}

/// Infinities and NaN stay as they are.
#[inline]
fn to_integer(
    x: Number,
    round_float: fn(f64) -> f64,
    round_rational: fn(&Relaxed) -> IBig,
) -> Value {
    Ok(match x {
        Float(x) if x.abs() < i64::MAX as f64 => Int(round_float(x) as i64),
        // A float this large is a whole number already.
        Float(x) if x.is_finite() => exact_value(x)?.into(),
        Rational(x) => round_rational(&x).into(),
        _ => x,
    })
}

fn exact_value(x: f64) -> Result<Fraction, ArithError> {
    let error = if x.is_nan() { UNDEFINED } else { ArithError::Evaluation("rational_overflow") };
    Fraction::of_float(x).ok_or(error)
}

/// The first convergent of the continued fraction of `exact` that rounds to `float`. The last
/// convergent is `exact` itself, so the search ends.
fn first_convergent(exact: Fraction, float: f64) -> Fraction {
    let (mut older, mut newer) = ((IBig::ZERO, IBig::ONE), (IBig::ONE, IBig::ZERO));
    let (mut above, below) = exact.into_parts();
    let mut below = IBig::from(below);
    loop {
        let (term, rest) = above.div_rem(&below);
        let next = (&term * &newer.0 + older.0, &term * &newer.1 + older.1);
        let (sign, size) = next.1.clone().into_parts();
        let convergent = Fraction::of_coprime(next.0.clone() * sign, size);
        if rest.is_zero() || convergent.to_f64().value() == float {
            return convergent;
        }
        (older, newer, above, below) = (newer, next, below, rest);
    }
}
