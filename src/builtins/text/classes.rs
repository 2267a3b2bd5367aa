//! The classes of characters.

use unicode_general_category::{GeneralCategory as Category, get_general_category};

use super::{character, new_character};
use crate::machine::{Machine, builtins};
use crate::store::{Cell, Error, Result, Store, View};
use crate::syntax::{Quotes, chars};

/// What a type asks of a character.
#[derive(Clone, Copy)]
enum Class {
    Plain(fn(char) -> bool),
    /// Its argument is the weight of a digit in this radix.
    Digit(u32),
    /// Its argument is the weight of a decimal digit of any script.
    Decimal,
    Case(Case),
    EndOfFile,
}

/// A type whose argument is the character in the other case, or the other bracket.
#[derive(Clone, Copy)]
struct Case {
    applies: fn(char) -> bool,
    to_argument: fn(char) -> char,
    from_argument: fn(char) -> char,
}

const LOWER: Case =
    Case { applies: char::is_lowercase, to_argument: to_upper, from_argument: to_lower };
const UPPER: Case =
    Case { applies: char::is_uppercase, to_argument: to_lower, from_argument: to_upper };

const OPENING: Case = Case {
    applies: |c| matches!(c, '(' | '[' | '{'),
    to_argument: other_bracket,
    from_argument: other_bracket,
};

fn other_bracket(c: char) -> char {
    "()[]{}".find(c).map_or(c, |index| b")(][}{"[index].into())
}

const CLASSES: &[(&str, Class)] = &[
    ("alnum", Class::Plain(is_alnum)),
    ("alpha", Class::Plain(is_alpha)),
    ("csym", Class::Plain(|c| c == '_' || is_alnum(c))),
    ("csymf", Class::Plain(|c| c == '_' || is_alpha(c))),
    ("prolog_var_start", Class::Plain(chars::starts_variable)),
    ("prolog_atom_start", Class::Plain(chars::starts_name)),
    ("prolog_identifier_continue", Class::Plain(chars::is_alphanumeric)),
    ("prolog_symbol", Class::Plain(chars::is_symbol)),
    ("decimal", Class::Plain(is_decimal)),
    ("decimal", Class::Decimal),
    ("ascii", Class::Plain(|c| c.is_ascii())),
    ("white", Class::Plain(|c| matches!(c, ' ' | '\t'))),
    ("cntrl", Class::Plain(is_control)),
    ("digit", Class::Plain(|c| c.is_ascii_digit())),
    ("space", Class::Plain(is_space)),
    ("print", Class::Plain(is_print)),
    ("graph", Class::Plain(is_graph)),
    ("upper", Class::Plain(char::is_uppercase)),
    ("lower", Class::Plain(char::is_lowercase)),
    ("punct", Class::Plain(|c| is_graph(c) && !is_alnum(c))),
    ("end_of_file", Class::EndOfFile),
    ("end_of_line", Class::Plain(|c| matches!(c, '\n'..='\r'))),
    ("newline", Class::Plain(|c| c == '\n')),
    ("period", Class::Plain(|c| matches!(c, '.' | '?' | '!'))),
    ("quote", Class::Plain(|c| matches!(c, '\'' | '"' | '`'))),
    ("paren", Class::Plain(|c| matches!(c, '(' | ')' | '[' | ']' | '{' | '}'))),
    ("upper", Class::Case(UPPER)),
    ("lower", Class::Case(LOWER)),
    ("to_lower", Class::Case(Case { applies: |_| true, ..LOWER })),
    ("to_upper", Class::Case(Case { applies: |_| true, ..UPPER })),
    ("paren", Class::Case(OPENING)),
    ("digit", Class::Digit(10)),
    ("xdigit", Class::Digit(16)),
];

impl Class {
    fn has_argument(self) -> bool {
        !matches!(self, Class::Plain(_) | Class::EndOfFile)
    }

    /// Whether `c` is of this class for some argument.
    fn contains(self, c: char) -> bool {
        match self {
            Class::Plain(applies) | Class::Case(Case { applies, .. }) => applies(c),
            Class::Digit(radix) => c.is_digit(radix),
            Class::Decimal => is_decimal(c),
            Class::EndOfFile => false,
        }
    }

    /// The argument that goes with a character of this class.
    fn argument(self, store: &mut Store, c: char, form: Quotes) -> Option<Cell> {
        match self {
            Class::Digit(radix) => c.to_digit(radix).map(|weight| Cell::count(weight as usize)),
            // Unicode keeps each script's digits together, from zero to nine.
            Class::Decimal => {
                Some(Cell::count(('\0'..c).rev().take_while(|&c| is_decimal(c)).count() % 10))
            }
            Class::Case(case) => Some(new_character(store, (case.to_argument)(c), form)),
            Class::Plain(_) | Class::EndOfFile => None,
        }
    }
}

builtins!(
    /// Char is of this Type: `alnum`, `alpha`, `csym`, `csymf`, `ascii`, `white`, `space`, `cntrl`,
    /// `digit`, `decimal`, `lower`, `upper`, `punct`, `graph`, `print`, `end_of_file`, `end_of_line`,
    /// `newline`, `period`, `quote`, `paren`, `prolog_var_start`, `prolog_atom_start`,
    /// `prolog_identifier_continue`, `prolog_symbol`, `digit(Weight)`, `xdigit(Weight)`,
    /// `decimal(Weight)`, `paren(Close)`, `lower(Upper)`, `upper(Lower)`, `to_lower(Upper)` or `to_upper(Lower)`.
    #[predicate = "char_type(?Char, ?Type) is nondet"]
    fn char_type(m: &mut Machine, char: Cell, kind: Cell) -> Result<bool> {
        classify(m, char, kind, Quotes::Chars)
    }

    /// Like `char_type/2`, but the characters that it gives are codes.
    #[predicate = "code_type(?Code, ?Type) is nondet"]
    fn code_type(m: &mut Machine, code: Cell, kind: Cell) -> Result<bool> {
        classify(m, code, kind, Quotes::Codes)
    }

    /// Code is the first from From up that is of this Type for some argument.
    #[predicate = "'$next_of_type'(+Type, +From, -Code) is semidet"]
    fn next_of_type(m: &mut Machine, kind: Cell, from: usize, code: Cell) -> Result<bool> {
        let (class, _) = read_class(&m.store, kind)?;
        let mut later = (from..=char::MAX as usize).filter_map(|code| char::from_u32(code as u32));
        let found = later.find(|&c| class.contains(c));
        found.map_or(Ok(false), |c| m.store.unify_new(code, Cell::count(c as usize)))
    }
);

fn classify(m: &mut Machine, subject: Cell, kind: Cell, form: Quotes) -> Result<bool> {
    if subject.is_var() {
        return find_characters(m, subject, kind, form);
    }
    let c = read_character(&m.store, subject)?;
    if kind.is_var() {
        return find_types(m, c, kind, form);
    }
    let (class, given) = read_class(&m.store, kind)?;
    let Some(c) = c else { return Ok(matches!(class, Class::EndOfFile)) };
    if !class.contains(c) {
        return Ok(false);
    }
    let Some(given) = given else { return Ok(true) };
    if let (Class::Case(case), Some(other)) = (class, character(&m.store, given)) {
        return Ok((case.to_argument)(c) == other || case.character_for(other) == Some(c));
    }
    class.argument(&mut m.store, c, form).map_or(Ok(false), |own| m.store.unify_new(given, own))
}

impl Case {
    /// The character of which `argument` is the other case.
    fn character_for(self, argument: char) -> Option<char> {
        let c = (self.from_argument)(argument);
        // `lower(a)` has no character, while `to_lower(a)` takes anything and has `a`.
        let takes_anything = (self.applies)(' ');
        (takes_anything || (c != argument && (self.applies)(c))).then_some(c)
    }
}

fn find_characters(m: &mut Machine, subject: Cell, kind: Cell, form: Quotes) -> Result<bool> {
    let (class, given) = read_class(&m.store, kind)?;
    let only = match (class, given.filter(|given| !given.is_var())) {
        (Class::EndOfFile, _) => {
            let end = if form == Quotes::Codes { m.store.new_int(-1)? } else { kind };
            return m.store.unify_new(subject, end);
        }
        (Class::Case(case), Some(other)) => {
            character(&m.store, other).and_then(|other| case.character_for(other))
        }
        (Class::Digit(radix), Some(weight)) => {
            weight.as_int().and_then(|weight| char::from_digit(weight.try_into().ok()?, radix))
        }
        _ => {
            let form = m.store.atom(form.name());
            return m.leave_to("$each_of_type", &[form, Cell::ZERO, subject, kind]);
        }
    };
    let only = only.map(|c| new_character(&mut m.store, c, form));
    only.map_or(Ok(false), |only| m.store.unify_new(subject, only))
}

fn find_types(m: &mut Machine, c: Option<char>, kind: Cell, form: Quotes) -> Result<bool> {
    let Some(c) = c else {
        let end = m.store.atom("end_of_file");
        return m.store.unify_new(kind, end);
    };
    let mut types = Vec::new();
    for &(name, class) in CLASSES.iter().filter(|(_, class)| class.contains(c)) {
        types.push(match class.argument(&mut m.store, c, form) {
            Some(argument) => m.store.new_term(name, &[argument])?,
            None => m.store.atom(name),
        });
    }
    let types = m.store.new_list(&types)?;
    m.leave_to("$member", &[kind, types])
}

/// The class that a type names, and its argument if it has one.
fn read_class(store: &Store, kind: Cell) -> Result<(Class, Option<Cell>)> {
    let parts = store.callable(kind).filter(|parts| parts.functor().arity() <= 1);
    let class = parts.and_then(|parts| {
        let wanted = store.name(parts.functor().name()).as_str();
        let argument = (parts.functor().arity() == 1).then(|| store.arg(parts, 0));
        let mut named = CLASSES.iter().filter(|(name, _)| *name == wanted);
        let (_, class) = named.find(|(_, class)| class.has_argument() == argument.is_some())?;
        Some((*class, argument))
    });
    class.ok_or_else(|| Error::expected("char_type", kind))
}

/// A character in any form, or `None` for the end of a file.
fn read_character(store: &Store, term: Cell) -> Result<Option<char>> {
    if let Some(c) = character(store, term).or_else(|| store.string(term)?.parse().ok()) {
        return Ok(Some(c));
    }
    match store.view(term) {
        View::Int(-1) => Ok(None),
        View::Atom(atom) if store.name(atom) == "end_of_file" => Ok(None),
        View::Int(0..) => Err(Error::domain("character", term)),
        _ => Err(Error::wrong_type("character", term)),
    }
}

/// A character whose capital takes several, as `ß` does, stays as it is.
pub(super) fn to_upper(c: char) -> char {
    if c.is_ascii() {
        return c.to_ascii_uppercase();
    }
    let mut upper = c.to_uppercase();
    if upper.len() == 1 { upper.next().unwrap_or(c) } else { c }
}

pub(super) fn to_lower(c: char) -> char {
    if c.is_ascii() { c.to_ascii_lowercase() } else { c.to_lowercase().next().unwrap_or(c) }
}

/// White space at which a line may break.
pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace() && !matches!(c, '\u{85}' | '\u{a0}' | '\u{2007}' | '\u{202f}')
}

fn is_decimal(c: char) -> bool {
    get_general_category(c) == Category::DecimalNumber
}

/// As in C, the digits of other scripts count as letters, because `digit` is only `0` to `9`.
fn is_alpha(c: char) -> bool {
    c.is_alphabetic() || (!c.is_ascii() && is_decimal(c))
}

fn is_alnum(c: char) -> bool {
    c.is_ascii_digit() || is_alpha(c)
}

fn is_control(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}')
}

fn is_print(c: char) -> bool {
    !is_control(c) && get_general_category(c) != Category::Unassigned
}

fn is_graph(c: char) -> bool {
    is_print(c) && !is_space(c)
}
