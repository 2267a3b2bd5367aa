//! Moving values between places and machine registers, and finding out what they are.

use dynasmrt::DynamicLabel;

use super::translator::Translator;
use super::x64::{ARGUMENTS, RAX, RCX, Register, words, x64};
use crate::code::{DISCARD, Place};
use crate::machine::stack::Frame;
use crate::store::{Cell, Functor, Tag};

/// What the main line of code takes a term for.
#[derive(Clone, Copy)]
pub enum Wanted {
    Tag(Tag),
    Constant(Cell),
    Bound,
}

/// A term in a register that may be overwritten with the same term, dereferenced.
#[derive(Clone, Copy)]
pub struct Held {
    pub register: Register,
    /// The place that may be overwritten likewise.
    pub home: Option<Place>,
}

pub fn own_register(place: Place) -> Option<Register> {
    if let Place::Register(index) = place { ARGUMENTS.get(index).copied() } else { None }
}

fn short_offset(slot: usize) -> Option<i8> {
    words(Frame::HEADER + slot).try_into().ok()
}

impl<'a> Translator<'a> {
    pub fn load(&mut self, to: Register, place: Place) {
        match (place, own_register(place)) {
            (_, Some(own)) if own == to => {}
            (_, Some(own)) => x64!(self.asm; mov Rq(to), Rq(own)),
            (Place::Register(index), _) => x64!(self.asm; mov Rq(to), [registers + words(index)]),
            (Place::Slot(slot), _) => match short_offset(slot) {
                Some(offset) => x64!(self.asm; mov Rq(to), [BYTE frame + offset]),
                None => x64!(self.asm; mov Rq(to), [frame + words(Frame::HEADER + slot)]),
            },
            (Place::Constant(cell), _) => self.load_bits(to, cell.0),
            (Place::Var(_), _) => unreachable!("registers are allocated before assembly"),
        }
    }

    pub fn load_bits(&mut self, to: Register, bits: u64) {
        match i32::try_from(bits as i64) {
            Ok(small) => x64!(self.asm; mov Rq(to), small),
            Err(_) => x64!(self.asm; mov Rq(to), QWORD bits as i64),
        }
    }

    /// A register with the value of `place`, which must not be changed.
    pub fn read(&mut self, place: Place, scratch: Register) -> Register {
        let register = own_register(place).unwrap_or(scratch);
        self.load(register, place);
        register
    }

    pub fn store(&mut self, place: Place, from: Register, tag: Option<Tag>) {
        match (place, own_register(place)) {
            (_, Some(own)) if own == from => {}
            (_, Some(own)) => x64!(self.asm; mov Rq(own), Rq(from)),
            (Place::Register(DISCARD), _) => {}
            (Place::Register(index), _) => x64!(self.asm; mov [registers + words(index)], Rq(from)),
            (Place::Slot(slot), _) => match short_offset(slot) {
                Some(offset) => x64!(self.asm; mov [BYTE frame + offset], Rq(from)),
                None => x64!(self.asm; mov [frame + words(Frame::HEADER + slot)], Rq(from)),
            },
            _ => unreachable!("only registers and slots are written"),
        }
        self.at.facts.set_tag(place, tag);
    }

    pub fn copy(&mut self, from: Place, to: Place) {
        let register = own_register(to).or(own_register(from)).unwrap_or(RCX);
        self.load(register, from);
        self.store(to, register, self.at.facts.tag(from));
    }

    /// Compares `register` with `bits`. It may use `rcx`.
    pub fn compare_bits(&mut self, register: Register, bits: u64) {
        match i32::try_from(bits as i64) {
            Ok(small) => x64!(self.asm; cmp Rq(register), small),
            Err(_) => x64!(self.asm; mov rcx, QWORD bits as i64; cmp Rq(register), rcx),
        }
    }

    /// Sets the zero flag if `register` has this tag. It may use `rcx`.
    pub fn test_tag(&mut self, register: Register, tag: Tag) {
        match tag {
            Tag::Int => x64!(self.asm; test Rb(register), 7),
            _ => self.test_low_bits(register, tag, 7),
        }
    }

    /// `lea ecx, [register - tag]` and `test cl, mask`. The assembler's form for a register that is not known
    /// beforehand is two bytes longer, and no test is more common.
    fn test_low_bits(&mut self, register: Register, tag: Tag, mask: i8) {
        debug_assert!(register & 7 != 4, "`rsp` and `r12` need a byte more");
        self.asm.extend((register >= 8).then_some(0x41));
        self.asm.extend([0x8D, 0x48 | register & 7, (tag as u8).wrapping_neg()]);
        x64!(self.asm; test cl, mask);
    }

    /// Sets the zero flag if `register` points at a variable of either kind. It uses `rcx`.
    pub fn test_variable(&mut self, register: Register) {
        self.test_low_bits(register, Tag::Ref, 3);
    }

    /// Follows one binding of a plain variable, which is usual for what a call has put in a slot.
    pub fn step_if_slot(&mut self, register: Register, place: Place) {
        if matches!(place, Place::Slot(_)) && self.at.facts.tag(place).is_none() {
            let done = self.new_label();
            self.test_tag(register, Tag::Ref);
            x64!(self.asm; jnz BYTE =>done; mov Rq(register), [BYTE Rq(register) - 1]; =>done);
        }
    }

    /// A register keeps a dereferenced term, unless a guard could undo the binding and then need it.
    pub fn hold(&mut self, place: Place, scratch: Register) -> Held {
        let may_keep = matches!(place, Place::Register(_))
            && (!self.at.is_guarded || self.at.facts.deferred.is_some());
        let register = own_register(place).filter(|_| may_keep).unwrap_or(scratch);
        self.load(register, place);
        self.step_if_slot(register, place);
        Held { register, home: may_keep.then_some(place) }
    }

    /// If the term is a bound variable, follows that and goes to `again`. It falls through if it is unbound.
    pub fn follow(&mut self, held: Held, again: DynamicLabel, not_variable: DynamicLabel) {
        let register = held.register;
        self.test_variable(register);
        x64!(self.asm
            ; jnz =>not_variable
            ; mov rcx, Rq(register)
            ; and rcx, -8
            ; mov rcx, [rcx]
            ; cmp rcx, Rq(register)
            ; mov Rq(register), rcx
        );
        if let Some(home) = held.home {
            self.store(home, register, None);
        }
        x64!(self.asm; jne =>again);
    }

    /// Goes on if the term, dereferenced, is what is wanted. It uses `rcx`.
    pub fn expect_held(
        &mut self,
        held: Held,
        wanted: Wanted,
        unbound: DynamicLabel,
        other: DynamicLabel,
    ) {
        let again = self.new_label();
        let detour = self.cold(move |t| {
            t.follow(held, again, other);
            x64!(t.asm; jmp =>unbound);
        });
        x64!(self.asm; =>again);
        let tag = match wanted {
            Wanted::Tag(tag) => {
                self.test_tag(held.register, tag);
                tag
            }
            Wanted::Constant(cell) => {
                self.compare_bits(held.register, cell.0);
                cell.tag()
            }
            Wanted::Bound => {
                self.test_variable(held.register);
                return x64!(self.asm; jz =>detour);
            }
        };
        x64!(self.asm; jnz =>detour);
        if let Some(home) = held.home {
            self.at.facts.set_tag(home, Some(tag));
        }
    }

    /// The register that has the term of `place`, dereferenced, if it has this tag.
    pub fn expect(
        &mut self,
        place: Place,
        scratch: Register,
        tag: Tag,
        ways_out: impl FnOnce(&mut Self) -> [DynamicLabel; 2],
    ) -> Register {
        if self.at.facts.tag(place) == Some(tag) {
            return self.read(place, scratch);
        }
        let [unbound, other] = ways_out(self);
        let held = self.hold(place, scratch);
        self.expect_held(held, Wanted::Tag(tag), unbound, other);
        held.register
    }

    /// Goes on if the structure in `register` has this functor. A list needs no test.
    pub fn expect_functor(&mut self, register: Register, functor: Functor, other: DynamicLabel) {
        if functor != Functor::LIST {
            x64!(self.asm
                ; mov rcx, QWORD functor.header().0 as i64
                ; cmp rcx, [BYTE Rq(register) - Tag::Struct as i8]
                ; jne =>other
            );
        }
    }

    /// Loads the arguments of the compound in `register`.
    pub fn load_arguments(&mut self, register: Register, functor: Functor, places: &[Place]) {
        let arguments =
            places.iter().enumerate().filter(|(_, place)| **place != Place::Register(DISCARD));
        // The one that takes the compound's own register comes last.
        let (last, first): (Vec<_>, Vec<_>) =
            arguments.partition(|(_, place)| own_register(**place) == Some(register));
        for (index, &place) in first.into_iter().chain(last) {
            let to = own_register(place).unwrap_or(RCX);
            x64!(self.asm; mov Rq(to), [Rq(register) + argument_offset(functor, index)]);
            self.store(place, to, None);
        }
    }

    /// Goes on, with the variable in `rax`, if the term of `place` is plain and unbound.
    pub fn expect_unbound(&mut self, place: Place, other: DynamicLabel) {
        let again = self.new_label();
        let bound = self.cold(move |t| x64!(t.asm; mov rax, [rax - 1]; jmp =>again));
        self.load(RAX, place);
        x64!(self.asm
            ; =>again
            ; lea ecx, [rax - 1]
            ; test cl, 7
            ; jnz =>other
            ; cmp rax, [rax - 1]
            ; jne =>bound
        );
    }
}

pub fn tag_of(functor: Functor) -> Tag {
    if functor == Functor::LIST { Tag::List } else { Tag::Struct }
}

/// From the tagged pointer.
pub fn argument_offset(functor: Functor, index: usize) -> i32 {
    words(index + usize::from(functor != Functor::LIST)) - tag_of(functor) as i32
}
