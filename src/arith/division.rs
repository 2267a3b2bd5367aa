//! Integer division, remainders and common divisors.

use dashu::base::{DivRem, Gcd};
use dashu::integer::IBig;

use super::basic::{multiply, with_sign};
use super::convert::{from_natural, integer};
use super::{ArithError, Context, Evaluable, Value, ZERO_DIVISOR, binary};
use crate::term::Number::{self, Int};

pub const FUNCTIONS: &[Evaluable] = &[
    binary("//", "The quotient of two integers, rounded toward zero.", |_, x, y| {
        Ok(truncated(x, y)?.0)
    }),
    binary("rem", "The remainder of X // Y, which has the sign of X.", |_, x, y| {
        Ok(truncated(x, y)?.1)
    }),
    binary("div", "The quotient of two integers, rounded down.", |_, x, y| Ok(divmod(x, y)?.0)),
    binary("mod", "The remainder of X div Y, which has the sign of Y.", |_, x, y| {
        Ok(divmod(x, y)?.1)
    }),
    binary("gcd", "The greatest common divisor of two integers.", |_, x, y| gcd(x, y)),
    binary("lcm", "The least common multiple of two integers.", lcm),
];

/// Quotient and remainder, rounding toward zero.
#[inline]
fn truncated(x: Number, y: Number) -> Result<(Number, Number), ArithError> {
    if let (&Int(x), &Int(y)) = (&x, &y)
        && let Some(quotient) = x.checked_div(y)
    {
        return Ok((Int(quotient), Int(x % y)));
    }
    let (x, y) = operands(x, y)?;
    let (quotient, remainder) = x.div_rem(y);
    Ok((quotient.into(), remainder.into()))
}

/// Quotient and remainder, rounding down.
#[inline]
pub fn divmod(x: Number, y: Number) -> Result<(Number, Number), ArithError> {
    if let (&Int(x), &Int(y)) = (&x, &y)
        && let Some(quotient) = x.checked_div(y)
    {
        let remainder = x % y;
        return Ok(if remainder != 0 && (remainder < 0) != (y < 0) {
            (Int(quotient - 1), Int(remainder + y))
        } else {
            (Int(quotient), Int(remainder))
        });
    }
    let (x, y) = operands(x, y)?;
    let (quotient, remainder) = x.div_rem(&y);
    Ok(if !remainder.is_zero() && remainder.sign() != y.sign() {
        ((quotient - IBig::ONE).into(), (remainder + y).into())
    } else {
        (quotient.into(), remainder.into())
    })
}

fn operands(x: Number, y: Number) -> Result<(IBig, IBig), ArithError> {
    let (x, y) = (integer(x)?, integer(y)?);
    if y.is_zero() { Err(ZERO_DIVISOR) } else { Ok((x, y)) }
}

fn gcd(x: Number, y: Number) -> Value {
    let (x, y) = (integer(x)?, integer(y)?);
    Ok(if x.is_zero() && y.is_zero() { Int(0) } else { from_natural(x.gcd(y)) })
}

fn lcm(cx: &mut Context, x: Number, y: Number) -> Value {
    match gcd(x.clone(), y.clone())? {
        Int(0) => Ok(Int(0)),
        divisor => Ok(with_sign(multiply(cx, truncated(x, divisor)?.0, y)?, false)),
    }
}
