//! Laying out the terms that one instruction builds.

use super::parse::Pattern;
use super::{Part, Place, Template};
use crate::store::{Addr, Cell, Functor, Tag};

pub(super) struct Layout<'a> {
    /// Where each variable is, if it has occurred.
    places: &'a [Option<Place>],
    /// The literals and cut levels in the patterns, already loaded, from left to right.
    loaded: std::vec::IntoIter<Place>,
    /// The variables that first occur here, with their cells.
    new: Vec<(usize, Cell)>,
    template: Template,
}

impl<'a> Layout<'a> {
    pub(super) fn new(places: &'a [Option<Place>], loaded: Vec<Place>) -> Layout<'a> {
        Layout {
            places,
            loaded: loaded.into_iter(),
            new: Vec::new(),
            template: Template::default(),
        }
    }

    /// Adds a term that stands on its own, and says how to refer to it.
    pub(super) fn term(&mut self, pattern: &Pattern) -> Part {
        let next = self.template.cells.len();
        let part = self.part(pattern, next);
        if matches!(part, Part::Relative(cell) if cell == relative(Tag::Ref, next)) {
            self.template.cells.push(part);
        }
        part
    }

    /// The cell for `pattern`. If that is a new variable, it will live at index `home`.
    fn part(&mut self, pattern: &Pattern, home: usize) -> Part {
        let next = self.template.cells.len();
        match pattern {
            Pattern::Var(var) => match self.places[*var] {
                Some(Place::Constant(cell)) => Part::Raw(cell),
                Some(place) => Part::Value(place),
                None => Part::Relative(self.new_variable(*var, home)),
            },
            Pattern::Constant(cell) => Part::Raw(*cell),
            Pattern::Literal(_) | Pattern::CutLevel => {
                Part::Value(self.loaded.next().expect("each literal is loaded first"))
            }
            Pattern::Boxed(cells) => {
                self.template.cells.extend(cells.iter().copied().map(Part::Raw));
                Part::Relative(relative(Tag::Boxed, next))
            }
            Pattern::Compound(functor, args) => {
                let is_list = *functor == Functor::LIST;
                let first = next + usize::from(!is_list);
                self.template.cells.resize(first + args.len(), Part::Raw(functor.header()));
                for (index, arg) in (first..).zip(args) {
                    self.template.cells[index] = self.part(arg, index);
                }
                Part::Relative(relative(if is_list { Tag::List } else { Tag::Struct }, next))
            }
        }
    }

    fn new_variable(&mut self, var: usize, home: usize) -> Cell {
        if let Some(&(_, cell)) = self.new.iter().find(|(other, _)| *other == var) {
            return cell;
        }
        self.new.push((var, relative(Tag::Ref, home)));
        relative(Tag::Ref, home)
    }

    /// The template, which puts each new variable `n` in `Place::Var(n)`, and those variables.
    pub(super) fn finish(mut self) -> (Template, Vec<usize>) {
        self.template.outputs.extend(self.new.iter().map(|&(var, cell)| (Place::Var(var), cell)));
        (self.template, self.new.into_iter().map(|(var, _)| var).collect())
    }
}

fn relative(tag: Tag, index: usize) -> Cell {
    Cell::pointer(tag, Addr(0).plus(index))
}
