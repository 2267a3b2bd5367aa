//! The pairs of operations that run with one dispatch.
//!
//! Only the first one's handler changes, so a jump to the second still works.

use std::any::TypeId;

use super::ops::{
    Allocate, Binary, Call, Commit, Compare, Execute, NewVariable, Pair, Proceed, Unify,
    UnifyConstant, UnifyPair, Unpack,
};
use super::threaded::{Fixed, Handler, InFrame, fused_handler};
use crate::code::Operation;

type Add<P> = Binary<P, { Operation::Add as usize }>;
type Subtract<P> = Binary<P, { Operation::Subtract as usize }>;
type UnpackList = Unpack<Fixed, [Fixed; 2], true>;
type ReadPair = UnifyPair<Pair<Fixed, true, true>, false>;
type WritePair = UnifyPair<Pair<Fixed, false, true>, true>;
type Loop<const MOVES: usize> = Execute<Fixed, [(Fixed, Fixed); MOVES], false>;
type Save<const SLOTS: usize> = Allocate<[(Fixed, InFrame); SLOTS]>;
type CallFrom<P, const MOVES: usize> = Call<P, [(P, Fixed); MOVES]>;

/// Each rule pairs every type on its left with every type on its right.
macro_rules! fusions {
    ($first:ident, $second:ident: $([$($left:ty),*] => $right:tt;)*) => {
        $($(if $first == TypeId::of::<$left>() { fusions!(@second $second, $left, $right); })*)*
    };
    (@second $second:ident, $left:ty, [$($right:ty),*]) => {
        $(if $second == TypeId::of::<$right>() { return Some(fused_handler::<$left, $right>); })*
    };
}

pub(super) fn handler_for(first: TypeId, second: TypeId) -> Option<Handler> {
    fusions! { first, second:
        [Unify<Fixed>, UnifyConstant<Fixed>, Commit<true>, Commit<false>] => [Proceed<false>, Loop<0>];
        [UnpackList] => [ReadPair, WritePair, Unify<Fixed>, Add<Fixed>, Subtract<Fixed>];
        [UnpackList, ReadPair, WritePair, Add<Fixed>, Subtract<Fixed>] => [Loop<0>, Loop<1>, Loop<2>];
        [Add<Fixed>, Subtract<Fixed>] => [Add<Fixed>, Compare<Fixed, 0>, Compare<Fixed, 1>];
        [Save<0>, Save<1>, Save<2>, Save<3>, Save<4>, Save<5>]
            => [CallFrom<Fixed, 0>, CallFrom<Fixed, 1>, CallFrom<Fixed, 2>, CallFrom<Fixed, 3>];
        [NewVariable<Fixed>] => [Save<1>, Save<2>, Save<3>, Save<4>, Save<5>];
        [NewVariable<InFrame>]
            => [CallFrom<InFrame, 1>, CallFrom<InFrame, 2>, CallFrom<InFrame, 3>, CallFrom<InFrame, 4>];
    }
    None
}
