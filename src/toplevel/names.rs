//! The predicates that a person could mean, for suggestions and completion.

use std::collections::BTreeMap;

use super::manual;
use crate::machine::{Extension, Indicator, Machine, builtins};
use crate::store::{Cell, Functor, Result};
use crate::term::{Atom, Name};

const SUGGESTIONS: usize = 4;

#[derive(Default)]
struct Documented(BTreeMap<(Name, usize), bool>);

impl Extension for Documented {}

builtins!(
    /// Similar are predicates that may have been meant in place of an unknown one: the same name
    /// with other arities, the same predicate in other modules, and then near names.
    #[predicate = "'$similar_predicates'(:Indicator, -Similar) is det"]
    fn similar_predicates(m: &mut Machine, unknown: Indicator, similar: Cell) -> Result<bool> {
        let mut found = Vec::new();
        for (module, id) in m.db.namesakes(unknown.functor).to_vec() {
            if m.db.predicate(id).is_defined() && !m.db.is_library(module) {
                found.push(m.indicator(module, unknown.functor)?);
            }
        }
        for (name, arity) in nearest(m, unknown) {
            let functor = Functor::new(m.store.atoms.intern(&name), arity);
            found.push(m.store.new_indicator(functor)?);
        }
        m.store.unify_list(similar, &found)
    }
);

/// The name and arity of all that `module` can call, and whether the program itself defines it.
pub fn callable(m: &mut Machine, module: Atom) -> BTreeMap<(Name, usize), bool> {
    if m.extensions.get::<Documented>().0.is_empty() {
        let documented = manual::entries(m).into_iter().flat_map(|entry| entry.predicates);
        m.extensions.get::<Documented>().0 =
            documented.map(|predicate| (predicate, false)).collect();
    }
    let mut known = m.extensions.get::<Documented>().0.clone();
    for (id, predicate) in m.db.predicates() {
        let (name, arity) = (m.store.name(predicate.functor.name()), predicate.functor.arity());
        if !m.db.is_library(predicate.module)
            && !name.starts_with('$')
            && m.db.resolve(module, predicate.functor) == Some(id)
        {
            known.insert((name.clone(), arity), true);
        }
    }
    known
}

fn nearest(m: &mut Machine, unknown: Indicator) -> Vec<(Name, usize)> {
    let known = callable(m, unknown.module);
    let (wanted, wanted_arity) = (m.store.name(unknown.functor.name()), unknown.functor.arity());
    let mut ranked: Vec<_> = (known.into_iter())
        .filter_map(|((name, arity), is_own)| {
            let distance = distance(wanted, &name)?;
            // Among a thousand library names, a short one is near something by mere chance.
            let is_likely = is_own || distance == 0 || (arity == wanted_arity && wanted.len() > 3);
            let rank = (distance.min(1), !is_own, arity != wanted_arity && distance > 0, distance);
            (is_likely && (&name, arity) != (wanted, wanted_arity)).then_some((rank, name, arity))
        })
        .collect();
    ranked.sort();
    let best = ranked.first().map(|(rank, ..)| *rank);
    let close = ranked.into_iter().filter(|(rank, ..)| {
        Some(*rank) == best || (!rank.1 && !rank.2 && best.is_some_and(|best| best.0 == 0))
    });
    close.take(SUGGESTIONS).map(|(_, name, arity)| (name, arity)).collect()
}

/// The number of slips of the finger between two names, if it is small for their length.
fn distance(typed: &str, name: &str) -> Option<usize> {
    let allowed = match typed.chars().count() {
        _ if typed == name => return Some(0),
        0..=2 => 0,
        3..=5 => 1,
        _ => 2,
    };
    if typed.len().abs_diff(name.len()) > 8 || typed.len() > 256 {
        return None;
    }
    // Most names are ruled out by their letters alone.
    let letters = |name: &str| name.bytes().fold(0u32, |set, byte| set | 1 << (byte & 31));
    if (letters(typed) ^ letters(name)).count_ones() as usize > 2 * allowed + 1 && typed.is_ascii()
    {
        return None;
    }
    let plain = |name: &str| name.to_lowercase().replace('_', "");
    let distance = strsim::osa_distance(&plain(typed), &plain(name));
    (distance <= allowed).then_some(distance.max(1))
}
