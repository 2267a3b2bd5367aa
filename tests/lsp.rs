//! The language server, through its protocol.

#![cfg(feature = "cli")]

#[path = "support/command.rs"]
#[expect(dead_code, reason = "these tests talk to the command")]
mod command;

use std::io::{BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use command::{Folder, PONENS};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

struct Client {
    folder: Folder,
    server: Child,
    replies: BufReader<ChildStdout>,
    notifications: Vec<Notification>,
}

impl Client {
    fn start(folder: Folder, encoding: &str, text: &str) -> Client {
        let mut server = Command::new(PONENS)
            .arg("--lsp")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        let mut client = Client { folder, server, replies, notifications: Vec::new() };
        let capabilities = json!({ "general": { "positionEncodings": [encoding] } });
        let started = client.request(
            "initialize",
            json!({ "capabilities": capabilities, "rootUri": client.uri("") }),
        );
        assert_eq!(started.unwrap()["capabilities"]["positionEncoding"], encoding);
        let document = json!({ "uri": client.uri("a.pl"), "languageId": "prolog", "version": 1, "text": text });
        client.notify("textDocument/didOpen", json!({ "textDocument": document }));
        client
    }

    fn on(text: &str) -> Client {
        Client::start(Folder::new(), "utf-16", text)
    }

    fn uri(&self, name: &str) -> String {
        format!("file://{}/{name}", self.folder.0.display())
    }

    fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        Message::from(Request::new(1.into(), method.into(), params))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
        loop {
            // The reply to a broken message has no id, and is no `Message`.
            match Message::read(&mut self.replies)
                .map(|message| message.expect("the server is running"))
            {
                Ok(Message::Response(response)) => {
                    return response.response_result.map_err(|error| error.message);
                }
                Ok(Message::Notification(note)) => self.notifications.push(note),
                _ => {}
            }
        }
    }

    fn at(
        &mut self,
        method: &str,
        line: u32,
        character: u32,
        new_name: &str,
    ) -> Result<Value, String> {
        let (document, position) =
            (json!({ "uri": self.uri("a.pl") }), json!({ "line": line, "character": character }));
        let params = json!({ "textDocument": document, "position": position, "newName": new_name });
        self.request(&format!("textDocument/{method}"), params)
    }

    fn ask(&mut self, method: &str, line: u32, character: u32) -> Value {
        self.at(method, line, character, "").unwrap()
    }

    fn diagnostics(&mut self) -> Value {
        self.ask("codeLens", 0, 0);
        let latest =
            self.notifications.iter().rfind(|note| note.method.ends_with("publishDiagnostics"));
        latest.unwrap().params["diagnostics"].clone()
    }

    fn change(&mut self, change: Value) {
        let document = json!({ "uri": self.uri("a.pl"), "version": 2 });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        );
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        drop(self.server.stdin.take());
        self.server.wait().unwrap();
    }
}

/// The line and the columns of each item's range.
fn ranges(items: &Value) -> Vec<[u64; 3]> {
    let numbers = |range: &Value| {
        [&range["start"]["line"], &range["start"]["character"], &range["end"]["character"]]
            .map(|n| n.as_u64().unwrap())
    };
    items.as_array().unwrap().iter().map(|item| numbers(&item["range"])).collect()
}

#[test]
fn diagnostics_follow_unsaved_text_in_each_encoding() {
    for (encoding, start) in [("utf-8", 23), ("utf-16", 19), ("utf-32", 18)] {
        let mut client = Client::start(Folder::new(), encoding, "b.\r\na :- write('⊢😀'), bb.\r\n");
        assert_eq!(ranges(&client.diagnostics()), [[1, start, start + 2]]);
        let place = |character| json!({ "line": 1, "character": character });
        client.change(
            json!({ "range": { "start": place(start), "end": place(start + 1) }, "text": "" }),
        );
        assert_eq!(client.diagnostics(), json!([]));
        assert_eq!(ranges(&client.ask("definition", 1, start as u32)), [[0, 0, 1]]);
    }
}

#[test]
fn hover_has_modes_and_comments() {
    let mut client = Client::on(
        "%!  twice(+N, -M) is det.\n%   Doubles <N>.\ntwice(N, M) :- succ(N, M).\na :- append(",
    );
    let mut shown =
        |line, character| client.ask("hover", line, character)["contents"]["value"].to_string();
    assert!(shown(2, 1).contains(r"twice(+N, -M) is det\n```\n\nDoubles \\<N>."));
    assert!(shown(2, 16).contains("succ("));
    assert!(shown(3, 7).contains("library(lists)"));
}

#[test]
fn a_predicate_is_found_and_renamed_across_files_but_not_as_data() {
    let folder = Folder::new()
        .with("m.pl", ":- module(m, [size/2]).\nsize(_, 1).\nsize(_).")
        .with("b.pl", ":- use_module(m, [size/2]).\nb --> size.")
        .with("other.pl", "size(_, 2).");
    let mut client = Client::start(
        folder,
        "utf-16",
        ":- use_module(m).\na(size(1, 2)) :- size(1, _), maplist(size, [], _).",
    );
    let found = client.ask("definition", 1, 18);
    assert_eq!((&found[0]["uri"], ranges(&found)), (&json!(client.uri("m.pl")), vec![[1, 0, 4]]));
    assert_eq!(ranges(&client.ask("references", 1, 18)).len(), 6);
    let changes = client.at("rename", 1, 18, "my size").unwrap()["changes"].clone();
    assert_eq!(ranges(&changes[client.uri("a.pl")]), [[1, 17, 21], [1, 37, 41]]);
    assert_eq!(ranges(&changes[client.uri("m.pl")]), [[0, 14, 18], [1, 0, 4]]);
    assert_eq!(ranges(&changes[client.uri("b.pl")]), [[0, 18, 22], [1, 6, 10]]);
    assert_eq!(
        (changes.as_object().unwrap().len(), &changes[client.uri("b.pl")][0]["newText"]),
        (3, &json!("'my size'"))
    );
    assert!(client.at("rename", 1, 31, "each").unwrap_err().contains("belongs to Ponens"));
}

#[test]
fn a_variable_is_renamed_in_its_clause() {
    let mut client = Client::on("a(X, [Y|X]) :- a(Y, {X}). % X\nb(X, X).");
    let changes = client.at("rename", 0, 2, "Rest").unwrap()["changes"][client.uri("a.pl")].clone();
    assert_eq!(ranges(&changes), [[0, 2, 3], [0, 8, 9], [0, 21, 22]]);
    assert!(client.at("rename", 0, 2, "Y").is_err() && client.at("rename", 0, 2, "x").is_err());
}

#[test]
fn symbols_and_completions_come_from_a_text_that_is_half_typed() {
    let mut client = Client::on("apple(1).\napple(2).\nword --> [].\nb(Count) :- Co, app");
    let labels = |items: Value, key: &str| {
        items.as_array().unwrap().iter().map(|item| item[key].to_string()).collect::<String>()
    };
    assert_eq!(labels(client.ask("documentSymbol", 0, 0), "name"), r#""apple/1""word/2""#);
    assert_eq!(labels(client.ask("completion", 3, 14), "label"), r#""Count""#);
    let predicates = labels(client.ask("completion", 3, 19), "label");
    assert!(
        predicates.contains("apple/1")
            && predicates.contains("append/3")
            && !predicates.contains("word")
    );
}

#[test]
fn a_lens_gives_answers_or_the_reason_for_none() {
    let mut client = Client::on(
        "n(1). n(2).\n%?- n(X).\n%?- n(3).\n%?- repeat.\n%?- shell(ls).\n%?- repeat, fail.",
    );
    let lenses = client.ask("codeLens", 0, 0);
    for (index, text) in ["X = 1 ;\nX = 2.", "n(3) fails", "true ;\n…", "permission", "too long"]
        .into_iter()
        .enumerate()
    {
        let outcome =
            client.request("workspace/executeCommand", lenses[index]["command"].clone()).unwrap();
        assert!(outcome.as_str().unwrap().contains(text), "{outcome}");
    }
}

#[test]
fn nothing_ends_the_server_but_the_client() {
    let mut client = Client::on("term_expansion(_, _) :- repeat, fail.\na.");
    assert!(client.diagnostics()[0]["message"].as_str().unwrap().contains("does not end"));
    client.change(json!({ "text": "a." }));
    let broken =
        b"Content-Length: 3\r\n\r\n{{{Content-Length: x\r\n\r\n\xff{}Content-Length: 2\r\n\r\n[]";
    client.server.stdin.as_mut().unwrap().write_all(broken).unwrap();
    client.notify("textDocument/didChange", json!(7));
    assert!(
        client.request("textDocument/hover", json!({})).is_err()
            && client.request("nothing", json!({})).is_err()
    );
    assert_eq!(client.ask("hover", 99, 99), Value::Null);
    assert_eq!(client.request("shutdown", Value::Null), Ok(Value::Null));
    client.notify("exit", Value::Null);
    assert_eq!(client.server.wait().unwrap().code(), Some(0));
}
