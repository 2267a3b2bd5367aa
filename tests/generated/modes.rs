//! The ways in which Ponens can run a generated program, which must all print the same, and the
//! way to run a wild one.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use ponens::{Error, Machine, Options};

use super::choices::Choices;

pub const DRIVER: &str = include_str!("driver.pl");
pub const INTERPRETER: &str = include_str!("interpreter.pl");
const WILD: &str = include_str!("wild.pl");

#[derive(Clone, Copy, Debug)]
pub enum Mode {
    Compiled,
    Unindexed,
    Collecting,
    Native,
    NativeCollecting,
    Interpreted,
}

/// A machine that runs one program after another, each loaded in place of the last.
pub struct Runner {
    mode: Mode,
    machine: Machine,
}

impl Runner {
    pub fn new(mode: Mode) -> Runner {
        let (setup, inferences) = match mode {
            Mode::Compiled => ("true", 100_000),
            Mode::Unindexed => ("'$unindexed'", 1_000_000),
            Mode::Collecting => ("'$collect_often'", 1_000_000),
            Mode::Native => ("'$always_native'", 1_000_000),
            Mode::NativeCollecting => ("'$always_native', '$collect_often'", 1_000_000),
            Mode::Interpreted => ("true", 100_000_000),
        };
        let mut machine = machine_with_driver(64 << 20, inferences);
        machine.consult_text("interpreter.pl", INTERPRETER).expect("the interpreter loads");
        assert!(matches!(machine.query(setup).first(), Ok(Some(_))));
        Runner { mode, machine }
    }

    /// What the program prints, or `None` if it goes past the limit on inferences.
    pub fn transcript(&mut self, id: u64, program: &str) -> Option<String> {
        if let Err(error) = self.machine.consult_text("generated.pl", program) {
            panic!("{program}\n{error}");
        }
        let solver = if matches!(self.mode, Mode::Interpreted) { "solve" } else { "call" };
        // The program before may have left tables, even incomplete ones.
        let query = format!("'$abandon_tables'(0), abolish_all_tables, run({id}, {solver})");
        let outcome = self.machine.query(&query).first();
        let printed = self.machine.take_output();
        match outcome {
            Ok(Some(_)) => Some(printed),
            Err(Error::InferenceLimit) => None,
            other => panic!("{program}\n{:?} ends with {other:?}", self.mode),
        }
    }
}

fn machine_with_driver(memory: usize, inferences: u64) -> Machine {
    let options = Options::new().host_access(false).capture_output(true);
    let options = options.memory_limit(memory).inference_limit(inferences);
    let mut machine = Machine::with_options(&options).expect("a machine starts");
    machine.consult_text("driver.pl", DRIVER).expect("the driver loads");
    machine
}

/// Runs a wild program, on a small machine of its own since it may spoil that. Any outcome will do
/// but a crash. Returns what it printed.
pub fn survive(id: u64, program: &str, mut choices: Choices) -> String {
    let mut machine = machine_with_driver(choices.pick(&[2, 3, 8]) << 20, 300_000);
    machine.consult_text("wild.pl", WILD).expect("the helpers load");
    if let Err(error) = machine.consult_text("generated.pl", program) {
        panic!("{program}\n{error}");
    }
    let setup = choices.pick(&[
        "true",
        "true",
        "'$collect_often'",
        "'$unindexed'",
        "set_prolog_flag(occurs_check, error)",
    ]);
    let native = choices.pick(&["'$always_native'", "'$always_native'", "true"]);
    // An inference can cost the size of a term, as in `member(L, L)`, so their number bounds no time.
    // A loop inside the engine ignores the interrupt, and still shows as a hang.
    let (interrupter, (_running, ended)) = (machine.interrupter(), mpsc::channel::<()>());
    thread::spawn(move || {
        while ended.recv_timeout(Duration::from_secs(5)) == Err(RecvTimeoutError::Timeout) {
            interrupter.interrupt();
        }
    });
    // The second run meets what the first has left behind.
    for first in [setup, "garbage_collect"] {
        _ = machine.query(&format!("{native}, {first}, run({id}, call)")).first();
    }
    machine.take_output()
}

/// A runner for each mode.
pub struct Runners([Runner; 6]);

impl Runners {
    pub fn new() -> Runners {
        Runners(
            [
                Mode::Compiled,
                Mode::Unindexed,
                Mode::Collecting,
                Mode::Native,
                Mode::NativeCollecting,
                Mode::Interpreted,
            ]
            .map(Runner::new),
        )
    }

    /// What the program prints in every mode, or `None` if it takes too long. An error describes
    /// how two modes differ.
    pub fn agreed(&mut self, id: u64, program: &str) -> Result<Option<String>, String> {
        let [compiled, others @ ..] = &mut self.0;
        let Some(expected) = compiled.transcript(id, program) else { return Ok(None) };
        for other in others {
            let printed = other.transcript(id, program).unwrap_or_else(|| "no end".into());
            compare(program, &expected, &format!("{:?}", other.mode), &printed)?;
        }
        Ok(Some(expected))
    }
}

/// An error shows the program, and the first line at which the transcripts differ.
pub fn compare(program: &str, compiled: &str, name: &str, other: &str) -> Result<(), String> {
    if compiled == other {
        return Ok(());
    }
    let same = compiled.lines().zip(other.lines()).take_while(|(a, b)| a == b).count();
    let query = compiled.lines().take(same).filter(|&line| line == "?-").count();
    let [ours, theirs] = [compiled, other].map(|text| text.lines().nth(same).unwrap_or("the end"));
    Err(format!(
        "{program}% Query {query}, line {}\n% Compiled: {ours}\n% {name}: {theirs}\n",
        same + 1
    ))
}
