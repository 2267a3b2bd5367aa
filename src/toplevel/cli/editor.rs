//! Reading a query with line editing, history and completion.

use std::borrow::Cow;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::error::ReadlineError;
use rustyline::highlight::{CmdKind, Highlighter, MatchingBracketHighlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::history::FileHistory;
use rustyline::validate::Validator;
use rustyline::{
    Behavior, Cmd, ColorMode, CompletionType, ConditionalEventHandler, Config, Context, Event,
    EventContext, EventHandler, Helper, KeyEvent, RepeatCount, Result,
};

use crate::machine::Machine;
use crate::syntax::{ClauseScanner, chars};
use crate::term::{Atom, Name};
use crate::toplevel::names;

const HISTORY_SIZE: usize = 1000;

/// What comes just before the name of a file that is written without quotes.
const BEFORE_FILES: [&str; 3] = ["consult(", "ensure_loaded(", "use_module("];

pub enum Input {
    Query(String),
    /// The key that asks for the whole of a shortened answer.
    ShowWhole,
    End,
}

pub struct Editor {
    lines: rustyline::Editor<Assistant, FileHistory>,
    history_file: Option<PathBuf>,
    /// What has been typed and not yet run.
    pending: String,
    wants_whole: Arc<AtomicBool>,
}

impl Editor {
    pub fn new(has_colour: bool) -> Result<Editor> {
        // Prompts and editing are no part of output that goes to a file.
        let behavior =
            if io::stdout().is_terminal() { Behavior::Stdio } else { Behavior::PreferTerm };
        let config = Config::builder()
            .behavior(behavior)
            .max_history_size(HISTORY_SIZE)?
            .completion_type(CompletionType::List)
            .color_mode(if has_colour { ColorMode::Enabled } else { ColorMode::Disabled })
            .build();
        let mut lines = rustyline::Editor::with_config(config)?;
        let wants_whole = Arc::new(AtomicBool::new(false));
        let handler = EventHandler::Conditional(Box::new(ShowWhole(Arc::clone(&wants_whole))));
        lines.bind_sequence(KeyEvent::ctrl('O'), handler);
        lines.set_helper(Some(Assistant::default()));
        let history_file = history_file();
        if let Some(file) = &history_file {
            // The prompt works as well without a history.
            let _ = lines.load_history(file);
        }
        Ok(Editor { lines, history_file, pending: String::new(), wants_whole })
    }

    /// Reads lines until a query is complete.
    pub fn read(&mut self, m: &mut Machine) -> Result<Input> {
        if let Some(assistant) = self.lines.helper_mut() {
            assistant.names = names::callable(m, Atom::USER).into_keys().collect();
        }
        loop {
            let mut scanner = ClauseScanner::new(m.flags.iso);
            if let Some(end) = scanner.scan(&self.pending) {
                let query = self.pending.drain(..end).collect::<String>().trim().to_owned();
                self.remember(&query);
                return Ok(Input::Query(query));
            }
            let is_continued = !scanner.is_blank();
            if !is_continued {
                self.pending.clear();
            }
            if let Some(assistant) = self.lines.helper_mut() {
                assistant.is_continued = is_continued;
            }
            match self.lines.readline(if is_continued { "|    " } else { "?- " }) {
                _ if self.wants_whole.swap(false, Ordering::Relaxed) => {
                    return Ok(Input::ShowWhole);
                }
                Ok(line) => self.pending += &(line + "\n"),
                Err(ReadlineError::Eof) if !is_continued => return Ok(Input::End),
                Err(ReadlineError::Eof | ReadlineError::Interrupted) => self.pending.clear(),
                Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                    self.pending.clear();
                }
                Err(error) => return Err(error),
            }
        }
    }

    fn remember(&mut self, query: &str) {
        if self.lines.add_history_entry(query).is_ok()
            && let Some(file) = &self.history_file
        {
            let _ = self.lines.append_history(file);
        }
    }
}

/// The file that `PONENS_HISTORY` names, none if that is empty, or else one in the home folder.
fn history_file() -> Option<PathBuf> {
    match std::env::var_os("PONENS_HISTORY") {
        Some(file) => (!file.is_empty()).then(|| file.into()),
        None => std::env::home_dir().map(|home| home.join(".ponens_history")),
    }
}

/// The handler of Ctrl-O, which ends an empty line and sets its flag.
struct ShowWhole(Arc<AtomicBool>);

impl ConditionalEventHandler for ShowWhole {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let is_empty = context.line().is_empty();
        self.0.store(is_empty, Ordering::Relaxed);
        is_empty.then_some(Cmd::AcceptLine)
    }
}

#[derive(Default)]
struct Assistant {
    /// Sorted.
    names: Vec<(Name, usize)>,
    is_continued: bool,
    files: FilenameCompleter,
    brackets: MatchingBracketHighlighter,
}

impl Helper for Assistant {}

impl Validator for Assistant {}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> Result<(usize, Vec<Pair>)> {
        let typed = &line[..cursor];
        if typed.matches(['\'', '"']).count() % 2 == 1 {
            return self.files.complete_path(line, cursor);
        }
        let before = typed.trim_end_matches(chars::is_alphanumeric);
        let word = &typed[before.len()..];
        if before.trim() == "[" || BEFORE_FILES.iter().any(|opening| before.ends_with(opening)) {
            let (_, files) = self.files.complete_path(word, word.len())?;
            let programs = files.into_iter().filter_map(|file| {
                let replacement = file.replacement.strip_suffix(".pl")?.to_owned();
                Some(Pair { replacement, ..file })
            });
            return Ok((before.len(), programs.collect()));
        }
        let matching =
            self.names.iter().filter(|(name, _)| !word.is_empty() && name.starts_with(word));
        let candidates = matching.map(|(name, arity)| Pair {
            display: format!("{name}/{arity}"),
            replacement: name.to_string(),
        });
        Ok((before.len(), candidates.collect()))
    }
}

/// A reminder, which unlike most hints is not there to be inserted.
struct Reminder;

impl Hint for Reminder {
    fn display(&self) -> &str {
        " % a query ends with a full stop; Ctrl-C cancels it"
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Reminder;

    fn hint(&self, line: &str, _: usize, _: &Context) -> Option<Reminder> {
        (self.is_continued && line.is_empty()).then_some(Reminder)
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        self.brackets.highlight(line, cursor)
    }

    fn highlight_char(&self, line: &str, cursor: usize, kind: CmdKind) -> bool {
        self.brackets.highlight_char(line, cursor, kind)
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        format!("\x1b[2m{hint}\x1b[0m").into()
    }
}
