//! Stopping a query from outside.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::machine::{Extension, Machine, builtins};
use crate::store::{Error, Result};

#[derive(Default)]
pub struct Interrupts {
    /// Asks whether to `abort`, `continue`, `trace` or `exit`. With nobody to ask, it aborts.
    pub ask: Option<fn(&mut Machine) -> &'static str>,
    /// Has Ctrl-C interrupt a run that it would otherwise end at once, or stops doing so.
    pub soften: Option<fn(&Arc<AtomicBool>, bool)>,
    is_soft: bool,
    has_aborted: bool,
}

impl Extension for Interrupts {}

impl Interrupts {
    /// Acts on an interrupt. No Prolog runs before an abort, so no program can stand in its way.
    pub(super) fn attend(m: &mut Machine) -> Result<()> {
        let Interrupts { ask, is_soft, .. } = *m.extensions.get::<Interrupts>();
        match ask.filter(|_| !is_soft).map(|ask| ask(m)) {
            Some("continue") => Ok(()),
            Some("trace") => m.schedule_system("trace", &[]),
            Some("exit") => m.schedule_system("halt", &[]),
            _ => abort(m),
        }
    }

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

    /// While On is `true`, Ctrl-C aborts with no question, and lets clean-up handlers run even if there is no prompt.
    #[predicate = "'$soften_interrupt'(+On) is det"]
    fn soften_interrupt(m: &mut Machine, on: bool) {
        m.extensions.get::<Interrupts>().is_soft = on;
        if let Some(soften) = m.extensions.get::<Interrupts>().soften {
            soften(&m.limits.interrupt, on);
        }
    }
);
