//! The systems that are compared, and how each runs a job.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::{Result, ensure};

use crate::groups::Job;

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Ponens,
    Swipl,
    Gplc,
    Ocamlc,
}

/// GNU Prolog has fixed stacks, sized in KiB, and no garbage collector.
pub const GPROLOG_SIZES: [(&str, &str); 3] =
    [("GLOBALSZ", "1000000"), ("LOCALSZ", "250000"), ("TRAILSZ", "125000")];

impl System {
    pub const ALL: [System; 4] = [System::Ponens, System::Swipl, System::Gplc, System::Ocamlc];

    pub fn name(self) -> &'static str {
        match self {
            System::Ponens => "Ponens",
            System::Swipl => "swipl -O",
            System::Gplc => "gplc",
            System::Ocamlc => "ocamlc -i",
        }
    }

    /// The command line that runs `job`. For native code, this compiles the job first.
    pub fn prepare(self, job: &Job, scratch: &Path) -> Result<Vec<OsString>> {
        let mut line: Vec<OsString> = match self {
            System::Ponens => {
                let built = env!("CARGO_BIN_EXE_ponens");
                vec![env::var_os("PONENS_BIN").unwrap_or_else(|| built.into())]
            }
            System::Swipl => {
                let words = ["swipl", "-O", "-f", "none"].iter().chain(job.swipl_options);
                words.map(OsString::from).collect()
            }
            System::Gplc => return Ok(vec![compile(job, scratch)?]),
            System::Ocamlc => {
                // It recurses on nested `let`s, further than the usual stack allows.
                let script = r#"ulimit -s "$(ulimit -H -s)"; exec ocamlc -w -a -i "$0""#;
                let words = ["sh", "-c", script].map(OsString::from);
                return Ok(words.into_iter().chain(job.input.iter().map(OsString::from)).collect());
            }
        };
        line.extend(["-q", "-g", &job.goal, "-t", "halt"].map(OsString::from));
        line.extend(job.file.iter().map(OsString::from));
        if let Some(input) = &job.input {
            line.extend(["--".into(), input.into()]);
        }
        Ok(line)
    }
}

fn compile(job: &Job, scratch: &Path) -> Result<OsString> {
    let (start, executable) = (scratch.join("start.pl"), scratch.join("native"));
    fs::write(&start, format!(":- initialization(({} -> halt ; halt(1))).\n", job.goal))?;
    let mut gplc = Command::new("gplc");
    gplc.args(["--fast-math", "--no-top-level", "-o"]).arg(&executable).args(&job.file).arg(start);
    let output = gplc.output()?;
    let messages = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    ensure!(output.status.success(), "gplc cannot compile {}:\n{messages}", job.name);
    Ok(executable.into())
}

pub fn check_installed() -> Result<()> {
    let tools = [
        ("swipl", "swi-prolog-nox"),
        ("gplc", "gprolog"),
        ("gcc", "gcc"),
        ("ocamlc", "ocaml-nox"),
        ("time", "time"),
        ("timeout", "coreutils"),
    ];
    let missing =
        tools.iter().filter(|(tool, _)| Command::new(tool).arg("--version").output().is_err());
    let packages: Vec<&str> = missing.map(|&(_, package)| package).collect();
    ensure!(packages.is_empty(), "install the Debian packages: {}", packages.join(" "));
    Ok(())
}
