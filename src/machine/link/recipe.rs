//! Compiling a block again, for native code to be made from. Keeping the instructions would take more
//! memory than the block does.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;

use super::UnitId;
use super::selector::Selector;
use super::unit::Part;
use crate::code::{Code, Modes};
use crate::machine::Machine;
use crate::machine::assembler::{Placed, measure};
use crate::machine::threaded::Pc;

/// How a block was made.
pub(in crate::engine::machine) struct Recipe {
    pub unit: UnitId,
    pub selectors: Vec<Selector>,
    pub(super) clause: Option<ClauseRecipe>,
}

pub(super) struct ClauseRecipe {
    part: usize,
    guesses: u64,
    /// The program may change in ways that leave the block right, and yet would have it compiled otherwise.
    fingerprint: u64,
}

impl ClauseRecipe {
    pub fn of(part: usize, code: &Code) -> ClauseRecipe {
        let mut hasher = FxHasher::default();
        for step in &code.steps {
            (&step.instruction, step.framed, step.guarded).hash(&mut hasher);
        }
        ClauseRecipe { part, guesses: code.guesses, fingerprint: hasher.finish() }
    }
}

#[cfg_attr(not(native), expect(dead_code, reason = "only native code follows recipes"))]
impl Machine {
    /// The instructions of the block at `start`, and where each selector and step is in it.
    pub(in crate::engine::machine) fn follow_recipe(
        &mut self,
        recipe: &Recipe,
        start: Pc,
    ) -> Option<(Code, Vec<Placed>)> {
        let mut code = Code::default();
        if let Some(own) = &recipe.clause {
            let Part::Clause(entrance) = self.linker.unit(recipe.unit).part_at(own.part).clone()
            else {
                return None;
            };
            let (_, parsed) = self.parse_clause(recipe.unit, entrance.clause);
            code = parsed.compile(entrance.entry, &entrance.known, Modes::Guessed(own.guesses));
            self.add_probes(&mut code, recipe.unit);
            (ClauseRecipe::of(own.part, &code).fingerprint == own.fingerprint).then_some(())?;
        }
        let emit = self.emitter(recipe.unit, &recipe.selectors, &code, None);
        let places = measure(self.store.registers(), code.labels, start, move |asm| _ = emit(asm));
        Some((code, places))
    }

    /// Has the unit own native code, which counts like the rest.
    pub(in crate::engine::machine) fn keep_native(
        &mut self,
        unit: UnitId,
        extent: crate::machine::native::Extent,
    ) {
        self.linker.code_bytes += extent.bytes();
        self.linker.unit(unit).native.push(extent);
    }
}
