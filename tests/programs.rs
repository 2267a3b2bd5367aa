//! Runs `main/0` of each program in `tests/programs`, and compares what it prints with the `.out`
//! file beside it, which SWI-Prolog wrote.
//!
//! `PONENS_ORACLE=swipl` runs SWI-Prolog (Debian package swi-prolog-nox) in place of Ponens.
//! `PONENS_BIN` and `PONENS_TIMEOUT` work as they do for the case files.

#[path = "support/process.rs"]
#[expect(dead_code, reason = "only the case files write into the scratch folder")]
mod process;

use std::path::Path;
use std::process::Command;
use std::{env, fs, io};

use process::{Scratch, Transcript};

#[test]
fn programs_print_what_swi_prolog_prints() -> io::Result<()> {
    let mut programs = Vec::new();
    for entry in fs::read_dir("tests/programs")? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "pl") {
            programs.push(path);
        }
    }
    programs.sort();
    assert!(!programs.is_empty(), "tests/programs holds no program");

    let mut failures = Vec::new();
    for program in &programs {
        if let Some(fault) = check(program)? {
            failures.push(format!("{}: {fault}", program.display()));
        }
    }
    assert!(failures.is_empty(), "\n{}\n", failures.join("\n\n"));
    Ok(())
}

fn command(program: &Path) -> Command {
    let goals = ["-g", "main", "-t", "halt"];
    let mut command;
    match env::var("PONENS_ORACLE").unwrap_or_default().as_str() {
        "" => {
            let built = env!("CARGO_BIN_EXE_ponens");
            command = Command::new(env::var_os("PONENS_BIN").unwrap_or_else(|| built.into()));
            command.arg("-q").arg(program).args(goals);
        }
        "swipl" => {
            // SWI-Prolog takes whatever follows the file as arguments for the program.
            command = Command::new("swipl");
            command.args(["-q", "-f", "none"]).args(goals).arg(program);
        }
        other => panic!("PONENS_ORACLE is `{other}`, but only swipl can run these programs"),
    }
    command.env("LC_ALL", "C.UTF-8");
    command
}

/// What is wrong with the program's run, if anything.
fn check(program: &Path) -> io::Result<Option<String>> {
    let expected = fs::read_to_string(program.with_extension("out"))?;
    let scratch = Scratch::new()?;
    let Transcript { stdout, stderr, status } = process::run(&mut command(program), &scratch)?;
    Ok(match status {
        None => Some("it ran too long, or printed too much".to_owned()),
        Some(status) if !status.success() || !stderr.is_empty() => {
            Some(format!("{status}, and on standard error:\n{stderr}"))
        }
        Some(_) => first_difference(&expected, &stdout),
    })
}

fn first_difference(expected: &str, actual: &str) -> Option<String> {
    let mut expected = expected.split_inclusive('\n');
    let mut actual = actual.split_inclusive('\n');
    let (line, (expected, actual)) = (1..)
        .map(|line| (line, (expected.next().unwrap_or(""), actual.next().unwrap_or(""))))
        .find(|(_, (expected, actual))| expected != actual || expected.is_empty())?;
    (expected != actual)
        .then(|| format!("line {line} differs\n  expected: {expected:?}\n  actual:   {actual:?}"))
}
