//! The bugs of the Redex benchmark. A row is the time to a counterexample, and not that of one run.

use std::process::Command;

use anyhow::{Result, ensure};

use crate::groups::{Job, Setup};
use crate::measure::{Row, Run, first_run};
use crate::system::System::{Ponens, Redex};

/// Our model, Redex's, and how many bugs it has.
const MODELS: [(&str, &str, u32); 6] = [
    ("stlc", "stlc+lists/stlc", 9),
    ("poly_stlc", "poly-stlc/poly-stlc", 9),
    ("stlc_sub", "stlc-subst/stlc-sub", 9),
    ("let_poly", "let-poly/let-poly", 7),
    ("rbtrees", "rbtrees/rbtrees", 3),
    ("list_machine", "list-machine/list-machine", 3),
];

const SEEDS: usize = 5;

pub fn jobs(_: &Setup) -> Result<Vec<Job>> {
    let bugs = MODELS.iter().flat_map(|&(ours, theirs, count)| {
        (1..=count).map(move |bug| Job {
            name: format!("{ours} {bug}"),
            file: Some(format!("benches/planted/{ours}.pl").into()),
            goal: format!("{theirs}-{bug}"),
            input: Some(bug.to_string().into()),
            systems: vec![Ponens, Redex],
            ..Job::default()
        })
    });
    Ok(bugs.collect())
}

pub fn measure(job: Job, setup: &Setup) -> Result<Row> {
    eprintln!("hunting {}", job.name);
    let mut results = Vec::new();
    for &system in &job.systems {
        let run = match system {
            Redex => redex(&job.goal)?.map(Ok),
            _ => Some(median(&job, setup)?),
        };
        results.extend(run.map(|run| (system, run)));
    }
    Ok(Row { job, results })
}

/// A seed that finds nothing counts as the slowest.
fn median(job: &Job, setup: &Setup) -> Result<Result<Run, String>> {
    let mut runs = Vec::new();
    for seed in 1..=SEEDS {
        let hunt = Job { goal: format!("hunt({seed})"), ..job.clone() };
        runs.push(first_run(&Ponens.prepare(&hunt, setup.scratch)?, setup.scratch));
    }
    let seconds = |run: &Result<Run, _>| run.as_ref().map_or(f64::INFINITY, |run| run.seconds);
    runs.sort_by(|a, b| seconds(a).total_cmp(&seconds(b)));
    Ok(runs.swap_remove(SEEDS / 2))
}

fn redex(model: &str) -> Result<Option<Run>> {
    let output = Command::new("racket").args(["benches/planted/redex.rkt", model]).output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let seconds =
        String::from_utf8_lossy(&output.stdout).lines().last().and_then(|line| line.parse().ok());
    Ok(seconds.map(|seconds| Run { seconds, ..Run::default() }))
}
