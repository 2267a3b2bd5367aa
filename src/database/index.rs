//! A hash index on one position of a predicate's heads.
//!
//! The clauses with the same key form a chain in clause order, and so do those with a variable at
//! the position. Erasing a clause changes no link; searches shorten the way past dead ones.

use rustc_hash::FxHashMap;

use super::End;
use super::clauses::Slot;
use crate::code::split_clause;
use crate::store::{Cell, Key, Store, StoredRef, StoredView};

/// The end of a chain.
pub(super) const NONE: u32 = u32::MAX;

const MAX_DEPTH: usize = 4;
/// Only the first arguments of a compound are indexed.
const MAX_WIDTH: usize = 4;

/// An argument, and the way down from it to a subterm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Path {
    argument: u16,
    depth: u8,
    steps: [u8; MAX_DEPTH],
}

impl Path {
    /// Gives `visit` the bound positions of a goal with their keys, outermost first, while it
    /// returns true. The key of a subterm includes the functors above it.
    #[inline]
    pub(super) fn for_each_bound(
        store: &Store,
        args: &[Cell],
        mut visit: impl FnMut(Path, Key) -> bool,
    ) {
        const MAX_INNER_POSITIONS: usize = 12;
        let outermost = args.iter().enumerate().filter_map(|(argument, &term)| {
            let path = Path { argument: argument as u16, depth: 0, steps: [0; MAX_DEPTH] };
            Some((path, store.key(term)?, term))
        });
        if !outermost.clone().all(|(path, key, _)| visit(path, key)) {
            return;
        }
        let mut parents: Vec<_> = outermost.filter(|(.., term)| term.is_compound()).collect();
        let (mut next, mut visited) = (0, 0);
        while let Some(&(parent, outer, term)) = parents.get(next) {
            next += 1;
            let Some(compound) =
                store.compound(term).filter(|_| usize::from(parent.depth) < MAX_DEPTH)
            else {
                continue;
            };
            for step in 0..compound.functor.arity().min(MAX_WIDTH) {
                let arg = store.arg(compound, step);
                let Some(key) = store.key(arg).map(|inner| outer.and(inner)) else { continue };
                let mut path = Path { depth: parent.depth + 1, ..parent };
                path.steps[usize::from(parent.depth)] = step as u8;
                visited += 1;
                if !visit(path, key) || visited == MAX_INNER_POSITIONS {
                    return;
                }
                parents.push((path, key, arg));
            }
        }
    }

    /// The key of `head` here, unless a variable is in the way. A head that is too shallow has the
    /// key of what it has, which no goal that reaches this position shares.
    fn key_of(self, head: StoredRef) -> Option<Key> {
        let mut term = head.arg(self.argument.into());
        let mut key = term.key()?;
        for step in self.steps[..self.depth.into()].iter().map(|&step| usize::from(step)) {
            if !matches!(term.view(), StoredView::Compound(functor) if step < functor.arity()) {
                break;
            }
            term = term.arg(step);
            key = key.and(term.key()?);
        }
        Some(key)
    }
}

#[derive(Clone, Copy)]
struct Chain {
    first: u32,
    last: u32,
    /// Dead clauses count too.
    length: u32,
}

impl Chain {
    const EMPTY: Chain = Chain { first: NONE, last: NONE, length: 0 };
}

#[derive(Clone, Copy)]
struct Link {
    next: u32,
    /// Like `next`, but it may leave out dead clauses.
    shortcut: u32,
}

pub(super) struct Index {
    pub path: Option<Path>,
    keyed: FxHashMap<Key, Chain>,
    open: Chain,
    /// One for each slot.
    links: Vec<Link>,
}

impl Index {
    pub(super) fn new(path: Option<Path>, slots: &[Slot]) -> Index {
        let mut index =
            Index { path, keyed: FxHashMap::default(), open: Chain::EMPTY, links: Vec::new() };
        index.rebuild(slots);
        index
    }

    pub(super) fn rebuild(&mut self, slots: &[Slot]) {
        self.keyed.clear();
        self.keyed.shrink_to(2 * slots.len() + 32);
        self.open = Chain::EMPTY;
        self.links.clear();
        self.links.shrink_to(2 * slots.len() + 32);
        slots.iter().for_each(|slot| self.add(slot));
    }

    /// Links in the slot that follows those already here.
    pub(super) fn add(&mut self, slot: &Slot) {
        let position = self.links.len() as u32;
        let key = self.path.and_then(|path| path.key_of(split_clause(&slot.clause.term).0));
        let chain = key.map_or(&mut self.open, |key| self.keyed.entry(key).or_insert(Chain::EMPTY));
        let mut next = NONE;
        match slot.end {
            _ if chain.length == 0 => (chain.first, chain.last) = (position, position),
            End::Front => next = std::mem::replace(&mut chain.first, position),
            End::Back => {
                let last = std::mem::replace(&mut chain.last, position);
                self.links[last as usize] = Link { next: position, shortcut: position };
            }
        }
        chain.length += 1;
        self.links.push(Link { next, shortcut: next });
    }

    /// At most how many clauses may match a goal with this key.
    #[inline]
    pub(super) fn candidates(&self, key: Key) -> usize {
        (self.keyed.get(&key).map_or(0, |chain| chain.length) + self.open.length) as usize
    }

    /// Where a new search starts, on the chain of `key` and on the open chain.
    #[inline]
    pub(super) fn first_alive(&mut self, key: Option<Key>, slots: &[Slot]) -> [u32; 2] {
        let keyed = key.and_then(|key| self.keyed.get_mut(&key));
        [keyed, Some(&mut self.open)].map(|chain| {
            let Some(chain) = chain else { return NONE };
            chain.first = skip_dead(&self.links, chain.first, slots);
            chain.first
        })
    }

    #[inline]
    pub(super) fn next(&self, position: u32) -> u32 {
        self.links[position as usize].next
    }

    #[inline]
    pub(super) fn next_alive(&mut self, position: u32, slots: &[Slot]) -> u32 {
        let next = skip_dead(&self.links, self.links[position as usize].shortcut, slots);
        self.links[position as usize].shortcut = next;
        next
    }
}

/// Stops at the last clause of the chain even if it is dead, since new ones will be linked to it.
#[inline]
fn skip_dead(links: &[Link], mut position: u32, slots: &[Slot]) -> u32 {
    while let Some(link) = links.get(position as usize)
        && link.shortcut != NONE
        && !slots[position as usize].is_alive()
    {
        position = link.shortcut;
    }
    position
}
