//! One machine, driven from JavaScript by requests and replies in JSON.
//!
//! The caller writes a request to `buffer(length)` and calls `serve()`. The reply and any output come through `emit`.

use std::cell::RefCell;
use std::io::{self, Write};

use ponens::{Answers, Diagnostic, Error, Interrupter, Machine, Options, Severity, Term, View};
use serde_json::{Map, Value, json};

const REPLY: u32 = 0;
const OUTPUT: u32 = 1;
const ERROR: u32 = 2;

#[link(wasm_import_module = "ponens")]
unsafe extern "C" {
    /// It returns whether the query is to be interrupted.
    safe fn emit(channel: u32, start: *const u8, length: usize) -> bool;
}

#[derive(Default)]
struct State {
    request: Vec<u8>,
    /// It borrows the machine, and so is dropped before any other use of that.
    answers: Option<Answers<'static>>,
    machine: Option<*mut Machine>,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

struct Channel(u32, Interrupter);

impl Write for Channel {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if emit(self.0, bytes.as_ptr(), bytes.len()) {
            self.1.interrupt();
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn buffer(length: usize) -> *mut u8 {
    STATE.with_borrow_mut(|state| {
        state.request = vec![0; length];
        state.request.as_mut_ptr()
    })
}

#[unsafe(no_mangle)]
extern "C" fn serve() {
    let reply = STATE.with_borrow_mut(|state| {
        let request =
            serde_json::from_slice(&std::mem::take(&mut state.request)).unwrap_or_default();
        state.serve(&request).unwrap_or_else(|error| json!({ "error": failure(&error) }))
    });
    let text = reply.to_string();
    emit(REPLY, text.as_ptr(), text.len());
}

impl State {
    fn serve(&mut self, request: &Value) -> Result<Value, Error> {
        let text = |key: &str| request[key].as_str().unwrap_or_default();
        if text("do") == "next" {
            let answer = self.answers.as_mut().and_then(Iterator::next).transpose()?;
            let values = answer.map(|answer| {
                Map::from_iter(answer.bindings().map(|(name, term)| (name.into(), value(term))))
            });
            return Ok(json!({ "values": values }));
        }
        self.answers = None;
        let Some(machine) = self.machine else {
            self.machine = Some(Box::into_raw(Box::new(start(request)?)));
            return Ok(json!({}));
        };
        // SAFETY: the machine is never freed, and its only other borrower has just been dropped.
        let machine = unsafe { &mut *machine };
        match text("do") {
            "consult" => match machine.consult_text(text("name"), text("text")) {
                Ok(found) | Err(Error::Source(found)) => {
                    Ok(json!({ "diagnostics": Vec::from_iter(found.iter().map(diagnostic)) }))
                }
                Err(error) => Err(error),
            },
            "query" => {
                let query = machine.query(text("goal"));
                self.answers = Some(query.bind("Input", Term::string(text("input"))));
                Ok(json!({}))
            }
            _ => Ok(json!({})),
        }
    }
}

fn start(request: &Value) -> Result<Machine, Error> {
    let bytes = request["memoryLimit"].as_u64().and_then(|bytes| bytes.try_into().ok());
    let options = Options::new().iso(request["iso"] == true).host_access(false);
    let mut machine = Machine::with_options(&options.memory_limit(bytes.unwrap_or(usize::MAX)))?;
    machine
        .set_output(Channel(OUTPUT, machine.interrupter()), Channel(ERROR, machine.interrupter()));
    Ok(machine)
}

/// A compound is the array of its arguments. The terms that the API asks for are shallow.
fn value(term: &Term) -> Value {
    if let Ok(elements) = term.to::<Vec<Term>>() {
        return elements.iter().map(value).collect();
    }
    match term.view() {
        View::Compound(_, arguments) => arguments.iter().map(value).collect(),
        _ => term.to::<String>().unwrap_or_else(|_| term.to_string()).into(),
    }
}

fn diagnostic(found: &Diagnostic) -> Value {
    json!({
        "severity": if found.severity() == Severity::Error { "error" } else { "warning" },
        "message": found.message(),
        "file": found.file(),
        "line": found.line(),
        "column": found.column(),
        "marked": found.marked(),
        "text": found.to_string(),
    })
}

fn failure(error: &Error) -> Value {
    let (kind, status) = match error {
        Error::Halted(status) => ("halted", Some(status)),
        Error::Interrupted => ("interrupted", None),
        _ => ("exception", None),
    };
    json!({ "kind": kind, "status": status, "message": error.to_string() })
}
