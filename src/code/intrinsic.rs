//! The system predicates that the compiler expands itself.
//!
//! Each also has a definition in the boot library, which is what `call/N` finds.

use super::{Comparison, Test, TypeTest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    True,
    Fail,
    Unify,
    Is,
    Test(Test),
    Not,
    Once,
    Ignore,
    ForAll,
    FindAll,
}

const fn arithmetic(comparison: Comparison) -> Intrinsic {
    Intrinsic::Test(Test::Arithmetic(comparison))
}

const fn order(comparison: Comparison) -> Intrinsic {
    Intrinsic::Test(Test::Order(comparison))
}

const fn type_test(test: TypeTest) -> Intrinsic {
    Intrinsic::Test(Test::Type(test))
}

pub const INTRINSICS: &[(&str, usize, Intrinsic)] = &[
    ("true", 0, Intrinsic::True),
    ("fail", 0, Intrinsic::Fail),
    ("false", 0, Intrinsic::Fail),
    ("=", 2, Intrinsic::Unify),
    ("is", 2, Intrinsic::Is),
    ("=:=", 2, arithmetic(Comparison::Equal)),
    ("=\\=", 2, arithmetic(Comparison::NotEqual)),
    ("<", 2, arithmetic(Comparison::Less)),
    ("=<", 2, arithmetic(Comparison::LessOrEqual)),
    (">", 2, arithmetic(Comparison::Greater)),
    (">=", 2, arithmetic(Comparison::GreaterOrEqual)),
    ("==", 2, order(Comparison::Equal)),
    ("\\==", 2, order(Comparison::NotEqual)),
    ("@<", 2, order(Comparison::Less)),
    ("@=<", 2, order(Comparison::LessOrEqual)),
    ("@>", 2, order(Comparison::Greater)),
    ("@>=", 2, order(Comparison::GreaterOrEqual)),
    ("var", 1, type_test(TypeTest::Var)),
    ("nonvar", 1, type_test(TypeTest::Nonvar)),
    ("atom", 1, type_test(TypeTest::Atom)),
    ("number", 1, type_test(TypeTest::Number)),
    ("integer", 1, type_test(TypeTest::Integer)),
    ("float", 1, type_test(TypeTest::Float)),
    ("atomic", 1, type_test(TypeTest::Atomic)),
    ("compound", 1, type_test(TypeTest::Compound)),
    ("callable", 1, type_test(TypeTest::Callable)),
    ("\\+", 1, Intrinsic::Not),
    ("not", 1, Intrinsic::Not),
    ("once", 1, Intrinsic::Once),
    ("ignore", 1, Intrinsic::Ignore),
    ("forall", 2, Intrinsic::ForAll),
    ("findall", 3, Intrinsic::FindAll),
];
