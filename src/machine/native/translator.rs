//! Translating one block: what is known along the way, and the ways out of the main line.
//!
//! Until the code for a step has passed its last exit, it does nothing that cannot be done again, since
//! an exit starts the step over in threaded code. That goes on to the next entry: a continuation, an
//! alternative, or what follows a step that native code leaves alone.

use dynasmrt::{AssemblyOffset, DynamicLabel, DynasmApi};

use super::arena::{Arena, Extent};
use super::raw;
use super::routines::Routines;
use super::x64::{
    ALARM, Assembler, BOUNDARY, GUARD_ALTERNATIVE, GUARD_RETRY, GUARD_TRAIL, TRAIL_LENGTH, x64,
};
use crate::code::{Code, Instruction, Label, Place};
use crate::machine::Builtin;
use crate::machine::assembler::Placed;
use crate::machine::link::Selector;
use crate::machine::threaded::Pc;
use crate::store::Tag;

/// After a step that is left to threaded code, this many must follow for coming back to pay.
const WORTH_ENTERING: usize = 3;

/// What holds at a point of the code, however it is reached.
#[derive(Clone, Default)]
pub struct Facts {
    /// The registers and slots that hold a dereferenced term with this tag.
    pub tags: Vec<(Place, Tag)>,
    pub may_have_wakeups: bool,
    /// Whether a woken goal may have made the guard push a choice point.
    pub may_be_paused: bool,
    /// A guard is not entered until something is done that its failure would have to undo.
    pub deferred: Option<Guard>,
}

#[derive(Clone, Copy)]
pub enum Guard {
    /// It goes where this word says, and a second word has the alternative of a tentative clause.
    Clause(Pc, Option<Pc>),
    InClause(Label),
}

impl Facts {
    fn at_entry() -> Facts {
        Facts { may_have_wakeups: true, may_be_paused: true, ..Facts::default() }
    }

    pub fn tag(&self, place: Place) -> Option<Tag> {
        match place {
            Place::Constant(cell) => Some(cell.tag()),
            _ => self.tags.iter().find(|known| known.0 == place).map(|known| known.1),
        }
    }

    pub fn set_tag(&mut self, place: Place, tag: Option<Tag>) {
        self.tags.retain(|known| known.0 != place);
        self.tags.extend(tag.map(|tag| (place, tag)));
    }

    pub fn meet(&mut self, other: &Facts) {
        self.tags.retain(|known| other.tags.contains(known));
        self.may_have_wakeups |= other.may_have_wakeups;
        self.may_be_paused |= other.may_be_paused;
    }
}

/// Where the translator is.
#[derive(Clone)]
pub struct Point {
    pub facts: Facts,
    /// The number of the selector or the step, counting through both.
    pub index: usize,
    pub is_guarded: bool,
}

type Cold<'a> = Box<dyn FnOnce(&mut Translator<'a>) + 'a>;

pub struct Translator<'a> {
    pub asm: Assembler,
    pub at: Point,
    /// By selector, and then by step.
    pub places: &'a [Placed],
    pub builtins: &'a [&'static Builtin],
    /// The address of the flag that asks the profiler for a sample.
    pub profile_alarm: usize,
    /// Whether the block leaves a choice point or has a guard, so that its bindings tend to be trailed.
    pub may_backtrack: bool,
    /// The slot whose integer is in `rax` at this offset of the code.
    pub compared: Option<(Place, usize)>,
    pub backtrack: DynamicLabel,
    pub unify: DynamicLabel,
    pub excludes: DynamicLabel,
    leave: DynamicLabel,
    /// For each label of the code: its native one, its operation, and what the jumps so far have in common.
    labels: Vec<(DynamicLabel, Pc, Option<Facts>)>,
    cold: Vec<(DynamicLabel, Point, Cold<'a>)>,
    /// The latest exit, with its step and whether it enters a guard.
    last_exit: Option<(usize, bool, DynamicLabel)>,
    entries: Vec<(Pc, usize)>,
    /// The labels that stand for addresses in the arena.
    outside: Vec<(DynamicLabel, usize)>,
}

impl<'a> Translator<'a> {
    pub fn new(
        places: &'a [Placed],
        builtins: &'a [&'static Builtin],
        profile_alarm: usize,
    ) -> Self {
        let mut asm = Assembler::new_with_capacity(0, 2048, 0, 0, 64, 0, 128);
        let [backtrack, unify, excludes, leave] = [(); 4].map(|()| asm.new_dynamic_label());
        Translator {
            asm,
            at: Point { facts: Facts::at_entry(), index: 0, is_guarded: false },
            places,
            builtins,
            profile_alarm,
            may_backtrack: false,
            compared: None,
            backtrack,
            unify,
            excludes,
            leave,
            labels: Vec::new(),
            cold: Vec::new(),
            last_exit: None,
            entries: Vec::new(),
            outside: Vec::new(),
        }
    }

    /// The installed code, and the address in it for each operation that is an entry.
    pub fn block(
        mut self,
        selectors: &'a [Selector],
        code: &'a Code,
        arena: &mut Arena,
        routines: &Routines,
    ) -> Option<(Extent, Vec<(Pc, usize)>)> {
        self.entries.push((self.places.first()?.start, 0));
        for (index, selector) in selectors.iter().enumerate() {
            self.at.index = index;
            self.selector(selector);
        }
        self.steps(code, selectors.len());
        while !self.cold.is_empty() {
            for (label, point, emit) in std::mem::take(&mut self.cold) {
                self.at = point;
                x64!(self.asm; =>label);
                emit(&mut self);
            }
        }

        let shared = [
            (self.backtrack, routines.fail),
            (self.unify, routines.unify),
            (self.excludes, routines.excludes),
            (self.leave, routines.exit),
        ];
        let Translator { mut asm, mut entries, outside, .. } = self;
        let (extent, start) = arena.install(asm.offset().0, |start| {
            for (label, address) in shared.into_iter().chain(outside) {
                let offset = AssemblyOffset(address.wrapping_sub(start));
                asm.labels_mut().define_dynamic(label, offset).ok()?;
            }
            asm.finalize().ok()
        })?;
        entries.iter_mut().for_each(|(_, offset)| *offset += start);
        Some((extent, entries))
    }

    fn steps(&mut self, code: &'a Code, first: usize) {
        self.labels =
            (0..code.labels).map(|_| (self.asm.new_dynamic_label(), Pc::STOP, None)).collect();
        let mut alternatives = Vec::new();
        for (step, placed) in code.steps.iter().zip(&self.places[first..]) {
            match step.instruction {
                Instruction::Label(Label(label)) => self.labels[label].1 = placed.start,
                Instruction::Try { alternative: label, .. }
                | Instruction::Guard { otherwise: label } => alternatives.push(label),
                _ => {}
            }
        }
        let (mut is_reached, mut is_entry) = (true, false);
        for (index, step) in code.steps.iter().enumerate() {
            (self.at.index, self.at.is_guarded) = (first + index, step.guarded);
            if let Instruction::Label(label) = step.instruction {
                is_reached = self.place_label(label, is_reached);
                is_entry |= alternatives.contains(&label);
                continue;
            }
            let mut ahead = code.steps[index..].iter().take(WORTH_ENTERING);
            let is_worthwhile = || ahead.all(|step| self.translates(&step.instruction));
            if std::mem::take(&mut is_entry) || !is_reached && { is_worthwhile }() {
                if is_reached {
                    self.enter_guard();
                }
                self.compared = None;
                self.entries.push((self.operation(), self.asm.offset().0));
                (self.at.facts, is_reached) = (Facts::at_entry(), true);
            }
            if is_reached && self.translates(&step.instruction) {
                self.step(step, code.steps.get(index + 1));
                is_reached = step.instruction.falls_through();
            } else if is_reached {
                self.exit_here();
                is_reached = false;
            }
            if let Instruction::Call { .. } = step.instruction {
                (is_reached, is_entry) = (false, true);
            }
        }
    }

    /// Whether the code after it is reached.
    fn place_label(&mut self, Label(label): Label, is_fallen_into: bool) -> bool {
        let (native, _, arrivals) = self.labels[label].clone();
        match &arrivals {
            Some(facts) if is_fallen_into => {
                self.enter_guard();
                self.at.facts.meet(facts);
            }
            Some(facts) => self.at.facts = facts.clone(),
            None => {}
        }
        self.compared = None;
        x64!(self.asm; =>native);
        is_fallen_into || arrivals.is_some()
    }

    /// The label for a jump from here. No guard may be deferred.
    pub fn label(&mut self, Label(label): Label) -> DynamicLabel {
        let (native, _, arrivals) = &mut self.labels[label];
        let facts = Facts { deferred: None, ..self.at.facts.clone() };
        arrivals.get_or_insert_with(|| facts.clone()).meet(&facts);
        *native
    }

    pub fn operation_of(&self, Label(label): Label) -> Pc {
        self.labels[label].1
    }

    pub fn operation(&self) -> Pc {
        self.places[self.at.index].start
    }

    /// A word of the trailer, which the linker keeps pointing at some code.
    pub fn word(&self, index: usize) -> Pc {
        self.places[self.at.index].trailer.plus(index)
    }

    pub fn new_label(&mut self) -> DynamicLabel {
        self.asm.new_dynamic_label()
    }

    /// A label for code that goes after the main line.
    pub fn cold(&mut self, emit: impl FnOnce(&mut Translator<'a>) + 'a) -> DynamicLabel {
        let label = self.new_label();
        self.cold.push((label, self.at.clone(), Box::new(emit)));
        label
    }

    /// A label that starts the step over in threaded code.
    pub fn exit(&mut self) -> DynamicLabel {
        let (index, enters_guard) = (self.at.index, self.at.facts.deferred.is_some());
        match self.last_exit {
            Some((own, enters, label)) if (own, enters) == (index, enters_guard) => label,
            _ => {
                let label = self.cold(Translator::exit_here);
                self.last_exit = Some((index, enters_guard, label));
                label
            }
        }
    }

    pub fn exit_here(&mut self) {
        self.enter_guard();
        let handler = self.places[self.at.index].handler.expect("only a label has no operation");
        let (operation, leave) = (self.operation(), self.leave);
        x64!(self.asm
            ; mov rax, QWORD operation.0 as i64
            ; mov rcx, QWORD handler as usize as i64
            ; jmp =>leave
        );
    }

    /// A label that fails.
    pub fn failure(&mut self) -> DynamicLabel {
        match self.at.facts.deferred {
            Some(Guard::Clause(word, _)) => self.through(word),
            Some(Guard::InClause(label)) => self.labels[label.0].0,
            None => self.backtrack,
        }
    }

    /// A label for the part of the same unit that `word` leads to. Once that has native code, it is for good.
    pub fn through(&mut self, word: Pc) -> DynamicLabel {
        let Some(address) = raw::native_entry(word.read()) else {
            return self.cold(move |t| t.jump_through(word));
        };
        let label = self.new_label();
        self.outside.push((label, address));
        label
    }

    pub fn jump_to_part(&mut self, word: Pc) {
        if raw::native_entry(word.read()).is_none() {
            return self.jump_through(word);
        }
        let part = self.through(word);
        x64!(self.asm; jmp =>part);
    }

    pub fn jump_through(&mut self, word: Pc) {
        x64!(self.asm; movabs rax, word.0 as i64; jmp QWORD [rax + 8]);
    }

    /// Puts what `word` says in `rcx`.
    pub fn load_word(&mut self, word: Pc) {
        x64!(self.asm; mov rcx, QWORD word.0 as i64; mov rcx, [rcx]);
    }

    /// Enters the guard that has been deferred, if any has. It uses `rcx`.
    pub fn enter_guard(&mut self) {
        match self.at.facts.deferred.take() {
            None => return,
            Some(Guard::Clause(rest, retry)) => {
                if let Some(retry) = retry {
                    self.load_word(retry);
                    x64!(self.asm; mov [machine + GUARD_RETRY], rcx);
                }
                self.load_word(rest);
            }
            Some(Guard::InClause(label)) => {
                let otherwise = self.operation_of(label);
                x64!(self.asm; mov rcx, QWORD otherwise.0 as i64);
            }
        }
        x64!(self.asm
            ; mov [machine + GUARD_ALTERNATIVE], rcx
            ; mov [machine + BOUNDARY], heap
            ; mov rcx, [machine + TRAIL_LENGTH]
            ; mov [machine + GUARD_TRAIL], rcx
        );
    }

    /// Exits if goals may be waiting to be woken, which raise the alarm.
    pub fn expect_no_wakeups(&mut self) {
        if std::mem::take(&mut self.at.facts.may_have_wakeups) {
            let exit = self.exit();
            x64!(self.asm; cmp QWORD [machine + ALARM], 0; jz =>exit);
        }
    }
}
