//! The occurs check, at a constant amortised cost per binding.
//!
//! **Seen marks.** Invariant: all that a seen cell reaches is seen. So a variable that is not seen
//! is in no seen term, and to bind it to `T` it is enough to mark `T`, stopping at seen cells: it
//! occurs in `T` exactly if it is seen afterwards. The marks survive backtracking, which only cuts
//! links, and are cleared when their cells are released. [`super::seen`] keeps them.
//!
//! **Ground marks.** Binding a variable that is already seen needs a real search of `T`, unless no
//! part of `T` was seen. The search marks the large subterms that it finds ground, and skips them
//! next time. These marks depend on bindings, so they are trailed.
//!
//! Neither kind follows attributes, which may refer to their own variable.

use std::hint::cold_path;

use super::trail::GROUND_MARK;
use super::{Addr, Cell, Store, Tag};

/// How many compounds a search looks at before it bothers with ground marks.
const SMALL_TERM: usize = 24;

impl Store {
    /// Whether `value` plainly does not hold `var`, which is plain, unbound and not seen.
    /// False means only that [`Store::excludes`] has to decide.
    #[inline(always)]
    pub fn plainly_excludes(&self, value: Cell, var: Cell) -> bool {
        if value.is_immediate() || self.is_seen_term(value) {
            return true;
        }
        cold_path();
        // Marking an unbound variable would make binding it slow.
        let next = self.step(value);
        next.is_immediate()
            || self.is_seen_term(next)
            || next.has_tag(Tag::Boxed)
            || next != var && self.is_plain_variable(next)
    }

    /// Whether `value` does not hold `var`, which is unbound and not seen.
    #[inline(always)]
    pub fn excludes(&mut self, value: Cell, var: Cell) -> bool {
        if value.is_immediate() || self.is_seen_term(value) {
            return true;
        }
        let value = self.deref(value);
        if !value.is_compound() {
            return value != var;
        }
        self.mark_seen(value);
        !self.is_seen(var.addr())
    }

    /// Whether the unbound `var` may be bound to `term`. If so, the marks are ready for it.
    #[inline(always)]
    pub(super) fn admits(&mut self, var: Cell, term: Cell) -> bool {
        if self.is_seen(var.addr()) {
            return self.admits_seen(var, term);
        }
        self.mark_seen(term);
        !self.is_seen(var.addr())
    }

    #[inline(never)]
    fn admits_seen(&mut self, var: Cell, term: Cell) -> bool {
        let mut budget = SMALL_TERM;
        let occurs = self.mark_watchfully(term)
            && self
                .search_small(var.addr(), term, &mut budget)
                .unwrap_or_else(|| self.search(var.addr(), term));
        !occurs
    }

    /// [`Store::search`] for a term of at most `budget` compounds, which also bounds the recursion.
    fn search_small(&self, target: Addr, mut term: Cell, budget: &mut usize) -> Option<bool> {
        loop {
            term = self.deref(term);
            if !term.is_compound() {
                return Some(term.is_var() && term.addr() == target);
            }
            if term.addr() < self.ground_end && self.ground.contains(term.addr()) {
                return Some(false);
            }
            let Some((&last, others)) = self.args(self.open(term)).split_last() else {
                return Some(false);
            };
            *budget = budget.checked_sub(1 + others.len() / 8)?;
            for &arg in others {
                if !self.step(arg).is_immediate() && self.search_small(target, arg, budget)? {
                    return Some(true);
                }
            }
            term = last;
        }
    }

    /// Whether the unbound variable at `target` is in the compound `term`.
    fn search(&mut self, target: Addr, term: Cell) -> bool {
        struct Open {
            compound: Cell,
            next_arg: u32,
            ground: bool,
        }
        let enter = |compound| Open { compound, next_arg: 0, ground: true };
        let mut path = vec![enter(self.deref(term))];
        let mut found = false;
        self.visited.start_exact();
        while !found && let Some(open) = path.last_mut() {
            let Some(&arg) = self.args(self.open(open.compound)).get(open.next_arg as usize) else {
                let (compound, ground) = (open.compound, open.ground);
                path.pop();
                if ground {
                    self.mark_ground(compound.addr());
                } else if let Some(parent) = path.last_mut() {
                    parent.ground = false;
                }
                continue;
            };
            open.next_arg += 1;
            let arg = self.deref(arg);
            if arg.is_var() {
                found = arg.addr() == target;
                open.ground = false;
            } else if arg.is_compound() && !self.ground.contains(arg.addr()) {
                if self.visited.insert(arg.addr()) {
                    path.push(enter(arg));
                } else {
                    open.ground = false;
                }
            }
        }
        self.visited.clear();
        found
    }

    fn mark_ground(&mut self, addr: Addr) {
        if addr < self.boundary {
            if self.reserve_trail(1).is_err() {
                return;
            }
            self.trail.push(Cell::pointer(GROUND_MARK, addr));
        }
        self.ground.insert(addr);
        self.ground_end = self.ground_end.max(addr.plus(1));
        self.marks_end = self.marks_end.max(self.ground_end);
        self.slow_release_end = self.slow_release_end.max(self.ground_end);
    }

    pub(super) fn drop_ground_marks(&mut self) {
        let start = self.region.start();
        self.ground.clear_from(start, self.ground_end);
        self.ground_end = start;
    }
}
