//! Native code for the steps on the way to a clause.

use dynasmrt::DynamicLabel;

use super::translator::{Guard, Translator};
use super::values::{Held, Wanted, argument_offset, own_register, tag_of};
use super::x64::{RAX, RCX, RDX, Register, field, words, x64};
use crate::code::Place;
use crate::code::select::{Position, Side};
use crate::machine::assembler::Target;
use crate::machine::link::Selector;
use crate::machine::ops::HashedKeys;
use crate::machine::stack::Field;
use crate::store::{Cell, Functor, Key, Tag};

const UNBOUND: usize = 0;
const OTHER: usize = 1;
const FIRST_CASE: usize = 2;

impl<'a> Translator<'a> {
    pub fn selector(&mut self, selector: &'a Selector) {
        // A guard is all that can start with goals to wake, or paused, and none has started yet.
        self.at.facts.may_be_paused = false;
        match *selector {
            Selector::Fail => x64!(self.asm; jmp =>self.backtrack),
            Selector::Probe(probe) => self.probe(probe),
            Selector::Switch { ref position, expects_key, ref cases, .. } => {
                let unbound = self.through(self.word(UNBOUND));
                let held = self.subject(position, RAX, unbound);
                self.switch(
                    held,
                    cases,
                    expects_key,
                    Selector::is_for_list(position, cases, expects_key),
                );
            }
            Selector::Unbound { ref position, .. } => {
                let (done, again, bound) =
                    (self.new_label(), self.new_label(), self.through(self.word(0)));
                let held = self.subject(position, RAX, done);
                x64!(self.asm; =>again);
                self.follow(held, again, bound);
                x64!(self.asm; =>done);
                self.at.facts.set_tag(Place::Register(position.argument), None);
            }
            Selector::Type { ref position, expected, .. } => {
                let [unbound, other] = [UNBOUND, OTHER].map(|index| self.through(self.word(index)));
                let held = self.subject(position, RAX, unbound);
                self.expect_held(held, Wanted::Bound, unbound, other);
                self.expect_type(held, expected, other);
            }
            Selector::Order { ref sides, .. } => self.order(sides),
            Selector::Guard { .. } => self.defer_guard(Guard::Clause(self.word(0), None)),
            Selector::Tentative { .. } => {
                self.defer_guard(Guard::Clause(self.word(0), Some(self.word(1))))
            }
            Selector::Try { arity, .. } => {
                self.reserve_choice(arity);
                self.load_word(self.word(0));
                self.push_choice(arity);
                self.at.facts.may_have_wakeups = false;
            }
            Selector::Retry { arity, .. } => {
                self.restore_registers(arity);
                self.load_word(self.word(0));
                x64!(self.asm; mov [BYTE choice + field(Field::Alternative)], rcx);
            }
            Selector::Trust { arity } => {
                self.restore_registers(arity);
                self.pop_choice();
            }
        }
    }

    fn restore_registers(&mut self, count: usize) {
        for index in 0..count {
            let register = own_register(Place::Register(index)).unwrap_or(RCX);
            x64!(self.asm; mov Rq(register), [choice + words(Field::Saved as usize + index)]);
            self.store(Place::Register(index), register, None);
        }
        (self.at.facts.may_have_wakeups, self.may_backtrack) = (false, true);
    }

    /// The term at a position, which is not dereferenced yet. If the goal does not reach so far, it jumps.
    fn subject(&mut self, position: &Position, scratch: Register, absent: DynamicLabel) -> Held {
        let mut held = self.hold(Place::Register(position.argument), scratch);
        for &(functor, index) in &position.path {
            if held.home.and_then(|home| self.at.facts.tag(home)) != Some(tag_of(functor)) {
                self.expect_held(held, Wanted::Tag(tag_of(functor)), absent, absent);
            }
            self.expect_functor(held.register, functor, absent);
            x64!(self.asm; mov Rq(scratch), [Rq(held.register) + argument_offset(functor, index)]);
            held = Held { register: scratch, home: None };
        }
        held
    }

    fn switch(
        &mut self,
        held: Held,
        cases: &'a [(Key, Target)],
        expects_key: bool,
        is_for_list: bool,
    ) {
        let again = self.new_label();
        x64!(self.asm; =>again);
        if !expects_key || cases.len() > Selector::MAX_LISTED_KEYS {
            return self.dispatch(held, again, cases, 0, false);
        }
        let (key, done) = (cases[0].0, self.new_label());
        let others = self.cold(move |t| {
            t.dispatch(held, again, cases, 1, is_for_list);
            t.jump_to_part(t.word(OTHER));
        });
        match key.tag() {
            None => {
                // The key of a box is a hash, which is left to threaded code.
                self.test_tag(held.register, Tag::Boxed);
                x64!(self.asm; jnz =>others);
                return self.exit_here();
            }
            Some(tag @ (Tag::List | Tag::Struct)) => self.test_tag(held.register, tag),
            Some(_) => self.compare_bits(held.register, key.bits()),
        }
        x64!(self.asm; jne =>others; =>done);
        if key.tag() == Some(Tag::Struct) {
            self.expect_functor(held.register, Functor::from_header(Cell(key.bits())), others);
        }
        if let Some(home) = held.home {
            self.at.facts.set_tag(home, key.tag());
        }
    }

    /// Jumps to the case for the term, among those from `first` on. If they are listed, it falls through for
    /// any other key.
    fn dispatch(
        &mut self,
        held: Held,
        again: DynamicLabel,
        cases: &'a [(Key, Target)],
        first: usize,
        is_for_list: bool,
    ) {
        let (term, unbound, keyed) = (held.register, self.word(UNBOUND), self.new_label());
        let has = |tag| cases[first..].iter().any(|(key, _)| key.tag() == tag);
        let variable = self.cold(move |t| {
            t.follow(held, again, keyed);
            t.jump_to_part(unbound);
        });
        self.test_variable(term);
        x64!(self.asm; jz =>variable; mov rdx, Rq(term));
        if has(Some(Tag::Struct)) {
            let done = self.new_label();
            self.test_tag(term, Tag::Struct);
            x64!(self.asm; jnz BYTE =>done; mov rdx, [BYTE Rq(term) - Tag::Struct as i8]; =>done);
        }
        if has(Some(Tag::List)) {
            self.test_tag(term, Tag::List);
            x64!(self.asm; mov rcx, QWORD Key::LIST.bits() as i64; cmovz rdx, rcx);
        }
        if has(None) {
            let exit = self.exit();
            self.test_tag(term, Tag::Boxed);
            x64!(self.asm; jz =>exit);
        }
        x64!(self.asm; =>keyed);
        if cases.len() > Selector::MAX_LISTED_KEYS {
            return self.probe_table(cases);
        }
        for (index, (key, _)) in
            cases.iter().enumerate().skip(first).filter(|(_, case)| case.0.tag().is_some())
        {
            let case = self.through(self.word(
                FIRST_CASE + if is_for_list { usize::from(*key != Key::LIST) } else { index },
            ));
            self.compare_bits(RDX, key.bits());
            x64!(self.asm; je =>case);
        }
    }

    /// Jumps by the key in `rdx`. The trailer has a word for each place of the table.
    fn probe_table(&mut self, cases: &[(Key, Target)]) {
        let keys: Vec<_> = cases.iter().map(|&(key, _)| key).collect();
        let HashedKeys { table, multiplier, shift } = HashedKeys::new(&keys);
        let (again, other, first) =
            (self.new_label(), self.through(self.word(OTHER)), self.word(FIRST_CASE));
        let table = self.cold(move |t| table.iter().for_each(|key| x64!(t.asm; .u64 key.bits())));
        let next = self.cold(move |t| {
            x64!(t.asm; cmp QWORD [rcx + rax * 8], Key::NONE.bits() as i32; je =>other; add rax, 1; jmp =>again);
        });
        x64!(self.asm
            ; mov rax, QWORD multiplier as i64
            ; imul rax, rdx
            ; shr rax, shift as i8
            ; lea rcx, [=>table]
            ; =>again
            ; cmp rdx, [rcx + rax * 8]
            ; jne =>next
            ; mov rcx, QWORD first.0 as i64
            ; mov rax, [rcx + rax * 8]
            ; jmp QWORD [rax + 8]
        );
    }

    fn order(&mut self, sides: &[Side; 2]) {
        let [less, equal, other] = [0, 1, 3].map(|index| self.through(self.word(index)));
        let [left, right] =
            [(&sides[0], RAX), (&sides[1], RDX)].map(|(side, scratch)| match side {
                Side::Integer(cell) => self.read(Place::Constant(*cell), scratch),
                Side::At(position) => {
                    let held = self.subject(position, scratch, other);
                    self.expect_held(held, Wanted::Tag(Tag::Int), other, other);
                    held.register
                }
            });
        x64!(self.asm; cmp Rq(left), Rq(right); jl =>less; je =>equal);
        self.jump_to_part(self.word(2));
    }
}
