//! The input steers the generator of programs, and every mode of running one must print the same.

#![no_main]

#[path = "../../tests/generated"]
mod generated {
    pub mod choices;
    pub mod generator;
    pub mod modes;
}

use std::cell::RefCell;

use generated::choices::Choices;
use generated::generator;
use generated::modes::Runners;
use libfuzzer_sys::fuzz_target;

thread_local! {
    static RUNNERS: RefCell<Runners> = RefCell::new(Runners::new());
}

fuzz_target!(|script: &[u8]| {
    let program = generator::program(0, Choices::new(script.len() as u64, script));
    if let Err(difference) = RUNNERS.with_borrow_mut(|runners| runners.agreed(0, &program)) {
        panic!("{difference}");
    }
});
