//! Native code for small integers, and for tests.

use dynasmrt::{DynamicLabel, DynasmApi};

use super::translator::Translator;
use super::values::{Held, Wanted};
use super::x64::{RAX, RDX, Register, x64};
use crate::code::{Comparison, Operation, Place, Test, TypeSet, TypeTest};
use crate::machine::ops::Divisor;
use crate::store::{Cell, Tag};

fn small_constant(place: Place) -> Option<i32> {
    let Place::Constant(cell) = place else { return None };
    cell.as_int().and_then(|_| i32::try_from(cell.0 as i64).ok())
}

impl<'a> Translator<'a> {
    /// The register that has the term of `place`, if it has this tag. Otherwise it exits.
    pub fn operand(&mut self, place: Place, scratch: Register, tag: Tag) -> Register {
        self.expect(place, scratch, tag, |t| [t.exit(); 2])
    }

    /// Jumps unless the flags show that the comparison holds.
    fn jump_unless(&mut self, comparison: Comparison, to: DynamicLabel) {
        match comparison {
            Comparison::Equal => x64!(self.asm; jne =>to),
            Comparison::NotEqual => x64!(self.asm; je =>to),
            Comparison::Less => x64!(self.asm; jge =>to),
            Comparison::LessOrEqual => x64!(self.asm; jg =>to),
            Comparison::Greater => x64!(self.asm; jle =>to),
            Comparison::GreaterOrEqual => x64!(self.asm; jl =>to),
        }
    }

    pub fn compare_integers(&mut self, a: Place, b: Place) {
        // In a run of comparisons with one left side, nothing between them uses `rax`.
        let is_loaded =
            self.compared.is_some_and(|(place, end)| place == a && self.asm.offset().0 == end);
        let left = if is_loaded { RAX } else { self.operand(a, RAX, Tag::Int) };
        if let Some(constant) = small_constant(b) {
            return x64!(self.asm; cmp Rq(left), constant);
        }
        let right = self.operand(b, RDX, Tag::Int);
        x64!(self.asm; cmp Rq(left), Rq(right));
    }

    /// `otherwise` gives the label for a test that does not hold, with what is known by then.
    pub fn test(
        &mut self,
        test: Test,
        args: &[Place],
        otherwise: impl Fn(&mut Self) -> DynamicLabel,
    ) {
        let (a, b) = (args[0], args[args.len() - 1]);
        match test {
            Test::Type(test) => self.test_type(a, test, otherwise),
            Test::Order(same @ (Comparison::Equal | Comparison::NotEqual)) => {
                let otherwise = otherwise(self);
                self.test_identity(a, b);
                self.jump_unless(same, otherwise);
            }
            Test::Order(comparison) | Test::Arithmetic(comparison) => {
                self.compare_integers(a, b);
                let otherwise = otherwise(self);
                self.jump_unless(comparison, otherwise);
                self.compared = matches!(a, Place::Slot(_)).then(|| (a, self.asm.offset().0));
            }
        }
    }

    /// The register that has the term of `place`, dereferenced.
    fn dereferenced(&mut self, place: Place, scratch: Register) -> Register {
        if self.at.facts.tag(place).is_some() {
            return self.read(place, scratch);
        }
        let (held, done) = (self.hold(place, scratch), self.new_label());
        self.expect_held(held, Wanted::Bound, done, done);
        x64!(self.asm; =>done);
        held.register
    }

    /// Sets the zero flag if two terms are identical. It exits if that takes a walk.
    fn test_identity(&mut self, a: Place, b: Place) {
        let is_simple = [a, b]
            .iter()
            .any(|&place| matches!(self.at.facts.tag(place), Some(Tag::Int | Tag::Atom)));
        let (left, right) = (self.dereferenced(a, RAX), self.dereferenced(b, RDX));
        if !is_simple {
            // Compounds and boxes are those with the second bit of the tag.
            let (done, exit) = (self.new_label(), self.exit());
            let both =
                self.cold(move |t| x64!(t.asm; cmp Rq(left), Rq(right); je =>done; jmp =>exit));
            x64!(self.asm; mov ecx, Rd(left); and ecx, Rd(right); test cl, 2; jnz =>both; =>done);
        }
        x64!(self.asm; cmp Rq(left), Rq(right));
    }

    fn test_type(
        &mut self,
        place: Place,
        test: TypeTest,
        otherwise: impl Fn(&mut Self) -> DynamicLabel,
    ) {
        let otherwise = otherwise(self);
        if self.at.facts.tag(place).is_some_and(|tag| test.accepts(tag)) {
            return;
        }
        let held = self.hold(place, RAX);
        match test {
            TypeTest::Var => {
                let again = self.new_label();
                x64!(self.asm; =>again);
                self.follow(held, again, otherwise);
            }
            TypeTest::Nonvar => self.expect_held(held, Wanted::Bound, otherwise, otherwise),
            TypeTest::Atom => self.expect_held(held, Wanted::Tag(Tag::Atom), otherwise, otherwise),
            _ => {
                self.expect_held(held, Wanted::Bound, otherwise, otherwise);
                self.expect_type(held, TypeSet::of(test), otherwise);
            }
        }
    }

    /// Goes on if a term that is dereferenced and bound has one of these types. It uses `rcx` and `rdx`.
    pub fn expect_type(
        &mut self,
        Held { register, .. }: Held,
        types: TypeSet,
        other: DynamicLabel,
    ) {
        let done = self.new_label();
        let boxed = self.cold(move |t| {
            x64!(t.asm
                ; mov ecx, [BYTE Rq(register) - Tag::Boxed as i8]
                ; shr ecx, 3
                ; and ecx, 7
                ; add ecx, TypeSet::FIRST_BOX as i32
                ; jmp =>done
            );
        });
        x64!(self.asm
            ; mov ecx, Rd(register)
            ; and ecx, 7
            ; cmp ecx, Tag::Boxed as i32
            ; je =>boxed
            ; =>done
            ; mov edx, types.bits() as i32
            ; bt edx, ecx
            ; jnc =>other
        );
    }

    pub fn evaluate(&mut self, operation: Option<Operation>, args: &[Place], to: Place) {
        let (a, exit) = (self.operand(args[0], RAX, Tag::Int), self.exit());
        let b = args[args.len() - 1];
        let divisor = if let Place::Constant(cell) = b { Divisor::of(cell) } else { None };
        match (operation, small_constant(b), divisor) {
            (None, ..) => return self.store(to, a, Some(Tag::Int)),
            (Some(Operation::Negate), ..) => x64!(self.asm; mov rax, Rq(a); neg rax; jo =>exit),
            (Some(Operation::Abs), ..) => {
                x64!(self.asm; mov rcx, Rq(a); mov rax, rcx; neg rax; jo =>exit; cmovs rax, rcx)
            }
            (Some(Operation::Add), Some(b), _) => {
                x64!(self.asm; mov rax, Rq(a); add rax, b; jo =>exit)
            }
            (Some(Operation::Subtract), Some(b), _) => {
                x64!(self.asm; mov rax, Rq(a); sub rax, b; jo =>exit)
            }
            (Some(Operation::Multiply), Some(b), _) => {
                x64!(self.asm; imul rax, Rq(a), b >> 3; jo =>exit)
            }
            (Some(operation @ (Operation::Modulo | Operation::Quotient)), _, Some(divisor)) => {
                self.divide_by_constant(a, divisor, operation == Operation::Modulo)
            }
            (Some(operation), ..) => {
                let b = self.operand(b, RDX, Tag::Int);
                x64!(self.asm; mov rax, Rq(a));
                self.apply(operation, b);
            }
        }
        self.store(to, RAX, Some(Tag::Int));
    }

    /// Applies `operation` to `rax` and `b`, tags and all.
    fn apply(&mut self, operation: Operation, b: Register) {
        const MOST_SHIFT: i32 = Cell::count(59).0 as i32;
        let exit = self.exit();
        match operation {
            Operation::Add => x64!(self.asm; add rax, Rq(b); jo =>exit),
            Operation::Subtract => x64!(self.asm; sub rax, Rq(b); jo =>exit),
            Operation::Multiply => x64!(self.asm; sar rax, 3; imul rax, Rq(b); jo =>exit),
            Operation::And => x64!(self.asm; and rax, Rq(b)),
            Operation::Or => x64!(self.asm; or rax, Rq(b)),
            Operation::Xor => x64!(self.asm; xor rax, Rq(b)),
            Operation::Min => x64!(self.asm; cmp rax, Rq(b); cmovg rax, Rq(b)),
            Operation::Max => x64!(self.asm; cmp rax, Rq(b); cmovl rax, Rq(b)),
            Operation::Quotient | Operation::Modulo => {
                x64!(self.asm; mov rcx, Rq(b); test rcx, rcx; jle =>exit; cqo; idiv rcx);
                match operation {
                    Operation::Quotient => x64!(self.asm; shl rax, 3),
                    _ => x64!(self.asm; lea rax, [rdx + rcx]; test rdx, rdx; cmovns rax, rdx),
                }
            }
            _ => {
                x64!(self.asm; mov rcx, Rq(b); cmp rcx, MOST_SHIFT; ja =>exit; shr ecx, 3);
                match operation {
                    Operation::ShiftRight => x64!(self.asm; sar rax, cl; and rax, -8),
                    _ => x64!(self.asm; mov edx, 1; shl rdx, cl; imul rax, rdx; jo =>exit),
                }
            }
        }
    }

    fn divide_by_constant(&mut self, dividend: Register, divisor: Divisor, wants_remainder: bool) {
        let exit = self.exit();
        x64!(self.asm
            ; mov rcx, Rq(dividend)
            ; test rcx, rcx
            ; js =>exit
            ; mov rax, QWORD divisor.multiplier as i64
            ; mul rcx
            ; shr rdx, divisor.shift as i8
        );
        if wants_remainder {
            self.load_bits(RAX, divisor.value);
            x64!(self.asm; imul rdx, rax; mov rax, rcx; sub rax, rdx);
        } else {
            x64!(self.asm; lea rax, [rdx * 8]);
        }
    }
}
