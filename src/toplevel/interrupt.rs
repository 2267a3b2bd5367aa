//! Stopping a query from outside.

use crate::builtins::builtins;
use crate::machine::{Extension, Machine};
use crate::store::{Cell, Error, Result};

#[derive(Default)]
pub struct Interrupts {
    /// Asks for an action, given whether there is a tracer. With nobody to ask,
    /// an interrupt aborts.
    pub ask: Option<fn(&mut Machine, bool) -> &'static str>,
    has_aborted: bool,
}

impl Extension for Interrupts {}

impl Interrupts {
    /// Whether the query that has just halted was aborted. Each abort is reported once.
    pub fn take_abort(m: &mut Machine) -> bool {
        std::mem::take(&mut m.extensions.get::<Interrupts>().has_aborted)
    }
}

builtins!(
    /// Abandons the query. No `catch/3` stops it, but clean-up handlers run.
    #[predicate = "abort is erroneous"]
    fn abort(m: &mut Machine) -> Result<()> {
        m.extensions.get::<Interrupts>().has_aborted = true;
        Err(Error::halt(1))
    }

    /// Action is what to do about an interrupt: `abort`, `continue`, `trace` or `exit`.
    #[predicate = "'$interrupt_action'(+CanTrace, -Action) is det"]
    fn interrupt_action(m: &mut Machine, can_trace: bool, action: Cell) -> Result<bool> {
        let chosen = m.extensions.get::<Interrupts>().ask.map_or("abort", |ask| ask(m, can_trace));
        let chosen = m.store.atom(chosen);
        m.store.unify(action, chosen)
    }
);
