//! Building terms.

use std::marker::PhantomData;

use crate::code::SCRATCH;
use crate::machine::Machine;
use crate::machine::threaded::{At, Data, Flow, List, Op, Operand, Pc, unlikely};
use crate::store::{Addr, Cell, Store, Tag};

/// `place + offset`. One form serves for all that a term is made of: a value has the offset 0, a
/// constant is an offset from 0, and a pointer into the new cells is an offset from the first.
#[derive(Clone, Copy)]
pub struct Piece<P> {
    pub place: P,
    pub offset: u64,
}

#[derive(Clone, Copy)]
pub struct Build<P, Cells, Outputs> {
    pub cells: Cells,
    /// Places to point into the new cells.
    pub outputs: Outputs,
    pub operand: PhantomData<P>,
}

impl<P: Operand, Cells: List<Piece<P>>, Outputs: List<Piece<P>>> Build<P, Cells, Outputs> {
    /// Writes the cells, unless `admit` refuses one of the values that go into them.
    #[inline(always)]
    fn write_cells_if(
        &self,
        m: &mut Machine,
        admit: impl Fn(&Store, Cell) -> bool,
    ) -> Option<Addr> {
        let start = m.store.bump(self.cells.as_ref().len());
        m.set_register(SCRATCH, Cell(start.0 as u64));
        for (index, piece) in self.cells.as_ref().iter().enumerate() {
            let value = piece.place.get(m);
            if unlikely(!value.is_immediate()) && !admit(&m.store, value) {
                m.store.unbump(start);
                return None;
            }
            m.store.set(start.plus(index), Cell(value.0.wrapping_add(piece.offset)));
        }
        Some(start)
    }

    #[inline(always)]
    fn write_cells(&self, m: &mut Machine) -> Addr {
        self.write_cells_if(m, |_, _| true).expect("every value is admitted")
    }

    #[inline(always)]
    fn write_outputs(&self, m: &mut Machine, start: Addr) {
        for output in self.outputs.as_ref() {
            output.place.set(m, Cell(start.0 as u64 + output.offset));
        }
    }
}

impl<P: Operand, Cells: List<Piece<P>>, Outputs: List<Piece<P>>> Op for Build<P, Cells, Outputs> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let start = self.write_cells(m);
        self.write_outputs(m, start);
        Flow::Next
    }
}

/// If `var` is unbound, builds a term, binds it to that, and jumps. Otherwise goes on.
///
/// Only the older terms that go into it can hold `var`, so the new cells need no marks. The places
/// of all other pieces hold small integers.
#[derive(Clone, Copy)]
pub struct BindBuilt<P, Cells, Outputs> {
    pub var: P,
    /// The term, as an offset from the first new cell.
    pub root: u64,
    pub build: Build<P, Cells, Outputs>,
}

impl<P: Operand, Cells: List<Piece<P>>, Outputs: List<Piece<P>>> BindBuilt<P, Cells, Outputs> {
    /// Binds the plain, unbound `var` to the cells at `start`.
    #[inline(always)]
    fn bind(&self, m: &mut Machine, var: Cell, start: Addr, at: At) -> Flow {
        m.store.bind_unchecked(var, Cell(start.0 as u64 + self.root));
        self.build.write_outputs(m, start);
        Flow::Jump(at.target(0))
    }
}

impl<P: Operand, Cells: List<Piece<P>>, Outputs: List<Piece<P>>> Op
    for BindBuilt<P, Cells, Outputs>
{
    const TRAILER: usize = 1;

    #[inline(always)]
    fn run(&self, m: &mut Machine, at: At) -> Flow {
        let var = self.var.get(m);
        if unlikely(!var.is_var()) {
            return Flow::Next;
        }
        if !m.store.is_plain_variable(var) || m.store.is_seen(var.addr()) {
            return Flow::Otherwise;
        }
        let start = self.build.write_cells_if(
            m,
            #[inline(always)]
            |store, value| store.plainly_excludes(value, var),
        );
        if let Some(start) = start { self.bind(m, var, start, at) } else { Flow::Otherwise }
    }

    #[inline(always)]
    fn run_otherwise(&self, m: &mut Machine, at: At) -> Flow {
        let var = self.var.deref(m);
        if !var.is_var() {
            return Flow::Next;
        }
        if !var.has_tag(Tag::Ref) || m.store.is_seen(var.addr()) {
            return Flow::Slow;
        }
        for piece in self.build.cells.as_ref() {
            if !m.store.excludes(piece.place.get(m), var) {
                return Flow::Slow;
            }
        }
        let start = self.build.write_cells(m);
        self.bind(m, var, start, at)
    }

    fn run_slowly(&self, m: &mut Machine, at: At) -> Flow {
        let var = self.var.deref(m);
        let start = self.build.write_cells(m);
        self.build.write_outputs(m, start);
        let bound = m.store.unify(var, Cell(start.0 as u64 + self.root));
        m.flow_after(bound, Flow::Jump(at.target(0)))
    }
}

#[derive(Clone, Copy)]
pub struct NewVariables<P, Places>(pub Places, pub PhantomData<P>);

impl<P: Operand, Places: List<P>> Op for NewVariables<P, Places> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        let start = m.store.bump(self.0.as_ref().len());
        for (index, place) in self.0.as_ref().iter().enumerate() {
            let var = m.store.init_var(start.plus(index));
            place.set(m, var);
        }
        Flow::Next
    }
}

#[derive(Clone, Copy)]
pub struct Move<P> {
    pub from: P,
    pub to: P,
}

impl<P: Operand> Op for Move<P> {
    #[inline(always)]
    fn run(&self, m: &mut Machine, _: At) -> Flow {
        self.to.set(m, self.from.get(m));
        Flow::Next
    }
}

#[derive(Clone, Copy)]
pub struct Fetch<P> {
    pub term: Data<Cell>,
    pub to: P,
    pub site: Pc,
}

impl<P: Operand> Op for Fetch<P> {
    fn run_slowly(&self, m: &mut Machine, _: At) -> Flow {
        match m.store.fetch_cells(self.term.as_ref()) {
            Ok(term) => self.to.set(m, term),
            Err(error) => return m.raise(error, Some(self.site)),
        }
        Flow::Next
    }
}
