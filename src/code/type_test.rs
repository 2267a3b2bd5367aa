//! The type tests that are made in line.

use crate::store::{BoxKind, Cell, Store, Tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeTest {
    Var,
    Nonvar,
    Atom,
    Number,
    Integer,
    Float,
    Atomic,
    Compound,
    Callable,
}

impl TypeTest {
    /// Whether it holds of the terms with this tag, which is not that of a box.
    pub fn accepts(self, tag: Tag) -> bool {
        let is_var = matches!(tag, Tag::Ref | Tag::Attributed);
        let is_compound = matches!(tag, Tag::Struct | Tag::List);
        match self {
            TypeTest::Var => is_var,
            TypeTest::Nonvar => !is_var,
            TypeTest::Atom => tag == Tag::Atom,
            TypeTest::Number | TypeTest::Integer => tag == Tag::Int,
            TypeTest::Float => false,
            TypeTest::Atomic => !is_var && !is_compound,
            TypeTest::Compound => is_compound,
            TypeTest::Callable => is_compound || tag == Tag::Atom,
        }
    }

    fn accepts_box(self, kind: BoxKind) -> bool {
        match self {
            TypeTest::Nonvar | TypeTest::Atomic => true,
            TypeTest::Number => !matches!(kind, BoxKind::AsciiString | BoxKind::WideString),
            TypeTest::Integer => kind == BoxKind::BigInt,
            TypeTest::Float => kind == BoxKind::Float,
            _ => false,
        }
    }
}

/// A bit for each tag, and above those a bit for each kind of box.
#[derive(Clone, Copy)]
pub struct TypeSet(u32);

impl TypeSet {
    pub const FIRST_BOX: u32 = 8;

    pub fn of(test: TypeTest) -> TypeSet {
        use BoxKind::{AsciiString, BigInt, Float, Rational, WideString};
        let tags = [Tag::Int, Tag::Atom, Tag::Ref, Tag::Attributed, Tag::Struct, Tag::List];
        let tags = tags.into_iter().filter(|&tag| test.accepts(tag)).map(|tag| tag as u32);
        let kinds = [Float, BigInt, Rational, AsciiString, WideString].into_iter();
        let kinds = kinds.filter(|&kind| test.accepts_box(kind));
        TypeSet(
            tags.chain(kinds.map(|kind| TypeSet::FIRST_BOX + kind as u32))
                .map(|bit| 1 << bit)
                .sum(),
        )
    }

    #[cfg(native)]
    pub fn bits(self) -> u32 {
        self.0
    }

    pub fn complement(self) -> TypeSet {
        TypeSet(!self.0)
    }

    /// Whether it has the type of a dereferenced term.
    #[inline(always)]
    pub fn contains(self, term: Cell, store: &Store) -> bool {
        if !term.has_tag(Tag::Boxed) {
            return self.contains_unboxed(term);
        }
        self.0 >> TypeSet::FIRST_BOX >> store.get(term.addr()).box_kind() as u32 & 1 != 0
    }

    #[inline(always)]
    pub fn contains_unboxed(self, term: Cell) -> bool {
        self.0 >> term.tag() as u32 & 1 != 0
    }
}
