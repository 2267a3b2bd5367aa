//! Lengths of text, and its parts by position.
//!
//! Text is UTF-8, so a position is found in constant time only in ASCII. The searches in
//! `library/system/text.pl` therefore keep their place as an offset in bytes.

use std::borrow::Cow;

use super::classes::to_lower;
use super::{
    any_text, atomic_text, expect_standard_atoms, is_list_like, reject_number, unify_text,
};
use crate::builtins::{Argument, builtins};
use crate::machine::Machine;
use crate::store::{Cell, Error, Result, Store};
use crate::syntax::Quotes;
use crate::term::{Atom, Name, Number, Term};

/// How many bytes a search looks past an answer, so as to leave no choice point after the last.
const LOOKAHEAD: usize = 256;

/// Text that is read in place.
struct Source<'s> {
    text: Cow<'s, str>,
    is_ascii: bool,
}

impl<'s> Source<'s> {
    fn atomic(store: &'s Store, term: Cell, expected: &str) -> Result<Source<'s>> {
        Ok(Source {
            text: atomic_text(store, term, expected)?,
            is_ascii: store.is_ascii_text(term),
        })
    }

    fn any(store: &'s Store, term: Cell) -> Result<Source<'s>> {
        Ok(Source { text: any_text(store, term)?, is_ascii: store.is_ascii_text(term) })
    }

    /// How many characters a `part` of this text has.
    fn count(&self, part: &str) -> usize {
        if self.is_ascii { part.len() } else { part.chars().count() }
    }

    fn size(&self) -> usize {
        self.count(&self.text)
    }

    /// The offset that is `count` characters after the offset `from`.
    fn skip(&self, from: usize, count: usize) -> Option<usize> {
        if self.is_ascii || count == 0 {
            return from.checked_add(count).filter(|&to| to <= self.text.len());
        }
        let mut rest = self.text.get(from..)?.chars();
        rest.nth(count - 1).map(|_| self.text.len() - rest.as_str().len())
    }

    /// The `count` characters from the offset `from`.
    fn slice(&self, from: usize, count: usize) -> Option<&str> {
        self.text.get(from..self.skip(from, count)?)
    }

    fn char_at(&self, index: usize) -> Option<char> {
        self.text[self.skip(0, index)?..].chars().next()
    }

    /// The first occurrence of `part` from a place on, and the place to look for another from,
    /// unless there plainly is none.
    fn find(&self, part: &str, from: Place) -> Option<(Place, Option<Place>)> {
        let advance = |place: Place, offset: usize| Place {
            offset,
            index: place.index.saturating_add(self.count(&self.text[place.offset..offset])),
        };
        let found = advance(from, from.offset + self.text.get(from.offset..)?.find(part)?);
        let next = self.skip(found.offset, 1).filter(|&next| {
            let rest = &self.text[next..];
            rest.len() > LOOKAHEAD || rest.contains(part)
        });
        Some((found, next.map(|next| advance(found, next))))
    }
}

/// A place in a text, in bytes and in characters.
#[derive(Clone, Copy, Default)]
struct Place {
    offset: usize,
    index: usize,
}

builtins!(
    /// Length is the number of characters in Atom.
    #[predicate = "atom_length(+Atom, ?Length) is semidet"]
    fn atom_length(m: &mut Machine, atom: Cell, length: Cell) -> Result<bool> {
        expect_standard_atoms(m, &[atom])?;
        if atom != Cell::NIL && is_list_like(&m.store, atom) {
            return string_length(m, atom, length);
        }
        let size = Source::atomic(&m.store, atom, "text")?.size();
        if m.flags.iso {
            Option::<usize>::read(m, length)?;
        }
        unify_length(m, length, size)
    }

    /// Length is the number of characters in Text.
    #[predicate = "string_length(+Text, ?Length) is semidet"]
    fn string_length(m: &mut Machine, text: Cell, length: Cell) -> Result<bool> {
        let size = Source::any(&m.store, text)?.size();
        unify_length(m, length, size)
    }

    /// Code is that of character number Index of Text, counting from 1. If Index is unbound, each in turn.
    #[predicate = "string_code(?Index, +Text, ?Code) is nondet"]
    fn string_code(m: &mut Machine, index: Cell, text: Cell, code: Cell) -> Result<bool> {
        reject_number(&m.store, text)?;
        let position = Option::<usize>::read(m, index)?;
        let source = Source::any(&m.store, text)?;
        let Some(position) = position else {
            let search = m.store.new_term("$each_code", &[index, text, code])?;
            m.call_next(search);
            return Ok(true);
        };
        let found = position.checked_sub(1).and_then(|before| source.char_at(before));
        found.map_or(Ok(false), |c| m.store.unify_new(code, Cell::count(c as usize)))
    }

    /// Like `string_code/3`, but an Index outside Text is an error.
    #[predicate = "get_string_code(+Index, +Text, ?Code) is semidet"]
    fn get_string_code(m: &mut Machine, index: Cell, text: Cell, code: Cell) -> Result<bool> {
        let before = usize::try_from(i64::read(m, index)?.saturating_sub(1)).ok();
        let source = Source::any(&m.store, text)?;
        let Some(c) = before.and_then(|before| source.char_at(before)) else {
            let bounds = [1, source.size() as i64].map(|bound| Term::Number(Number::Int(bound)));
            let range = Term::compound("range", bounds.into());
            return Err(Error::formal("domain_error", vec![range.into(), index.into()]));
        };
        m.store.unify_new(code, Cell::count(c as usize))
    }

    /// The atom Part is Length characters of Atom, with Before characters before it and After after.
    /// Answers come in order of Before, and then of Length.
    #[predicate = "sub_atom(+Atom, ?Before, ?Length, ?After, ?Part) is nondet"]
    fn sub_atom(
        m: &mut Machine,
        atom: Cell,
        before: Cell,
        length: Cell,
        after: Cell,
        part: Cell,
    ) -> Result<bool> {
        if atom.is_var() {
            return Err(Error::instantiation());
        }
        expect_standard_atoms(m, &[atom, part])?;
        sub_text(m, atom, [before, length, after], part, Quotes::Atom)
    }

    /// Like `sub_atom/5`, but Part is a string.
    #[predicate = "sub_string(+Text, ?Before, ?Length, ?After, ?Part) is nondet"]
    fn sub_string(
        m: &mut Machine,
        text: Cell,
        before: Cell,
        length: Cell,
        after: Cell,
        part: Cell,
    ) -> Result<bool> {
        sub_text(m, text, [before, length, after], part, Quotes::String)
    }

    /// Atom starts with Prefix.
    #[predicate = "atom_prefix(+Atom, +Prefix) is semidet"]
    fn atom_prefix(m: &mut Machine, atom: Cell, prefix: Cell) -> Result<bool> {
        let prefix = atomic_text(&m.store, prefix, "atomic")?;
        Ok(atomic_text(&m.store, atom, "atomic")?.starts_with(&*prefix))
    }

    /// Part occurs in Text after Before characters; if Before is unbound, the first time. A small
    /// letter in Part matches its capital too.
    #[predicate = "sub_atom_icasechk(+Text, ?Before, +Part) is semidet"]
    fn sub_atom_icasechk(m: &mut Machine, text: Cell, before: Cell, part: Cell) -> Result<bool> {
        let start = Option::<usize>::read(m, before)?;
        let (text, part) = (any_text(&m.store, text)?, any_text(&m.store, part)?);
        let starts_at = |offset: usize| {
            let mut rest = text[offset..].chars();
            part.chars().all(|p| rest.next().is_some_and(|c| c == p || to_lower(c) == p))
        };
        let mut offsets = text.char_indices().map(|(offset, _)| offset).chain([text.len()]);
        let found = match start {
            Some(start) => offsets.nth(start).is_some_and(starts_at).then_some(start),
            None => offsets.position(starts_at),
        };
        found.map_or(Ok(false), |index| m.store.unify_new(before, Cell::count(index)))
    }

    /// To is the offset that is Count characters after the offset From in Text.
    #[predicate = "'$text_skip'(+Text, +From, +Count, -To) is semidet"]
    fn text_skip(m: &mut Machine, text: Cell, from: usize, count: usize, to: Cell) -> Result<bool> {
        let offset = Source::atomic(&m.store, text, "atomic")?.skip(from, count);
        offset.map_or(Ok(false), |offset| m.store.unify_new(to, Cell::count(offset)))
    }

    /// Part is Count characters of Text from the offset From, in the given Form.
    #[predicate = "'$text_slice'(+Form, +Text, +From, +Count, ?Part) is semidet"]
    fn text_slice(
        m: &mut Machine,
        form: Atom,
        text: Cell,
        from: usize,
        count: usize,
        part: Cell,
    ) -> Result<bool> {
        let form = Quotes::from_name(m.store.name(form)).unwrap_or(Quotes::Atom);
        let slice = Source::atomic(&m.store, text, "atomic")?.slice(from, count).map(Name::new);
        slice.map_or(Ok(false), |slice| unify_text(&mut m.store, part, &slice, form))
    }

    /// Part next occurs in Text at the index Found, looking from the place with this Offset and Index.
    /// Next is the offset of the character after, or `none` if no occurrence can follow.
    #[predicate = "'$text_find'(+Text, +Part, +Offset, +Index, -Found, -Next) is semidet"]
    fn text_find(
        m: &mut Machine,
        text: Cell,
        part: Cell,
        offset: usize,
        index: usize,
        found: Cell,
        next: Cell,
    ) -> Result<bool> {
        let source = Source::atomic(&m.store, text, "atomic")?;
        let part = atomic_text(&m.store, part, "atomic")?;
        let Some((place, resume)) = source.find(&part, Place { offset, index }) else {
            return Ok(false);
        };
        let resume = resume.map_or_else(|| m.store.atom("none"), |at| Cell::count(at.offset));
        Ok(m.store.unify_new(found, Cell::count(place.index))?
            && m.store.unify_new(next, resume)?)
    }
);

fn unify_length(m: &mut Machine, length: Cell, size: usize) -> Result<bool> {
    Option::<i64>::read(m, length)?;
    m.store.unify_new(length, Cell::count(size))
}

/// `sub_atom/5` for either form. `counts` are Before, Length and After.
fn sub_text(
    m: &mut Machine,
    text: Cell,
    counts: [Cell; 3],
    part: Cell,
    form: Quotes,
) -> Result<bool> {
    let mut known = [None; 3];
    for (value, count) in known.iter_mut().zip(counts) {
        *value = Option::<usize>::read(m, count)?;
    }
    let source = Source::atomic(&m.store, text, form.name())?;
    let size = source.size();
    let wanted =
        (!part.is_var()).then(|| Source::atomic(&m.store, part, form.name())).transpose()?;
    // A Length that disagrees with Part fails when the answer is unified.
    known[1] = wanted.as_ref().map(Source::size).or(known[1]);
    let Some(spare) = known.iter().flatten().try_fold(size, |rest, &n| rest.checked_sub(n)) else {
        return Ok(false);
    };
    let [before, length, after] = counts;
    let (start, count) = match (known, &wanted) {
        ([Some(start), Some(count), _], _) => (start, count),
        ([Some(start), None, Some(_)], _) => (start, spare),
        ([None, Some(count), Some(_)], _) => (spare, count),
        ([None, Some(count), None], Some(wanted)) => {
            let Some((found, next)) = source.find(&wanted.text, Place::default()) else {
                return Ok(false);
            };
            let Some(next) = next else {
                return unify_counts(&mut m.store, counts, found.index, count, size);
            };
            let [found, next, spare] = [found.index, next.offset, spare].map(Cell::count);
            let arguments = [next, found, text, part, spare, before, after];
            return Ok(m.store.unify_new(length, Cell::count(count))?
                && search(m, "$each_occurrence", &arguments)?);
        }
        _ => {
            let (form, size) = (m.store.atom(form.name()), Cell::count(size));
            return search(m, "$each_part", &[form, text, size, before, length, after, part]);
        }
    };
    let Some(slice) = source.skip(0, start).and_then(|from| source.slice(from, count)) else {
        return Ok(false);
    };
    let matches = match wanted {
        Some(wanted) => slice == wanted.text,
        None => {
            let slice = Name::new(slice);
            unify_text(&mut m.store, part, &slice, form)?
        }
    };
    Ok(matches && unify_counts(&mut m.store, counts, start, count, size)?)
}

fn unify_counts(
    store: &mut Store,
    [before, length, after]: [Cell; 3],
    start: usize,
    count: usize,
    size: usize,
) -> Result<bool> {
    Ok(store.unify_new(before, Cell::count(start))?
        && store.unify_new(length, Cell::count(count))?
        && store.unify_new(after, Cell::count(size - start - count))?)
}

fn search(m: &mut Machine, name: &str, arguments: &[Cell]) -> Result<bool> {
    let goal = m.store.new_term(name, arguments)?;
    m.call_next(goal);
    Ok(true)
}
