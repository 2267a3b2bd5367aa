//! Any text reads as terms and syntax errors, and each of its terms reads back after it is written.

#![no_main]

use std::cell::RefCell;

use libfuzzer_sys::fuzz_target;
use ponens::{Error, Machine, Options, Term};

thread_local! {
    /// One for each dialect. Reading changes nothing in a machine, so they serve every input.
    static MACHINES: RefCell<[Machine; 2]> = RefCell::new([false, true].map(new_machine));
}

fn new_machine(iso: bool) -> Machine {
    let options = Options::new().iso(iso).host_access(false).capture_output(true);
    let options = options.memory_limit(64 << 20).inference_limit(1_000_000);
    let mut machine = Machine::with_options(&options).expect("a machine starts");
    machine.consult_text("reader.pl", include_str!("reader.pl")).expect("the check loads");
    machine
}

fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    MACHINES.with_borrow_mut(|machines| {
        for machine in machines {
            let fault =
                machine.query("fault(Text, Fault)").bind("Text", Term::string(&text)).first();
            assert!(matches!(fault, Ok(None)), "{fault:?}");
            // A query's syntax error quotes its source. If it has none, it ends at its first goal.
            if let Err(error @ Error::Source(_)) = machine.query(&format!("abort, {text}")).first()
            {
                assert!(!error.to_string().is_empty());
            }
            machine.take_output();
        }
    });
});
