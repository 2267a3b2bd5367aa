//! The operations that instructions are assembled into.
//!
//! Each has a fast path that calls nothing, and a slow path for the rest. Until it passes a case
//! on, the fast path does nothing that cannot be done again. An operation with a `site` may raise
//! an error there, or pause for woken goals and then start over.

mod arithmetic;
mod build;
mod builtins;
mod calls;
mod choices;
mod hashed_keys;
mod subject;
mod switch;
mod tests_on_terms;
mod unify;

pub(super) use arithmetic::{Apply, Binary, Compare, DivideByConstant, Divisor, Increment, Unary};
pub(super) use build::{BindBuilt, Build, Fetch, Move, NewVariables, Piece};
pub(super) use builtins::{
    CallBuiltin, CompareIntegers, GetArgument, GetFunctor, MakeStructure, WithShortcut,
};
pub(super) use calls::{Allocate, Call, CallGoal, Execute, Jump, Proceed, Qualify, Run};
pub(super) use choices::{
    ANY_ARITY, Backtrack, Commit, Cut, EnterGuard, Fail, KeepAlternative, Level, Retry, SoftCut,
    Trust, TrustHere, Try, TryGuarded, TryHere, TryTentatively, Wake,
};
pub(super) use hashed_keys::HashedKeys;
pub(super) use subject::{Argument, Descent, Subject, Subterm};
pub(super) use switch::{
    CONSTANTS, ExpectUnbound, FIRST_KEY, ListedKeys, OTHER, STRUCTURES, Switch, SwitchList,
    SwitchOrder, SwitchType, key_kinds,
};
pub(super) use tests_on_terms::{Identical, Ordered, TestType};
pub(super) use unify::{Bind, Match, Pair, Unify, UnifyConstant, UnifyPair, Unpack};

use super::Machine;
use super::threaded::{At, Flow, unlikely};
use crate::store::Result;

impl Machine {
    /// Where to go after a unification.
    #[inline(always)]
    pub(super) fn flow_after(&mut self, unified: Result<bool>, on_success: Flow) -> Flow {
        match unified {
            Ok(true) => on_success,
            Ok(false) => Flow::Fail,
            Err(error) => self.raise(error, None),
        }
    }
}

/// Where to go after a test, whose first trailer word is its other way out.
#[inline(always)]
fn branch(holds: bool, at: At) -> Flow {
    if unlikely(!holds) { at.jump(0) } else { Flow::Next }
}
