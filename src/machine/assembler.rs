//! Laying operations out in a block.
//!
//! The caller's emitting function runs twice: once to measure, and once, with every address known,
//! to write. A block has three sections: the main line of code, code that is out of line, and data.

use std::any::TypeId;

use super::fusion;
use super::native::default_entry;
use super::site::{Layout, Provenance, Site};
use super::threaded::{Block, Data, HEADER, Handler, Op, Operand, Pc, handler, words_of};
use crate::code::{Label, Place, PredicateId};
use crate::store::{Addr, Cell, WORD};

/// Where each section is taken to start while measuring.
const MEASURED_FROM: Pc = Pc(1 << 30);

/// What a trailer word leads to.
#[derive(Clone, Copy)]
pub(super) enum Target {
    At(Pc),
    Label(Label),
    /// The code of a predicate, whatever it is at the time.
    Predicate(PredicateId),
    /// A part of the same unit that may not be compiled yet.
    Part(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Section {
    Main,
    OutOfLine,
    Data,
}

pub(super) struct Assembled {
    pub block: Block,
    /// The trailer words that the linker has to fill.
    pub references: Vec<(Pc, Target)>,
}

pub(super) struct Assembler {
    /// `None` while measuring.
    block: Option<Block>,
    /// The next free address of each section.
    ends: [Pc; 3],
    pub section: Section,
    labels: Vec<(Section, Pc)>,
    references: Vec<(Pc, Target)>,
    constants: Vec<(Cell, Pc)>,
    /// For each section, the types and the addresses of the operations that it ends with.
    runs: [Vec<(TypeId, Pc)>; 3],
    registers: Addr,
    /// The frame of the clause that is being emitted.
    pub layout: Option<Layout>,
    marks: Option<Vec<Placed>>,
}

/// Where the operations for a selector or an instruction are.
#[derive(Clone, Copy)]
#[cfg_attr(not(native), expect(dead_code, reason = "only native code asks"))]
pub(super) struct Placed {
    /// The first of them, or for a label the one that it leads to.
    pub start: Pc,
    /// The handler that runs that one alone.
    pub handler: Option<Handler>,
    /// The trailer of the last.
    pub trailer: Pc,
}

/// What `emit` has marked in the block at `start`, which it has assembled before.
pub(super) fn measure(
    registers: Addr,
    labels: usize,
    start: Pc,
    emit: impl FnOnce(&mut Assembler),
) -> Vec<Placed> {
    let mut assembler = Assembler::new(registers, labels);
    (assembler.ends[Section::Main as usize], assembler.marks) = (start, Some(Vec::new()));
    emit(&mut assembler);
    assembler.marks.unwrap_or_default()
}

pub(super) fn assemble(
    registers: Addr,
    labels: usize,
    mut emit: impl FnMut(&mut Assembler),
) -> Assembled {
    let mut assembler = Assembler::new(registers, labels);
    emit(&mut assembler);

    let [main, out_of_line, data] = assembler.ends.map(|end| (end.0 - MEASURED_FROM.0) / WORD);
    let block = Block::new(main + out_of_line + data);
    let starts = [0, main, main + out_of_line].map(|offset| block.start().plus(offset));
    for (section, pc) in &mut assembler.labels {
        pc.0 = starts[*section as usize].0 + (pc.0 - MEASURED_FROM.0);
    }
    (assembler.block, assembler.ends, assembler.section) = (Some(block), starts, Section::Main);
    assembler.constants.clear();
    assembler.layout = None;
    emit(&mut assembler);
    Assembled { block: assembler.block.expect("it was just set"), references: assembler.references }
}

impl Assembler {
    fn new(registers: Addr, labels: usize) -> Assembler {
        Assembler {
            block: None,
            ends: [MEASURED_FROM; 3],
            section: Section::Main,
            labels: vec![(Section::Main, MEASURED_FROM); labels],
            references: Vec::new(),
            constants: Vec::new(),
            runs: Default::default(),
            registers,
            layout: None,
            marks: None,
        }
    }

    /// Tells [`measure`] that the operations of a selector or an instruction come next.
    pub fn mark(&mut self) {
        let start = self.here();
        self.marks
            .iter_mut()
            .for_each(|marks| marks.push(Placed { start, handler: None, trailer: start }));
    }

    /// The address of the next operation.
    pub fn here(&self) -> Pc {
        self.ends[self.section as usize]
    }

    fn append<T: Copy>(&mut self, section: Section, values: &[T]) -> Pc {
        let at = self.ends[section as usize];
        self.ends[section as usize] = at.plus(size_of_val(values).div_ceil(WORD));
        if let Some(block) = &mut self.block {
            block.write(at, values);
        }
        at
    }

    pub fn place_label(&mut self, Label(label): Label) {
        self.labels[label] = (self.section, self.here());
    }

    /// Adds an operation, and returns its address.
    pub fn op<O: Op>(&mut self, op: O, targets: &[Target]) -> Pc {
        debug_assert!(O::TRAILER == 0 || O::TRAILER == targets.len());
        let start = self.start_op(TypeId::of::<O>(), handler::<O>);
        self.append(self.section, &[op]);
        debug_assert_eq!(self.here(), start.plus(HEADER + words_of::<O>()));
        if self.marks.is_some() {
            self.note_op(handler::<O>);
        }
        self.trailer(targets);
        start
    }

    #[inline(never)]
    fn note_op(&mut self, handler: Handler) {
        let (trailer, is_main) = (self.here(), self.section == Section::Main);
        if let Some(last) =
            self.marks.as_mut().and_then(|marks| marks.last_mut()).filter(|_| is_main)
        {
            last.handler.get_or_insert(handler);
            last.trailer = trailer;
        }
    }

    /// Writes a handler, and lets the operations before it run on into it if they often do.
    fn start_op(&mut self, kind: TypeId, handler: Handler) -> Pc {
        let start = self.append(self.section, &[handler]);
        self.append(self.section, &default_entry());
        let Some(block) = &mut self.block else { return start };
        let run = &mut self.runs[self.section as usize];
        if run.len() == fusion::LONGEST {
            run.remove(0);
        }
        run.push((kind, start));
        for first in 0..run.len() - 1 {
            if let Some(fused) = fusion::handler_for(&run[first..]) {
                block.write(run[first].1, &[fused]);
            }
        }
        start
    }

    fn trailer(&mut self, targets: &[Target]) {
        for &target in targets {
            let known = match target {
                Target::At(pc) => Some(pc),
                Target::Label(Label(label)) => Some(self.labels[label].1),
                Target::Predicate(_) | Target::Part(_) => None,
            };
            let word = self.append(self.section, &[known.unwrap_or(Pc::STOP)]);
            if known.is_none() && self.block.is_some() {
                self.references.push((word, target));
            }
        }
    }

    pub fn data<T: Copy>(&mut self, values: &[T]) -> Data<T> {
        Data::new(self.append(Section::Data, values), values.len())
    }

    /// Stores a site, and returns the word to put before a continuation that has it.
    pub fn site(
        &mut self,
        live: &[Place],
        framed: bool,
        guarded: bool,
        source: Option<Provenance>,
    ) -> Target {
        let (mut slots, mut registers) = (Vec::new(), Vec::new());
        for place in live {
            match *place {
                Place::Slot(slot) => slots.push(slot as u16),
                Place::Register(register) => registers.push(register as u16),
                Place::Var(_) | Place::Constant(_) => {}
            }
        }
        let none = self.data(&[]);
        let plain = Layout { size: slots.len(), cut_levels: none, soft_cut_levels: none };
        let site = Site {
            layout: self.layout.unwrap_or(plain),
            slots: self.data(&slots),
            registers: self.data(&registers),
            framed,
            guarded,
            source,
        };
        Target::At(self.append(Section::Data, &[site]))
    }

    /// Makes the next operation a continuation with this site.
    pub fn before_continuation(&mut self, site: Target) {
        self.runs[self.section as usize].clear();
        self.trailer(&[site]);
    }

    /// A continuation that has this site and is never run, for pausing in the middle of a clause.
    pub fn anchor(&mut self, site: Target) -> Pc {
        let section = std::mem::replace(&mut self.section, Section::Data);
        self.trailer(&[site, Target::At(Pc::STOP)]);
        self.section = section;
        Pc(self.ends[Section::Data as usize].0 - WORD)
    }

    pub fn operand<P: Operand>(&mut self, place: Place) -> P {
        match place {
            Place::Register(register) => P::at(self.registers.plus(register)),
            Place::Slot(slot) => P::in_frame(super::stack::Frame::HEADER + slot),
            Place::Constant(cell) => P::at(Addr(self.constant(cell).0)),
            Place::Var(_) => unreachable!("registers are allocated before assembly"),
        }
    }

    fn constant(&mut self, cell: Cell) -> Pc {
        let recent = self.constants.iter().rev().take(8).find(|(other, _)| *other == cell);
        recent.map(|&(_, at)| at).unwrap_or_else(|| {
            let at = self.append(Section::Data, &[cell]);
            self.constants.push((cell, at));
            at
        })
    }
}

/// Binds `$list` to `$vector` as an array if it has one of the given lengths, and otherwise as
/// [`Data`], and evaluates `$body`. So there is an unrolled handler for each common length.
macro_rules! unrolled {
    ($assembler:expr, $vector:expr, [$($length:literal)*], |$list:ident| $body:expr) => {{
        let vector = $vector;
        $(if let Ok($list) = <[_; $length]>::try_from(&vector[..]) { $body; } else)* {
            let $list = $assembler.data(&vector);
            $body;
        }
    }};
}

/// Evaluates `$body` with the constant `$name` equal to `$value`, which must be one of those
/// listed, or else equal to `$other`.
macro_rules! specialised {
    ($value:expr, [$($case:literal)*] else $other:expr, |$name:ident| $body:expr) => {
        match $value {
            $($case => { const $name: usize = $case; $body; })*
            _ => { const $name: usize = $other; $body; }
        }
    };
}

pub(super) use {specialised, unrolled};
