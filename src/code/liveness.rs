//! Which variables hold a value that is still needed, at each instruction.

use fixedbitset::FixedBitSet;

use super::instruction::Role;
use super::lower::Draft;
use super::{Instruction, Label, Place};

pub(super) struct Liveness {
    /// What is live before each instruction, and an empty set after the last.
    before: Vec<FixedBitSet>,
    /// The index of each label's instruction.
    labels: Vec<usize>,
}

impl Liveness {
    /// One backward pass is enough, since all jumps go forward.
    pub(super) fn of(draft: &mut Draft) -> Liveness {
        let (count, empty) = (draft.steps.len(), FixedBitSet::with_capacity(draft.variables));
        let mut liveness =
            Liveness { before: vec![empty; count + 1], labels: vec![count; draft.labels] };
        // What failure needs in the guard being passed. Any of its instructions may fail.
        let mut on_failure = FixedBitSet::new();
        for (index, step) in draft.steps.iter_mut().enumerate().rev() {
            let instruction = &mut step.instruction;
            if let Instruction::Label(Label(label)) = *instruction {
                liveness.labels[label] = index;
            }
            let mut live = liveness.after(index, instruction, Role::Write).clone();
            let mut jumped = liveness.after(index, instruction, Role::WriteThenJump).clone();
            let mut read = FixedBitSet::with_capacity(draft.variables);
            instruction.for_each_place(|place, role| match (*place, role) {
                (Place::Var(var), Role::Read) => read.insert(var),
                (Place::Var(var), Role::Write) => live.remove(var),
                (Place::Var(var), Role::WriteThenJump) => jumped.remove(var),
                _ => {}
            });
            read.union_with(&jumped);
            live.union_with(&read);
            if matches!(instruction, Instruction::Commit { .. }) {
                on_failure = read;
            } else if step.guarded {
                live.union_with(&on_failure);
            } else {
                on_failure.clear();
            }
            liveness.before[index] = live;
        }
        liveness
    }

    pub(super) fn before(&self, index: usize) -> &FixedBitSet {
        &self.before[index]
    }

    /// What is live once the instruction at `index` has made its writes of the given kind.
    pub(super) fn after(
        &self,
        index: usize,
        instruction: &Instruction,
        write: Role,
    ) -> &FixedBitSet {
        let next = match write {
            Role::WriteThenJump => instruction.target().map(|Label(label)| self.labels[label]),
            _ => instruction.falls_through().then_some(index + 1),
        };
        &self.before[next.unwrap_or(self.before.len() - 1)]
    }
}
