//! Times Ponens beside SWI-Prolog, GNU Prolog's native code and OCaml, and checks that they agree.

mod generated;
mod groups;
mod measure;
mod ml;
mod planted;
mod system;
mod table;

use std::path::PathBuf;
use std::process::{self, ExitCode};
use std::{env, fs};

use anyhow::{Context, Result, bail, ensure};

use groups::{GROUPS, Setup};
use system::System;

const USAGE: &str = "\
usage: cargo bench -- [--quick] [--peers-only | --no-peers] [--threaded] [--group GROUP]... [NAME]...

  NAME           only the programs whose name contains NAME
  --group GROUP  only this group; `planted` runs only if it is named
  --quick        a tenth of each size, run once
  --peers-only   leave Ponens out
  --no-peers     leave the peers out
  --threaded     also time Ponens with --no-native

PONENS_BIN names a Ponens binary to time in place of the one just built.";

#[derive(Default)]
struct Options {
    quick: bool,
    peers_only: bool,
    no_peers: bool,
    threaded: bool,
    groups: Vec<String>,
    names: Vec<String>,
}

impl Options {
    fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Options> {
        let mut options = Options::default();
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "--bench" => {}
                "--quick" => options.quick = true,
                "--peers-only" => options.peers_only = true,
                "--no-peers" => options.no_peers = true,
                "--threaded" => options.threaded = true,
                "--group" => options.groups.push(arguments.next().context(USAGE)?),
                option if option.starts_with('-') => bail!(USAGE),
                _ => options.names.push(argument),
            }
        }
        let known: Vec<&str> = GROUPS.iter().map(|group| group.name).collect();
        for group in &options.groups {
            ensure!(known.contains(&group.as_str()), "the groups are {}", known.join(", "));
        }
        Ok(options)
    }

    fn wants_group(&self, name: &str) -> bool {
        self.groups.is_empty() && name != "planted" || self.groups.iter().any(|group| group == name)
    }

    fn wants_system(&self, system: System) -> bool {
        let is_ours = matches!(system, System::Ponens | System::Threaded);
        if is_ours { !self.peers_only } else { !self.no_peers }
    }

    fn wants_program(&self, name: &str) -> bool {
        self.names.is_empty() || self.names.iter().any(|part| name.contains(part))
    }
}

/// A folder that is removed with this value.
struct Scratch(PathBuf);

impl Drop for Scratch {
    fn drop(&mut self) {
        // The results stand even if the folder stays.
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn main() -> Result<ExitCode> {
    // `cargo test --all-targets` starts this program too, but without `--bench`.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let options = Options::parse(env::args().skip(1))?;
    let scratch = Scratch(env::temp_dir().join(format!("ponens-bench-{}", process::id())));
    fs::create_dir_all(&scratch.0)?;
    let setup = Setup { scratch: &scratch.0, quick: options.quick };

    println!("{}", table::LEGEND);
    let (mut measured, mut faulty) = (0, 0);
    for group in GROUPS.iter().filter(|group| options.wants_group(group.name)) {
        let mut rows = Vec::new();
        for mut job in (group.jobs)(&setup)? {
            if options.wants_program(&job.name) {
                if options.threaded && job.systems.contains(&System::Ponens) {
                    job.systems.push(System::Threaded);
                }
                job.systems.retain(|&system| options.wants_system(system));
                system::check_installed(&job.systems)?;
                let is_hunt = group.name == "planted";
                rows.push(if is_hunt { planted::measure } else { measure::measure }(job, &setup)?);
            }
        }
        if !rows.is_empty() {
            println!("\n### {}\n\n{}\n\n{}", group.name, group.about, table::render(&rows));
        }
        measured += rows.len();
        faulty += rows.iter().filter(|row| row.faults().next().is_some()).count();
    }
    ensure!(measured > 0, "no program has such a name");
    if faulty > 0 {
        println!("\n{faulty} of {measured} rows have a failed run or outputs that disagree.");
        return Ok(ExitCode::FAILURE);
    }
    println!("\nThe outputs agree in all {measured} rows.");
    Ok(ExitCode::SUCCESS)
}
