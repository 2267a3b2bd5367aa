//! The deadlines behind `call_with_inference_limit/3` and `call_with_time_limit/2`.

use std::time::{Duration, Instant};

use super::builtins;
use crate::machine::{Extension, Machine};
use crate::store::{Cell, Compound, Result};
use crate::term::Atom;

/// The deadlines of the time limits in force, outermost first. One that has struck is `None`.
#[derive(Default)]
struct TimeLimits(Vec<Option<Instant>>);

impl Extension for TimeLimits {}

/// Changes the time limits, and has the machine watch for the earliest.
fn change_time_limits(m: &mut Machine, change: impl FnOnce(&mut Vec<Option<Instant>>)) {
    let TimeLimits(deadlines) = m.extensions.get();
    change(deadlines);
    m.limits.time_deadline = deadlines.iter().flatten().min().copied();
}

builtins!(
    /// Deadline is the count of inferences that must not be passed, or `false`.
    #[predicate = "'$inference_deadline'(-Deadline) is det"]
    fn inference_deadline(m: &mut Machine, deadline: Cell) -> Result<bool> {
        let count = m.limits.inference_deadline().and_then(|count| count.try_into().ok());
        m.store.unify(deadline, count.and_then(Cell::try_int).unwrap_or(Atom::FALSE.into()))
    }

    /// Allows Count more inferences, unless the deadline is sooner.
    #[predicate = "'$limit_inferences'(+Count) is det"]
    fn limit_inferences(m: &mut Machine, count: usize) {
        let own = m.limits.inferences().saturating_add(count as u64);
        let outer = m.limits.inference_deadline().unwrap_or(u64::MAX);
        m.limits.set_inference_deadline(Some(own.min(outer)));
    }

    /// Goes back to the deadline that is the argument of Holder.
    #[predicate = "'$restore_inference_deadline'(+Holder) is det"]
    fn restore_inference_deadline(m: &mut Machine, holder: Compound) {
        let deadline = m.store.args(holder).first().and_then(|&arg| m.store.deref(arg).as_int());
        m.limits.set_inference_deadline(deadline.map(i64::unsigned_abs));
    }

    /// Starts a time limit inside Depth others.
    #[predicate = "'$start_time_limit'(+Seconds, -Depth) is det"]
    fn start_time_limit(m: &mut Machine, seconds: Cell, depth: Cell) -> Result<bool> {
        let time = m.store.float(seconds).and_then(|time| Duration::try_from_secs_f64(time).ok());
        let deadline = time.and_then(|time| Instant::now().checked_add(time));
        let outer = m.extensions.get::<TimeLimits>().0.len();
        change_time_limits(m, |deadlines| deadlines.push(deadline));
        m.store.unify(depth, Cell::count(outer))
    }

    /// Ends all but the outermost Depth time limits.
    #[predicate = "'$end_time_limit'(+Depth) is det"]
    fn end_time_limit(m: &mut Machine, depth: usize) {
        change_time_limits(m, |deadlines| deadlines.truncate(depth));
    }

    /// Notes that the earliest time limit has struck.
    #[predicate = "'$expire_time_limit' is det"]
    fn expire_time_limit(m: &mut Machine) {
        change_time_limits(m, |deadlines| {
            deadlines.iter_mut().filter(|deadline| deadline.is_some()).min().map(Option::take);
        });
    }
);
