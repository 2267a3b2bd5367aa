//! What native code needs from the block of threaded code that it stands for.

use crate::code::{Code, Instruction};
use crate::machine::assembler::{Assembler, Target};
use crate::machine::link::Selector;
use crate::machine::ops::HashedKeys;
use crate::machine::threaded::Pc;
use crate::store::Key;

pub struct Links {
    /// The first operation of each selector, and then of each step.
    pub(super) operations: Vec<Pc>,
    /// For each of those, the words that the linker keeps pointing at where it may go.
    pub(super) words: Vec<Vec<Pc>>,
}

impl Links {
    /// Adds those words to the block. A switch has them for an unbound position, for other keys, and then
    /// for each case. One that hashes has, in place of the cases, the start of its table of keys and words.
    pub fn gather(
        asm: &mut Assembler,
        selectors: &[Selector],
        code: &Code,
        operations: Vec<Pc>,
    ) -> Links {
        let mut words: Vec<_> =
            selectors.iter().map(|selector| selector_words(asm, selector)).collect();
        words.extend(code.steps.iter().map(|step| match step.instruction {
            Instruction::Call { callee, .. } | Instruction::Execute { callee, .. } => {
                vec![asm.word(Target::Predicate(callee))]
            }
            _ => Vec::new(),
        }));
        Links { operations, words }
    }
}

pub(super) fn hashed(cases: &[(Key, Target)]) -> HashedKeys<Vec<Key>> {
    HashedKeys::new(&cases.iter().map(|&(key, _)| key).collect::<Vec<_>>())
}

fn selector_words(asm: &mut Assembler, selector: &Selector) -> Vec<Pc> {
    let targets = match *selector {
        Selector::Fail | Selector::Trust { .. } | Selector::Probe(_) => Vec::new(),
        Selector::Switch { ref cases, other, unbound, .. }
            if cases.len() > Selector::MAX_LISTED_KEYS =>
        {
            let mut words = vec![asm.word(unbound), asm.word(other)];
            for key in hashed(cases).table {
                let case = cases.iter().find(|case| case.0 == key);
                let start = asm.word(Target::At(Pc(key.bits() as usize)));
                asm.word(case.map_or(other, |case| case.1));
                words.extend((words.len() == 2).then_some(start));
            }
            return words;
        }
        Selector::Switch { ref cases, other, unbound, expects_key, .. } => {
            // The expected case comes next, and a word for it would make a stub for nothing.
            let target =
                |index: usize| if expects_key && index == 0 { other } else { cases[index].1 };
            [unbound, other].into_iter().chain((0..cases.len()).map(target)).collect()
        }
        Selector::Unbound { bound, .. } => vec![bound],
        Selector::Type { other, unbound, .. } => vec![unbound, other],
        Selector::Order { cases, .. } => cases.to_vec(),
        Selector::Guard { rest } | Selector::Try { rest, .. } | Selector::Retry { rest, .. } => {
            vec![rest]
        }
        Selector::Tentative { rest, retry } => vec![rest, retry],
    };
    targets.into_iter().map(|target| asm.word(target)).collect()
}
