//! Choice points, guards, cuts and failure.
//!
//! No choice point or guard starts while goals wait to be woken, since failure forgets those goals.

use crate::machine::Machine;
use crate::machine::stack::{Choice, Guard};
use crate::machine::threaded::{At, Flow, Op, Operand, Pc, likely, unlikely};
use crate::store::Checkpoint;

/// Goes back to the guard or the choice point that is newest.
#[derive(Clone, Copy)]
pub struct Backtrack;

impl Backtrack {
    #[inline(always)]
    fn guard_checkpoint(m: &Machine) -> Checkpoint {
        Checkpoint { heap: m.store.boundary(), trail: m.guard.trail }
    }

    #[inline(always)]
    fn leave_guard(m: &mut Machine) -> Flow {
        debug_assert!(!m.store.has_wakeups(), "a woken goal has outlived its cells");
        m.set_choice(m.choice);
        Flow::Jump(std::mem::replace(&mut m.guard.alternative, Pc::STOP))
    }

    #[inline(always)]
    fn enter_alternative(m: &mut Machine) -> Flow {
        debug_assert!(!m.store.has_wakeups(), "a woken goal has outlived its cells");
        m.restore_control();
        Flow::Jump(m.choice.alternative(&m.store))
    }
}

impl Op for Backtrack {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if m.guard.alternative != Pc::STOP {
            let checkpoint = Backtrack::guard_checkpoint(m);
            if likely(m.store.is_at(checkpoint)) || m.store.try_rewind(checkpoint) {
                return Backtrack::leave_guard(m);
            }
        } else if m.store.try_rewind(m.choice.checkpoint(&m.store)) {
            return Backtrack::enter_alternative(m);
        }
        Flow::Slow
    }

    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        if m.guard.alternative == Pc::STOP {
            m.store.rewind(m.choice.checkpoint(&m.store));
            Backtrack::enter_alternative(m)
        } else {
            m.store.rewind(Backtrack::guard_checkpoint(m));
            Backtrack::leave_guard(m)
        }
    }
}

/// `fail/0`.
#[derive(Clone, Copy)]
pub struct Fail {
    pub site: Pc,
}

impl Op for Fail {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if m.store.has_wakeups() { Flow::Slow } else { Flow::Fail }
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        m.wake_at(self.site, at.this)
    }
}

/// Lets woken goals run.
#[derive(Clone, Copy)]
pub struct Wake {
    pub site: Pc,
}

impl Op for Wake {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if m.store.has_wakeups() { Flow::Slow } else { Flow::Next }
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        m.wake_at(self.site, at.this)
    }
}

/// As an `ARITY`, says to look at the operation's own.
pub const ANY_ARITY: usize = usize::MAX;

#[inline(always)]
fn arity<const ARITY: usize>(own: usize) -> usize {
    if ARITY == ANY_ARITY { own } else { ARITY }
}

/// Goes before the first of several clauses. The trailer has the alternative.
#[derive(Clone, Copy)]
pub struct Try<const ARITY: usize>(pub usize);

impl<const ARITY: usize> Op for Try<ARITY> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        m.push_choice(at.target(0), arity::<ARITY>(self.0));
        Flow::Next
    }
}

#[derive(Clone, Copy)]
pub struct Retry<const ARITY: usize>(pub usize);

impl<const ARITY: usize> Op for Retry<ARITY> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        m.restore_registers(arity::<ARITY>(self.0));
        m.choice.set_alternative(&mut m.store, at.target(0));
        Flow::Next
    }
}

#[derive(Clone, Copy)]
pub struct Trust<const ARITY: usize>(pub usize);

impl<const ARITY: usize> Op for Trust<ARITY> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        m.restore_registers(arity::<ARITY>(self.0));
        m.pop_choice();
        Flow::Next
    }
}

/// Pushes a choice point inside a clause. The trailer has the alternative, which is also a
/// continuation, so that the collector knows the frame's live slots.
#[derive(Clone, Copy)]
pub struct TryHere<P> {
    pub level: P,
    pub site: Pc,
}

impl<P: Operand> Op for TryHere<P> {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return Flow::Slow;
        }
        m.continuation = at.target(0);
        m.push_choice(at.target(0), 0);
        self.level.set(m, m.choice.to_level());
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        m.wake_at(self.site, at.this)
    }
}

#[derive(Clone, Copy)]
pub struct TrustHere;

impl Op for TrustHere {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        m.pop_choice();
        Flow::Next
    }
}

#[derive(Clone, Copy)]
pub struct Level<P> {
    pub to: P,
    pub skip_newest: bool,
}

impl<P: Operand> Op for Level<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let level = if self.skip_newest { m.choice.previous(&m.store) } else { m.choice };
        self.to.set(m, level.to_level());
        Flow::Next
    }
}

/// Walks down the choice points rather than trusting the level, which makes a stale one harmless.
#[derive(Clone, Copy)]
pub struct Cut<P> {
    pub level: P,
    /// One word if the choice point at the level goes too, and otherwise nothing.
    pub beyond: u64,
    pub site: Pc,
}

impl<P: Operand> Cut<P> {
    #[inline(always)]
    fn level(&self, m: &Machine) -> Choice {
        Choice::from_level(crate::store::Cell(self.level.get(m).0 + self.beyond))
    }
}

impl<P: Operand> Op for Cut<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if m.store.has_wakeups() {
            return Flow::Slow;
        }
        let (level, mut choice) = (self.level(m), m.choice);
        while choice < level {
            if choice.alternative(&m.store) == m.stubs.clean_up {
                return Flow::Slow;
            }
            choice = choice.previous(&m.store);
        }
        m.set_choice(choice);
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if !m.store.has_wakeups() {
            m.cut_back_to(self.level(m));
        }
        m.wake_at(self.site, at.this)
    }
}

/// Its level is in a slot, and is that of a choice point which exists, or else [`Choice::GONE`].
#[derive(Clone, Copy)]
pub struct SoftCut<P> {
    pub level: P,
    pub site: Pc,
}

impl<P: Operand> Op for SoftCut<P> {
    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return m.wake_at(self.site, at.this);
        }
        let level = Choice::from_level(self.level.get(m));
        if level == m.choice {
            m.pop_choice();
        } else if level != Choice::GONE {
            debug_assert!(level > m.choice && level.frame(&m.store) == m.frame);
            level.set_alternative(&mut m.store, m.stubs.disabled);
        }
        Flow::Next
    }
}

#[inline(always)]
fn enter_guard(m: &mut Machine, alternative: Pc) {
    m.guard.trail = m.store.checkpoint().trail;
    m.guard.alternative = alternative;
}

/// Goes before a guarded clause. The trailer has the code for the other clauses.
#[derive(Clone, Copy)]
pub struct TryGuarded;

impl Op for TryGuarded {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        enter_guard(m, at.target(0));
        Flow::Next
    }
}

/// Like [`TryGuarded`]. The trailer also has the alternative for when the clause has matched.
#[derive(Clone, Copy)]
pub struct TryTentatively;

impl Op for TryTentatively {
    const TRAILER: usize = 2;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        m.guard.retry = at.target(1);
        TryGuarded.run(m, at)
    }
}

/// Turns the guard of a tentative clause into a choice point.
#[derive(Clone, Copy)]
pub struct KeepAlternative<const ARITY: usize> {
    pub arity: usize,
    pub site: Pc,
}

impl<const ARITY: usize> Op for KeepAlternative<ARITY> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if unlikely(m.store.has_wakeups()) || unlikely(m.guard.choice != Choice::GONE) {
            return Flow::Slow;
        }
        m.push_choice_at(Backtrack::guard_checkpoint(m), m.guard.retry, arity::<ARITY>(self.arity));
        m.guard.alternative = Pc::STOP;
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return m.wake_at(self.site, at.this);
        }
        // The choice point that the guard pushed to wake them does as well.
        m.guard = Guard::NONE;
        Flow::Next
    }
}

/// Starts a guard inside a clause.
#[derive(Clone, Copy)]
pub struct EnterGuard {
    pub site: Pc,
}

impl Op for EnterGuard {
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        if m.store.has_wakeups() {
            return Flow::Slow;
        }
        enter_guard(m, at.target(0));
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        m.wake_at(self.site, at.this)
    }
}

#[derive(Clone, Copy)]
pub struct Commit<const ENTERED: bool> {
    pub site: Pc,
}

impl<const ENTERED: bool> Op for Commit<ENTERED> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        if unlikely(m.store.has_wakeups()) || unlikely(m.guard.choice != Choice::GONE) {
            return Flow::Slow;
        }
        if ENTERED {
            m.guard.alternative = Pc::STOP;
            m.set_choice(m.choice);
        }
        Flow::Next
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        let own = m.guard.choice;
        if !m.store.has_wakeups() && own != Choice::GONE {
            m.guard = Guard::NONE;
            m.cut_back_to(own.and_beyond());
        }
        if m.store.has_wakeups() { m.wake_at(self.site, at.this) } else { Flow::Next }
    }
}
