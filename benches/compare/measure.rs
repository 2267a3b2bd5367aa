//! Runs a job on each system in turn, a few times over, and keeps the best of each.

use std::ffi::OsString;
use std::fs;
use std::ops::RangeInclusive;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::Result;

use crate::groups::{Job, Setup};
use crate::system::{GPROLOG_SIZES, System};

/// A job is repeated within these bounds until it has had its share of the time.
const ROUNDS: RangeInclusive<usize> = 3..=10;
const SECONDS_PER_JOB: f64 = 3.0;
const SECONDS_PER_RUN: &str = "60";
const TIMED_OUT: i32 = 124;

#[derive(Default)]
pub struct Run {
    pub seconds: f64,
    pub peak_mib: f64,
    pub output: String,
}

pub struct Row {
    pub job: Job,
    /// For each system, its best run or what went wrong.
    pub results: Vec<(System, Result<Run, String>)>,
}

impl Row {
    pub fn run(&self, system: System) -> Option<&Run> {
        self.results.iter().find(|(other, _)| *other == system)?.1.as_ref().ok()
    }

    pub fn faults(&self) -> impl Iterator<Item = (System, &String)> {
        self.results.iter().filter_map(|(system, result)| Some((*system, result.as_ref().err()?)))
    }
}

pub fn measure(job: Job, setup: &Setup) -> Result<Row> {
    eprintln!("timing {}: {}", job.name, job.goal);
    let lines = job.systems.iter().map(|system| system.prepare(&job, setup.scratch));
    let lines = lines.collect::<Result<Vec<_>>>()?;
    let start = Instant::now();
    let mut results: Vec<_> = lines.iter().map(|line| first_run(line, setup.scratch)).collect();
    for done in 1..*ROUNDS.end() {
        let had_its_share = start.elapsed().as_secs_f64() > SECONDS_PER_JOB;
        if setup.quick || (ROUNDS.contains(&done) && had_its_share) {
            break;
        }
        for (line, result) in lines.iter().zip(&mut results) {
            if let Ok(best) = result {
                *result = run(Command::new(&line[0]).args(&line[1..]))
                    .and_then(|next| better(best, next));
            }
        }
    }
    let results = job.systems.iter().copied().zip(results).collect();
    let mut row = Row { job, results };
    reject_disagreement(&mut row);
    Ok(row)
}

fn better(best: &Run, (seconds, output): (f64, String)) -> Result<Run, String> {
    if best.output != output {
        return Err("its output changes from run to run".to_owned());
    }
    Ok(Run { seconds: best.seconds.min(seconds), peak_mib: best.peak_mib, output })
}

/// A time counts only if its output is that of a peer.
fn reject_disagreement(row: &mut Row) {
    let oracle =
        [System::Swipl, System::Ocamlc, System::Elpi].into_iter().find_map(|peer| row.run(peer));
    let Some(expected) = oracle.map(|run| run.output.clone()) else { return };
    for (_, result) in &mut row.results {
        if let Ok(run) = result
            && run.output != expected
        {
            let same = run.output.lines().zip(expected.lines()).take_while(|(a, b)| a == b).count();
            let line = |output: &str| output.lines().nth(same).unwrap_or_default().to_owned();
            *result = Err(format!("it printed `{}`, not `{}`", line(&run.output), line(&expected)));
        }
    }
}

/// Only the first run has a time limit and its memory measured. The two programs that see to those
/// take longer to start than the shortest jobs take to run.
pub fn first_run(line: &[OsString], scratch: &Path) -> Result<Run, String> {
    let report = scratch.join("peak");
    let mut command = Command::new("timeout");
    command.args([SECONDS_PER_RUN, "time", "--format=%M", "--output"]).arg(&report).args(line);
    let (seconds, output) = run(&mut command)?;
    let peak_kib = fs::read_to_string(report).ok().and_then(|text| text.trim().parse::<f64>().ok());
    let peak_mib = peak_kib.ok_or("GNU time reported no peak memory")? / 1024.0;
    Ok(Run { seconds, peak_mib, output })
}

/// The seconds that a command takes, and its output.
fn run(command: &mut Command) -> Result<(f64, String), String> {
    command.envs(GPROLOG_SIZES).stdin(Stdio::null());
    let start = Instant::now();
    let output = command.output().map_err(|error| error.to_string())?;
    let seconds = start.elapsed().as_secs_f64();

    if output.status.code() == Some(TIMED_OUT) {
        return Err(format!("it took more than {SECONDS_PER_RUN} s"));
    }
    if !output.status.success() {
        let stderr = String::from_utf8_lossy(&output.stderr);
        let last = stderr.lines().rfind(|line| !line.trim().is_empty()).unwrap_or_default();
        return Err(format!("{}: {last}", output.status));
    }
    // The classic programs print their own timings.
    let stdout = String::from_utf8_lossy(&output.stdout);
    let output = stdout.split_inclusive('\n').filter(|line| !line.contains(" msec")).collect();
    Ok((seconds, output))
}
