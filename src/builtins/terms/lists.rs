//! Measuring and sorting lists.

use std::cmp::Ordering;
use std::iter::zip;

use super::dicts::Dict;
use crate::machine::{Argument, Machine, builtins, expect_result_list};
use crate::store::{Cell, Compound, Error, Result};
use crate::term::Atom;

/// So many are sorted sooner than their keys are abbreviated.
const FEW_ITEMS: usize = 8;

builtins!(
    /// Term is a list that ends in `[]`.
    #[predicate = "is_list(@Term) is semidet"]
    fn is_list(m: &mut Machine, term: Cell) -> bool {
        m.store.skip_list(term).1 == Cell::NIL
    }

    /// List starts with Length list cells, which Tail follows.
    #[predicate = "'$skip_list'(-Length, @List, -Tail) is det"]
    fn skip_list(m: &mut Machine, length: Cell, list: Cell, tail: Cell) -> Result<bool> {
        let (count, rest) = m.store.skip_list(list);
        Ok(m.store.unify_new(length, Cell::count(count))? && m.store.unify(tail, rest)?)
    }

    /// List has Length elements. If neither says how many, it gives longer and longer lists.
    #[predicate = "length(?List, ?Length) is nondet"]
    fn length(m: &mut Machine, list: Cell, length: Cell) -> Result<bool> {
        let (count, rest) = m.store.skip_list(list);
        let wanted = Option::<i64>::read(m, length)?;
        if rest != Cell::NIL && !rest.is_var() {
            return Err(Error::wrong_type("list", list));
        }
        match wanted {
            Some(..0) if rest.is_var() || m.flags.iso => {
                Err(Error::domain("not_less_than_zero", length))
            }
            _ if rest == Cell::NIL => m.store.unify_new(length, Cell::count(count)),
            Some(wanted) => {
                let wanted = usize::try_from(wanted).unwrap_or(usize::MAX);
                let Some(missing) = wanted.checked_sub(count) else { return Ok(false) };
                let more = m.store.new_var_list(missing)?;
                m.store.unify_new(rest, more)
            }
            // No list is its own length, and trying each in turn would use up all memory.
            None if rest == length => Err(Error::out_of_memory()),
            None => m.leave_to("$each_length", &[rest, Cell::count(count), length]),
        }
    }

    /// Sorted has the elements of List in the standard order, without duplicates.
    #[predicate = "sort(+List, ?Sorted) is semidet"]
    fn sort(m: &mut Machine, list: Vec<Cell>, sorted: Cell) -> Result<bool> {
        expect_result_list(m, sorted)?;
        sort_by_keys(m, list, |element| element, Order::UP, sorted)
    }

    /// Sorted has the elements of List in the standard order, duplicates included.
    #[predicate = "msort(+List, ?Sorted) is semidet"]
    fn msort(m: &mut Machine, list: Vec<Cell>, sorted: Cell) -> Result<bool> {
        sort_by_keys(m, list, |element| element, Order::UP_WITH_DUPLICATES, sorted)
    }

    /// Sorted has the `Key-Value` Pairs in order of their keys. Equal keys stay in their order.
    #[predicate = "keysort(+Pairs, ?Sorted) is semidet"]
    fn keysort(m: &mut Machine, pairs: Vec<Cell>, sorted: Cell) -> Result<bool> {
        expect_result_list(m, sorted)?;
        let key = |pair| {
            m.store
                .unpack(pair, Atom::MINUS)
                .map(|[key, _]| key)
                .ok_or_else(|| Error::expected("pair", pair))
        };
        let keyed = pairs.into_iter().map(|pair| Ok((key(pair)?, pair))).collect::<Result<_>>()?;
        for given in m.store.iter_list(sorted) {
            if !given.is_var() {
                key(given)?;
            }
        }
        sort_by_keys(m, keyed, |(key, _)| key, Order::UP_WITH_DUPLICATES, sorted)
    }

    /// Sorts List stably by argument number Key of each element, or with 0 by the whole element. A
    /// list of numbers as Key leads to a subterm, and a dict is asked for that key. Order is `@<` or `@>`, or `@=<` or `@>=` to keep
    /// the elements with equal keys.
    #[predicate = "sort(+Key, +Order, +List, ?Sorted) is semidet"]
    fn sort_on(
        m: &mut Machine,
        key: Cell,
        order: Order,
        list: Vec<Cell>,
        sorted: Cell,
    ) -> Result<bool> {
        let path = match key {
            Cell::ZERO => Vec::new(),
            _ if m.store.uncons(key).is_some() => m.store.elements(key)?,
            _ => vec![key],
        };
        let keyed = list
            .into_iter()
            .map(|element| Ok((subterm(m, element, &path)?, element)))
            .collect::<Result<_>>()?;
        sort_by_keys(m, keyed, |(key, _)| key, order, sorted)
    }
);

#[derive(Clone, Copy)]
struct Order {
    descending: bool,
    duplicates: bool,
}

impl Order {
    const UP: Order = Order { descending: false, duplicates: false };
    const UP_WITH_DUPLICATES: Order = Order { descending: false, duplicates: true };
}

impl Argument for Order {
    fn read(m: &mut Machine, term: Cell) -> Result<Order> {
        let name = Atom::read(m, term)?;
        match m.store.name(name).trim_start_matches('@') {
            symbol @ ("<" | "=<" | ">" | ">=") => {
                Ok(Order { descending: symbol.contains('>'), duplicates: symbol.contains('=') })
            }
            _ => Err(Error::domain("order", term)),
        }
    }
}

fn subterm(m: &mut Machine, term: Cell, path: &[Cell]) -> Result<Cell> {
    path.iter().try_fold(term, |term, &step| {
        if let Some(dict) = Dict::of(m, term) {
            let culprits = vec!["key".into(), step.into(), term.into()];
            return dict.get(m, step).ok_or_else(|| Error::formal("existence_error", culprits));
        }
        let position = i64::read(m, step).map_err(|_| Error::expected("sort_key", step))?;
        let index = usize::try_from(position.saturating_sub(1))
            .map_err(|_| Error::wrong_type("not_less_than_one", step))?;
        let compound = Compound::read(m, term)?;
        if index >= compound.functor().arity() {
            return Err(Error::formal(
                "existence_error",
                vec!["argument".into(), step.into(), term.into()],
            ));
        }
        Ok(m.store.arg(compound, index))
    })
}

/// An element that is being sorted, alone or after its key.
trait Sortable: Copy {
    fn element(self) -> Cell;
}

impl Sortable for Cell {
    fn element(self) -> Cell {
        self
    }
}

impl Sortable for (Cell, Cell) {
    fn element(self) -> Cell {
        self.1
    }
}

fn sort_by_keys<T: Sortable>(
    m: &mut Machine,
    mut items: Vec<T>,
    key: impl Fn(T) -> Cell,
    order: Order,
    sorted: Cell,
) -> Result<bool> {
    let directed =
        |ordering: Ordering| if order.descending { ordering.reverse() } else { ordering };
    if items.iter().all(|&item| key(item).as_int().is_some()) {
        let flip = if order.descending { -1 } else { 0 };
        items.sort_by_key(|&item| key(item).integer_key() ^ flip);
    } else if items.len() <= FEW_ITEMS {
        items.sort_by(|&a, &b| directed(m.compare(key(a), key(b))));
    } else {
        let keys = items.iter().map(|&item| key(item)).collect();
        let mut rows: Vec<_> = zip(m.store.abbreviations(keys, m.flags.iso), items).collect();
        rows.sort_by(|a, b| directed(a.0.cmp(&b.0).then_with(|| m.compare(key(a.1), key(b.1)))));
        items = rows.into_iter().map(|(_, item)| item).collect();
    }
    if !order.duplicates {
        items.dedup_by(|a, b| m.compare(key(*a), key(*b)).is_eq());
    }
    let list = m.store.new_partial_list(items.into_iter().map(T::element), Cell::NIL)?;
    m.store.unify(sorted, list)
}
