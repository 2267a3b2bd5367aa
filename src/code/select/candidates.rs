//! The clauses that a call may still match.

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

/// Their numbers, in order. Trying one after another makes a list for each, so those share storage.
#[derive(Clone, Debug, Default)]
pub struct Candidates {
    all: Arc<[usize]>,
    tried: usize,
}

impl Candidates {
    pub fn without_first(&self) -> Candidates {
        Candidates { all: self.all.clone(), tried: self.tried + 1 }
    }
}

impl FromIterator<usize> for Candidates {
    fn from_iter<Clauses: IntoIterator<Item = usize>>(clauses: Clauses) -> Candidates {
        Candidates { all: clauses.into_iter().collect(), tried: 0 }
    }
}

impl Deref for Candidates {
    type Target = [usize];

    fn deref(&self) -> &[usize] {
        &self.all[self.tried..]
    }
}

impl PartialEq for Candidates {
    fn eq(&self, other: &Candidates) -> bool {
        **self == **other
    }
}

impl Eq for Candidates {}

impl Hash for Candidates {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}
