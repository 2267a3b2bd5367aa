//! The tester of properties.

#![cfg(feature = "cli")]

#[path = "support/command.rs"]
mod command;

use command::{Folder, Run};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const NUMBERS: &str = "nat(z).\nnat(s(N)) :- nat(N).\n";

fn ask(program: &str, query: &str) -> Run {
    Folder::new().with("p.pl", program).run(&["p.pl", "-e", query])
}

#[track_caller]
fn prints(run: &Run, status: i32, texts: &[&str]) {
    let has_all = texts.iter().all(|text| run.stdout.contains(text));
    assert!(run.status == Some(status) && has_all, "{}{}", run.stdout, run.stderr);
}

fn mended_calculus() -> String {
    let body = "put(E, X, V, New).     % The bug";
    include_str!("../examples/capture.pl")
        .replace(body, "( X == Y -> New = E ; put(E, X, V, New) ). %")
}

#[test]
fn a_counterexample_is_shrunk_and_explained() {
    let program =
        format!("{NUMBERS}small(z).\nsmall(s(z)).\nproperty(p) :- forall(nat(N), small(N)).");
    let run = ask(&program, "test_properties([seed(7)])");
    prints(&run, 1, &["of seed 7", "N = s(s(z))\n", "small(s(s(z))) fails."]);
    run.reports(&[]);
}

#[test]
fn a_pass_gives_its_cases_and_the_rules_that_none_used() {
    let program =
        "t(a).\nt(f(X)) :- t(X).\nt(g(X)) :- t(X), fail.\nproperty(p) :- forall(t(X), ground(X)).";
    prints(&ask(program, "test_properties([cases(20)])"), 0, &["holds in 20 cases", "p.pl:3"]);
}

#[test]
fn no_case_at_all_is_an_error() {
    let run = ask(
        "t(X) :- X = a, X = b.\nproperty(p) :- forall(t(_), true).",
        "test_properties([time(0.1)])",
    );
    run.gives(2, "").reports(&["No case met the premises of the property p"]);
}

#[test]
fn a_case_that_loops_or_throws_is_reported() {
    for (clause, words) in [
        ("bad(s(N)) :- bad(s(N)).", "does not end"),
        ("bad(s(_)) :- throw(up).", "raises an error"),
    ] {
        let program = format!("{NUMBERS}bad(z).\n{clause}\nproperty(p) :- forall(nat(N), bad(N)).");
        prints(&ask(&program, "test_properties"), 1, &[words, "N = s(z)\n"]);
    }
}

#[test]
fn a_look_up_with_memberchk_hides_no_variable() {
    let outer = "property(inner) :- forall(type([], E, _), \\+ (E = lam(X, _, lam(Y, _, var(X))), X \\== Y)).";
    prints(
        &ask(&(mended_calculus() + outer), "test_property(inner, [cases(5000)])"),
        1,
        &["E = lam("],
    );
}

#[test]
fn properties_run_under_plunit() {
    let unit = ":- begin_tests(t).\ntest(sound) :- test_property(preservation, [cases(500)]).\n:- end_tests(t).\n";
    prints(&ask(&(mended_calculus() + unit), "run_tests"), 0, &["preservation holds in 500 cases"]);
}

#[test]
fn each_premise_is_dropped_in_turn() {
    let run = ask(&mended_calculus(), "test_premises([cases(300), time(60)])");
    prints(&run, 0, &["p.pl:8  type(Env, F, A -> B)\n    Without it, progress fails for E = app("]);
}

#[test]
fn the_examples_raise_no_false_alarm() {
    for name in ["system_f", "linear", "dependent"] {
        let file = format!("{ROOT}/examples/languages/{name}.pl");
        prints(
            &Folder::new().run(&[&file, "-e", "test_properties([cases(300)])"]),
            0,
            &["holds in 300"],
        );
    }
}

#[test]
fn a_step_is_not_taken_past_its_cut() {
    let rules = "type(t, bool).\ntype(not(E), bool) :- type(E, bool).
        step(not(t), t) :- !.\nstep(not(E), not(F)) :- step(E, F), !.\nstep(not(_), wrong).
        property(kept) :- forall(( type(E, T), step(E, F) ), type(F, T)).";
    prints(&ask(rules, "test_properties([cases(50)])"), 0, &["holds in 50"]);
}

#[test]
fn each_model_of_the_benchmark_is_sound_until_a_bug_is_planted() {
    for model in ["stlc", "poly_stlc", "stlc_sub", "let_poly", "rbtrees", "list_machine"] {
        let file = format!("{ROOT}/benches/planted/{model}.pl");
        let run = |goal, bug| Folder::new().run(&[&file, "-e", goal, "--", bug]);
        prints(&run("test_properties([cases(2000), time(600)])", "0"), 0, &["holds in 2,000"]);
        run("hunt(1)", "3").gives(0, "true.\n");
    }
}
