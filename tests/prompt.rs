//! The real prompt, driven through a pseudo-terminal.

#![cfg(all(unix, feature = "cli"))]

#[path = "support/command.rs"]
#[expect(dead_code, reason = "these tests run the command on a terminal")]
mod command;

use std::io::{Read, Write};
use std::process::Child;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::Duration;

use command::{Folder, PONENS};
use pty_process::Size;
use pty_process::blocking::{Command, Pty, open};

/// Only a test that is failing waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

const CONTROL_C: &str = "\x03";
const CONTROL_D: &str = "\x04";

/// Says `running`, in a way that differs from the echo of the query, and never ends.
const ENDLESS: &str = "writeln('run\\x6e\\ing'), repeat, fail";

struct Terminal {
    pty: Arc<Pty>,
    child: Child,
    output: Receiver<Vec<u8>>,
    unread: Vec<u8>,
}

impl Terminal {
    fn start(folder: &Folder, arguments: &[&str], has_colour: bool) -> Terminal {
        let (pty, pts) = open().expect("there is a pseudo-terminal");
        pty.resize(Size::new(24, 120)).expect("it has a size");
        let command = Command::new(PONENS).args(arguments).current_dir(&folder.0);
        let command = command.env("TERM", "xterm").env("PONENS_HISTORY", folder.0.join("history"));
        let child = command.env("NO_COLOR", if has_colour { "" } else { "1" }).spawn(pts);
        let (pty, (sender, output)) = (Arc::new(pty), channel());
        let screen = Arc::clone(&pty);
        thread::spawn(move || {
            let mut block = [0; 4096];
            while let Ok(length @ 1..) = (&*screen).read(&mut block)
                && sender.send(block[..length].to_vec()).is_ok()
            {}
        });
        Terminal { pty, child: child.expect("ponens starts"), output, unread: Vec::new() }
    }

    fn at_prompt(folder: &Folder, arguments: &[&str]) -> Terminal {
        let mut terminal = Terminal::start(folder, arguments, false);
        terminal.expect("?- ");
        terminal
    }

    fn press(&mut self, keys: &str) -> &mut Terminal {
        (&*self.pty).write_all(keys.as_bytes()).expect("the terminal takes keys");
        self
    }

    /// Waits for `text`, and gives what came before it.
    #[track_caller]
    fn expect(&mut self, text: &str) -> String {
        let wanted = text.replace('\n', "\r\n").into_bytes();
        loop {
            if let Some(at) = self.unread.windows(wanted.len()).position(|part| part == wanted) {
                let seen: Vec<_> = self.unread.drain(..at + wanted.len()).collect();
                return String::from_utf8_lossy(&seen[..at]).into_owned();
            }
            match self.output.recv_timeout(PATIENCE) {
                Ok(more) => self.unread.extend(more),
                Err(_) => panic!("no {text:?} in {:?}", String::from_utf8_lossy(&self.unread)),
            }
        }
    }

    /// Presses keys, and waits for `text` and then for the next prompt.
    #[track_caller]
    fn exchange(&mut self, keys: &str, text: &str) -> String {
        let before = self.press(keys).expect(text);
        self.expect("?- ");
        before
    }

    fn status(&mut self) -> Option<i32> {
        self.child.wait().expect("ponens ends").code()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn one_key_asks_for_the_next_answer_or_all_or_none() {
    let folder = Folder::new();
    let mut terminal = Terminal::at_prompt(&folder, &[]);
    terminal.press("between(1, 5, X).\r").expect("X = 1");
    terminal.press(";").expect(" ;\nX = 2");
    terminal.press("?").expect("next answer");
    terminal.press(" ").expect(" ;\nX = 3");
    terminal.exchange("a", " ;\nX = 4 ;\nX = 5.\n");
    terminal.press("between(1, 5, Y).\r").expect("Y = 1");
    terminal.exchange("\r", " .\n");
    terminal.press("member(Z, [1, 2]), Z < 2.\r").expect("Z = 1");
    terminal.exchange(";", " ;\nfalse.\n");
}

#[test]
fn a_query_may_span_lines_and_a_line_may_hold_two() {
    let folder = Folder::new();
    let mut terminal = Terminal::at_prompt(&folder, &[]);
    terminal.press("X is 1 +\r").expect("|    ");
    terminal.exchange("2.\r", "X = 3.\n");
    terminal.exchange("A is 2 * 2. B is 3 * 3.\r", "A = 4.\n\nB = 9.\n");
    terminal.press("unfinished(\r").expect("|    ");
    terminal.press(CONTROL_C).expect("?- ");
    terminal.exchange("C is 4 * 4.\r", "C = 16.\n");
}

#[test]
fn control_c_interrupts_an_endless_loop_and_keeps_the_program() {
    let folder = Folder::new().with("a.pl", "kept(yes).");
    let mut terminal = Terminal::at_prompt(&folder, &["a.pl"]);
    terminal.press(&format!("catch(({ENDLESS}), _, true).\r")).expect("running\n");
    terminal.press(CONTROL_C).expect("exit ? ");
    terminal.press("c").expect("continue\n");
    terminal.press(CONTROL_C).expect("exit ? ");
    terminal.exchange("a", "aborted");
    terminal.exchange("kept(X).\r", "X = yes.\n");
}

#[test]
fn a_test_of_properties_shows_progress_and_its_figures_when_it_is_stopped() {
    let program = "nat(z).\nnat(s(N)) :- nat(N).\nproperty(p) :- forall(nat(N), ground(N)).";
    let folder = Folder::new().with("a.pl", program);
    let mut terminal = Terminal::at_prompt(&folder, &["a.pl"]);
    terminal.press("test_properties([time(600)]).\r").expect("cases, of up to");
    terminal.press(CONTROL_C).expect("p was stopped. It had held in ");
}

#[test]
fn control_c_offers_to_trace_a_loop_that_is_running() {
    let program = "spin(N) :- M is N + 1, spin(M).\nstart :- writeln(running), spin(0).";
    let folder = Folder::new().with("a.pl", program);
    let mut terminal = Terminal::at_prompt(&folder, &["a.pl"]);
    terminal.press("start.\r").expect("running\n");
    terminal.press(CONTROL_C).expect("t: trace");
    terminal.press("t").expect("Call: (1) spin(");
    terminal.expect(" ? ");
    terminal.press("\r").expect("Call: (2) _1 is ");
    terminal.expect("% a.pl:1 ? ");
    terminal.exchange("a", "aborted");
    terminal.exchange("atom_length(abc, 4).\r", "false.\n");
    terminal.exchange("why_not.\r", "atom_length(abc, 4) does not hold.");
}

#[test]
fn control_c_interrupts_a_directive_a_read_and_a_sleep() {
    let folder = Folder::new().with("a.pl", format!("kept(yes).\n:- {ENDLESS}.\n"));
    let mut terminal = Terminal::start(&folder, &["a.pl"], false);
    terminal.expect("running\n");
    terminal.press(CONTROL_C).expect("exit ? ");
    terminal.exchange("a", "aborted");
    terminal.press("writeln('wai\\x74\\ing'), read(_).\r").expect("waiting\n");
    terminal.exchange(CONTROL_C, "aborted");
    terminal.press("writeln('slee\\x70\\ing'), sleep(1000), repeat, fail.\r").expect("sleeping\n");
    terminal.press(CONTROL_C).expect("exit ? ");
    terminal.exchange("a", "aborted");
    terminal.exchange("kept(X).\r", "X = yes.\n");
}

#[test]
fn control_d_leaves_with_success_even_after_a_load_error() {
    let folder = Folder::new().with("a.pl", "a b.");
    assert_eq!(Terminal::at_prompt(&folder, &["a.pl"]).press(CONTROL_D).status(), Some(0));
    assert_eq!(Terminal::at_prompt(&folder, &[]).press("halt(4).\r").status(), Some(4));
}

#[test]
fn clauses_can_be_typed_and_programs_can_read() {
    let folder = Folder::new();
    let mut terminal = Terminal::at_prompt(&folder, &[]);
    terminal.exchange("p(X) :- q(X).\r", "This is a rule");
    terminal.press("[user].\r").expect("|: ");
    terminal.press("p(typed).\r").expect("|: ");
    terminal.exchange(CONTROL_D, "true.\n");
    terminal.press("p(X), read(Y).\r").expect("|: ");
    terminal.exchange("word.\r", "X = typed,\nY = word.\n");
    terminal.press("get_char(C).\r").expect("|: ");
    terminal.exchange("z\r", "C = z.\n");
}

#[test]
fn tab_completes_predicates_and_files() {
    let folder = Folder::new().with("family.pl", "grandparent(ann).");
    let mut terminal = Terminal::at_prompt(&folder, &[]);
    terminal.exchange("[fam\t].\r", "true.\n");
    terminal.exchange("grandp\t(X).\r", "X = ann.\n");
    terminal.exchange("upcase_a\t(a, X).\r", "X = 'A'.\n");
    terminal.exchange("exists_file('fam\t').\r", "true.\n");
}

#[test]
fn history_outlasts_the_run_and_can_be_searched() {
    let folder = Folder::new();
    let mut first = Terminal::at_prompt(&folder, &[]);
    first.exchange("Old is 6 * 7.\r", "Old = 42.\n");
    first.exchange("New is 2 * 4.\r", "New = 8.\n");
    first.press(CONTROL_D).status();
    let mut second = Terminal::at_prompt(&folder, &[]);
    second.exchange("\x1b[A\r", "New = 8.\n");
    second.exchange("\x12Old\r", "Old = 42.\n");
}

#[test]
fn a_long_answer_is_shortened_until_a_key_asks_for_it() {
    let folder = Folder::new();
    let mut terminal = Terminal::at_prompt(&folder, &[]);
    assert!(terminal.exchange("numlist(1, 1000, L).\r", "Ctrl-O").contains("|...]."));
    terminal.exchange("\x0f", "999, 1000].\n");
    terminal.press("numlist(1, 1000, L) ; true.\r").expect("|...]");
    terminal.press("w").expect("999, 1000]");
}

#[test]
fn colour_and_bracket_matching_obey_no_color() {
    let is_styled = |text: &str| {
        let mut sequences = text.split("\x1b[").skip(1);
        sequences
            .any(|rest| rest.trim_start_matches(|c| "0123456789;".contains(c)).starts_with('m'))
    };
    for has_colour in [true, false] {
        let folder = Folder::new();
        let mut terminal = Terminal::start(&folder, &[], has_colour);
        terminal.expect("?- ");
        assert_eq!(is_styled(&terminal.press("atom(1)").press(".\r").expect("\n")), has_colour);
        assert_eq!(is_styled(&terminal.expect("?- ")), has_colour);
        assert_eq!(is_styled(&terminal.exchange("nope.\r", "nope/0")), has_colour);
    }
}
