//! Declared languages, as their authors and their users meet them.

#![cfg(feature = "cli")]

#[path = "support/command.rs"]
mod command;
#[path = "support/saved.rs"]
mod saved;

use std::fs;

use command::{Folder, Run};
use saved::saved_forms;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const LANGUAGES: [&str; 7] = ["simple", "system_f", "dependent", "java", "linear", "ml", "traits"];

fn language(name: &str) -> String {
    format!("{ROOT}/examples/languages/{name}.pl")
}

fn check(name: &str, source: impl AsRef<[u8]>) -> Run {
    Folder::new().with("a", source).run(&[&language(name), "--", "a"])
}

/// Loads the simply typed calculus with more text after it.
fn extended(more: &str, query: &str) -> Run {
    let rules = fs::read_to_string(language("simple")).unwrap() + more;
    Folder::new().with("l.pl", rules).run(&["l.pl", "-e", query])
}

#[test]
fn good_files_pass_and_bad_ones_get_a_caret() {
    for name in LANGUAGES {
        for (kind, status) in [("good", 0), ("bad", 1)] {
            for file in fs::read_dir(format!("{ROOT}/examples/languages/{name}/{kind}")).unwrap() {
                let run = check(name, fs::read(file.unwrap().path()).unwrap());
                assert_eq!(run.status, Some(status), "{name}: {run:?}");
                run.reports(if status == 0 { &[] } else { &["a, line ", "^"] });
            }
        }
    }
}

#[test]
fn printing_substitution_and_renaming_agree_with_a_plain_reference() {
    for name in LANGUAGES {
        let phrases = format!("{ROOT}/tests/support/phrases.pl");
        Folder::new()
            .run(&[&language(name), &phrases, "-e", "phrases_agree(120)"])
            .gives(0, "true.\n");
    }
}

#[test]
fn a_name_gets_a_prime_only_where_it_would_be_captured() {
    check("system_f", "Λb. (Λa. Λb. λx:a. λy:b. x) [b]").gives(0, "∀b. ∀b'. b -> b' -> b\n");
    check("system_f", "Λb. Λb. λx:b. x").gives(0, "∀b. ∀b. b -> b\n");
}

#[test]
fn a_source_is_taken_as_it_was_saved() {
    for form in saved_forms("-- café\n\\x:Int.\n\tx x\n") {
        check("system_f", form).gives(1, "").reports(&["a, line 3, column 2: Expected"]);
    }
}

#[test]
fn a_thousand_binders_nest() {
    let binders: String = (0..1000).map(|n| format!("λx{n}:Int. ")).collect();
    check("system_f", binders + "x0").gives(0, &("Int -> ".repeat(1000) + "Int\n"));
}

#[test]
fn inference_under_binders_keeps_the_occurs_check() {
    check("ml", "fun x -> x x").gives(1, "").reports(&["which contains it"]);
}

#[test]
fn a_name_cannot_escape_its_rule() {
    let rule = "body(lam(_, _\\E), E).\n";
    extended(rule, r#"parse(term, "λx:Int. x", _L), body(_L, _)"#).gives(1, "false.\n");
    extended(rule, r#"parse(term, "λx:Int. y", _L), body(_L, E)"#).gives(0, "E = var(y).\n");
}

#[test]
fn tables_and_lists_ignore_bound_names() {
    let query = r#"parse(term, "λx:Int. x", _A), parse(term, "λy:Int. y", _B),
                   memberchk(_A, [_B]), seen(_A), seen(_B)"#;
    extended(":- table seen/1.\nseen(_) :- writeln(once).\n", query).gives(0, "once\ntrue.\n");
}

#[test]
fn rules_are_checked_against_the_grammar() {
    for (rule, warning) in [
        ("has(_, nmu(_), int).", "nmu/1 is no constructor of term"),
        ("has(_, app(_), int).", "The constructor app has 2 arguments, and not 1"),
        ("has(_, num(_), num(_)).", "is a term, where a type belongs"),
    ] {
        extended(&format!(":- discontiguous has/3.\n{rule}\n"), "true")
            .reports(&[warning, "l.pl:22"]);
    }
}

#[test]
fn an_ambiguous_grammar_is_reported() {
    for (grammar, error) in [
        (r#"e ::= a as "x" | b as "x"."#, "are written alike"),
        (r#"e ::= a as "x" | add(e, e) as "_ + _"."#, "ambiguous without a precedence"),
    ] {
        let folder =
            Folder::new().with("l.pl", format!(":- use_module(library(language)).\n{grammar}\n"));
        folder.run(&["l.pl", "-t", "halt"]).gives(1, "").reports(&[error]);
    }
}

#[test]
fn rules_are_typeset_and_a_loop_shows_in_a_derivation() {
    let shows = |name, options: &[&str], text| {
        let run = Folder::new().run(&[&[&language(name), "--"], options].concat());
        assert!(run.status == Some(0) && run.stdout.contains(text), "{run:?}");
    };
    shows("simple", &["--latex"], "\\BinaryInfC");
    shows("simple", &["--html"], "&#955;X:A. E : A -&gt; B");
    shows(
        "traits",
        &["--why", &format!("{ROOT}/examples/languages/traits/good/cycle.tr")],
        "assumed",
    );
}
