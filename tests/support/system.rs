//! The Prolog systems that can run a case file, and how each is started.

use std::path::Path;
use std::process::Command;
use std::{env, io};

use super::case_file::{Case, CaseFile};
use super::process::{self, Scratch, Transcript};

const RUNNER: &str = "tests/support/runner.pl";

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Ponens,
    /// Ponens with its garbage collector forced to run very often.
    PonensCollecting,
    /// Ponens with native code for each predicate from its first call.
    PonensNative,
    /// Both of those.
    PonensNativeCollecting,
    /// Ponens with each query solved through `derivation/2`, which must not change its answers.
    PonensDeriving,
    Swipl,
    Gprolog,
}

impl System {
    /// The systems that `PONENS_ORACLE` asks for.
    pub fn chosen() -> Result<Vec<System>, String> {
        match env::var("PONENS_ORACLE").unwrap_or_default().as_str() {
            "" => Ok(vec![
                System::Ponens,
                System::PonensCollecting,
                System::PonensNative,
                System::PonensNativeCollecting,
                System::PonensDeriving,
            ]),
            "plain" => Ok(vec![System::Ponens]),
            "swipl" => Ok(vec![System::Swipl]),
            "gprolog" => Ok(vec![System::Gprolog]),
            other => {
                Err(format!("PONENS_ORACLE is `{other}`, but must be swipl, gprolog or plain"))
            }
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            System::Ponens => "ponens",
            System::PonensCollecting => "collecting",
            System::PonensNative => "native",
            System::PonensNativeCollecting => "native, collecting",
            System::PonensDeriving => "deriving",
            System::Swipl => "swipl",
            System::Gprolog => "gprolog",
        }
    }

    /// Derivations are checked on the files that are about control, and on whole programs.
    pub fn takes(self, path: &Path) -> bool {
        let areas =
            ["engine", "examples", "tabling"].map(|area| Path::new("tests/cases").join(area));
        self != System::PonensDeriving || areas.iter().any(|area| path.starts_with(area))
    }

    pub fn is_among(self, names: &[String]) -> bool {
        matches!(self, System::Swipl | System::Gprolog) && names.iter().any(|n| n == self.name())
    }

    pub fn run(self, path: &Path, file: &CaseFile, cases: &[&Case]) -> io::Result<Transcript> {
        let scratch = Scratch::new()?;
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let program = scratch.write(&name, &file.program)?;
        let mut index = String::new();
        for Case { line, query, answers, .. } in cases {
            let query = scratch.write(&format!("{line}.query"), &format!("{query}\n"))?;
            let answers = scratch.write(&format!("{line}.answers"), &format!("{answers}\n"))?;
            index += &format!("case({}, {}).\n", quoted(&query), quoted(&answers));
        }
        let index = quoted(&scratch.write("index", &index)?);
        let flag = file.double_quotes_goal().map(|goal| format!("{goal}, ")).unwrap_or_default();
        let goal = format!("{flag}case_runner_main('{}', {index})", self.name());
        let mut command = self.command(&program, &goal, path.starts_with("tests/cases/iso"));
        process::run(command.env("LC_ALL", "C.UTF-8"), &scratch).map_err(|error| {
            let hint = match self {
                System::Swipl => " (Debian package swi-prolog-nox)",
                System::Gprolog => " (Debian package gprolog)",
                _ => "",
            };
            io::Error::other(format!("cannot run {:?}{hint}: {error}", command.get_program()))
        })
    }

    fn command(self, program: &Path, goal: &str, iso: bool) -> Command {
        let consult = format!("consult('{RUNNER}'), consult({})", quoted(program));
        let mut command;
        match self {
            System::Swipl => {
                command = Command::new("swipl");
                command.args(["-q", "-f", "none"]).args(iso.then_some("--traditional"));
                command.args(["-g", "set_prolog_flag(occurs_check, true)"]);
                if iso {
                    command.args(["-g", "set_prolog_flag(iso, true)"]);
                }
                command.args(["-g", &consult, "-g", goal, "-g", "halt(0)"]);
            }
            System::Gprolog => {
                command = Command::new("gprolog");
                command.args(["--init-goal", &consult, "--init-goal", goal, "--init-goal", "halt"]);
            }
            _ => {
                let built = env!("CARGO_BIN_EXE_ponens");
                command = Command::new(env::var_os("PONENS_BIN").unwrap_or_else(|| built.into()));
                command.arg("-q").args(iso.then_some("--iso")).arg(RUNNER).arg(program);
                if matches!(self, System::PonensNative | System::PonensNativeCollecting) {
                    command.args(["-g", "'$always_native'"]);
                }
                if matches!(self, System::PonensCollecting | System::PonensNativeCollecting) {
                    command.args(["-g", "'$collect_often'"]);
                }
                command.args(["-g", goal, "-t", "halt"]);
            }
        }
        command
    }
}

fn quoted(path: &Path) -> String {
    format!("'{}'", path.to_string_lossy().replace('\\', "\\\\").replace('\'', "\\'"))
}
