//! Values that exist apart from any machine: atoms, numbers and owned terms.

mod number;
mod owned;

pub use number::Number;
pub use owned::{Name, Term};
