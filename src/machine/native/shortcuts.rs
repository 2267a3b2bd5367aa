//! Native code for the builtins that inner loops are made of.

use super::translator::Translator;
use super::values::{Held, Wanted};
use super::x64::{RAX, RCX, RDX, words, x64};
use crate::code::{Binding, Place};
use crate::store::{Cell, Tag};
use crate::term::Atom;

/// The builtins that have native code, if just these of their arguments are new.
#[derive(Clone, Copy)]
pub enum Shortcut {
    Argument,
    Functor,
    Structure,
    Compare,
}

impl Shortcut {
    pub fn of(name: &str, args: &[Binding]) -> Option<Shortcut> {
        match (name, <[Binding; 3]>::try_from(args).ok()?.map(Binding::is_new)) {
            ("arg", [false, false, _]) => Some(Shortcut::Argument),
            ("functor", [false, true, true]) => Some(Shortcut::Functor),
            ("functor", [true, false, false]) => Some(Shortcut::Structure),
            ("compare", [true, false, false]) => Some(Shortcut::Compare),
            _ => None,
        }
    }
}

impl Translator<'_> {
    pub fn shortcut(&mut self, shortcut: Shortcut, args: &[Binding]) {
        let [first, second, third] = [0, 1, 2].map(|index| args[index].place());
        self.expect_no_wakeups();
        match shortcut {
            Shortcut::Structure => self.make_structure(first, second, third),
            Shortcut::Argument => {
                let (index, term) =
                    (self.operand(first, RDX, Tag::Int), self.operand(second, RAX, Tag::Struct));
                let exit = self.exit();
                x64!(self.asm
                    ; mov ecx, [BYTE Rq(term) - Tag::Struct as i8]
                    ; shr ecx, 3
                    ; lea rdx, [BYTE Rq(index) - 8]
                    ; cmp rdx, rcx
                    ; jae =>exit
                    ; mov rdx, [Rq(term) + rdx + 8 - Tag::Struct as i32]
                );
                if args[2].is_new() {
                    self.store(third, RDX, None);
                } else {
                    self.load(RAX, third);
                    self.step_if_slot(RAX, third);
                    self.unify_loaded();
                }
            }
            Shortcut::Functor => {
                let (held, done, exit) = (self.hold(first, RAX), self.new_label(), self.exit());
                let term = held.register;
                let other = self.cold(move |t| {
                    t.test_tag(term, Tag::Atom);
                    x64!(t.asm; jnz =>exit; lea rdx, [BYTE Rq(term) - Tag::Atom as i8]; jmp =>done);
                });
                self.expect_held(
                    Held { home: None, ..held },
                    Wanted::Tag(Tag::Struct),
                    exit,
                    other,
                );
                x64!(self.asm
                    ; mov rdx, [BYTE Rq(term) - Tag::Struct as i8]
                    ; =>done
                    ; mov ecx, edx
                    ; sub rdx, rcx
                    ; add rdx, Tag::Atom as i32
                    ; shr ecx, 3
                );
                self.store(second, RDX, Some(Tag::Atom));
                self.store(third, RCX, Some(Tag::Int));
            }
            Shortcut::Compare => {
                use std::cmp::Ordering::{Equal, Greater, Less};
                let [less, equal, greater] =
                    [Less, Equal, Greater].map(|order| Cell::atom(Atom::of_order(order)).0 as i64);
                self.compare_integers(second, third);
                x64!(self.asm
                    ; mov rax, QWORD equal
                    ; mov rcx, QWORD less
                    ; cmovl rax, rcx
                    ; mov rcx, QWORD greater
                    ; cmovg rax, rcx
                );
                self.store(first, RAX, Some(Tag::Atom));
            }
        }
    }

    /// For a structure that is small enough to come out of the slack.
    fn make_structure(&mut self, term: Place, name: Place, arity: Place) {
        const MOST_ARGUMENTS: usize = 8;
        self.enter_guard();
        let (name, arity) =
            (self.operand(name, RAX, Tag::Atom), self.operand(arity, RDX, Tag::Int));
        let (exit, again) = (self.exit(), self.new_label());
        self.compare_bits(name, Cell::atom(Atom::DOT).0);
        x64!(self.asm
            ; je =>exit
            ; lea rcx, [BYTE Rq(arity) - 8]
            ; cmp rcx, words(MOST_ARGUMENTS)
            ; jae =>exit
            ; mov rdx, Rq(arity)
            ; lea rcx, [Rq(name) + rdx * 8 + Tag::Header as i32 - Tag::Atom as i32]
            ; mov [heap], rcx
            ; lea rax, [heap + Tag::Struct as i32]
            ; =>again
            ; add heap, 8
            ; lea rcx, [heap + Tag::Ref as i32]
            ; mov [heap], rcx
            ; sub rdx, 8
            ; jnz BYTE =>again
            ; add heap, 8
        );
        self.store(term, RAX, Some(Tag::Struct));
    }
}
