//! Arithmetic in line. The fast paths take small integers and floats, and pass on every case that
//! overflows, is an error, or depends on a flag.

use super::branch;
use crate::arith::{self, Function};
use crate::code::{Comparison, Operation};
use crate::machine::Machine;
use crate::machine::threaded::{Anywhere, At, Data, Flow, Op, Operand, Pc, unlikely};
use crate::store::{Cell, Store, Tag};

#[inline(always)]
fn operands<P: Operand>(m: &Machine, args: &[P; 2]) -> (Cell, Cell) {
    (args[0].deref(m), args[1].deref(m))
}

/// An operand with its tag, if it is a small integer or a variable bound straight to one.
#[inline(always)]
fn integer<P: Operand>(m: &Machine, place: &P) -> Option<i64> {
    // A register has usually been dereferenced, and a slot often holds the result of a call.
    let mut cell = if P::MAY_BE_SLOT { place.step(m) } else { place.get(m) };
    if !P::MAY_BE_SLOT && unlikely(!cell.has_tag(Tag::Int)) {
        cell = cell.has_tag(Tag::Ref).then(|| m.store.step(cell))?;
        return cell.as_int().map(|_| cell.0 as i64);
    }
    cell.has_tag(Tag::Int).then_some(cell.0 as i64)
}

#[inline(always)]
fn integers<P: Operand>(m: &Machine, [a, b]: &[P; 2]) -> Option<(i64, i64)> {
    Some((integer(m, a)?, integer(m, b)?))
}

/// The values of two dereferenced numbers as floats, if that is exact.
#[inline(always)]
fn floats(store: &Store, a: Cell, b: Cell) -> Option<(f64, f64)> {
    let float = |cell: Cell| match cell.as_int() {
        Some(value) => (value.unsigned_abs() < 1 << f64::MANTISSA_DIGITS).then_some(value as f64),
        None => store.float(cell),
    };
    Some((float(a)?, float(b)?))
}

/// `COMPARISON` is an index into [`Comparison::ALL`].
#[derive(Clone, Copy)]
pub struct Compare<P, const COMPARISON: usize> {
    pub args: [P; 2],
    pub site: Pc,
}

impl<P: Operand, const COMPARISON: usize> Op for Compare<P, COMPARISON> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        match integers(m, &self.args) {
            Some((a, b)) if !m.store.has_wakeups() => {
                branch(Comparison::ALL[COMPARISON].holds(Some(a.cmp(&b))), at)
            }
            _ => Flow::Otherwise,
        }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        let (a, b) = operands(m, &self.args);
        match floats(&m.store, a, b) {
            Some((a, b)) if !m.store.has_wakeups() => {
                branch(Comparison::ALL[COMPARISON].holds(a.partial_cmp(&b)), at)
            }
            _ => Flow::Slow,
        }
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return m.wake_at(self.site, at.this);
        }
        let (a, b) = operands(m, &self.args);
        match m.evaluate(a).and_then(|a| Ok(arith::compare(&a, &m.evaluate(b)?))) {
            Ok(order) => branch(Comparison::ALL[COMPARISON].holds(order), at),
            Err(error) => m.raise(error, Some(self.site)),
        }
    }
}

/// Applies `operation` to small integers, tags and all.
#[inline(always)]
fn on_integers(operation: Operation, a: i64, b: i64) -> Option<i64> {
    const TAG: u32 = 3;
    match operation {
        Operation::Add => a.checked_add(b),
        Operation::Subtract => a.checked_sub(b),
        Operation::Multiply => a.checked_mul(b >> TAG),
        Operation::Quotient if b > 0 => Some((a / b) << TAG),
        Operation::Modulo if b > 0 => Some(a.rem_euclid(b)),
        Operation::ShiftLeft if (0..60).contains(&(b >> TAG)) => a.checked_mul(1 << (b >> TAG)),
        Operation::ShiftRight if (0..60).contains(&(b >> TAG)) => {
            Some(a >> TAG >> (b >> TAG) << TAG)
        }
        Operation::And => Some(a & b),
        Operation::Or => Some(a | b),
        Operation::Xor => Some(a ^ b),
        Operation::Min => Some(a.min(b)),
        Operation::Max => Some(a.max(b)),
        Operation::Negate => a.checked_neg(),
        Operation::Abs => a.checked_abs(),
        _ => None,
    }
}

#[inline(always)]
fn on_floats(operation: Operation, a: f64, b: f64) -> Option<f64> {
    let result = match operation {
        Operation::Add => a + b,
        Operation::Subtract => a - b,
        Operation::Multiply => a * b,
        Operation::Divide => a / b,
        _ => return None,
    };
    result.is_finite().then_some(result)
}

/// What all evaluations share: the general case.
#[derive(Clone, Copy)]
pub struct Apply<P, Args = Data<P>> {
    pub args: Args,
    pub to: P,
    pub function: Option<Function>,
    pub site: Pc,
}

impl<P: Operand, Args: AsRef<[P]> + Copy + Send + 'static> Op for Apply<P, Args> {
    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return m.wake_at(self.site, at.this);
        }
        let mut args = [Cell::ZERO; 3];
        args.iter_mut().zip(self.args.as_ref()).for_each(|(arg, place)| *arg = place.get(m));
        match m.apply(self.function, args) {
            Ok(result) => self.to.set(m, result),
            Err(error) => return m.retry_or_raise(error, self.site, at.this),
        }
        Flow::Next
    }
}

/// `OPERATION` is an index into [`Operation::ALL`].
#[derive(Clone, Copy)]
pub struct Binary<P, const OPERATION: usize>(pub Apply<P, [P; 2]>);

impl<P: Operand, const OPERATION: usize> Op for Binary<P, OPERATION> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let operation = Operation::ALL[OPERATION].0;
        let Some(result) =
            integers(m, &self.0.args).and_then(|(a, b)| on_integers(operation, a, b))
        else {
            return Flow::Otherwise;
        };
        self.0.to.set(m, Cell(result as u64));
        Flow::Next
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        self.0.run_on_floats(m, Operation::ALL[OPERATION].0)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        self.0.run_in_full(m, at, Operation::ALL[OPERATION].0)
    }
}

/// Adding or subtracting a constant. Loops are made of it, so each operand has its own kind.
#[derive(Clone, Copy)]
pub struct Increment<From, To> {
    pub from: From,
    pub to: To,
    /// With its tag.
    pub by: i64,
    pub operation: Operation,
    pub apply: Apply<Anywhere, [Anywhere; 2]>,
}

impl<From: Operand, To: Operand> Op for Increment<From, To> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let Some(sum) = integer(m, &self.from).and_then(|a| a.checked_add(self.by)) else {
            return Flow::Otherwise;
        };
        self.to.set(m, Cell(sum as u64));
        Flow::Next
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, _: At) -> Flow {
        self.apply.run_on_floats(m, self.operation)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        self.apply.run_in_full(m, at, self.operation)
    }
}

impl<P: Operand> Apply<P, [P; 2]> {
    #[inline(always)]
    fn run_on_floats(&self, m: &mut Machine, operation: Operation) -> Flow {
        let (a, b) = operands(m, &self.args);
        let floats = floats(&m.store, a, b).filter(|_| !Cell::are_ints(a, b));
        let result = floats.and_then(|(a, b)| on_floats(operation, a, b));
        let Some(result) = result.map(|result| m.store.bump_float(result)) else {
            return Flow::Slow;
        };
        self.to.set(m, result);
        Flow::Next
    }
    /// Tries the quick ways with integers, small and big, before the general one.
    #[inline(always)]
    fn run_in_full(&self, m: &mut Machine, at: At, operation: Operation) -> Flow {
        let (a, b) = operands(m, &self.args);
        let small =
            Cell::are_ints(a, b).then(|| on_integers(operation, a.0 as i64, b.0 as i64)).flatten();
        let result =
            small.map(|result| Cell(result as u64)).or_else(|| m.apply_to_digits(operation, a, b));
        let Some(result) = result else { return self.run_slowly(m, at) };
        self.to.set(m, result);
        Flow::Next
    }
}

/// A positive constant, with the multiplier and the shift that divide by it.
#[derive(Clone, Copy)]
pub struct Divisor {
    /// With its tag, as dividends have.
    pub value: u64,
    pub multiplier: u64,
    pub shift: u32,
}

impl Divisor {
    /// Rounding the reciprocal up errs by less than the divisor in 2^(64 + shift), which is exact
    /// for dividends below 2^63 (Granlund and Montgomery).
    pub fn of(cell: Cell) -> Option<Divisor> {
        let value = cell.as_int().filter(|&value| value > 0).map(|_| cell.0)?;
        let shift = (value - 1).ilog2();
        Some(Divisor {
            value,
            multiplier: (1u128 << (64 + shift)).div_ceil(value.into()) as u64,
            shift,
        })
    }
}

/// `mod` if `REMAINDER`, and otherwise `//`.
#[derive(Clone, Copy)]
pub struct DivideByConstant<P, const REMAINDER: bool>(pub Divisor, pub Apply<P, [P; 2]>);

impl<P: Operand, const REMAINDER: bool> Op for DivideByConstant<P, REMAINDER> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let Some(dividend) = integer(m, &self.1.args[0]).and_then(|a| u64::try_from(a).ok()) else {
            return Flow::Slow;
        };
        let quotient = dividend.carrying_mul(self.0.multiplier, 0).1 >> self.0.shift;
        self.1.to.set(
            m,
            if REMAINDER {
                Cell(dividend - quotient * self.0.value)
            } else {
                Cell::natural(quotient)
            },
        );
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        self.1.run_in_full(m, at, if REMAINDER { Operation::Modulo } else { Operation::Quotient })
    }
}

/// A function of one argument, or with no function the value of the argument.
#[derive(Clone, Copy)]
pub struct Unary<P> {
    pub apply: Apply<P, [P; 1]>,
    pub operation: Option<Operation>,
}

impl<P: Operand> Op for Unary<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let term = self.apply.args[0].deref(m);
        let value = term.0 as i64;
        let result = match self.operation {
            _ if term.as_int().is_none() => None,
            None => Some(value),
            Some(Operation::Negate) => on_integers(Operation::Negate, value, 0),
            Some(Operation::Abs) => on_integers(Operation::Abs, value, 0),
            Some(_) => None,
        };
        let Some(result) = result else { return Flow::Slow };
        self.apply.to.set(m, Cell(result as u64));
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        self.apply.run_slowly(m, at)
    }
}
