//! One-word tagged cells.
//!
//! The low three bits are the tag. They pair up so that one test of the low two bits asks the
//! common questions: is it a constant (`00`), a variable (`01`), a compound (`10`)?

use crate::term::Atom;

/// Bytes in a cell.
pub const WORD: usize = size_of::<Cell>();

/// The address of a cell. Since the type is private to the engine, no builtin can have one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub(in crate::engine) struct Addr(pub usize);

impl Addr {
    #[inline(always)]
    pub const fn plus(self, cells: usize) -> Addr {
        Addr(self.0 + cells * WORD)
    }

    #[inline(always)]
    pub const fn minus(self, cells: usize) -> Addr {
        Addr(self.0 - cells * WORD)
    }

    #[inline(always)]
    pub const fn cells_above(self, lower: Addr) -> usize {
        (self.0 - lower.0) / WORD
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    /// A 61-bit integer. With a zero tag, sums and comparisons need no untagging.
    Int = 0b000,
    Atom = 0b100,
    /// Points at a variable, which is unbound while it holds this same cell.
    Ref = 0b001,
    /// Like `Ref`; the cell after the variable holds its attributes.
    Attributed = 0b101,
    /// Points at a functor header, which the arguments follow.
    Struct = 0b010,
    /// Points at a head and a tail. `'.'/2` is never a `Struct`.
    List = 0b110,
    /// Points at a box header, which raw bytes follow.
    Boxed = 0b011,
    /// Starts a structure or a box; never a term.
    Header = 0b111,
}

/// What a box holds. The kind 0 is taken by functor headers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoxKind {
    Float = 1,
    BigInt,
    Rational,
    AsciiString,
    WideString,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Cell(pub(in crate::engine) u64);

const TAG_BITS: u32 = 3;
const TAG_MASK: u64 = 0b111;
const HEADER_BITS: u32 = 6;

impl Cell {
    pub const NIL: Cell = Cell::atom(Atom::NIL);
    pub const ZERO: Cell = Cell(0);
    #[inline(always)]
    pub const fn atom(atom: Atom) -> Cell {
        Cell((atom.index() as u64) << 32 | Tag::Atom as u64)
    }

    /// The cell for `value`, unless it needs a box.
    #[inline(always)]
    pub const fn try_int(value: i64) -> Option<Cell> {
        let shifted = value << TAG_BITS;
        if shifted >> TAG_BITS == value { Some(Cell(shifted as u64)) } else { None }
    }

    /// A length or a position, which always fits.
    #[inline(always)]
    pub const fn count(count: usize) -> Cell {
        Cell::natural(count as u64)
    }

    /// A number that is known to be under 2^60. It may be more than a `usize` holds.
    #[inline(always)]
    pub const fn natural(value: u64) -> Cell {
        Cell(value << TAG_BITS)
    }

    #[inline(always)]
    pub const fn pointer(tag: Tag, addr: Addr) -> Cell {
        Cell(addr.0 as u64 + tag as u64)
    }

    pub(in crate::engine) const fn box_header(kind: BoxKind, bytes: usize) -> Cell {
        Cell((bytes as u64) << HEADER_BITS | (kind as u64) << TAG_BITS | Tag::Header as u64)
    }

    #[inline(always)]
    pub const fn tag(self) -> Tag {
        match self.0 & TAG_MASK {
            0b000 => Tag::Int,
            0b001 => Tag::Ref,
            0b010 => Tag::Struct,
            0b011 => Tag::Boxed,
            0b100 => Tag::Atom,
            0b101 => Tag::Attributed,
            0b110 => Tag::List,
            _ => Tag::Header,
        }
    }

    #[inline(always)]
    pub const fn has_tag(self, tag: Tag) -> bool {
        self.0.wrapping_sub(tag as u64) & TAG_MASK == 0
    }

    /// An atom or a small integer: equal to another term only if the cells are equal.
    #[inline(always)]
    pub const fn is_immediate(self) -> bool {
        self.0 & 0b11 == 0b00
    }

    /// Of a dereferenced cell, this means that it is unbound.
    #[inline(always)]
    pub const fn is_var(self) -> bool {
        self.0.wrapping_sub(0b01) & 0b11 == 0
    }

    #[inline(always)]
    pub const fn is_compound(self) -> bool {
        self.0.wrapping_sub(0b10) & 0b11 == 0
    }

    #[inline(always)]
    pub const fn is_pointer(self) -> bool {
        !self.is_immediate() && !self.has_tag(Tag::Header)
    }

    #[inline(always)]
    pub const fn are_immediate(a: Cell, b: Cell) -> bool {
        Cell(a.0 | b.0).is_immediate()
    }

    #[inline(always)]
    pub const fn are_ints(a: Cell, b: Cell) -> bool {
        (a.0 | b.0) & TAG_MASK == 0
    }

    #[inline(always)]
    pub const fn addr(self) -> Addr {
        Addr((self.0 & !TAG_MASK) as usize)
    }

    /// [`Cell::addr`] where the tag is known, so that it folds into the addressing mode.
    #[inline(always)]
    pub const fn untag(self, tag: Tag) -> Addr {
        debug_assert!(self.has_tag(tag));
        Addr((self.0 - tag as u64) as usize)
    }

    /// The variable that a `Ref` points at, and for any other cell `home`.
    #[inline(always)]
    pub fn referent_or(self, home: Addr) -> Addr {
        let referent = Addr(self.0.wrapping_sub(Tag::Ref as u64) as usize);
        std::hint::select_unpredictable(self.has_tag(Tag::Ref), referent, home)
    }

    #[inline(always)]
    pub const fn with_addr(self, addr: Addr) -> Cell {
        Cell(addr.0 as u64 | self.0 & TAG_MASK)
    }

    #[inline(always)]
    pub const fn as_int(self) -> Option<i64> {
        if self.has_tag(Tag::Int) { Some(self.0 as i64 >> TAG_BITS) } else { None }
    }

    /// A key under which small integers sort by value.
    #[inline(always)]
    pub const fn integer_key(self) -> i64 {
        self.0 as i64
    }

    #[inline(always)]
    pub const fn as_atom(self) -> Option<Atom> {
        if self.has_tag(Tag::Atom) { Some(Atom::from_index((self.0 >> 32) as u32)) } else { None }
    }

    /// The atom that this cell keeps alive: itself, or the name in a functor header.
    pub const fn mentioned_atom(self) -> Option<Atom> {
        if self.0 & ((1 << HEADER_BITS) - 1) == Tag::Header as u64 {
            Some(Functor(self).name())
        } else {
            self.as_atom()
        }
    }

    /// The kind in a box header.
    #[inline(always)]
    pub const fn box_kind(self) -> BoxKind {
        match self.0 >> TAG_BITS & 0b111 {
            1 => BoxKind::Float,
            2 => BoxKind::BigInt,
            3 => BoxKind::Rational,
            4 => BoxKind::AsciiString,
            _ => BoxKind::WideString,
        }
    }

    pub const fn box_bytes(self) -> usize {
        (self.0 >> HEADER_BITS) as usize
    }

    /// How many raw words follow this cell: none unless it is a box header.
    #[inline(always)]
    pub const fn raw_words(self) -> usize {
        let is_box_header = self.has_tag(Tag::Header) && self.0 >> TAG_BITS & 0b111 != 0;
        if is_box_header { self.box_bytes().div_ceil(WORD) } else { 0 }
    }
}

impl From<Atom> for Cell {
    fn from(atom: Atom) -> Cell {
        Cell::atom(atom)
    }
}

impl From<bool> for Cell {
    fn from(value: bool) -> Cell {
        Cell::atom(if value { Atom::TRUE } else { Atom::FALSE })
    }
}

/// A name and an arity, held as the header cell of a structure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Functor(Cell);

impl Functor {
    pub const MAX_ARITY: usize = (1 << (32 - HEADER_BITS)) - 1;

    pub const LIST: Functor = Functor::new(Atom::DOT, 2);

    pub const QUALIFIED: Functor = Functor::new(Atom::COLON, 2);
    pub const CLAUSE: Functor = Functor::new(Atom::NECK, 2);
    pub const AND: Functor = Functor::new(Atom::COMMA, 2);
    pub const OR: Functor = Functor::new(Atom::SEMICOLON, 2);
    pub const BAR: Functor = Functor::new(Atom::BAR, 2);
    pub const IF_THEN: Functor = Functor::new(Atom::ARROW, 2);
    pub const SOFT_IF_THEN: Functor = Functor::new(Atom::SOFT_ARROW, 2);
    pub const NOT: Functor = Functor::new(Atom::NOT_PROVABLE, 1);

    #[inline(always)]
    pub const fn new(name: Atom, arity: usize) -> Functor {
        debug_assert!(arity <= Functor::MAX_ARITY);
        let header = (name.index() as u64) << 32 | (arity as u64) << HEADER_BITS;
        Functor(Cell(header | Tag::Header as u64))
    }

    #[inline(always)]
    pub(in crate::engine) const fn from_header(header: Cell) -> Functor {
        debug_assert!(header.has_tag(Tag::Header) && header.raw_words() == 0);
        Functor(header)
    }

    #[inline(always)]
    pub(in crate::engine) const fn header(self) -> Cell {
        self.0
    }

    #[inline(always)]
    pub const fn name(self) -> Atom {
        Atom::from_index((self.0.0 >> 32) as u32)
    }

    #[inline(always)]
    pub const fn arity(self) -> usize {
        (self.0.0 as u32 >> HEADER_BITS) as usize
    }

    /// Whether a goal with this functor is made of two goals.
    pub const fn is_connective(self) -> bool {
        matches!(self, Self::AND | Self::OR | Self::BAR | Self::IF_THEN | Self::SOFT_IF_THEN)
    }
}
