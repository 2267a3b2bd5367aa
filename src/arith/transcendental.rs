//! Exponentials, logarithms, trigonometry and special functions. All give floats.

use std::f64::consts::{LN_2, LOG10_2};

use dashu::base::BitTest;

use super::convert::{has_minus_sign, to_float};
use super::{ArithError, Context, Evaluable, UNDEFINED, Value, binary, unary};
use crate::term::Number;

pub const FUNCTIONS: &[Evaluable] = &[
    unary("exp", "e to the power X.", |cx, x| apply(cx, x, f64::exp)),
    unary("log", "The natural logarithm of X.", |cx, x| cx.float(log(cx, &x, f64::ln, LN_2)?)),
    unary("log2", "The logarithm of X to base 2.", |cx, x| cx.float(log(cx, &x, f64::log2, 1.0)?)),
    unary("log10", "The logarithm of X to base 10.", |cx, x| {
        cx.float(log(cx, &x, f64::log10, LOG10_2)?)
    }),
    binary("log", "The logarithm of Y to base X.", |cx, x, y| {
        cx.float(log(cx, &y, f64::ln, LN_2)? / cx.checked(log(cx, &x, f64::ln, LN_2)?)?)
    }),
    unary("sin", "The sine of X radians.", |cx, x| apply(cx, x, f64::sin)),
    unary("cos", "The cosine of X radians.", |cx, x| apply(cx, x, f64::cos)),
    unary("tan", "The tangent of X radians.", |cx, x| apply(cx, x, f64::tan)),
    unary("cot", "The cotangent of X radians.", |cx, x| {
        apply(cx, x, |x| if x == 0.0 { f64::NAN } else { x.tan().recip() })
    }),
    unary("asin", "The angle whose sine is X.", |cx, x| apply(cx, x, f64::asin)),
    unary("acos", "The angle whose cosine is X.", |cx, x| apply(cx, x, f64::acos)),
    unary("atan", "The angle whose tangent is X.", |cx, x| apply(cx, x, f64::atan)),
    unary("acot", "The angle whose cotangent is X.", |cx, x| apply(cx, x, |x| x.recip().atan())),
    binary("atan2", "The angle, from -pi to pi, whose tangent is X / Y.", atan2),
    binary("atan", "The same as atan2(X, Y).", atan2),
    unary("sinh", "The hyperbolic sine of X.", |cx, x| apply(cx, x, f64::sinh)),
    unary("cosh", "The hyperbolic cosine of X.", |cx, x| apply(cx, x, f64::cosh)),
    unary("tanh", "The hyperbolic tangent of X.", |cx, x| apply(cx, x, f64::tanh)),
    unary("asinh", "The inverse of sinh.", |cx, x| apply(cx, x, libm::asinh)),
    unary("acosh", "The inverse of cosh.", |cx, x| {
        apply(cx, x, |x| if x < 1.0 { f64::NAN } else { libm::acosh(x) })
    }),
    unary("atanh", "The inverse of tanh.", |cx, x| apply(cx, x, libm::atanh)),
    unary("acoth", "The inverse of the hyperbolic cotangent.", |cx, x| {
        apply(cx, x, |x| libm::atanh(x.recip()))
    }),
    unary("lgamma", "The natural logarithm of the size of the gamma function at X.", |cx, x| {
        apply(cx, x, libm::lgamma)
    }),
    unary("erf", "The error function at X.", |cx, x| apply(cx, x, libm::erf)),
    unary("erfc", "1 - erf(X), without the loss of precision.", |cx, x| apply(cx, x, libm::erfc)),
];

#[inline]
fn apply(cx: &Context, x: Number, function: fn(f64) -> f64) -> Value {
    cx.float(function(to_float(cx, &x)?))
}

/// `of_two` is the logarithm of 2, which scales integers beyond the range of floats.
fn log(cx: &Context, x: &Number, of: fn(f64) -> f64, of_two: f64) -> Result<f64, ArithError> {
    match x {
        Number::Big(big) if big.bit_len() >= f64::MAX_EXP as usize && !has_minus_sign(x) => {
            let dropped = big.bit_len() - 64;
            Ok(of((&**big >> dropped).to_f64().value()) + dropped as f64 * of_two)
        }
        Number::Int(0) | Number::Float(0.0) if cx.iso => Err(UNDEFINED),
        _ => Ok(of(to_float(cx, x)?)),
    }
}

fn atan2(cx: &mut Context, rise: Number, run: Number) -> Value {
    let (rise, run) = (to_float(cx, &rise)?, to_float(cx, &run)?);
    if cx.iso && rise == 0.0 && run == 0.0 { Err(UNDEFINED) } else { cx.float(rise.atan2(run)) }
}
