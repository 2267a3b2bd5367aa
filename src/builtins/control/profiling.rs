//! What `profile/1` is built on.

use crate::code::PredicateId;
use crate::machine::{Machine, builtins};
use crate::store::{Cell, Result};

builtins!(
    /// Starts a new profile if On is `true`, and otherwise stops it. Was is whether one was running.
    #[predicate = "'$profiling'(-Was, +On) is det"]
    fn profiling(m: &mut Machine, was: Cell, on: bool) -> Result<bool> {
        let was_on = m.profile.is_on();
        if on != was_on {
            m.set_profiling(on);
        }
        m.store.unify(was, was_on.into())
    }

    /// Calls has `Predicate-Count`, and Stacks has `Predicates-Seconds` with the innermost first.
    #[predicate = "'$profile'(-Calls, -Stacks) is det"]
    fn profile(m: &mut Machine, calls: Cell, stacks: Cell) -> Result<bool> {
        let (mut counted, mut timed) = (Vec::new(), Vec::new());
        for (id, count) in m.profile.counts().collect::<Vec<_>>() {
            let pair = [indicator(m, id)?, m.store.new_int(count as i64)?];
            counted.push(m.store.new_term("-", &pair)?);
        }
        for (stack, time) in m.profile.stacks.clone() {
            let names: Vec<_> = stack.iter().map(|&id| indicator(m, id)).collect::<Result<_>>()?;
            let pair = [m.store.new_list(&names)?, m.store.new_float(time.as_secs_f64())?];
            timed.push(m.store.new_term("-", &pair)?);
        }
        let (counted, timed) = (m.store.new_list(&counted)?, m.store.new_list(&timed)?);
        Ok(m.store.unify(calls, counted)? && m.store.unify(stacks, timed)?)
    }
);

fn indicator(m: &mut Machine, id: PredicateId) -> Result<Cell> {
    let predicate = m.db.predicate(id);
    let plain = m.store.new_indicator(predicate.functor)?;
    m.store.new_qualified(predicate.module, plain)
}
