//! The operations on big integers that take one pass over their digits.
//!
//! These cost no more than copying a number out of the heap and back, so they work on the digits
//! where they are. Digits come least significant first, and the last is not zero.

use std::cmp::Ordering;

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
pub fn divide(digits: &[u64], divisor: u64, out: &mut Vec<u64>) {
    let (divisor, mut remainder) = (u128::from(divisor), 0);
    out.clear();
    out.extend(digits);
    for digit in out.iter_mut().rev() {
        let dividend = remainder << 64 | u128::from(*digit);
        *digit = (dividend / divisor) as u64;
        remainder = dividend - u128::from(*digit) * divisor;
    }
    trim(out);
}

fn trim(digits: &mut Vec<u64>) {
    while digits.pop_if(|digit| *digit == 0).is_some() {}
}
