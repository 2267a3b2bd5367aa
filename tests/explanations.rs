//! What explanations and the tracer print, and what the API makes of them.

#![cfg(all(unix, feature = "cli"))]

#[path = "support/command.rs"]
mod command;

use std::fs;

use command::Folder;
use ponens::{Cause, Error, Machine, Term};

const RULES: &str = "\
type(true, bool).
type(zero, nat).
type(if(C, A, B), T) :-
    type(C, bool),
    type(A, T),
    type(B, T).
";

const NUMBERS: &str = "\
n(1).
n(2).
big(X) :-
    n(X),
    X > 1.
watch(X) :- n(X), trace, big(X).
";

fn numbers(input: &str) -> command::Run {
    Folder::new().with("n.pl", NUMBERS).pipe(&["n.pl"], input)
}

#[test]
fn the_test_programs_print_the_same_when_they_are_explained() {
    let folder = Folder::new();
    let programs = fs::read_dir("tests/programs").expect("the folder is there").flatten();
    let outputs: Vec<_> = programs
        .filter_map(|entry| entry.path().canonicalize().ok())
        .filter(|path| path.extension() == Some("out".as_ref()))
        .collect();
    assert!(!outputs.is_empty());
    for output in outputs {
        let expected = fs::read_to_string(&output).expect("it can be read");
        let program = output.with_extension("pl");
        let program = program.to_string_lossy();
        for goal in ["derivation(main, _)", "failure_explanation(main, holds(_), [steps(9999999)])"]
        {
            folder.run(&[&program, "-g", goal, "-t", "halt"]).gives(0, &expected).reports(&[]);
        }
    }
}

#[test]
fn why_not_explains_the_latest_query_in_both_dialects() {
    let folder = Folder::new().with("rules.pl", RULES);
    let expected = "\
false.

type(if(true, zero, true), Type) fails.

type(if(true, zero, true), nat)
├─ ✓ type(true, bool)             rules.pl:4
├─ ✓ type(zero, nat)              rules.pl:5
└─ ✗ type(true, nat)              rules.pl:6

Failed premise at rules.pl:6: type(B, T)
Clash: it needs nat, but the rule at rules.pl:1 gives bool.
true.

";
    for arguments in [&["rules.pl"][..], &["--iso", "rules.pl"]] {
        let input = "type(if(true, zero, true), Type).\nwhy_not.\n";
        folder.pipe(arguments, input).gives(0, expected).reports(&[]);
    }
}

#[test]
fn atoms_stay_text_in_html_and_latex() {
    let folder = Folder::new().with("a.pl", r"p('<b>&\\input{x}$%_λ').");
    for dialect in ["-q", "--iso"] {
        let goal = "why(p(_), [file('d.html')]), why(p(_), [file('d.tex')])";
        folder.run(&[dialect, "a.pl", "-g", goal, "-t", "halt"]).gives(0, "").reports(&[]);
        let read = |name| fs::read_to_string(folder.0.join(name)).expect("it was written");
        let (html, latex) = (read("d.html"), read("d.tex"));
        assert!(html.contains("&lt;b&gt;&amp;") && html.contains("&#955;"), "{html}");
        assert!(!html.contains("<b>") && !html.contains("http"), "{html}");
        assert!(latex.contains(r"\symbol{92}input\symbol{123}x\symbol{125}\symbol{36}"), "{latex}");
        assert!(latex.contains(r"$\lambda$") && !latex.contains(r"\input"), "{latex}");
    }
}

#[test]
fn the_tracer_shows_four_ports() {
    numbers("trace, big(X).\n").gives(0, "X = 2.\n\n").reports(&["   \
   Call: (1) big(_1)
   Call: (2) n(_1)   % n.pl:4
   Exit: (2) n(1)
   Call: (2) 1 > 1   % n.pl:5
   Fail: (2) 1 > 1
   Redo: (2) n(1)
   Exit: (2) n(2)
   Call: (2) 2 > 1   % n.pl:5
   Exit: (2) 2 > 1
   Exit: (1) big(2)
"]);
}

#[test]
fn the_tracer_skips_leaps_fails_and_aborts() {
    numbers("trace.\nbig(X).\ns\nc\nnotrace.\nbig(2).\n")
        .gives(0, "true.\n\nX = 2.\n\ntrue.\n\ntrue.\n\n")
        .reports(&["big(_1) ? skip\n   Exit: (1) big(2) ? creep\n"]);
    let leap = numbers("spy(n/1).\nbig(2).\nl\nl\nnospy(n).\nbig(2).\n");
    let ports = " * Call: (1) n(2) ? leap\n * Exit: (1) n(2) ? leap\n";
    assert_eq!(leap.stderr, format!("% Spy point on n/1\n{ports}% Spy point removed from n/1\n"));
    numbers("trace, n(1).\nf\nc\n").gives(0, "false.\n\n").reports(&["? fail\n   Fail: (1) n(1)"]);
    let retried = ["Call: (2) n(_", "Exit: (2) n(1) ? retry", "Call: (2) n(_", "Exit: (2) n(1)"];
    numbers("trace, big(X).\nc\nc\nr\n").gives(0, "X = 2.\n\n").reports(&retried);
    numbers("trace, big(X).\na\nn(2).\n")
        .gives(0, "\ntrue.\n\n")
        .reports(&["? abort\n% Execution aborted\n"]);
}

#[test]
fn tracing_starts_in_the_middle_of_compiled_code_and_ends_with_the_query() {
    let run = numbers("big(2).\nwatch(2).\nbig(1).\n");
    run.reports(&["Call: (1) big(2)", "Call: (2) n(2)", "Exit: (1) big(2)\n"]);
    assert!(!run.stderr.contains("big(1)"), "{}", run.stderr);
}

#[test]
fn tracing_keeps_the_answers_of_tables() {
    let program = "\
        :- table path/2.\n\
        path(X, Y) :- longer(X, Y) ; edge(X, Y).\n\
        longer(X, Y) :- path(X, Z), edge(Z, Y).\n\
        edge(a, b). edge(b, a).\n";
    let folder = Folder::new().with("a.pl", program);
    let run = folder.pipe(&["a.pl"], "trace, setof(Y, path(a, Y), Ys).\n");
    run.gives(0, "Ys = [a, b].\n\n").reports(&["Call: (2) path(a, ", "Exit: (1) setof("]);
}

#[test]
fn the_api_gives_explanations_as_data() -> Result<(), Error> {
    let mut machine = Machine::new()?;
    machine.consult_text("rules.pl", RULES)?;
    let goal = |last| {
        let term = Term::compound("if", ["true", "zero", last].map(Term::atom));
        Term::compound("type", [term, Term::var("T")])
    };

    let proof = machine.derivation(&goal("zero"))?.expect("it has a type");
    assert_eq!(proof.goal().to_string(), "type(if(true,zero,zero),nat)");
    let lines: Vec<_> =
        proof.premises().iter().map(|each| each.place().map(|at| at.line)).collect();
    assert_eq!(lines, [Some(1), Some(2), Some(2)]);
    assert!(machine.why_not(&goal("zero"))?.is_none());

    assert!(machine.derivation(&goal("true"))?.is_none());
    let failure = machine.why_not(&goal("true"))?.expect("it has no type");
    assert_eq!(failure.premise.place.as_ref().expect("it is in a file").to_string(), "rules.pl:6");
    assert_eq!(failure.chain.len(), 1);
    assert!(failure.to_string().ends_with("gives bool."), "{failure}");
    let unknown = machine.why_not(&goal("nil"))?.expect("it has no type");
    assert_eq!(unknown.cause, Cause::NoClause(Term::atom("nil")));
    Ok(())
}
