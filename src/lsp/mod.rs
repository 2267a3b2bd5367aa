//! `ponens --lsp`: the Language Server Protocol, as a shell over the survey of a program.
//!
//! It is a module of the binary. In the library, the impls of `serde_json` would upset type inference in
//! the programs that embed Ponens.

mod completion;
mod diagnostics;
mod documents;
mod lenses;
mod navigation;
mod text;
mod transport;

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use gen_lsp_types::PublishDiagnosticsParams;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use documents::Workspace;
use text::Encoding;
use transport::{Incoming, send};

/// Why a request has no result.
struct Refusal(ErrorCode, String);

type Reply = Result<Value, Refusal>;

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Refusal {
        Refusal(ErrorCode::InvalidParams, error.to_string())
    }
}

/// Serves one client, and gives the exit status.
pub fn serve() -> io::Result<i32> {
    let (incoming, mut workspace) = (transport::listen(), Workspace::default());
    let mut is_shut_down = false;
    loop {
        // While changes keep coming, only the last is checked.
        let next = incoming.try_recv().or_else(|_| {
            while let Some(published) = workspace.next_diagnostics() {
                let _ = publish(published);
                if let Ok(next) = incoming.try_recv() {
                    return Ok(next);
                }
            }
            incoming.recv()
        });
        match next {
            Ok(Incoming::Message(Message::Request(request))) => {
                // A client that asks after a change may count on having been told of its mistakes.
                while let Some(published) = workspace.next_diagnostics() {
                    publish(published)?;
                }
                let id = request.id.clone();
                let reply = if is_shut_down {
                    Err(Refusal(ErrorCode::InvalidRequest, "The server has been shut down".into()))
                } else {
                    is_shut_down = request.method == "shutdown";
                    catch_unwind(AssertUnwindSafe(|| answer(&mut workspace, request)))
                        .unwrap_or_else(|_| {
                            Err(Refusal(ErrorCode::InternalError, "The server has a bug".into()))
                        })
                };
                send(match reply {
                    Ok(result) => Response::new_ok(id, result).into(),
                    Err(Refusal(code, text)) => Response::new_err(id, code as i32, text).into(),
                })?;
            }
            Ok(Incoming::Message(Message::Notification(note))) if note.method != "exit" => {
                // There is no way to answer a notification that is malformed.
                let _ = workspace.notice(&note.method, note.params);
            }
            Ok(Incoming::Message(Message::Response(_))) => {}
            Ok(Incoming::Broken(reason)) => transport::send_parse_error(&reason)?,
            Ok(Incoming::Message(Message::Notification(_))) | Err(_) => {
                return Ok((!is_shut_down).into());
            }
        }
    }
}

fn publish(diagnostics: PublishDiagnosticsParams) -> io::Result<()> {
    send(Notification::new("textDocument/publishDiagnostics".into(), diagnostics).into())
}

fn answer(workspace: &mut Workspace, Request { method, params, .. }: Request) -> Reply {
    match method.as_str() {
        "initialize" => Ok(initialize(workspace, &params)),
        "shutdown" => Ok(Value::Null),
        "textDocument/hover" => workspace.hover(params),
        "textDocument/definition" => workspace.definition(params),
        "textDocument/references" => workspace.references(params),
        "textDocument/prepareRename" => workspace.prepare_rename(params),
        "textDocument/rename" => workspace.rename(params),
        "textDocument/documentSymbol" => workspace.symbols(params),
        "textDocument/completion" => workspace.completion(params),
        "textDocument/codeLens" => workspace.lenses(params),
        "workspace/executeCommand" => workspace.run_lens(params),
        _ => Err(Refusal(ErrorCode::MethodNotFound, format!("There is no method {method}"))),
    }
}

fn initialize(workspace: &mut Workspace, params: &Value) -> Value {
    let offered =
        params["capabilities"]["general"]["positionEncodings"].as_array().into_iter().flatten();
    let mut known = offered.filter_map(|name| Encoding::named(name.as_str()?));
    workspace.encoding = known.next().unwrap_or_default();
    let folders =
        params["workspaceFolders"].as_array().into_iter().flatten().map(|folder| &folder["uri"]);
    let roots = folders.chain([&params["rootUri"]]).filter_map(Value::as_str);
    workspace.roots = roots.map(text::file_of).collect();
    json!({
        "serverInfo": { "name": "ponens", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "positionEncoding": workspace.encoding.name(),
            "textDocumentSync": { "openClose": true, "change": 1, "save": true },
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "renameProvider": { "prepareProvider": true },
            "documentSymbolProvider": true,
            "completionProvider": {},
            "codeLensProvider": {},
            "executeCommandProvider": { "commands": [lenses::COMMAND] },
        },
    })
}
