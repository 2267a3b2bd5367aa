//! `--check`, the same for a loaded program, and the profiler.

#![cfg(feature = "cli")]

#[path = "support/command.rs"]
mod command;

use std::fs;
use std::path::Path;

use command::{Folder, Run};

fn check(program: &str) -> Run {
    Folder::new().with("a.pl", program).run(&["--check", "a.pl"])
}

#[test]
fn each_kind_of_mistake_is_reported_with_its_place() {
    for (program, report, place) in [
        ("a :- b(.", "Syntax error", "a.pl:1:8"),
        ("a(X).", "Singleton variable X", "a.pl:1:3"),
        ("a.\nb.\na.", "not together", "a.pl:3:1"),
        ("a :- true,\n  lenght([], _).", "Unknown procedure: lenght/2", "a.pl:2:3"),
        ("a :- findall(X, b(X), _).", "b/1", "a.pl:1:17"),
        ("a :- maplist(b, [1], _).", "b/2", "a.pl:1:14"),
        ("a :- maplist([X]>>b(X), [1], _).", "b/2", "a.pl:1:19"),
        ("a --> [x], b(1).", "b/3", "a.pl:1:12"),
        ("a :- phrase((\"x\", b), _).", "b/2", "a.pl:1:19"),
        ("a(X), b(X) => true.", "b/1", "a.pl:1:"),
        (":- initialization(mian).", "mian/0", "a.pl:1:19"),
        (":- module(a, [b/1]).", "exports b/1", "a.pl:1:15"),
        (":- use_module(absent).", "does not exist", "a.pl:1:1"),
        ("a :- format(\"~w ~a\", [1]).", "takes 2 arguments, but is given 1", "a.pl:1:6"),
        ("a :- format(\"~d\", [one]).", "~d cannot write one", "a.pl:1:6"),
        ("b(red).\na :- b(blue).", "No clause of b/1 matches b(blue)", "a.pl:2:6"),
        (
            ":- use_module(library(language)).\ne ::= z.\n:- judgement ok(e).\nok(y).",
            "y/0 is no constructor",
            "a.pl:4:1",
        ),
    ] {
        check(program).gives(1, "").reports(&[report, place]);
    }
    check("total(_).\na :- totl(1).").reports(&["did you mean total/1?"]);
}

#[test]
fn what_may_be_right_is_not_reported() {
    for program in [
        ":- dynamic b/1.\na :- b(1).",
        "a :- assertz(b(1)), b(_).",
        "a :- Fact =.. [b, 1], assertz(Fact), b(_).",
        "a :- consult(more), b(_).",
        "a :- ( current_predicate(b/0) -> b ; true ).",
        "a :- catch(b, error(existence_error(_, _), _), true).",
        ":- if(fail).\na :- b(.\n:- else.\na.\n:- endif.",
        "term_expansion(gen, b(1)).\ngen.\na :- b(1).",
        "goal_expansion(b, true).\na :- b.",
        ":- op(700, xfx, ===>).\na ===> b.",
        ":- use_module(library(clpfd)).\na(X) :- X #> 1.",
        ":- table p/1.\np(1).\na :- p(_).",
        "b(red).\na :- \\+ b(blue), ( b(green) -> true ; true ).",
        "a(Arguments) :- format(\"~w~t~20|~*c\", [x, 3, 0'.]), format(\"~w\", Arguments), format(\"~w\", one).",
        ":- begin_tests(t).\ntest(a, fail) :- b(2).\n:- end_tests(t).\nb(1).",
    ] {
        assert_eq!(check(program).stderr, "", "{program}");
    }
    assert_eq!(check("a :- b(1).\nb(X) :- X = (.").stderr.matches("-->").count(), 1);
}

#[test]
fn imports_are_followed_and_files_may_be_parts_of_one_program() {
    let folder = Folder::new()
        .with("m.pl", ":- module(m, [op(200, xfy, to), shown/1]).\nshown(_ to _).\nhidden.")
        .with("a.pl", ":- use_module(m).\na :- shown(1 to 2), hidden.")
        .with("b.pl", "b :- c.")
        .with("c.pl", "c.\n:- op(700, xfx, likes).")
        .with("e.pl", "ann likes bob.")
        .with("top.pl", ":- module(top, [t/0]).\n:- use_module(inner).\nt.")
        .with("inner.pl", ":- module(inner, []).\ni :- t.");
    folder.run(&["--check", "c.pl", "e.pl", "top.pl"]).gives(0, "").reports(&[]);
    folder.run(&["--check", "a.pl"]).gives(1, "").reports(&["hidden/0", "not exported"]);
    folder.run(&["--check", "b.pl"]).gives(1, "");
    folder.run(&["--check", "b.pl", "c.pl"]).gives(0, "").reports(&[]);
    folder.run(&["--check", "d.pl"]).gives(2, "").reports(&["no file d.pl"]);
}

#[test]
fn a_strangers_file_does_nothing() {
    let folder = Folder::new().with(
        "a.pl",
        "mark :- open(mark, write, S), close(S).
         :- writeln(ran), mark.
         :- initialization(mark).
         :- if(catch(mark, _, true)).
         :- endif.
         term_expansion(x, y) :- writeln(hook), catch(shell('touch mark'), _, true), mark.
         x.
         :- halt(3).",
    );
    folder.run(&["--check", "a.pl"]).gives(0, "").reports(&[]);
    assert!(!folder.0.join("mark").exists());
    check("term_expansion(_, _) :- repeat, fail.\na.\nb(X).")
        .gives(1, "")
        .reports(&["does not end", "Singleton"]);
}

#[test]
fn the_projects_own_programs_are_clean() {
    fn add_files(folder: &Path, found: &mut Vec<String>) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                add_files(&path, found);
            } else if path.extension() == Some("pl".as_ref()) {
                found.push(path.to_string_lossy().into_owned());
            }
        }
    }
    let mut arguments = vec!["--check".to_owned()];
    for folder in ["library", "examples", "tests/programs"] {
        add_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &mut arguments);
    }
    Folder::new()
        .run(&arguments.iter().map(String::as_str).collect::<Vec<_>>())
        .gives(0, "")
        .reports(&[]);
}

#[test]
fn the_loaded_program_is_checked_too() {
    let folder = Folder::new().with("a.pl", "a :-\n  b,\n  format(\"~w\", []).");
    for goal in ["list_undefined", "make"] {
        let run = folder.run(&["a.pl", "-e", goal]);
        run.gives(0, "true.\n").reports(&["b/0", "a.pl:2"]);
        assert!(!run.stderr.contains("format"));
    }
    folder.run(&["a.pl", "-e", "check"]).reports(&["b/0", "a.pl:2", "format", "a.pl:3"]);
}

#[test]
fn the_profiler_counts_calls_and_writes_stacks() {
    let program =
        "main :- count(300000), small.\nsmall.\ncount(0) :- !.\ncount(N) :- M is N - 1, count(M).";
    let folder = Folder::new().with("a.pl", program);
    for (file, text) in [("p.svg", "<svg"), ("p.folded", "")] {
        let run = folder.run(&["a.pl", "-e", &format!("profile(main, [file('{file}')])")]);
        let row = run.stdout.lines().find(|line| line.contains("count/1")).unwrap_or_default();
        assert!(row.contains(" 300,001 ") && row.ends_with("a.pl:3"), "{run:?}");
        assert!(fs::read_to_string(folder.0.join(file)).unwrap().contains(text));
    }
}
