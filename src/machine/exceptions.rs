//! Raising and catching exceptions, and clean-up handlers.
//!
//! `catch/3` and `setup_call_cleanup/3` each push a choice point that an exception stops at.

use super::builtin::Transfer;
use super::site::Provenance;
use super::stack::{Choice, Guard};
use super::threaded::{Flow, Pc};
use super::{Machine, Outcome};
use crate::code::PredicateId;
use crate::database::Location;
use crate::store::{Attributes, Cell, Error, ErrorKind, Result, Store, StoredTerm};
use crate::term::Atom;

/// How many frames a backtrace looks at, and how many of the program's it keeps.
const FRAMES_SEARCHED: usize = 48;
const FRAMES_KEPT: usize = 8;

/// A clause of the program that was running.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Activation {
    pub predicate: PredicateId,
    pub location: Option<Location>,
}

/// `error(resource_error(memory), _)`, made ahead for when there is no room to make it.
pub(super) fn out_of_memory_ball(store: &mut Store) -> Result<StoredTerm> {
    store.atoms.intern_pinned("resource_error");
    let memory = store.atoms.intern_pinned("memory");
    store.tentatively(|store| {
        let args = [store.new_term("resource_error", &[memory.into()])?, store.new_var()?];
        let ball = store.new_compound(Atom::ERROR, &args)?;
        store.save(ball, Attributes::Drop)
    })
}

impl Machine {
    /// Throws `error`, which arose at the site of `anchor` if there is one.
    #[cold]
    #[inline(never)]
    pub(super) fn raise(&mut self, error: Error, anchor: Option<Pc>) -> Flow {
        if let ErrorKind::Halt(status) = *error.kind() {
            return self.stop(Outcome::Halted(status));
        }
        let site = anchor.map(Pc::site);
        let source = site.and_then(|site| site.source);
        if !std::mem::take(&mut self.is_rethrowing) {
            self.record_backtrace(source, site.is_some_and(|site| site.framed));
        }
        let ball =
            self.ball(&error, source).and_then(|ball| self.store.save(ball, Attributes::Keep));
        self.unwind(ball.ok())
    }

    /// Throws `error`, which arose on the way to `resume`. If that is where a predicate of the
    /// program starts, the backtrace has it: after a last call, no frame would.
    #[cold]
    pub(super) fn raise_before(&mut self, error: Error, resume: Pc) -> Flow {
        let callee = self.linker.predicate_at(resume);
        let flow = self.raise(error, None);
        if let Some(id) = callee.filter(|&id| self.backtrace.iter().all(|a| a.predicate != id))
            && let predicate = self.db.predicate(id)
            && let Some(first) = predicate.clauses.iter().next()
            && !self.db.is_library(predicate.module)
        {
            let location = predicate.clauses.clause(first).location;
            self.backtrace.insert(0, Activation { predicate: id, location });
        }
        flow
    }

    fn ball(&mut self, error: &Error, source: Option<Provenance>) -> Result<Cell> {
        let (name, culprits) = match error.kind() {
            ErrorKind::Formal(name, culprits) => (name, culprits),
            ErrorKind::Ball(ball) => return Ok(*ball),
            ErrorKind::OutOfMemory | ErrorKind::Halt(_) => return Err(Error::out_of_memory()),
        };
        let store = &mut self.store;
        let args: Result<Vec<_>> =
            culprits.iter().map(|culprit| store.new_culprit(culprit)).collect();
        let formal = store.new_term(name, &args?)?;
        // An internal builtin speaks for the predicate that calls it.
        let is_public =
            |functor: &crate::store::Functor| !store.name(functor.name()).starts_with('$');
        let callers = source
            .into_iter()
            .flat_map(|s| [s.goal.functor, self.db.predicate(s.predicate).functor]);
        let culprit = match callers.into_iter().find(is_public) {
            Some(functor) => {
                let indicator = store.new_indicator(functor)?;
                store.new_qualified(Atom::SYSTEM, indicator)?
            }
            None => store.new_var()?,
        };
        let remark = match error.remark() {
            Some(remark) => store.new_atom(remark)?,
            None => store.new_var()?,
        };
        let context = store.new_compound(Atom::CONTEXT, &[culprit, remark])?;
        store.new_compound(Atom::ERROR, &[formal, context])
    }

    fn record_backtrace(&mut self, innermost: Option<Provenance>, has_own_frame: bool) {
        let mut backtrace = std::mem::take(&mut self.backtrace);
        backtrace.clear();
        let continuations = self.continuations(has_own_frame).take(FRAMES_SEARCHED);
        let sources = innermost.into_iter().chain(continuations.filter_map(|pc| pc.site().source));
        let own = sources
            .filter(|source| !self.db.is_library(self.db.predicate(source.predicate).module));
        backtrace.extend(
            own.take(FRAMES_KEPT)
                .map(|s| Activation { predicate: s.predicate, location: s.location }),
        );
        self.backtrace = backtrace;
    }

    /// Without a ball, memory has just run out.
    fn unwind(&mut self, ball: Option<StoredTerm>) -> Flow {
        let mut is_exhausted = ball.is_none();
        let mut ball = ball.unwrap_or_else(|| self.out_of_memory.clone());
        self.guard = Guard::NONE;
        self.store.cancel_wakeups();
        loop {
            let (choice, alternative) = (self.choice, self.choice.alternative(&self.store));
            let is_catch = self.is_catching(choice);
            if !is_catch && alternative != self.stubs.clean_up && choice != self.bottom {
                self.choice = choice.previous(&self.store);
                continue;
            }
            if alternative == self.stubs.clean_up {
                self.disarm_exited_catches(choice);
            }
            self.set_choice(choice);
            self.store.rewind(choice.checkpoint(&self.store));
            self.restore_control();
            self.drop_bags_from(choice);
            if ball == self.out_of_memory {
                self.store.relieve_stack(self.stack_top());
            }
            // Not for a ball that is thrown on: millions of handlers may be waiting to do that.
            if std::mem::take(&mut is_exhausted) {
                self.store.overdraw(self.stack_top());
                self.request_full_collection();
            }
            if choice == self.bottom {
                return self.stop(Outcome::Threw(ball));
            }
            match self.handle(&ball, is_catch) {
                Ok(Some(handler)) => return handler.flow(),
                Ok(None) => self.store.cancel_wakeups(),
                Err(_) => (ball, is_exhausted) = (self.out_of_memory.clone(), true),
            }
            self.choice = choice.previous(&self.store);
        }
    }

    fn is_catching(&self, choice: Choice) -> bool {
        choice.alternative(&self.store) == self.stubs.catch
            && self.store.deref(self.store.word(choice.saved(2))).is_var()
    }

    /// Going back to a handler undoes the exit of any `catch/3` around it, which must not catch all
    /// the same. So this disarms them for good, from `choice` down to the next that is catching.
    fn disarm_exited_catches(&mut self, mut choice: Choice) {
        while choice != self.bottom && !self.is_catching(choice) {
            let alternative = choice.alternative(&self.store);
            if alternative == self.stubs.catch {
                self.store.set_word(choice.saved(2), Cell::NIL);
            } else if alternative == self.stubs.clean_up {
                // Each handler is passed once, or unwinding through many would be quadratic.
                if self.store.word(choice.saved(1)) == true.into() {
                    break;
                }
                self.store.set_word(choice.saved(1), true.into());
            }
            choice = choice.previous(&self.store);
        }
    }

    /// Offers the ball to the newest choice point, and pops that if it takes it.
    fn handle(&mut self, ball: &StoredTerm, is_catch: bool) -> Result<Option<Transfer>> {
        let ball = self.store.fetch(ball)?;
        if !is_catch {
            let reason = self.store.new_term("exception", &[ball])?;
            return Ok(Some(self.clean_up_after(reason)));
        }
        let [catcher, recovery] = [0, 1].map(|index| self.store.word(self.choice.saved(index)));
        if !self.store.unifies(catcher, ball) {
            return Ok(None);
        }
        self.pop_choice();
        // The catcher may have woken goals, which must run before the recovery makes any choice.
        if self.store.has_wakeups() {
            return Ok(Some(self.call_from_clause(recovery)));
        }
        Ok(Some(self.call_system(Atom::CALL, &[recovery])))
    }

    /// An error that goes on from where `ball` was first thrown, with the same backtrace.
    pub fn rethrow(&mut self, ball: Cell) -> Error {
        self.is_rethrowing = true;
        Error::ball(ball)
    }

    /// `catch/3`, for goals that have their module.
    pub fn catch(&mut self, goal: Cell, catcher: Cell, recovery: Cell) -> Result<Transfer> {
        let exited = self.push_catch(catcher, recovery)?;
        Ok(self.call_system(Atom::CATCHING, &[goal, exited]))
    }

    /// Pushes the choice point of a `catch/3`, and returns the variable to bind when its goal exits.
    pub(super) fn push_catch(&mut self, catcher: Cell, recovery: Cell) -> Result<Cell> {
        let exited = self.store.new_var()?;
        [catcher, recovery, exited]
            .into_iter()
            .enumerate()
            .for_each(|(i, cell)| self.set_register(i, cell));
        self.push_choice(self.stubs.catch, 3);
        Ok(exited)
    }

    /// Stops a `catch/3` from catching, until backtracking goes back into its goal.
    pub fn exit_catch(&mut self, exited: Cell) -> Transfer {
        if self.newest_saves(self.stubs.catch, 2, exited) {
            self.pop_choice();
        } else {
            self.store.unifies(exited, Cell::NIL);
        }
        Transfer::SUCCEED
    }

    /// Calls `goal`, and has `'$clean_up'/2` called with `handler` once the goal is finished.
    pub fn protect(&mut self, goal: Cell, handler: Cell) -> Transfer {
        self.set_register(0, handler);
        self.set_register(1, false.into());
        self.push_choice(self.stubs.clean_up, 2);
        self.call_system(Atom::PROTECTED, &[goal, handler])
    }

    /// Cleans up if the protected goal has left no choice point.
    pub fn exit_protected(&mut self, handler: Cell) -> Transfer {
        if !self.newest_saves(self.stubs.clean_up, 0, handler) {
            return Transfer::SUCCEED;
        }
        let reason = self.store.atom("exit");
        self.clean_up_after(reason)
    }

    /// Pops the newest choice point, and runs its handler.
    pub(super) fn clean_up_after(&mut self, reason: Cell) -> Transfer {
        let handler = self.store.word(self.choice.saved(0));
        self.pop_choice();
        self.call_system(Atom::CLEAN_UP, &[reason, handler])
    }

    fn newest_saves(&self, alternative: Pc, index: usize, term: Cell) -> bool {
        self.choice.alternative(&self.store) == alternative
            && self.store.deref(self.store.word(self.choice.saved(index))) == term
    }
}
