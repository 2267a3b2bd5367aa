//! Register allocation.
//!
//! A variable is *permanent* if it is live across a call, or at the alternative of a choice point.
//! It has a slot of its own once the frame exists, and a register until then. A slot is never
//! reused, so what backtracking returns to is still there.
//!
//! Registers come from colouring the graph of variables that are live at once. A variable prefers
//! the register that a call will want it in, which makes most moves vanish.

use fixedbitset::FixedBitSet;

use super::instruction::Role;
use super::liveness::Liveness;
use super::lower::Draft;
use super::{Code, DISCARD, Instruction, NewFrame, Place, SPARE, Step};

struct Allocation {
    slots: Vec<Option<usize>>,
    frame_size: usize,
    registers: Vec<Option<usize>>,
}

pub(super) fn allocate(mut draft: Draft) -> Code {
    let liveness = Liveness::of(&mut draft);
    let mut allocation = Allocation::with_slots(&draft, &liveness);
    allocation.colour(&mut draft, &liveness);
    for (index, step) in draft.steps.iter_mut().enumerate() {
        allocation.rewrite(step, index, &liveness);
    }
    draft.steps.retain(|step| match &step.instruction {
        Instruction::Move { from, to } => from != to && *to != Place::Register(DISCARD),
        Instruction::Build(template) => !template.outputs.is_empty(),
        _ => true,
    });
    Code { steps: draft.steps, labels: draft.labels, guesses: draft.guesses }
}

impl Allocation {
    fn with_slots(draft: &Draft, liveness: &Liveness) -> Allocation {
        let mut permanent = FixedBitSet::with_capacity(draft.variables);
        for (index, step) in draft.steps.iter().enumerate() {
            match step.instruction {
                Instruction::Call { .. } => permanent.union_with(liveness.before(index + 1)),
                Instruction::Trust => permanent.union_with(liveness.before(index)),
                // Whatever removes the choice point early must be able to find its level.
                Instruction::SoftCut { level: Place::Var(level) } => permanent.insert(level),
                _ => {}
            }
        }
        // Those that a new frame starts with come first, so that it is filled in order.
        let pushes_frame = |step: &Step| {
            matches!(
                step.instruction,
                Instruction::Allocate(_) | Instruction::Call { frame: Some(_), .. }
            )
        };
        let pushes = draft.steps.iter().enumerate().filter(|(_, step)| pushes_frame(step));
        let saved =
            pushes.flat_map(|(index, _)| liveness.before(index + 1).intersection(&permanent));
        let (mut slots, mut frame_size) = (vec![None; draft.variables], 0);
        for var in saved.chain(permanent.ones()) {
            if slots[var].is_none() {
                slots[var] = Some(frame_size);
                frame_size += 1;
            }
        }
        Allocation { slots, frame_size, registers: vec![None; draft.variables] }
    }

    fn needs_register(&self, var: usize, framed: bool) -> bool {
        !framed || self.slots[var].is_none()
    }

    fn colour(&mut self, draft: &mut Draft, liveness: &Liveness) {
        let mut conflicts = vec![FixedBitSet::with_capacity(draft.variables); draft.variables];
        let mut preferences = Vec::new();
        for (index, step) in draft.steps.iter_mut().enumerate() {
            let framed = step.framed;
            let [next, jumped] = [Role::Write, Role::WriteThenJump]
                .map(|role| liveness.after(index, &step.instruction, role));
            step.instruction.for_each_place(|place, role| {
                let live = if role == Role::Write { next } else { jumped };
                if let Place::Var(var) = *place
                    && role != Role::Read
                    && live.contains(var)
                    && self.needs_register(var, framed)
                {
                    for other in live.ones().filter(|&o| o != var && self.needs_register(o, framed))
                    {
                        conflicts[var].insert(other);
                        conflicts[other].insert(var);
                    }
                }
            });
            if let Instruction::Call { moves, .. } | Instruction::Execute { moves, .. } =
                &step.instruction
            {
                preferences.extend(moves.iter().filter_map(|pair| match *pair {
                    (Place::Var(var), Place::Register(to)) if self.needs_register(var, framed) => {
                        Some((var, to))
                    }
                    _ => None,
                }));
            }
        }

        for (register, var) in draft.arguments.clone().enumerate() {
            self.registers[var] = Some(register);
        }
        for (var, register) in preferences {
            if conflicts[var].ones().all(|other| self.registers[other] != Some(register)) {
                self.registers[var].get_or_insert(register);
            }
        }
        for (var, conflicts) in conflicts.iter().enumerate() {
            if self.registers[var].is_none() {
                let taken: FixedBitSet =
                    conflicts.ones().filter_map(|other| self.registers[other]).collect();
                self.registers[var] = (0..).find(|&register| !taken.contains(register));
            }
        }
    }

    fn place(&self, var: usize, framed: bool) -> Place {
        match self.slots[var] {
            Some(slot) if framed => Place::Slot(slot),
            _ => Place::Register(self.registers[var].unwrap_or(DISCARD)),
        }
    }

    fn rewrite(&self, step: &mut Step, index: usize, liveness: &Liveness) {
        let framed = step.framed;
        let [next, jumped] = [Role::Write, Role::WriteThenJump]
            .map(|role| liveness.after(index, &step.instruction, role));
        step.instruction.for_each_place(|place, role| {
            if let Place::Var(var) = *place {
                let live = if role == Role::Write { next } else { jumped };
                let is_used = role == Role::Read || live.contains(var);
                *place = if is_used { self.place(var, framed) } else { Place::Register(DISCARD) };
                step.uses_slots |= matches!(place, Place::Slot(_));
            }
        });

        let is_call = matches!(step.instruction, Instruction::Call { .. });
        let live = if is_call { next } else { liveness.before(index) };
        step.live = live.ones().map(|var| self.place(var, framed || is_call)).collect();

        let new_frame = || {
            let mut saves = Vec::new();
            for (var, slot) in next.ones().filter_map(|var| Some((var, self.slots[var]?))) {
                // A slot in between gets junk, which nothing reads before it is written.
                saves.resize(saves.len().max(slot + 1), Place::Register(DISCARD));
                saves[slot] = self.place(var, false);
            }
            NewFrame { size: self.frame_size, saves }
        };
        match &mut step.instruction {
            Instruction::Allocate(frame) => *frame = new_frame(),
            Instruction::Call { frame, moves, .. } => {
                frame.iter_mut().for_each(|frame| *frame = new_frame());
                order_moves(moves);
            }
            Instruction::Execute { moves, .. } => order_moves(moves),
            Instruction::Build(template) | Instruction::Match { template, .. } => {
                template.outputs.retain(|(place, _)| *place != Place::Register(DISCARD));
            }
            _ => {}
        }
    }
}

/// Orders moves that are meant to happen at once, so that none overwrites another's source.
fn order_moves(moves: &mut Vec<(Place, Place)>) {
    let mut waiting: Vec<_> = moves.drain(..).filter(|(from, to)| from != to).collect();
    while let Some(&(_, blocked)) = waiting.first() {
        match waiting.iter().position(|(_, to)| waiting.iter().all(|(from, _)| from != to)) {
            Some(ready) => moves.push(waiting.remove(ready)),
            None => {
                let spare = Place::Register(SPARE);
                moves.push((blocked, spare));
                waiting
                    .iter_mut()
                    .filter(|(from, _)| *from == blocked)
                    .for_each(|(from, _)| *from = spare);
            }
        }
    }
}
