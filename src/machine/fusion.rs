//! The sequences of operations that run with one dispatch.
//!
//! Only the first one's handler changes, so a jump to any of the others still works.

use std::any::TypeId;

use super::ops::{
    self, Argument, Binary, Commit, Compare, DivideByConstant, Execute, ListedKeys, Pair, Proceed,
    Retry, Switch, Trust, Try, TryGuarded, TryTentatively, UnifyPair, Wake,
};
use super::threaded::{Anywhere, End, Fixed, Handler, InFrame, Pc, Then, fused_handler};
use crate::code::Operation;

/// How many operations a sequence may have.
pub(super) const LONGEST: usize = 4;

type IfList = ops::SwitchList<{ ops::FIRST_KEY }>;
type IfStructure = Switch<Argument, ListedKeys<1, { ops::FIRST_KEY }>, { ops::STRUCTURES }>;
type UnlessConstant = Switch<Argument, ListedKeys<1, { ops::OTHER }>, { ops::CONSTANTS }>;
type IfType = ops::SwitchType<Argument>;
type IfUnbound = ops::ExpectUnbound<Argument>;

type UnpackList = ops::Unpack<Fixed, [Fixed; 2], true>;
type Unpack<const ARGS: usize> = ops::Unpack<Fixed, [Fixed; ARGS], false>;
type MatchList = ops::Match<Fixed, [Fixed; 2], true>;
type Match<const ARGS: usize> = ops::Match<Fixed, [Fixed; ARGS], false>;
type ReadPair = UnifyPair<Pair<Fixed, true, true>, false>;
type CheckHead = UnifyPair<Pair<Fixed, false, true>, false>;
type CheckPair = UnifyPair<Pair<Fixed, false, false>, false>;
type WriteHead = UnifyPair<Pair<Fixed, false, true>, true>;
type OpenPair = UnifyPair<Pair<Fixed, true, true>, true>;
type Unify = ops::Unify<Fixed>;
type Bind = ops::Bind<Fixed>;
type CheckConstant = ops::UnifyConstant<Fixed, false>;
type BindConstant = ops::UnifyConstant<Fixed, true>;
type TestType = ops::TestType<Fixed>;

type Add<P = Fixed> = Binary<P, { Operation::Add as usize }>;
type Subtract = Binary<Fixed, { Operation::Subtract as usize }>;
type Multiply = Binary<Fixed, { Operation::Multiply as usize }>;
type Increment<P = Fixed> = ops::Increment<P, Fixed>;
type Quotient = DivideByConstant<Fixed, false>;
type Modulo = DivideByConstant<Fixed, true>;
type Test<const COMPARISON: usize> = Compare<Fixed, COMPARISON>;

type NewVariable<P = Fixed> = ops::NewVariables<P, [P; 1]>;
type Save<const SLOTS: usize> = ops::Allocate<[Fixed; SLOTS]>;
type Call<const MOVES: usize, P = Fixed> = ops::Call<P, [(P, Fixed); MOVES]>;
type Loop<const MOVES: usize> = Execute<Fixed, [(Fixed, Fixed); MOVES], false>;
type Leave<const MOVES: usize> = Execute<InFrame, [(InFrame, Fixed); MOVES], true>;
type Return = Proceed<false>;

/// Each rule stands for every sequence that takes one type from each of its lists.
macro_rules! fusions {
    ($run:ident: $($($choices:tt)=>+;)*) => {
        $(if $run.len() == [$(stringify!($choices)),+].len() {
            fusions!(@choose $run, 0, [], $($choices)+);
        })*
    };
    (@choose $run:ident, $index:expr, $chosen:tt, [$($op:ty),*] $($rest:tt)*) => {
        fusions!(@each $run, $index, $chosen, [$($op),*], [$($rest)*])
    };
    (@choose $run:ident, $index:expr, [$($op:ty),*],) => {
        return Some(fused_handler::<fusions!(@sequence $($op),*)>)
    };
    (@each $run:ident, $index:expr, $chosen:tt, [$($op:ty),*], $rest:tt) => {
        $(if $run[$index].0 == TypeId::of::<$op>() {
            fusions!(@next $run, $index, $chosen, $op, $rest);
        })*
    };
    (@next $run:ident, $index:expr, [$($chosen:ty),*], $op:ty, [$($rest:tt)*]) => {
        fusions!(@choose $run, $index + 1, [$($chosen,)* $op], $($rest)*)
    };
    (@sequence) => { End };
    (@sequence $first:ty $(, $rest:ty)*) => { Then<$first, fusions!(@sequence $($rest),*)> };
}

/// The handler that runs all of these operations, if there is one.
pub(super) fn handler_for(run: &[(TypeId, Pc)]) -> Option<Handler> {
    fusions! { run:
        // From the choice of a clause into its head.
        [TryGuarded, TryTentatively]
            => [UnpackList, Unpack<2>, MatchList, Match<2>, ReadPair, CheckHead, Unify, Bind,
                TestType];
        [Try<2>, Try<3>] => [ReadPair, CheckHead, CheckPair, Unify, Bind, ops::Level<Fixed>];
        [Retry<1>, Trust<1>, Try<1>] => [BindConstant] => [Return];
        [Retry<2>, Retry<3>, Trust<2>, Trust<3>, Trust<4>]
            => [UnpackList, ReadPair, OpenPair, Bind, BindConstant, Test<2>];
        [Trust<2>, Trust<3>] => [ReadPair] => [Loop<0>];
        [Trust<3>] => [ReadPair] => [WriteHead] => [Loop<0>];
        [IfUnbound] => [Try<1>, Try<2>, Try<3>, Try<4>];
        [IfType] => [TryGuarded, Bind, Unify];
        [IfStructure] => [Unpack<1>, Unpack<2>, Unpack<3>, IfStructure, TryGuarded];
        [UnlessConstant] => [NewVariable, Increment, Add, Multiply];
        [IfList] => [UnpackList, IfList, IfUnbound, TryGuarded];
        [IfList] => [UnpackList]
            => [UnpackList, Match<2>, ReadPair, WriteHead, OpenPair, Unify, Add, Increment,
                NewVariable];
        [IfList] => [UnpackList] => [WriteHead, Add, Increment] => [Loop<0>, Loop<1>];

        // Heads.
        [UnpackList, Unpack<2>, MatchList, Match<1>, Match<2>, ReadPair, OpenPair]
            => [UnpackList, Match<2>, ReadPair, WriteHead, Unify, Bind, CheckConstant, TestType];
        [Unify, Bind, CheckConstant, BindConstant]
            => [Unify, Bind, BindConstant, TestType, Commit<true>];
        [Unify, Bind, CheckConstant, BindConstant, CheckHead, CheckPair, Commit<true>,
         Commit<false>]
            => [Return, Loop<0>, Loop<1>];
        [UnpackList, ReadPair, WriteHead] => [Loop<0>, Loop<1>, Loop<2>];
        [ReadPair] => [WriteHead] => [Loop<0>];
        [ReadPair] => [Bind] => [Bind] => [Return];
        [TestType, Unify, Bind, BindConstant] => [Commit<true>] => [Return];
        [Wake, Commit<true>, ReadPair, Bind, CheckConstant, Match<1>, Match<2>, Add, Subtract,
         Increment]
            => [Unify, Bind] => [Return];
        [Wake, Commit<true>] => [Unify, Bind, NewVariable];
        [TestType] => [Commit<true>];

        // Arithmetic.
        [Add, Subtract, Multiply, Increment, Quotient, Modulo]
            => [Add, Subtract, Multiply, Increment, Modulo, Bind, Test<0>, Test<1>, Test<2>,
                Loop<0>, Loop<1>, Loop<2>, Loop<3>];
        [Test<1>, Test<2>, Test<3>, Test<4>]
            => [Increment, Subtract, Commit<true>, Loop<0>, Return];
        [Test<1>, Test<2>, Test<4>] => [Increment] => [Loop<0>];
        [Compare<InFrame, 1>] => [Compare<InFrame, 1>];

        // Calls.
        [Save<0>, Save<1>, Save<2>, Save<3>, Save<4>, Save<5>]
            => [Call<0>, Call<1>, Call<2>, Call<3>];
        [NewVariable] => [Save<1>, Save<2>, Save<3>, Save<4>, Save<5>]
            => [Call<0>, Call<1>, Call<2>, Call<3>];
        [NewVariable<InFrame>]
            => [Call<1, InFrame>, Call<2, InFrame>, Call<3, InFrame>, Call<4, InFrame>];
        [Increment<InFrame>, Add<Anywhere>, ops::Cut<InFrame>]
            => [Leave<1>, Leave<2>, Leave<3>, Proceed<true>];
    }
    None
}
