//! Calls every built-in predicate, the internal ones too, with a grid of wrong arguments. Each call
//! must give an answer, a failure or a Prolog error, and leave the machine in working order.

use std::panic::{self, AssertUnwindSafe};

use ponens::{Error, Machine, Options, Term};

/// Enough for the whole grid of a predicate with two arguments.
const CALLS: i64 = 750;

fn new_machine() -> Machine {
    let options = Options::new().host_access(false).capture_output(true);
    let options = options.memory_limit(8 << 20).inference_limit(5_000_000);
    let mut machine = Machine::with_options(&options).unwrap();
    machine.consult_text("grid.pl", include_str!("support/wrong_arguments.pl")).unwrap();
    machine
}

/// Goes through the grid for one predicate. An error says what went wrong, and with which call.
fn check(name: &str, arity: i64) -> Result<(), String> {
    let mut machine = new_machine();
    let mut done = 0;
    loop {
        let query = "call_nth(goal(Name, Arity, Count, Goal), N), N > Done, \
                     nb_setval(last_call, N-Goal), attempt(Goal), fail";
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            let answers = machine.query(query).bind("Name", Term::atom(name)).bind("Arity", arity);
            answers.bind("Count", CALLS).bind("Done", done).first()
        }));
        let outcome = outcome.map_err(|_| format!("{name}/{arity} panics"))?;
        let last = machine.query("nb_getval(last_call, N-Goal)").first();
        let Ok(Some(last)) = last else {
            return Err(format!("{name}/{arity} spoils the machine: {last:?}"));
        };
        match outcome {
            Ok(None) => return Ok(()),
            // `halt/1` and `abort/0` end the query, and an internal may throw after it has returned.
            Err(Error::Halted(_) | Error::Interrupted | Error::Exception { .. })
                if last.get::<i64>("N").unwrap() > done =>
            {
                done = last.get("N").unwrap();
            }
            other => return Err(format!("{last:?} ends with {other:?}")),
        }
    }
}

#[test]
fn no_call_panics_or_hangs() {
    let subjects: Vec<(String, i64)> = new_machine()
        .query("subject(Name, Arity)")
        .map(|answer| {
            let answer = answer.unwrap();
            (answer.get("Name").unwrap(), answer.get("Arity").unwrap())
        })
        .collect();
    for expected in ["atom_length", "$cut", "$wake", "bagof"] {
        assert!(subjects.iter().any(|(name, _)| name == expected), "{expected} is left out");
    }
    let faults: Vec<_> = (subjects.iter())
        // With `--nocapture`, the last line names the predicate that hangs or aborts.
        .inspect(|(name, arity)| println!("{name}/{arity}"))
        .filter_map(|(name, arity)| check(name, *arity).err())
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
