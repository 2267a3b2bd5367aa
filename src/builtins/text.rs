//! Text in each of its forms, as an argument and as a result.

use super::Argument;
use crate::machine::Machine;
use crate::store::{Cell, Error, Result, Store, View};
use crate::syntax::{Quotes, format_number};
use crate::term::Name;

/// An atom, a string, a number, or a list of characters or codes. `[]` is the empty list.
pub struct Text(pub Name);

impl Argument for Text {
    fn read(m: &mut Machine, term: Cell) -> Result<Text> {
        if term != Cell::NIL && !term.is_compound() {
            return AtomicText::read(m, term).map(|text| Text(text.0));
        }
        let characters = m
            .store
            .elements(term)
            .map_err(|_| Error::expected("text", m.store.skip_list(term).1))?;
        let character = |element: Cell| {
            character(&m.store, element).ok_or_else(|| Error::expected("character", element))
        };
        characters.into_iter().map(character).collect::<Result<_>>().map(Text)
    }
}

/// An atom, a string or a number.
pub struct AtomicText(pub Name);

impl Argument for AtomicText {
    fn read(m: &mut Machine, term: Cell) -> Result<AtomicText> {
        let text = match m.store.view(term) {
            View::Atom(atom) => Some(m.store.name(atom).clone()),
            View::String => m.store.string(term).map(Name::new),
            _ => m.store.number(term).map(|number| format_number(&number).into()),
        };
        text.map(AtomicText).ok_or_else(|| Error::expected("atomic", term))
    }
}

/// The character that a code or a one-character atom stands for.
pub fn character(store: &Store, term: Cell) -> Option<char> {
    match store.view(term) {
        View::Int(code) => char::from_u32(code.try_into().ok()?),
        View::Atom(atom) => store.name(atom).parse().ok(),
        _ => None,
    }
}

/// `text` as an atom, a string, or a list of codes or characters.
pub fn new_text(store: &mut Store, text: &str, form: Quotes) -> Result<Cell> {
    let elements: Vec<Cell> = match form {
        Quotes::Atom => return store.new_atom(text),
        Quotes::String => return store.new_string(text),
        _ if store.free_bytes() / 16 < text.len() => return Err(Error::out_of_memory()),
        Quotes::Codes => text.chars().map(|c| Cell::count(c as usize)).collect(),
        Quotes::Chars => text.chars().map(|c| store.atom(c.encode_utf8(&mut [0; 4]))).collect(),
    };
    store.new_list(&elements)
}
