//! The operations on big integers that take one pass over their digits.
//!
//! These cost no more than copying a number out of the heap and back, so they work on the digits
//! where they are. Digits come least significant first, and the last is not zero.

use std::cmp::Ordering;
use std::hint::{cold_path, select_unpredictable};

pub use dashu::base::Sign;

pub type Signed<'a> = (Sign, &'a [u64]);

/// Puts the digits of `a + b` in `out`, and returns the sign.
pub fn add(a: Signed, b: Signed, out: &mut Vec<u64>) -> Sign {
    let order = a.1.len().cmp(&b.1.len()).then_with(|| a.1.iter().rev().cmp(b.1.iter().rev()));
    let (larger, smaller) = if order == Ordering::Less { (b, a) } else { (a, b) };
    let step = if a.0 == b.0 {
        combine(larger.1, smaller.1, out, u64::carrying_add)
    } else {
        combine(larger.1, smaller.1, out, u64::borrowing_sub)
    };
    out.push(step.into());
    trim(out);
    larger.0
}

/// Returns the last carry.
#[inline(always)]
fn combine(
    larger: &[u64],
    smaller: &[u64],
    out: &mut Vec<u64>,
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> bool {
    out.clear();
    out.extend(larger);
    let (low, high) = out.split_at_mut(smaller.len());
    let mut carry = false;
    for (digit, &other) in low.iter_mut().zip(smaller) {
        (*digit, carry) = step(*digit, other, carry);
    }
    for digit in high {
        if !carry {
            break;
        }
        (*digit, carry) = step(*digit, 0, carry);
    }
    carry
}

pub fn multiply(digits: &[u64], factor: u64, out: &mut Vec<u64>) {
    let mut carry = 0;
    out.clear();
    out.extend(digits.iter().map(|&digit| {
        let low;
        (low, carry) = digit.carrying_mul(factor, carry);
        low
    }));
    out.push(carry);
    trim(out);
}

/// Rounds towards zero. `divisor` is not zero.
///
/// It multiplies by a reciprocal (Möller and Granlund), for which both sides are shifted until the
/// divisor has its top bit set.
pub fn divide(digits: &[u64], divisor: u64, out: &mut Vec<u64>) {
    let shift = divisor.leading_zeros();
    let divisor = divisor << shift;
    let reciprocal = (join(!divisor, u64::MAX) / u128::from(divisor)) as u64;
    let shifted = |high: u64, low: u64| (join(high, low) << shift >> 64) as u64;
    out.clear();
    out.extend(digits);
    let mut remainder = shifted(0, digits.last().copied().unwrap_or(0));
    for (index, digit) in out.iter_mut().enumerate().rev() {
        let low = shifted(*digit, index.checked_sub(1).map_or(0, |below| digits[below]));
        let estimate = u128::from(reciprocal) * u128::from(remainder) + join(remainder, low);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = low.wrapping_sub(quotient.wrapping_mul(divisor));
        let is_over = rest > estimate as u64;
        *digit = quotient.wrapping_sub(is_over.into());
        remainder = select_unpredictable(is_over, rest.wrapping_add(divisor), rest);
        if remainder >= divisor {
            cold_path();
            (*digit, remainder) = (*digit + 1, remainder - divisor);
        }
    }
    trim(out);
}

fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

fn trim(digits: &mut Vec<u64>) {
    while digits.pop_if(|digit| *digit == 0).is_some() {}
}
