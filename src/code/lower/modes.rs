//! Guessing which places hold unbound variables. A wrong guess costs only time.

use super::Lowering;
use crate::code::Place;
use crate::store::Cell;

impl Lowering<'_> {
    /// Notes that the sample call has `term` in `place`.
    pub(super) fn expect(&mut self, place: Place, term: Cell) {
        if self.sample.is_some_and(|sample| sample.store.deref(term).is_var()) {
            self.path.outputs.push(place);
        } else {
            self.sampled.push((place, term));
        }
    }

    /// Notes that `part` gets argument `index` of the compound in `whole`.
    pub(super) fn expect_part(&mut self, whole: Place, index: usize, part: Place) {
        let term = self.sample.and_then(|sample| {
            let &(_, term) = self.sampled.iter().find(|(place, _)| *place == whole)?;
            sample.store.args(sample.store.compound(term)?).get(index).copied()
        });
        term.into_iter().for_each(|term| self.expect(part, term));
    }

    pub(super) fn is_output(&self, place: Place) -> bool {
        self.path.outputs.contains(&place)
    }

    /// [`Lowering::is_output`] before a unification, after which the place is no longer one.
    pub(super) fn fill(&mut self, place: Place) -> bool {
        self.path.outputs.extract_if(.., |output| *output == place).count() > 0
    }
}
