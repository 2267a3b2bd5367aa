//! Running the goal of a comment `%?- Goal.`

use gen_lsp_types::{CodeLens, Command, Uri};
use lsp_server::Notification;
use ponens::tools::Purpose;
use serde_json::{Value, from_value, json};

use super::Reply;
use super::documents::Workspace;
use super::text::file_of;
use super::transport::send;
use ponens::{Error, Machine, Term};

pub const COMMAND: &str = "ponens.run";

const MOST_ANSWERS: usize = 10;
const MOST_CHARACTERS: usize = 10_000;

impl Workspace {
    pub fn lenses(&mut self, params: Value) -> Reply {
        let (file, text) = self.subject(&params)?;
        let lenses = text.text.lines().enumerate().filter_map(|(number, line)| {
            let goal = line.trim_start().strip_prefix('%')?.trim_start().strip_prefix("?-")?.trim();
            let arguments = Some(vec![json!(self.uri(&file)), json!(goal)]);
            let command =
                Command { title: "Run".into(), command: COMMAND.into(), arguments, tooltip: None };
            let lens = CodeLens {
                range: text.range(text.line(number)),
                command: Some(command),
                data: None,
            };
            (!goal.is_empty()).then_some(lens)
        });
        Ok(json!(lenses.collect::<Vec<_>>()))
    }

    /// What the goal gives is both shown and returned.
    pub fn run_lens(&mut self, params: Value) -> Reply {
        let (uri, goal): (Uri, String) = from_value(params["arguments"].clone())?;
        let file = file_of(&uri.0);
        let name = Term::atom(&file);
        let outcome =
            self.setting().survey(&file, Purpose::Run, move |machine| run(machine, name, &goal));
        let outcome = outcome.unwrap_or_else(|| describe(&Error::Interrupted));
        // A client that has gone is noticed at the reply.
        let _ = send(
            Notification::new(
                "window/showMessage".into(),
                json!({ "type": 3, "message": outcome }),
            )
            .into(),
        );
        Ok(outcome.into())
    }
}

fn run(machine: &mut Machine, file: Term, goal: &str) -> String {
    if let Err(error) = machine.query("'$load_file'(File, user, once)").bind("File", file).first() {
        return describe(&error);
    }
    machine.take_output();
    let mut ending = answers(machine, goal);
    let mut output = machine.take_output();
    if ending.is_empty() {
        let explained = answers(machine, &format!("why_not(({}\n))", goal.trim_end_matches('.')));
        (output, ending) =
            (machine.take_output(), if explained == "true." { String::new() } else { explained });
        output.insert_str(0, "false.\n");
    }
    if let Some((cut, _)) = output.char_indices().nth(MOST_CHARACTERS) {
        output.replace_range(cut.., "…");
    }
    [output.trim_end(), &ending].join("\n").trim().to_owned()
}

/// Empty if the goal fails.
fn answers(machine: &mut Machine, goal: &str) -> String {
    let query =
        "call_with_time_limit(3, findall(A, limit(Most, '$answer'(Goal, A, _, _)), Answers))";
    let found = machine
        .query(query)
        .bind("Goal", Term::string(goal))
        .bind("Most", MOST_ANSWERS + 1)
        .first();
    match found.and_then(|answer| {
        answer.map_or(Ok(Vec::new()), |answer| answer.get::<Vec<String>>("Answers"))
    }) {
        Ok(all) if all.is_empty() => String::new(),
        Ok(all) if all.len() > MOST_ANSWERS => all[..MOST_ANSWERS].join(" ;\n") + " ;\n…",
        Ok(all) => all.join(" ;\n") + ".",
        Err(error) => describe(&error),
    }
}

fn describe(error: &Error) -> String {
    const TOO_LONG: &str = "It was stopped for taking too long.";
    match error {
        Error::Interrupted => TOO_LONG.into(),
        Error::Exception { ball, .. } if *ball == Term::atom("time_limit_exceeded") => {
            TOO_LONG.into()
        }
        other => other.to_string(),
    }
}
