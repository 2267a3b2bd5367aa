//! Reading and narrowing the domains of variables.
//!
//! The attribute is `clpfd(Min, Max, Holes, OnValue, OnBounds, OnDomain)`. It is replaced, never
//! changed, so copies may share it. The last three are lists of propagators, and `Holes` is
//! - `[]`, if there are none;
//! - an integer whose bit `i` says whether `Min + i` is in the domain, if the domain is narrow;
//! - or else `$(End1, Start2, End2, ..., StartN)`, the inner ends of its ranges.
//!
//! Every method here also takes an integer, as a variable with one value.

use super::domain::{Domain, Range};
use super::int::Int::{self, Small};
use super::solver::{Event, Solver, Step, Stop, require};
use crate::store::{Cell, Error};
use crate::term::Atom;

/// How many bits a cell has for a natural number.
const NARROW: i64 = 60;

#[derive(Clone, Copy)]
struct State {
    min: Cell,
    max: Cell,
    holes: Cell,
    /// Indexed by [`Event`].
    watchers: [Cell; 3],
}

/// A narrow domain: bit `i` stands for `base + i`.
#[derive(Clone, Copy)]
struct Bits {
    base: i64,
    mask: u64,
}

impl State {
    const FREE: State = State {
        min: Cell::atom(Atom::INF),
        max: Cell::atom(Atom::SUP),
        holes: Cell::NIL,
        watchers: [Cell::NIL; 3],
    };

    #[inline]
    fn bits(&self) -> Option<Bits> {
        let (base, max) = (self.min.as_int()?, self.max.as_int()?);
        let full = (0..NARROW).contains(&(max - base)).then(|| (2 << (max - base)) - 1)?;
        Some(Bits { base, mask: self.holes.as_int().map_or(full, |mask| mask as u64 & full) })
    }
}

impl Bits {
    /// The mask of the values from `min` to `max`.
    #[inline]
    fn span(self, min: i64, max: i64) -> u64 {
        let below = |value: i64| (1 << value.saturating_sub(self.base).clamp(0, NARROW)) - 1;
        below(max.saturating_add(1)) & !below(min)
    }

    fn ranges(mut self) -> impl Iterator<Item = Range> {
        std::iter::from_fn(move || {
            let start = (self.mask != 0).then(|| self.mask.trailing_zeros())?;
            let end = start + (self.mask >> start).trailing_ones();
            self.mask &= u64::MAX << end;
            let [min, max] = [start, end - 1].map(|bit| Small(self.base + i64::from(bit)));
            Some(Range::new(min, max))
        })
    }
}

impl Solver<'_> {
    /// The value of `x`, unless it is a variable.
    #[inline]
    pub fn value(&self, x: Cell) -> Step<Option<Int>> {
        let x = self.store.deref(x);
        if x.is_var() { Ok(None) } else { self.integer(x).map(Some) }
    }

    #[inline]
    pub fn integer(&self, term: Cell) -> Step<Int> {
        Ok(Int::read(self.store, self.store.deref(term))?)
    }

    #[inline]
    pub fn bounds(&self, x: Cell) -> Step<Range> {
        self.range_of(&self.state(x)?)
    }

    pub fn domain(&self, x: Cell) -> Step<Domain> {
        self.domain_of(&self.state(x)?)
    }

    pub fn has_holes(&self, x: Cell) -> Step<bool> {
        Ok(self.state(x)?.holes != Cell::NIL)
    }

    pub fn size(&self, x: Cell) -> Step<Int> {
        let state = self.state(x)?;
        match state.bits() {
            Some(bits) => Ok(Small(bits.mask.count_ones().into())),
            None => Ok(self.domain_of(&state)?.size()),
        }
    }

    #[inline]
    pub fn contains(&self, x: Cell, value: &Int) -> Step<bool> {
        self.holds(&self.state(x)?, value)
    }

    /// Adds the values of `x` to `values`, unless it has more than `limit` or any is big.
    pub fn list_values(&self, x: Cell, limit: usize, values: &mut Vec<i64>) -> Step<bool> {
        let state = self.state(x)?;
        if let Some(Bits { base, mut mask }) = state.bits() {
            let is_few = mask.count_ones() as usize <= limit;
            while is_few && mask != 0 {
                values.push(base + i64::from(mask.trailing_zeros()));
                mask &= mask - 1;
            }
            return Ok(is_few);
        }
        let domain = self.domain_of(&state)?;
        let is_few = Cell::are_ints(state.min, state.max) && domain.size() <= limit.into();
        if is_few {
            let ends = domain.ranges().iter().filter_map(|r| r.min.small().zip(r.max.small()));
            values.extend(ends.flat_map(|(min, max)| min..=max));
        }
        Ok(is_few)
    }

    /// The lists of the propagators that wait for `x`.
    pub fn watchers(&self, x: Cell) -> Step<[Cell; 3]> {
        Ok(self.state(x)?.watchers)
    }

    pub fn fix(&mut self, x: Cell, value: Int) -> Step {
        self.narrow(x, &Range::only(value))
    }

    /// Keeps the values of `x` that are in `range`.
    pub fn narrow(&mut self, x: Cell, range: &Range) -> Step {
        let state = self.state(x)?;
        let old = self.range_of(&state)?;
        if range.min <= old.min && old.max <= range.max {
            return Ok(());
        }
        let new = old.intersection(range);
        require(!new.is_empty())?;
        if state.holes == Cell::NIL {
            self.update(x, state, &new, Cell::NIL)
        } else if let (Some(bits), Small(min), Small(max)) = (state.bits(), &new.min, &new.max) {
            self.update_bits(x, state, Bits { mask: bits.mask & bits.span(*min, *max), ..bits })
        } else {
            self.restrict(x, &new.into())
        }
    }

    #[inline]
    pub fn remove(&mut self, x: Cell, value: &Int) -> Step {
        let state = self.state(x)?;
        if let (Some(bits), Small(value)) = (state.bits(), value) {
            let mask = bits.mask & !bits.span(*value, *value);
            if mask != bits.mask {
                self.update_bits(x, state, Bits { mask, ..bits })?;
            }
        } else if self.holds(&state, value)? {
            self.remove_range(x, Range::only(value.clone()))?;
        }
        Ok(())
    }

    pub fn remove_range(&mut self, x: Cell, range: Range) -> Step {
        if range.intersection(&self.bounds(x)?).is_empty() {
            return Ok(());
        }
        self.restrict(x, &Domain::from(range).complement())
    }

    /// Keeps the values of `x` that are in `domain`.
    pub fn restrict(&mut self, x: Cell, domain: &Domain) -> Step {
        let state = self.state(x)?;
        let old = self.domain_of(&state)?;
        let new = old.intersection(domain);
        if new == old {
            return Ok(());
        }
        let hull = new.hull().ok_or(Stop::Failed)?;
        let holes = self.new_holes(&new, &hull)?;
        self.update(x, state, &hull, holes)
    }

    /// Makes `x` a variable of the solver, if it is a variable.
    pub fn adopt(&mut self, x: Cell) -> Step {
        let x = self.store.deref(x);
        if !x.is_var() {
            self.integer(x)?;
        } else if self.store.attribute(x, Atom::CLPFD).is_none() {
            self.set_state(x, State::FREE)?;
        }
        Ok(())
    }

    /// Has `propagator` run whenever `event` happens to the unbound `var`.
    pub fn watch(&mut self, var: Cell, event: Event, propagator: Cell) -> Step {
        let mut state = self.state(var)?;
        let list = &mut state.watchers[event as usize];
        *list = self.store.new_compound(Atom::DOT, &[propagator, *list])?;
        self.set_state(var, state)
    }

    /// Passes the constraints in `attribute` on to what their variable has been bound to.
    pub fn inherit(&mut self, attribute: Cell, other: Cell) -> Step {
        let old = self.decode(attribute)?;
        if let Some(value) = self.value(other)? {
            require(self.holds(&old, &value)?)?;
            return self.wake(&old.watchers);
        }
        let mut state = self.state(other)?;
        for (list, added) in state.watchers.iter_mut().zip(old.watchers) {
            for propagator in self.store.elements(added)?.into_iter().rev() {
                if self.is_alive(propagator)? {
                    *list = self.store.new_compound(Atom::DOT, &[propagator, *list])?;
                }
            }
        }
        self.set_state(other, state)?;
        self.restrict(other, &self.domain_of(&old)?)?;
        // A propagator that both variables have is among these, and now sees one variable twice.
        self.wake(&old.watchers)
    }

    #[inline(always)]
    fn state(&self, x: Cell) -> Step<State> {
        let x = self.store.deref(x);
        if !x.is_var() {
            self.integer(x)?;
            return Ok(State { min: x, max: x, ..State::FREE });
        }
        self.store.attribute(x, Atom::CLPFD).map_or(Ok(State::FREE), |a| self.decode(a))
    }

    #[inline(always)]
    fn decode(&self, attribute: Cell) -> Step<State> {
        match self.store.unpack(attribute, Atom::CLPFD) {
            Some([min, max, holes, on_value, on_bounds, on_domain]) => {
                Ok(State { min, max, holes, watchers: [on_value, on_bounds, on_domain] })
            }
            None => Err(Error::wrong_type("clpfd_attribute", attribute).into()),
        }
    }

    fn set_state(&mut self, var: Cell, state: State) -> Step {
        let State { min, max, holes, watchers: [on_value, on_bounds, on_domain] } = state;
        let parts = [min, max, holes, on_value, on_bounds, on_domain];
        let attribute = self.store.new_compound(Atom::CLPFD, &parts)?;
        let var = self.store.deref(var);
        Ok(self.store.set_attribute(var, Atom::CLPFD, Some(attribute))?)
    }

    #[inline(always)]
    fn range_of(&self, state: &State) -> Step<Range> {
        let bound = |cell| Int::read_bound(self.store, cell);
        Ok(Range::new(bound(state.min)?, bound(state.max)?))
    }

    fn domain_of(&self, state: &State) -> Step<Domain> {
        if let Some(bits) = state.bits() {
            return Ok(Domain::new(bits.ranges().collect()));
        }
        let Range { mut min, max } = self.range_of(state)?;
        let ends = self.inner_ends(state);
        let mut ranges = Vec::with_capacity(ends.len() + 1);
        for &[end, start] in ends {
            ranges.push(Range::new(min, self.integer(end)?));
            min = self.integer(start)?;
        }
        ranges.push(Range::new(min, max));
        Ok(Domain::new(ranges))
    }

    /// For each hole of a wide domain, the values on either side of it.
    fn inner_ends(&self, state: &State) -> &[[Cell; 2]] {
        self.store.compound(state.holes).map_or(&[], |ends| self.store.args(ends).as_chunks().0)
    }

    #[inline]
    fn holds(&self, state: &State, value: &Int) -> Step<bool> {
        if let (Some(bits), Small(value)) = (state.bits(), value) {
            return Ok(bits.mask & bits.span(*value, *value) != 0);
        }
        let holes = self.inner_ends(state);
        let is_below = |cell| self.integer(cell).is_ok_and(|end| end < *value);
        let in_hole = match holes[..holes.partition_point(|&[end, _]| is_below(end))].last() {
            Some(&[_, start]) => *value < self.integer(start)?,
            None => false,
        };
        Ok(!in_hole && self.range_of(state)?.contains(value))
    }

    fn new_holes(&mut self, domain: &Domain, hull: &Range) -> Step<Cell> {
        let ranges = domain.ranges();
        if ranges.len() == 1 {
            return Ok(Cell::NIL);
        }
        let immediate = |end: &Int| end.small().filter(|&end| Cell::try_int(end).is_some());
        if let (Some(base), Some(max)) = (immediate(&hull.min), immediate(&hull.max))
            && max - base < NARROW
        {
            let ends = ranges.iter().filter_map(|range| range.min.small().zip(range.max.small()));
            let spans = ends.map(|(min, max)| Bits { base, mask: 0 }.span(min, max));
            return Ok(Cell::natural(spans.sum()));
        }
        let mut ends = Vec::with_capacity(2 * ranges.len());
        for pair in ranges.windows(2) {
            ends.extend([pair[0].max.write(self.store)?, pair[1].min.write(self.store)?]);
        }
        Ok(self.store.new_compound(Atom::TUPLE, &ends)?)
    }

    fn update_bits(&mut self, x: Cell, state: State, Bits { base, mask }: Bits) -> Step {
        require(mask != 0)?;
        let (first, last) = (mask.trailing_zeros(), mask.ilog2());
        let mask = mask >> first;
        let holes = if mask & (mask + 1) == 0 { Cell::NIL } else { Cell::natural(mask) };
        let [min, max] = [first, last].map(|bit| Small(base + i64::from(bit)));
        self.update(x, state, &Range::new(min, max), holes)
    }

    /// Gives `x` a domain that is smaller than that of `state` and not empty.
    fn update(&mut self, x: Cell, state: State, range: &Range, holes: Cell) -> Step {
        let var = self.store.deref(x);
        self.changes += 1;
        let min = range.min.write(self.store)?;
        if range.is_single() {
            self.bind(var, min)?;
            return self.wake(&state.watchers);
        }
        let max = range.max.write(self.store)?;
        self.set_state(var, State { min, max, holes, ..state })?;
        let event =
            if (min, max) == (state.min, state.max) { Event::Domain } else { Event::Bounds };
        let watchers = &state.watchers[event as usize..];
        let is_watched = watchers.iter().any(|&list| list != Cell::NIL);
        // A variable gains its first bound only once.
        let gains_bound = (state.min, state.max) == (State::FREE.min, State::FREE.max)
            && (range.min.is_finite() || range.max.is_finite());
        if is_watched && (range.is_finite() || gains_bound || self.is_patient_with(range)) {
            self.wake(watchers)?;
        }
        Ok(())
    }

    /// Binds `var` so that the hooks of other modules run, and not the solver's own.
    fn bind(&mut self, var: Cell, value: Cell) -> Step {
        let attributes = self.store.attributes(var);
        if let Some([module, _, Cell::NIL]) =
            attributes.and_then(|all| self.store.unpack(all, Atom::ATTRIBUTE))
            && module == Atom::CLPFD.into()
        {
            return Ok(self.store.set_private(var.addr(), value)?);
        }
        self.store.set_attribute(var, Atom::CLPFD, None)?;
        require(self.store.unifies(var, value))
    }
}
