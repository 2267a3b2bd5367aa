//! The systems that are compared, and how each runs a job.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::{Result, bail, ensure};

use crate::groups::Job;

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Ponens,
    /// Ponens with no native code.
    Threaded,
    Swipl,
    Gplc,
    Ocamlc,
    Elpi,
    Redex,
}

/// GNU Prolog has fixed stacks, sized in KiB, and no garbage collector.
pub const GPROLOG_SIZES: [(&str, &str); 3] =
    [("GLOBALSZ", "1000000"), ("LOCALSZ", "250000"), ("TRAILSZ", "125000")];

impl System {
    pub const ALL: [System; 7] = [
        System::Ponens,
        System::Threaded,
        System::Swipl,
        System::Gplc,
        System::Ocamlc,
        System::Elpi,
        System::Redex,
    ];

    pub fn name(self) -> &'static str {
        match self {
            System::Ponens => "Ponens",
            System::Threaded => "--no-native",
            System::Elpi => "elpi",
            System::Redex => "Redex",
            System::Swipl => "swipl -O",
            System::Gplc => "gplc",
            System::Ocamlc => "ocamlc -i",
        }
    }

    /// The command line that runs `job`. For native code, this compiles the job first.
    pub fn prepare(self, job: &Job, scratch: &Path) -> Result<Vec<OsString>> {
        let mut line: Vec<OsString> = match self {
            System::Ponens | System::Threaded => {
                let built = env!("CARGO_BIN_EXE_ponens");
                let ponens = env::var_os("PONENS_BIN").unwrap_or_else(|| built.into());
                let mut line = vec![ponens];
                line.extend((self == System::Threaded).then(|| "--no-native".into()));
                line.extend(job.ponens_options.iter().map(OsString::from));
                if job.ponens_options.contains(&"--check") {
                    return Ok(line
                        .into_iter()
                        .chain(job.file.iter().map(OsString::from))
                        .collect());
                }
                line
            }
            System::Swipl => {
                let words = ["swipl", "-O", "-f", "none"].iter().chain(job.swipl_options);
                words.map(OsString::from).collect()
            }
            System::Gplc => return Ok(vec![compile(job, scratch)?]),
            System::Ocamlc => {
                let input = job.input.clone().unwrap_or_default();
                return Ok(with_deep_stack("ocamlc -w -a -i", input.into()));
            }
            System::Elpi => {
                let command = "elpi -no-tc -exec main benches/language/system_f.elpi --";
                return Ok(with_deep_stack(command, job.size.unwrap_or(1).to_string().into()));
            }
            System::Redex => bail!("Redex times itself"),
        };
        line.extend(["-q", "-g", &job.goal, "-t", "halt"].map(OsString::from));
        line.extend(job.file.iter().map(OsString::from));
        if let Some(input) = &job.input {
            line.extend(["--".into(), input.into()]);
        }
        Ok(line)
    }
}

/// For a peer that recurses on nested `let`s, further than the usual stack allows.
fn with_deep_stack(command: &str, argument: OsString) -> Vec<OsString> {
    let script = format!(r#"ulimit -s "$(ulimit -H -s)"; exec {command} "$0""#);
    vec!["sh".into(), "-c".into(), script.into(), argument]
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

pub fn check_installed(systems: &[System]) -> Result<()> {
    let tools = [
        (System::Swipl, "swipl", "swi-prolog-nox"),
        (System::Gplc, "gplc", "gprolog"),
        (System::Gplc, "gcc", "gcc"),
        (System::Ocamlc, "ocamlc", "ocaml-nox"),
        (System::Elpi, "elpi", "elpi"),
        (System::Redex, "racket", "racket"),
        (System::Ponens, "time", "time"),
        (System::Ponens, "timeout", "coreutils"),
    ];
    let missing = tools.iter().filter(|(system, tool, _)| {
        systems.contains(system) && Command::new(tool).arg("--version").output().is_err()
    });
    let packages: Vec<&str> = missing.map(|&(_, _, package)| package).collect();
    ensure!(packages.is_empty(), "install the Debian packages: {}", packages.join(" "));
    Ok(())
}
