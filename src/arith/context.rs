//! The flags and state that evaluation depends on.

use super::{ArithError, FLOAT_OVERFLOW, Random, UNDEFINED, Value, ZERO_DIVISOR};
use crate::term::Number;

/// What a float operation does when it has no finite result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FloatFault {
    Error,
    /// Yield the infinity or NaN of IEEE 754.
    Continue,
}

/// Each flag has the name of its Prolog flag.
#[derive(Clone, Debug)]
pub struct Context {
    pub iso: bool,
    pub prefer_rationals: bool,
    pub float_overflow: FloatFault,
    pub float_zero_div: FloatFault,
    pub float_undefined: FloatFault,
    pub random: Random,
    /// The size that one result may have.
    pub max_bytes: usize,
}

impl Default for Context {
    fn default() -> Self {
        Context {
            iso: false,
            prefer_rationals: false,
            float_overflow: FloatFault::Error,
            float_zero_div: FloatFault::Error,
            float_undefined: FloatFault::Error,
            random: Random::from_entropy(),
            max_bytes: 1 << 30,
        }
    }
}

impl Context {
    /// The result of a float operation, if the flags allow it.
    #[inline]
    pub(super) fn float(&self, value: f64) -> Value {
        self.checked(value).map(Number::Float)
    }

    #[inline]
    pub(super) fn checked(&self, value: f64) -> Result<f64, ArithError> {
        if value.is_finite() {
            Ok(value)
        } else if value.is_nan() {
            self.float_undefined.apply(value, UNDEFINED)
        } else {
            self.float_overflow.apply(value, FLOAT_OVERFLOW)
        }
    }

    /// The result of dividing by zero, where IEEE 754 gives `value`.
    pub(super) fn pole(&self, value: f64) -> Value {
        if value.is_nan() {
            return self.float(value);
        }
        self.float_zero_div.apply(value, ZERO_DIVISOR).map(Number::Float)
    }

    pub(super) fn reserve_bits(&self, bits: usize) -> Result<(), ArithError> {
        // The second bound keeps sums of sizes far from overflowing, whatever the limit.
        let fits = bits / 8 <= self.max_bytes && bits < usize::MAX / 4;
        if fits { Ok(()) } else { Err(ArithError::TooLarge) }
    }
}

impl FloatFault {
    fn apply(self, value: f64, error: ArithError) -> Result<f64, ArithError> {
        match self {
            FloatFault::Error => Err(error),
            FloatFault::Continue => Ok(value),
        }
    }
}

/// The processor time that this process has used, or zero on a system without such a clock.
pub fn cpu_seconds() -> f64 {
    crate::platform::cpu_time().as_secs_f64()
}
