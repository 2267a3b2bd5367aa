//! Guessing which places hold unbound variables. A wrong guess costs only time.

use super::Lowering;
use crate::code::{Modes, Place};
use crate::store::Cell;

impl Lowering<'_> {
    /// Guesses for `place`, where the sample call, if there is one, has `term`.
    pub(super) fn expect(&mut self, place: Place, term: Option<Cell>) {
        let bit = 1u64.checked_shl(self.guessed).unwrap_or(0);
        self.guessed += 1;
        let guesses = match (self.modes, term) {
            (Modes::Guessed(guesses), _) => guesses,
            (Modes::Sampled(sample), Some(term)) if sample.store.deref(term).is_var() => bit,
            _ => 0,
        };
        if guesses & bit != 0 {
            self.draft.guesses |= bit;
            self.path.outputs.push(place);
        } else {
            self.sampled.extend(term.map(|term| (place, term)));
        }
    }

    /// Guesses for `part`, which gets argument `index` of the compound in `whole`.
    pub(super) fn expect_part(&mut self, whole: Place, index: usize, part: Place) {
        let term = self.modes.sample().and_then(|sample| {
            let &(_, term) = self.sampled.iter().find(|(place, _)| *place == whole)?;
            sample.store.args(sample.store.compound(term)?).get(index).copied()
        });
        self.expect(part, term);
    }

    pub(super) fn is_output(&self, place: Place) -> bool {
        self.path.outputs.contains(&place)
    }

    /// [`Lowering::is_output`] before a unification, after which the place is no longer one.
    pub(super) fn fill(&mut self, place: Place) -> bool {
        self.path.outputs.extract_if(.., |output| *output == place).count() > 0
    }
}
