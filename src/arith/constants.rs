//! Constants and clocks.

use std::f64::consts::{E, PI};

use super::convert::from_natural;
use super::{Evaluable, constant, cpu_seconds};
use crate::term::Number::{Float, Int};

/// The bound that SWI-Prolog reports. Programs use it as a large number that is still cheap.
const TAGGED_BOUND: i64 = 1 << 56;

pub const FUNCTIONS: &[Evaluable] = &[
    constant("pi", "The ratio of a circle's circumference to its diameter.", |_| Ok(Float(PI))),
    constant("e", "The base of the natural logarithm.", |_| Ok(Float(E))),
    constant("inf", "The float that is positive infinity.", |_| Ok(Float(f64::INFINITY))),
    constant("infinite", "The same as inf.", |_| Ok(Float(f64::INFINITY))),
    constant("nan", "The float that is not a number.", |_| Ok(Float(f64::NAN))),
    constant("epsilon", "The gap between 1.0 and the next float.", |_| Ok(Float(f64::EPSILON))),
    constant("max_integer", "The largest integer of 64 bits.", |_| Ok(Int(i64::MAX))),
    constant("min_integer", "The smallest integer of 64 bits.", |_| Ok(Int(i64::MIN))),
    constant(
        "max_tagged_integer",
        "An upper bound for integers that take no extra memory.",
        |_| Ok(Int(TAGGED_BOUND - 1)),
    ),
    constant("min_tagged_integer", "A lower bound for integers that take no extra memory.", |_| {
        Ok(Int(-TAGGED_BOUND))
    }),
    constant("cputime", "The seconds of processor time used so far, as a float.", |_| {
        Ok(Float(cpu_seconds()))
    }),
    constant("realtime", "The whole seconds since the start of 1970.", |_| {
        Ok(from_natural(crate::platform::unix_time().as_secs()))
    }),
];
