//! Floats, big integers, fractions and strings: raw words on the heap, behind a header.
//!
//! Each value has one encoding, so two boxes are the same term exactly if their words are equal.

use dashu::base::Sign;
use dashu::integer::{IBig, UBig};
use dashu::rational::RBig;

use super::{Addr, BoxKind, Cell, Result, Store, Tag, View, WORD};
use crate::term::Number;

const FLOAT_HEADER: Cell = Cell::box_header(BoxKind::Float, WORD);

impl Store {
    #[inline]
    pub fn new_number(&mut self, number: &Number) -> Result<Cell> {
        match number {
            Number::Int(value) => self.new_int(*value),
            Number::Float(value) => self.new_float(*value),
            Number::Big(value) => self.new_digits(BoxKind::BigInt, value, &[]),
            Number::Rational(value) => self.new_digits(
                BoxKind::Rational,
                value.numerator(),
                value.denominator().as_words(),
            ),
        }
    }

    #[inline]
    pub fn new_int(&mut self, value: i64) -> Result<Cell> {
        match Cell::try_int(value) {
            Some(cell) => Ok(cell),
            None => self.new_digits(BoxKind::BigInt, &value.into(), &[]),
        }
    }

    #[inline]
    pub fn new_float(&mut self, value: f64) -> Result<Cell> {
        let addr = self.allocate(2)?;
        self.set(addr, FLOAT_HEADER);
        self.set(addr.plus(1), Cell(value.to_bits()));
        Ok(Cell::pointer(Tag::Boxed, addr))
    }

    /// The first word has the sign and the numerator's length; the digits of both parts follow.
    fn new_digits(&mut self, kind: BoxKind, numerator: &IBig, denominator: &[u64]) -> Result<Cell> {
        let (sign, digits) = numerator.as_sign_words();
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

    pub fn new_string(&mut self, text: &str) -> Result<Cell> {
        let kind = if text.is_ascii() { BoxKind::AsciiString } else { BoxKind::WideString };
        let addr = self.allocate_box(kind, text.len())?;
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

    fn read_digits(&self, boxed: Cell) -> Number {
        let addr = boxed.untag(Tag::Boxed);
        let words = self.region.words(addr.plus(1), self.get(addr).raw_words());
        let sign = if words[0] & 1 == 1 { Sign::Negative } else { Sign::Positive };
        let (above, below) = words[1..].split_at(words[0] as usize >> 1);
        let numerator = IBig::from_parts(sign, UBig::from_words(above));
        if below.is_empty() {
            numerator.into()
        } else {
            RBig::from_parts(numerator, UBig::from_words(below)).into()
        }
    }

    pub fn string(&self, term: Cell) -> Option<&str> {
        let addr = self.deref(term).addr();
        matches!(self.view(term), View::String)
            .then(|| self.region.text(addr.plus(1), self.get(addr).box_bytes()))
    }

    /// Whether `term` is an atom or a string whose byte and character positions agree.
    pub fn is_ascii_text(&self, term: Cell) -> bool {
        match self.view(term) {
            View::Atom(atom) => self.atoms.is_ascii(atom),
            View::String => self.get(self.deref(term).addr()).box_kind() == BoxKind::AsciiString,
            _ => false,
        }
    }
}
