//! The ML checker as a command, and the names that the type libraries give to every program.

#![cfg(feature = "cli")]

#[path = "support/command.rs"]
mod command;
#[path = "support/saved.rs"]
mod saved;

use command::{Folder, Run};
use saved::saved_forms;

const MLCHECK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/mlcheck.pl");

fn check(source: impl AsRef<[u8]>) -> Run {
    Folder::new().with("a.ml", source).run(&[MLCHECK, "--", "a.ml"])
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for source in saved_forms("(* café *)\nlet s = \"é\"\nlet id x = x\n") {
        check(source).gives(0, "val s : string\nval id : 'a -> 'a\n").reports(&[]);
    }
    for source in saved_forms("(* café *)\n\nlet s = \"é\" ^ 1\nlet id x = x\n") {
        check(source).gives(1, "").reports(&[
            "a.ml, line 3, column 15: Cannot unify string with int
    let s = \"é\" ^ 1
                  ^ expected string, found int\n",
        ]);
    }
}

#[test]
fn an_error_names_its_place_and_cause() {
    check("let f x = x x").gives(1, "").reports(&["column 13", "Infinite type: 'a = 'a -> 'b"]);
    check("let x = y").gives(1, "").reports(&["column 9", "Unbound value y"]);
    check("let x = (1 +\n").gives(1, "").reports(&["line 1, column 13", "Syntax error"]);
    check("let\u{a0}x = 1").gives(1, "").reports(&["column 4", "invisible character U+00A0"]);
    check("#use \"b.ml\";;").gives(1, "").reports(&["Directives are outside the subset"]);
}

#[test]
fn a_wrong_command_exits_with_two() {
    let folder = Folder::new().with("a.ml", "");
    folder.run(&[MLCHECK, "--", "--algorithm=k", "a.ml"]).gives(2, "").reports(&["Usage"]);
    folder.run(&[MLCHECK, "--", "b.ml"]).gives(2, "").reports(&["b.ml", "does not exist"]);
}

#[test]
fn the_toolkit_needs_an_import() {
    let folder = Folder::new();
    for goal in ["instantiate(a, _)", "env_lookup([], x, _)", "expect_token(a, [], _)"] {
        folder.run(&["-e", goal]).gives(2, "").reports(&["Unknown procedure", "use_module"]);
    }
    let after_use = "type_of(\"1\", _), instantiate(a, _)";
    folder.run(&["-e", after_use]).gives(2, "").reports(&["Unknown procedure: instantiate/2"]);
    let imported = "use_module(library(types/environment)), instantiate(a, T)";
    folder.run(&["-e", imported]).gives(0, "T = a.\n");
}
