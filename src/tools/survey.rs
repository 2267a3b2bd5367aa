//! Loading a stranger's program, in a way that does no harm and comes to an end.

use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::load::{Purpose, Survey, Texts};
use crate::platform::slashed;
use crate::syntax::Severity;
use crate::toplevel::{Console, Report};
use crate::{Error, Machine, Options, Term};

/// For any file, and then for each megabyte of it.
const PATIENCE: Duration = Duration::from_secs(10);

/// How programs are read.
#[derive(Clone, Default)]
pub struct Setting {
    pub iso: bool,
    /// Each alias and its folder.
    pub search_paths: Vec<(String, String)>,
    pub unsaved: Texts,
    /// Goals of `op/3` to run first.
    pub operators: Vec<Term>,
}

#[derive(Default)]
pub struct Findings {
    /// Each with the name that it calls undefined, if it does.
    pub reports: Vec<(Report, Option<String>)>,
    pub loaded: Vec<String>,
    /// The names that the file gives to module `user`, or asserts.
    pub defined: Vec<String>,
    /// The operators that it gives to module `user`, as goals of `op/3`.
    pub operators: Vec<Term>,
}

impl Setting {
    /// Has a thread do `job` on a new machine. If that takes too long it is interrupted, and left to itself.
    pub fn survey<T: Send + 'static>(
        &self,
        file: &str,
        purpose: Purpose,
        job: impl FnOnce(&mut Machine) -> T + Send + 'static,
    ) -> Option<T> {
        let options = Options::new().iso(self.iso).host_access(false).capture_output(true);
        let mut machine = Machine::with_options(&options).ok()?;
        Survey::start(&mut machine.engine, purpose, self.unsaved.clone());
        for (alias, folder) in &self.search_paths {
            let query = machine.query("assertz(user:file_search_path(Alias, Folder))");
            query
                .bind("Alias", Term::atom(alias))
                .bind("Folder", Term::atom(folder))
                .first()
                .ok()?;
        }
        for operator in &self.operators {
            machine.query("Goal").bind("Goal", operator.clone()).first().ok()?;
        }
        machine.engine.extensions.get::<Console>().collected = Some(Vec::new());
        let megabytes = std::fs::metadata(file).map_or(0, |metadata| metadata.len() >> 20);
        let (interrupter, (sender, receiver)) = (machine.interrupter(), mpsc::channel());
        thread::spawn(move || sender.send(job(&mut machine)));
        let result = receiver.recv_timeout(PATIENCE.saturating_mul(1 + megabytes as u32)).ok();
        result.or_else(|| {
            interrupter.interrupt();
            receiver.recv_timeout(Duration::from_secs(1)).ok()
        })
    }

    pub fn findings(&self, file: &str) -> Findings {
        let name = Term::atom(file);
        let found = self.survey(file, Purpose::Check, move |machine| {
            let query = machine.query("'$check_file'(File, Defined, Undefined, Operators)");
            let answer = query.bind("File", name).first();
            let list = |name| match &answer {
                Ok(Some(answer)) => answer.get::<Vec<String>>(name).unwrap_or_default(),
                _ => Vec::new(),
            };
            let mut undefined = list("Undefined");
            let mut reports: Vec<_> = take_reports(machine)
                .into_iter()
                .rev()
                .map(|report| (report, undefined.pop()))
                .collect();
            reports.reverse();
            reports.extend(answer.as_ref().err().map(|error| (cut_short(error), None)));
            let loaded =
                Survey::of(&mut machine.engine).map_or(Vec::new(), |survey| survey.read.clone());
            let defined = list("Defined");
            let operators = answer.ok().flatten().and_then(|answer| answer.get("Operators").ok());
            Findings { reports, loaded, defined, operators: operators.unwrap_or_default() }
        });
        found.unwrap_or_else(|| Findings {
            reports: vec![(cut_short(&Error::Interrupted), None)],
            ..Findings::default()
        })
    }
}

pub fn take_reports(machine: &mut Machine) -> Vec<Report> {
    machine
        .engine
        .extensions
        .get::<Console>()
        .collected
        .as_mut()
        .map(std::mem::take)
        .unwrap_or_default()
}

fn cut_short(error: &Error) -> Report {
    let reason = match error {
        Error::Exception { message, .. } => return Report::error(message.clone()),
        Error::Halted(_) => "a hook or a condition halts",
        _ => "a hook or a condition does not end",
    };
    Report {
        severity: Severity::Warning,
        ..Report::error(format!("The check is cut short: {reason}"))
    }
}

/// The name under which the loader knows a file.
pub fn absolute(file: &str) -> String {
    slashed(&crate::host::Host::default().absolute(file)).into_owned()
}
