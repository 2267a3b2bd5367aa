//! Runs every file under `tests/cases`. Arguments select the files whose path contains one of them.
//!
//! | Variable | Meaning |
//! |---|---|
//! | `PONENS_ORACLE` | `swipl` or `gprolog`: run the cases on that peer; `plain`: on Ponens in its usual mode alone |
//! | `PONENS_BIN` | the Ponens binary to test, in place of the one just built |
//! | `PONENS_TIMEOUT` | the seconds after which a file's run is killed |

mod support;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Mutex;
use std::{env, fs, io, thread};

use support::system::System;
use support::verdict::{self, Verdict};

/// The harness's test of itself: every case in this file must fail.
const WRONG_CASES: &str = "tests/support/wrong_cases.pl";

#[derive(Default)]
struct Totals {
    passed: usize,
    failed: usize,
    skipped: usize,
    failed_runs: usize,
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let systems = System::chosen()?;
    let filters = filters();
    // Cases keep their files here, wherever Cargo puts its own.
    std::fs::create_dir_all("target/tmp")?;
    let mut files = vec![PathBuf::from(WRONG_CASES)];
    collect_files(Path::new("tests/cases"), &mut files)?;
    files.sort();
    files.retain(|file| {
        filters.is_empty() || filters.iter().any(|filter| file.to_string_lossy().contains(filter))
    });

    let waiting = Mutex::new(files.iter());
    let next_file = || waiting.lock().unwrap().next();
    let totals = Mutex::new(Totals::default());
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(file) = next_file() {
                    // One after the other, since the runs of a file write to the same places.
                    for &system in systems.iter().filter(|system| system.takes(file)) {
                        let verdict = check(file, system);
                        report(file, system, &verdict, &mut totals.lock().unwrap());
                    }
                }
            });
        }
    });

    let Totals { passed, failed, skipped, failed_runs } = totals.into_inner()?;
    let result = if failed_runs == 0 { "ok" } else { "FAILED" };
    println!(
        "\ntest result: {result}. {} files; {passed} cases passed; {failed} failed; \
         {skipped} known to differ; {failed_runs} runs failed\n",
        files.len()
    );
    Ok(if failed_runs == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Cargo hands every test program the options of the standard harness, which do not apply here.
fn filters() -> Vec<String> {
    let mut filters = Vec::new();
    let mut arguments = env::args().skip(1);
    while let Some(argument) = arguments.next() {
        if ["--test-threads", "--skip", "--color", "--format"].contains(&argument.as_str()) {
            arguments.next();
        } else if !argument.starts_with('-') {
            filters.push(argument);
        }
    }
    filters
}

fn collect_files(folder: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect_files(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "pl") {
            files.push(path);
        }
    }
    Ok(())
}

fn check(file: &Path, system: System) -> Verdict {
    let mut verdict = verdict::check(file, system);
    if file == Path::new(WRONG_CASES) {
        if verdict.passed > 0 {
            verdict.faults.push(format!("{WRONG_CASES}: {} wrong cases passed", verdict.passed));
        }
        verdict.passed = std::mem::take(&mut verdict.failures).len();
    }
    verdict
}

fn report(file: &Path, system: System, verdict: &Verdict, totals: &mut Totals) {
    let ok = verdict.failures.is_empty() && verdict.faults.is_empty();
    let result = if ok { "ok" } else { "FAILED" };
    println!("test {} ({}) ... {result}", file.display(), system.name());
    for problem in verdict.failures.iter().chain(&verdict.faults) {
        println!("{problem}\n");
    }
    totals.passed += verdict.passed;
    totals.failed += verdict.failures.len();
    totals.skipped += verdict.skipped;
    totals.failed_runs += usize::from(!ok);
}
