//! The text of an answer.

use rustc_hash::FxHashSet;

use super::display::Printer;
use crate::machine::{Machine, builtins};
use crate::store::{Cell, Result, Store};
use crate::syntax::chars;
use crate::term::{Atom, Name};

/// The priorities of the right side of `=`, and of a goal between commas.
const VALUE: u16 = 699;
const GOAL: u16 = 999;

pub struct Answer {
    /// A goal that reads back as the answer, without its full stop.
    pub text: String,
    pub is_shortened: bool,
}

impl Answer {
    /// The answer that the query has now. A value longer than `limit` is shortened.
    pub fn current(m: &mut Machine, limit: Option<usize>) -> Answer {
        let query = m.store.compound(m.query_goal());
        let [values, residue] =
            [2, 3].map(|index| query.map_or(Cell::NIL, |query| m.store.arg(query, index)));
        Answer::new(m, values, residue, limit)
    }

    /// From the named values and the residual goals that `'$query'/4` gives.
    fn new(m: &mut Machine, values: Cell, residue: Cell, limit: Option<usize>) -> Answer {
        let mut printer = Printer::new(m, limit);
        let store = &m.store;
        let (bindings, residue) =
            (bindings(store, values), store.elements(residue).unwrap_or_default());
        let (hidden, shown): (Vec<_>, Vec<_>) =
            bindings.iter().partition(|(name, _)| name.starts_with('_'));
        let mut lines = Vec::new();
        // Of several names for one variable, the last stands for it: `X = Y, Y = Z`.
        for (name, variable) in hidden.iter().chain(&shown).filter(|(_, value)| value.is_var()) {
            let earlier = printer.name(store, *variable, name.clone());
            let earlier = earlier.filter(|earlier| !earlier.starts_with('_'));
            lines.extend(earlier.map(|earlier| (earlier.clone(), format!("{earlier} = {name}"))));
        }
        let bound = shown.iter().filter(|(_, value)| !value.is_var());
        let terms: Vec<_> = bound.clone().map(|(_, value)| *value).chain(residue.clone()).collect();
        let taken: FxHashSet<_> = bindings.iter().map(|(name, _)| name.clone()).collect();
        printer.name_shared(store, &terms, &taken);
        for (name, value) in bound {
            let value = printer.text(store, *value, Some(VALUE));
            lines.push((name.clone(), format!("{name} = {value}")));
        }
        lines.sort_by_cached_key(|(name, _)| shown.iter().position(|(other, _)| other == name));
        let mut lines: Vec<_> = lines.into_iter().map(|(_, line)| line).collect();
        lines.extend(residue.iter().map(|&goal| printer.text(store, goal, Some(GOAL))));
        let text = if lines.is_empty() { "true".into() } else { lines.join(",\n") };
        Answer { text, is_shortened: printer.has_shortened }
    }

    /// A full stop that does not run into the last token.
    pub fn full_stop(&self) -> &'static str {
        if self.text.ends_with(chars::is_symbol) { " .\n" } else { ".\n" }
    }
}

fn bindings(store: &Store, values: Cell) -> Vec<(Name, Cell)> {
    let named = store.elements(values).unwrap_or_default().into_iter().filter_map(|binding| {
        let [name, value] = store.unpack(binding, Atom::EQUALS)?;
        Some((store.name(name.as_atom()?).clone(), value))
    });
    named.collect()
}

builtins!(
    /// Text is the answer with these Values and this Residue, shortened if it is very long.
    #[predicate = "'$answer_text'(+Values, +Residue, -Text) is det"]
    fn answer_text(m: &mut Machine, values: Cell, residue: Cell, text: Cell) -> Result<bool> {
        let answer = Answer::new(m, values, residue, Some(10_000));
        let answer = m.store.new_string(&answer.text)?;
        m.store.unify(text, answer)
    }
);
