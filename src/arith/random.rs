//! Pseudo-random numbers. They are not fit for cryptography.

use std::hash::{BuildHasher, RandomState};

use dashu::base::BitTest;
use dashu::integer::UBig;

use super::convert::{from_natural, positive};
use super::{Evaluable, constant, unary};
use crate::term::Number::{Float, Int};

pub const FUNCTIONS: &[Evaluable] = &[
    unary("random", "A random integer from 0 up to, but not including, X.", |cx, x| match x {
        Int(bound @ 1..) => Ok(Int(cx.random.below(bound as u64) as i64)),
        _ => Ok(from_natural(cx.random.below_big(&positive(x)?))),
    }),
    constant("random_float", "A random float strictly between 0.0 and 1.0.", |cx| {
        Ok(Float(cx.random.fraction()))
    }),
];

/// The SplitMix64 generator. Any state is a good seed, and a saved state resumes the sequence.
#[derive(Clone, Debug)]
pub struct Random {
    pub state: u64,
}

impl Random {
    pub fn from_entropy() -> Random {
        Random { state: RandomState::new().hash_one(()) }
    }

    fn word(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Draws again when too large, as taking a remainder would favour small numbers.
    fn below(&mut self, bound: u64) -> u64 {
        loop {
            let drawn = self.word() >> bound.leading_zeros();
            if drawn < bound {
                return drawn;
            }
        }
    }

    fn below_big(&mut self, bound: &UBig) -> UBig {
        let bits = bound.bit_len();
        loop {
            let words = (0..bits.div_ceil(64)).flat_map(|_| self.word().to_le_bytes());
            let mut drawn = UBig::from_le_bytes(&words.collect::<Vec<u8>>());
            drawn.clear_high_bits(bits);
            if drawn < *bound {
                return drawn;
            }
        }
    }

    /// The middle of one of 2^52 equal parts of the unit interval.
    fn fraction(&mut self) -> f64 {
        ((self.word() >> 12) as f64 + 0.5) * f64::EPSILON
    }
}

/// Whether the function with this name draws a new number each time.
pub fn is_random(name: &str) -> bool {
    FUNCTIONS.iter().any(|evaluable| evaluable.name == name)
}
