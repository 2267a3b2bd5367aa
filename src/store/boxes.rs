//! Floats, big integers, fractions and strings: raw words on the heap, behind a header.
//!
//! Each value has one encoding, so two boxes are the same term exactly if their words are equal.

use std::borrow::Cow;

use dashu::base::Sign;
use dashu::integer::{IBig, UBig};

use super::{Addr, BoxKind, Cell, Result, Store, Tag, View, WORD};
use crate::term::{Fraction, IndexedText, Number, landmarks};

const FLOAT_HEADER: Cell = Cell::box_header(BoxKind::Float, WORD);

/// A box has digits of 64 bits, and `dashu` has those of the processor.
trait Digit: Clone {
    fn widened(digits: &[Self]) -> Cow<'_, [u64]>;
    fn narrowed(digits: &[u64]) -> Cow<'_, [Self]>;
}

impl Digit for u64 {
    fn widened(digits: &[u64]) -> Cow<'_, [u64]> {
        digits.into()
    }

    fn narrowed(digits: &[u64]) -> Cow<'_, [u64]> {
        digits.into()
    }
}

impl Digit for u32 {
    fn widened(digits: &[u32]) -> Cow<'_, [u64]> {
        digits
            .chunks(2)
            .map(|pair| pair.iter().rfold(0, |high, &low| high << 32 | u64::from(low)))
            .collect()
    }

    fn narrowed(digits: &[u64]) -> Cow<'_, [u32]> {
        digits.iter().flat_map(|&digit| [digit as u32, (digit >> 32) as u32]).collect()
    }
}

impl Store {
    #[inline]
    pub fn new_number(&mut self, number: &Number) -> Result<Cell> {
        match number {
            Number::Int(value) => self.new_int(*value),
            Number::Float(value) => self.new_float(*value),
            Number::Big(value) => self.new_digits(BoxKind::BigInt, value.as_sign_words(), &[]),
            Number::Rational(value) => self.new_digits(
                BoxKind::Rational,
                value.numerator().as_sign_words(),
                value.denominator().as_words(),
            ),
        }
    }

    #[inline]
    pub fn unify_number(&mut self, term: Cell, value: impl Into<Number>) -> Result<bool> {
        let new = self.new_number(&value.into())?;
        self.unify_new(term, new)
    }

    #[inline]
    pub fn new_int(&mut self, value: i64) -> Result<Cell> {
        match Cell::try_int(value) {
            Some(cell) => Ok(cell),
            None => self.new_digits(BoxKind::BigInt, IBig::from(value).as_sign_words(), &[]),
        }
    }

    #[inline]
    pub fn new_float(&mut self, value: f64) -> Result<Cell> {
        let addr = self.allocate(2)?;
        // There is one NaN, so that equal floats have equal bits.
        Ok(self.init_float(addr, if value.is_nan() { f64::NAN } else { value }))
    }

    /// [`Store::new_float`] for compiled code.
    #[inline(always)]
    pub(in crate::engine) fn bump_float(&mut self, value: f64) -> Cell {
        let addr = self.bump(2);
        self.init_float(addr, value)
    }

    #[inline(always)]
    fn init_float(&mut self, addr: Addr, value: f64) -> Cell {
        self.set(addr, FLOAT_HEADER);
        self.set(addr.plus(1), Cell(value.to_bits()));
        Cell::pointer(Tag::Boxed, addr)
    }

    /// The first word has the sign and the numerator's length; the digits of both parts follow.
    fn new_digits<D: Digit>(
        &mut self,
        kind: BoxKind,
        (sign, digits): (Sign, &[D]),
        denominator: &[D],
    ) -> Result<Cell> {
        let (digits, denominator) = (&*D::widened(digits), &*D::widened(denominator));
        let words = 1 + digits.len() + denominator.len();
        let addr = self.allocate_box(kind, words * WORD)?;
        let cells = self.region.cells_mut(addr.plus(1), words);
        cells[0] = Cell((digits.len() as u64) << 1 | u64::from(sign == Sign::Negative));
        let (above, below) = cells[1..].split_at_mut(digits.len());
        for (part, words) in [(above, digits), (below, denominator)] {
            part.iter_mut().zip(words).for_each(|(cell, &word)| *cell = Cell(word));
        }
        Ok(Cell::pointer(Tag::Boxed, addr))
    }

    /// Text that is not ASCII is followed by its landmarks, and then by its length in bytes.
    pub fn new_string(&mut self, text: &str) -> Result<Cell> {
        let addr = if text.is_ascii() {
            self.allocate_box(BoxKind::AsciiString, text.len())?
        } else {
            let (words, marks) = (text.len().div_ceil(WORD), landmarks(text));
            let addr = self.allocate_box(BoxKind::WideString, (words + marks.len() + 1) * WORD)?;
            self.set(addr.plus(words), Cell::ZERO);
            let cells = self.region.cells_mut(addr.plus(1 + words), marks.len() + 1);
            let trailer = marks.chain([text.len() as u64]);
            cells.iter_mut().zip(trailer).for_each(|(cell, word)| *cell = Cell(word));
            addr
        };
        self.region.bytes_mut(addr.plus(1), text.len()).copy_from_slice(text.as_bytes());
        Ok(Cell::pointer(Tag::Boxed, addr))
    }

    fn allocate_box(&mut self, kind: BoxKind, bytes: usize) -> Result<Addr> {
        let words = bytes.div_ceil(WORD);
        let addr = self.allocate(1 + words)?;
        self.set(addr.plus(words), Cell::ZERO);
        self.set(addr, Cell::box_header(kind, bytes));
        Ok(addr)
    }

    /// The header and the raw words of a box.
    pub(super) fn box_cells(&self, boxed: Cell) -> &[Cell] {
        let addr = boxed.untag(Tag::Boxed);
        self.region.cells(addr, 1 + self.get(addr).raw_words())
    }

    /// The value of a dereferenced cell, if it is a float.
    #[inline(always)]
    pub fn float(&self, term: Cell) -> Option<f64> {
        let addr = term.has_tag(Tag::Boxed).then(|| term.untag(Tag::Boxed))?;
        (self.get(addr) == FLOAT_HEADER).then(|| f64::from_bits(self.get(addr.plus(1)).0))
    }

    #[inline]
    pub fn number(&self, term: Cell) -> Option<Number> {
        match self.view(term) {
            View::Int(value) => Some(Number::Int(value)),
            View::Float(value) => Some(Number::Float(value)),
            View::BigInt | View::Rational => Some(self.read_digits(self.deref(term))),
            _ => None,
        }
    }

    /// The sign and the digits of a dereferenced cell, if it is an integer in a box.
    #[inline]
    pub fn digits(&self, term: Cell) -> Option<(Sign, &[u64])> {
        let is_big =
            term.has_tag(Tag::Boxed) && self.get(term.addr()).box_kind() == BoxKind::BigInt;
        is_big.then(|| self.split_digits(term)).map(|(sign, digits, _)| (sign, digits))
    }

    /// The integer with these digits, of which the last is not zero.
    pub fn new_integer(&mut self, sign: Sign, digits: &[u64]) -> Result<Cell> {
        match *digits {
            [] => Ok(Cell::ZERO),
            [digit] => self.new_number(&IBig::from_parts(sign, digit.into()).into()),
            _ => self.new_digits(BoxKind::BigInt, (sign, digits), &[]),
        }
    }

    fn split_digits(&self, boxed: Cell) -> (Sign, &[u64], &[u64]) {
        let addr = boxed.untag(Tag::Boxed);
        let words = self.region.words(addr.plus(1), self.get(addr).raw_words());
        let (above, below) = words[1..].split_at(words[0] as usize >> 1);
        (if words[0] & 1 == 1 { Sign::Negative } else { Sign::Positive }, above, below)
    }

    fn read_digits(&self, boxed: Cell) -> Number {
        let (sign, above, below) = self.split_digits(boxed);
        let numerator = IBig::from_parts(sign, UBig::from_words(&Digit::narrowed(above)));
        if below.is_empty() {
            numerator.into()
        } else {
            Fraction::of_coprime(numerator, UBig::from_words(&Digit::narrowed(below))).into()
        }
    }

    pub fn string(&self, term: Cell) -> Option<&str> {
        matches!(self.view(term), View::String).then(|| self.open_string(term).text)
    }

    /// The text of an atom or a string.
    #[inline]
    pub fn indexed_text(&self, term: Cell) -> Option<IndexedText<'_>> {
        match self.view(term) {
            View::Atom(atom) => Some(self.atoms.indexed_text(atom)),
            View::String => Some(self.open_string(term)),
            _ => None,
        }
    }

    fn open_string(&self, string: Cell) -> IndexedText<'_> {
        let addr = self.deref(string).addr();
        let header = self.get(addr);
        if header.box_kind() == BoxKind::AsciiString {
            return IndexedText::ascii(self.region.text(addr.plus(1), header.box_bytes()));
        }
        let words = self.region.words(addr.plus(1), header.raw_words());
        let last = words.len() - 1;
        let length = words[last] as usize;
        let landmarks = &words[length.div_ceil(WORD)..last];
        IndexedText::wide(self.region.text(addr.plus(1), length), landmarks)
    }
}
