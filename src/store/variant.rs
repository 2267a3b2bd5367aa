//! A stored form that is the same, cell for cell, for terms that are variants.
//!
//! A plain copy is such a form unless it shares subterms, and it shares none until it has outgrown
//! [`UNTRACKED_STEPS`]. Past that size a term is rebuilt with *all* its equal subterms shared. So the
//! form does not depend on the sharing that the term came with, and costs its size as a graph.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

use super::stored::tagged;
use super::visited::UNTRACKED_STEPS;
use super::{Addr, Attributes, Cell, Error, Functor, Result, Store, Tag, WORD};

impl Store {
    /// Replaces `cells` by the form of `term`, which [`Store::fetch_cells`] turns into a term again.
    pub fn save_variant(&mut self, term: Cell, cells: &mut Vec<Cell>) -> Result<()> {
        cells.clear();
        cells.push(Cell::ZERO);
        let is_ground = self.copy_into(cells, 0, term, Attributes::Keep)?;
        if !is_ground && tagged(cells).any(|cell| cell.has_tag(Tag::Attributed)) {
            return Err(Error::wrong_type("free_of_attvar", term));
        }
        if cells.len() > UNTRACKED_STEPS {
            self.ensure_room(4 * size_of_val(&cells[..]))?;
            *cells = share_all(cells);
        }
        Ok(())
    }
}

fn index_of(pointer: Cell) -> usize {
    pointer.addr().0 / WORD
}

/// Where the header and the raw words of a node are, and where its arguments are.
fn parts(cells: &[Cell], node: Cell) -> (Range<usize>, Range<usize>) {
    let start = index_of(node);
    let (header, arity) = match node.tag() {
        Tag::List => (0, 2),
        Tag::Struct => (1, Functor::from_header(cells[start]).arity()),
        _ => (1 + cells[start].raw_words(), 0),
    };
    (start..start + header, start + header..start + header + arity)
}

fn node_cells(cells: &[Cell], node: Cell) -> &[Cell] {
    let (header, args) = parts(cells, node);
    &cells[header.start..args.end]
}

/// Lays a stored term out bottom up and from left to right, with each distinct subterm once.
fn share_all(input: &[Cell]) -> Vec<Cell> {
    let mut output = Vec::with_capacity(input.len());
    output.push(Cell::ZERO);
    let mut distinct = HashTable::with_capacity(input.len() / 2);
    // By index in `input`. A list may start with a variable, so each index has room for both.
    let mut moved = vec![[Cell::ZERO; 2]; input.len()];
    let moved_to = |moved: &[[Cell; 2]], cell: Cell| match cell.is_immediate() {
        true => cell,
        false => moved[index_of(cell)][usize::from(cell.is_var())],
    };
    let mut pending = vec![(input[0], false)];
    while let Some((node, has_arguments)) = pending.pop() {
        if node.is_immediate() || moved_to(&moved, node) != Cell::ZERO {
            continue;
        }
        let new = node.with_addr(Addr(output.len() * WORD));
        if node.is_var() {
            output.push(new);
            moved[index_of(node)][1] = new;
            continue;
        }
        let (header, args) = parts(input, node);
        if !has_arguments {
            pending.push((node, true));
            pending.extend(input[args].iter().rev().map(|&arg| (arg, false)));
            continue;
        }
        output.extend(&input[header]);
        output.extend(input[args].iter().map(|&arg| moved_to(&moved, arg)));
        let hash = |node: &Cell| FxBuildHasher.hash_one(node_cells(&output, *node));
        let is_equal = |other: &Cell| node_cells(&output, *other) == node_cells(&output, new);
        moved[index_of(node)][0] = match distinct.entry(hash(&new), is_equal, hash) {
            Entry::Vacant(entry) => *entry.insert(new).get(),
            Entry::Occupied(entry) => {
                output.truncate(index_of(new));
                *entry.get()
            }
        };
    }
    output[0] = moved_to(&moved, input[0]);
    output
}
