//! Integers as bit vectors, in two's complement of unbounded width.

use dashu::base::{BitTest, Sign};
use dashu::integer::IBig;

use super::basic::from_wide;
use super::convert::{from_natural, integer, natural, positive, saturating_count};
use super::{Context, Evaluable, Value, binary, unary};
use crate::term::Number::{self, Int};

pub const FUNCTIONS: &[Evaluable] = &[
    binary("/\\", "The bits that are in both X and Y.", |_, x, y| {
        bitwise(x, y, |x, y| x & y, |x, y| x & y)
    }),
    binary("\\/", "The bits that are in X or Y.", |_, x, y| {
        bitwise(x, y, |x, y| x | y, |x, y| x | y)
    }),
    binary("xor", "The bits that are in just one of X and Y.", |_, x, y| {
        bitwise(x, y, |x, y| x ^ y, |x, y| x ^ y)
    }),
    unary("\\", "X with every bit inverted.", |_, x| match x {
        Int(x) => Ok(Int(!x)),
        _ => Ok((!integer(x)?).into()),
    }),
    binary("<<", "X shifted left by Y bits.", |cx, x, y| match (&x, &y) {
        (&Int(x), &Int(count @ 0..64)) => Ok(from_wide(i128::from(x) << count)),
        _ => shift_left(cx, integer(x)?, integer(y)?),
    }),
    binary(">>", "X shifted right by Y bits, keeping its sign.", |cx, x, y| match (&x, &y) {
        (&Int(x), &Int(count @ 0..)) => Ok(Int(x >> count.min(63))),
        _ => shift_left(cx, integer(x)?, -integer(y)?),
    }),
    unary("msb", "The position of the highest 1 bit of a positive integer.", |_, x| {
        Ok(from_natural(positive(x)?.bit_len() - 1))
    }),
    unary("lsb", "The position of the lowest 1 bit of a positive integer.", |_, x| {
        Ok(from_natural(positive(x)?.trailing_zeros().unwrap_or(0)))
    }),
    unary("popcount", "The number of 1 bits in an integer that is not negative.", |_, x| {
        Ok(from_natural(natural(x)?.count_ones()))
    }),
    binary("getbit", "Bit Y of X, for integers that are not negative.", |_, x, y| {
        Ok(Int(natural(x)?.bit(saturating_count(&natural(y)?)).into()))
    }),
];

#[inline]
fn bitwise(x: Number, y: Number, small: fn(i64, i64) -> i64, big: fn(IBig, IBig) -> IBig) -> Value {
    match (&x, &y) {
        (&Int(x), &Int(y)) => Ok(Int(small(x, y))),
        _ => Ok(big(integer(x)?, integer(y)?).into()),
    }
}

/// A negative count shifts to the right.
fn shift_left(cx: &Context, x: IBig, count: IBig) -> Value {
    let (direction, count) = count.into_parts();
    let count = saturating_count(&count);
    if direction == Sign::Negative || x.is_zero() {
        let count = count.min(x.bit_len() + 1);
        return Ok((x >> count).into());
    }
    cx.reserve_bits(x.bit_len().saturating_add(count))?;
    Ok((x << count).into())
}
