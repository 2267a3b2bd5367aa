//! What errors and warnings say, and files in the forms that people save them in.

#![cfg(feature = "cli")]

#[path = "support/command.rs"]
mod command;

use command::{Folder, Run};

fn ask(program: &str, query: &str) -> Run {
    Folder::new().with("a.pl", program).run(&["--stack-limit=16m", "a.pl", "-e", query])
}

#[test]
fn a_syntax_error_shows_its_place_and_loading_goes_on() {
    ask("p(1).\np(2 x).\np(3).\n", "p(X)").gives(2, "X = 1 ;\nX = 3.\n").reports(&[
        "error: Syntax error",
        " --> a.pl:2:5\n",
        "2 | p(2 x).\n  |     ^\n",
    ]);
}

#[test]
fn a_syntax_error_names_its_likely_cause() {
    for (program, cause) in [
        ("p(1)\np(2).\n", "full stop"),
        ("p('one).\n", "quote"),
        ("p(f(1).\n", "`(`"),
        ("p :- write (a), nl.\n", "space"),
        ("p(a ~> b).\n", "op("),
        ("p(“a”).\n", "curly"),
        ("p(X) :- X is 2 – 1.\n", "dash"),
    ] {
        ask(program, "true").reports(&["Syntax error", cause]).reports(&["a.pl:", "^"]);
    }
}

#[test]
fn warnings_have_places_and_drop_nothing() {
    let program = "p(1).\nq(Lonely).\np(2).\n:- p(3).\n:- initialization(p(4)).\n";
    ask(program, "p(X)").gives(0, "X = 1 ;\nX = 2.\n").reports(&[
        "warning: Singleton variable Lonely",
        "a.pl:2:3",
        "warning: The clauses of p/1 are not together",
        "a.pl:3:1",
        "warning: Goal (directive) failed: p(3)",
        "a.pl:4:1",
        "warning: Goal (initialization) failed: p(4)",
        "a.pl:5",
    ]);
}

#[test]
fn a_second_file_that_redefines_a_predicate_is_warned_of() {
    let folder = Folder::new().with("a.pl", "p(1).").with("b.pl", "p(2).");
    let run = folder.run(&["a.pl", "b.pl", "-e", "p(X)"]);
    run.gives(0, "X = 2.\n").reports(&["redefines p/1", "from a.pl", "b.pl:1"]);
}

#[test]
fn standard_predicates_cannot_be_redefined_but_library_ones_can() {
    ask("atom_length(_, 0).\n(a, b).\n", "atom_length(ab, N)").gives(2, "N = 2.\n").reports(&[
        "No permission to redefine the built-in predicate atom_length/2",
        "a.pl:1",
        "No permission to redefine the control construct",
        "a.pl:2",
    ]);
    let own = "append(_, _, mine).\nmember(mine, _).\n";
    ask(own, "append(a, b, X), append([[1], [2]], Y)")
        .gives(0, "X = mine,\nY = [1, 2].\n")
        .reports(&[]);
    ask("p(1).", "assertz(p(2))").reports(&["static procedure p/1", ":- dynamic(p/1)."]);
}

#[test]
fn an_uncaught_error_is_a_sentence_with_a_backtrace() {
    let program = "size(X, N) :-\n    nonvar(X),\n    atom_length(X, N).\n\
                   main :- size(f(x), N), print(N).\n";
    let expected = [
        "error: atom_length/2 expected ",
        ", but found f(x)",
        "in size/2 at a.pl:3\n",
        "called from main/0 at a.pl:4\n",
    ];
    ask(program, "main").gives(2, "").reports(&expected);
    ask(&format!("{program}:- main.\n"), "true").reports(&expected).reports(&["a.pl:5:1"]);
    ask(&format!("{program}:- initialization(main).\n"), "true").reports(&expected);
}

#[test]
fn each_kind_of_error_has_its_words() {
    for (goal, words) in [
        ("X is Y + 1", "not sufficiently instantiated, in is/2"),
        ("X is 1 / 0", "division by zero"),
        ("X is foo + 1", "foo/0 is not a number or a function"),
        ("length(_, -1)", "expected an integer that is not negative, but found -1"),
        ("open(nowhere, read, _)", "The file nowhere does not exist"),
        ("get_char(user_output, _)", "No permission to read from the stream user_output"),
        ("term_to_atom(_, 'a b')", "Syntax error: operator expected"),
        ("set_prolog_flag(occurs_check, error), X = f(X)", "_A=f(_A) would make an infinite term"),
        ("throw(oops(_))", "Unhandled exception: oops(_)"),
        ("throw(error(odd, here))", "Unhandled error: odd"),
        ("throw(error(_, _))", "Unhandled exception: error(_, _)"),
        ("throw(error(type_error(_, _), _))", "Unhandled error: type_error(_, _)"),
        ("throw(error(existence_error(key, k), context(_, _)))", "The key k does not exist"),
    ] {
        ask("", goal).gives(2, "").reports(&[words]);
    }
}

#[test]
fn an_unknown_predicate_gets_suggestions() {
    let program = "parent(a, b).\nsum_up(_).\nmain :- parnet(_, _).\n";
    ask(program, "main").reports(&["Unknown procedure: parnet/2", "parent/2?", "main/0 at a.pl:3"]);
    ask(program, "parent(_)").reports(&["parent/1", "did you mean parent/2?"]);
    ask(program, "sumUp(_)").reports(&["did you mean sum_up/1?"]);
    ask(program, "lenght([], _)").reports(&["did you mean length/2?"]);
    ask(program, "foldl(a, b)").reports(&["did you mean foldl/4"]);
    ask(":- module(m, []).\nhidden.\n", "hidden").reports(&["did you mean m:hidden/0?"]);
    assert!(!ask(program, "quite_unlike(_)").stderr.contains("did you mean"));
}

#[test]
fn a_clause_typed_as_a_query_gets_a_hint() {
    ask("", "p(X) :- q(X)").reports(&["This is a rule", "[user]."]);
    ask("", "likes(ann, bob)").reports(&["likes/2", "assertz(likes(ann, bob))."]);
}

#[test]
fn running_out_of_memory_names_the_recursion() {
    let program = "deep(X) :- deep(X), true(X).\nwide(L) :- wide([a|L]).\n\
                   ping :- pong, nl.\npong :- ping, nl.\n";
    ask(program, "deep(a)").reports(&["Out of memory", "a.pl:1", "deep/1 keeps calling itself"]);
    ask(program, "wide([])").reports(&["Out of memory", "in wide/1 at a.pl:2"]);
    ask(program, "ping").reports(&["Out of memory", "ng/0 keeps calling itself"]);
}

#[test]
fn huge_terms_are_shortened() {
    let program = "twice(0, a) :- !.\ntwice(N, f(T, T)) :- M is N - 1, twice(M, T).\n";
    for goal in [
        "numlist(1, 100000, L), succ(L, _)",
        "twice(100, T), throw(T)",
        "format(atom(A), '~*c', [100000, 0'é]), succ(A, _)",
    ] {
        assert!(ask(program, goal).reports(&["..."]).stderr.len() < 400, "{goal}");
    }
}

#[test]
fn programs_add_messages_and_intercept_them() {
    let program = "\
        :- multifile prolog:message//1, prolog:error_message//1, user:message_hook/3.
        prolog:message(greeting(Who)) --> ['Hello, ~w'-[Who], nl, 'again'].
        prolog:error_message(too_big(N)) --> ['~d is too big'-[N]].
        user:message_hook(format(secret, _), Kind, _) :- writeln(Kind).
        user:message_hook(greeting(hook), Kind, _) :- print_message(Kind, greeting(hook)).
    ";
    ask(program, "print_message(informational, greeting(a))").reports(&["% Hello, a\n% again\n"]);
    ask(program, "print_message(warning, greeting(hook))").reports(&["warning: Hello, hook"]);
    ask(program, "print_message(silent, greeting(a))").reports(&[]);
    ask(program, "throw(error(too_big(9), _))").reports(&["error: 9 is too big\n"]);
    ask(program, "print_message(error, format(secret, []))")
        .gives(0, "error\ntrue.\n")
        .reports(&[]);
    ask(program, "print_message(error, format('~d', [x]))").gives(0, "true.\n").reports(&["~d"]);
    let codes = "message_to_codes(_, error(too_big(1), _), _Codes), atom_codes(A, _Codes)";
    ask(program, codes).gives(0, "A = '1 is too big'.\n");
    let lines = "print_message_lines(user_output, '> ', ['a~w'-[1], nl, ansi(bold, b, [])])";
    ask(program, lines).gives(0, "> a1\n> b\ntrue.\n");
}

#[test]
fn messages_use_the_operators_of_the_program_but_not_its_predicates() {
    let program = ":- op(700, xfx, ~>).\nformat(_, _).\nmessage(_, _, _).\n";
    ask(program, "throw(a ~> b)").reports(&["Unhandled exception: a~>b"]);
    ask(program, "print_message(warning, format('~q', [a ~> b]))").reports(&["warning: a~>b"]);
}

#[test]
fn a_missing_file_or_a_directory_is_a_clear_error() {
    let folder = Folder::new().with("sub/a.pl", "");
    folder.run(&["none.pl"]).gives(2, "").reports(&["none.pl", "does not exist"]);
    folder.run(&["sub"]).gives(2, "").reports(&["sub is a directory"]);
}

const CLEAN: &str = "% café\np('é', \"a b\").\np(two,\n  2).\nq(Lonely).\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| c as u8).collect()
}

#[test]
fn every_saved_form_loads_like_the_clean_file() {
    let forms: [Vec<u8>; 11] = [
        CLEAN.into(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        format!("\u{feff}{CLEAN}").into(),
        utf16(CLEAN, u16::to_le_bytes),
        utf16(&CLEAN.replace('\n', "\r\n"), u16::to_be_bytes),
        latin1(CLEAN),
        CLEAN.trim_end().into(),
        format!("{CLEAN}% the end").into(),
        CLEAN.replace("  2", "\u{a0}\u{a0}2").replace("'é', ", "'é',\u{a0}").into(),
        latin1(&format!(":- encoding(iso_latin_1). {CLEAN}")),
    ];
    for form in forms {
        let folder = Folder::new().with("a.pl", form);
        folder.run(&["a.pl", "-e", "listing(q)"]).gives(0, "q(Lonely).\n\ntrue.\n");
        let run = folder.run(&["a.pl", "-e", "p(X, Y)"]);
        run.gives(0, "X = é,\nY = \"a b\" ;\nX = two,\nY = 2.\n");
        run.reports(&["Lonely", "a.pl:5:3\n", "5 | q(Lonely).\n"]);
    }
}

#[test]
fn an_encoding_directive_overrides_the_guess() {
    let program = ":- encoding(iso_latin_1).\np('é').\n";
    ask(program, "p(_X), atom_codes(_X, Codes)").gives(0, "Codes = [195, 169].\n");
}

#[test]
fn paths_may_have_spaces_and_accents_and_leave_out_the_extension() {
    let folder = Folder::new().with("mes cours/règle 1.pl", "p(Lonely).");
    for name in ["mes cours/règle 1.pl", "mes cours/règle 1"] {
        let run = folder.run(&[name, "-e", "p(1)"]);
        run.gives(0, "true.\n").reports(&["--> mes cours/règle 1.pl:1:3"]);
    }
}
