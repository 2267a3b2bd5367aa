//! Native code for unifying and building.

use dynasmrt::DynamicLabel;

use super::translator::Translator;
use super::values::{Wanted, argument_offset, own_register, tag_of};
use super::x64::{BOUNDARY, RAX, RCX, RDX, load_rank, push_trail, words, x64};
use crate::code::{Binding, DISCARD, Label, Part, Place, Template};
use crate::store::{Addr, Cell, Functor, Tag, WORD};

/// A term to build for a variable that turns out to be unbound.
#[derive(Clone)]
pub struct Structure {
    pub cells: Vec<Part>,
    pub outputs: Vec<(Place, Cell)>,
    pub root: Cell,
}

impl<'a> Translator<'a> {
    fn is_immediate(&self, place: Place) -> bool {
        matches!(self.at.facts.tag(place), Some(Tag::Int | Tag::Atom))
    }

    /// Binds the plain variable in `rax` to `rdx`.
    fn bind(&mut self) {
        let done = self.new_label();
        x64!(self.asm; mov [rax - 1], rdx; cmp rax, [machine + BOUNDARY]);
        if self.may_backtrack {
            x64!(self.asm; jae BYTE =>done);
            push_trail(&mut self.asm);
        } else {
            let trail = self.cold(move |t| {
                push_trail(&mut t.asm);
                x64!(t.asm; jmp =>done);
            });
            x64!(self.asm; jb =>trail);
        }
        x64!(self.asm; =>done);
    }

    fn call_unify(&mut self) {
        let (unify, exit, fail) = (self.unify, self.exit(), self.failure());
        x64!(self.asm; call =>unify; jb =>exit; jne =>fail);
    }

    /// A label that unifies `rax` with `rdx`, and goes to `done`.
    fn unify_in_full(&mut self, done: DynamicLabel) -> DynamicLabel {
        self.at.facts.may_have_wakeups = true;
        self.cold(move |t| {
            t.call_unify();
            x64!(t.asm; jmp =>done);
        })
    }

    /// Unifies `rax` with `rdx`, which are most likely both bound.
    pub fn unify_loaded(&mut self) {
        let (done, fail) = (self.new_label(), self.failure());
        if self.at.facts.deferred.is_some() {
            let go_on = self.new_label();
            x64!(self.asm; cmp rax, rdx; je BYTE =>go_on; mov ecx, eax; or ecx, edx; test cl, 3; jz =>fail; =>go_on);
            self.enter_guard();
            x64!(self.asm; cmp rax, rdx; je BYTE =>done);
        } else {
            x64!(self.asm; cmp rax, rdx; je BYTE =>done; mov ecx, eax; or ecx, edx; test cl, 3; jz =>fail);
        }
        self.call_unify();
        self.at.facts.may_have_wakeups = true;
        x64!(self.asm; =>done);
    }

    pub fn unify(&mut self, [a, b]: [Place; 2], is_output: bool) {
        if let (Place::Constant(constant), false) = (b, is_output) {
            return self.check_constant(a, constant);
        }
        self.load(RDX, b);
        self.step_if_slot(RDX, b);
        if !is_output {
            self.load(RAX, a);
            self.step_if_slot(RAX, a);
            return self.unify_loaded();
        }
        self.enter_guard();
        let done = self.new_label();
        let general = self.unify_in_full(done);
        self.expect_unbound(a, general);
        if !self.is_immediate(b) {
            x64!(self.asm; test dl, 3; jnz =>general);
        }
        self.bind();
        x64!(self.asm; =>done);
    }

    fn check_constant(&mut self, place: Place, constant: Cell) {
        let (done, fail) = (self.new_label(), self.failure());
        let held = self.hold(place, RAX);
        if self.at.facts.deferred.is_some() {
            let exit = self.exit();
            return self.expect_held(held, Wanted::Constant(constant), exit, fail);
        }
        let facts = self.at.facts.clone();
        let unbound = self.cold(move |t| {
            let exit = t.exit();
            x64!(t.asm; mov rax, Rq(held.register); test al, 4; jnz =>exit);
            t.load_bits(RDX, constant.0);
            t.bind();
            x64!(t.asm; jmp =>done);
        });
        self.expect_held(held, Wanted::Constant(constant), unbound, fail);
        self.at.facts = facts;
        x64!(self.asm; =>done);
    }

    /// Writes cells at the heap's top, without raising it. With `CHECKED`, it exits if one of the values
    /// may hold the unseen variable in `rax`.
    fn write_cells<const CHECKED: bool>(&mut self, cells: &[Part]) {
        let is_pair =
            cells.len() == 2 && !matches!(cells[0], Part::Raw(cell) if cell.has_tag(Tag::Header));
        for (index, &part) in cells.iter().enumerate() {
            let register = match part {
                Part::Value(place) => self.read(place, RDX),
                Part::Raw(cell) => {
                    self.load_bits(RCX, cell.0);
                    RCX
                }
                Part::Relative(cell) => {
                    x64!(self.asm; lea rcx, [heap + cell.0 as i32]);
                    RCX
                }
            };
            if CHECKED && matches!(part, Part::Value(place) if !self.is_immediate(place)) {
                // The head of a list is more often a constant than any other part is.
                self.expect_excluded(register, is_pair && index == 0);
            }
            x64!(self.asm; mov [heap + words(index)], Rq(register));
        }
    }

    fn expect_excluded(&mut self, value: u8, is_likely_constant: bool) {
        let done = self.new_label();
        let decide = move |t: &mut Translator<'a>| {
            let (excludes, exit) = (t.excludes, t.exit());
            x64!(t.asm; mov rdx, Rq(value); call =>excludes; jz =>done; jmp =>exit);
        };
        let test_seen = move |t: &mut Translator<'a>| {
            load_rank(&mut t.asm, value);
            x64!(t.asm; and ecx, Rd(value); test cl, 3);
        };
        x64!(self.asm; test Rb(value), 3);
        if is_likely_constant {
            let pointer = self.cold(move |t| {
                test_seen(t);
                x64!(t.asm; jnz =>done);
                decide(t);
            });
            x64!(self.asm; jnz =>pointer);
        } else {
            let unseen = self.cold(decide);
            x64!(self.asm; jz BYTE =>done);
            test_seen(self);
            x64!(self.asm; jz =>unseen);
        }
        x64!(self.asm; =>done);
    }

    fn finish_cells(&mut self, count: usize, outputs: &[(Place, Cell)]) {
        for &(place, cell) in outputs.iter().filter(|output| output.0 != Place::Register(DISCARD)) {
            let register = own_register(place).unwrap_or(RCX);
            x64!(self.asm; lea Rq(register), [heap + cell.0 as i32]);
            self.store(place, register, cell.is_compound().then(|| cell.tag()));
        }
        x64!(self.asm; add heap, words(count));
    }

    pub fn build(&mut self, template: &Template) {
        self.enter_guard();
        self.write_cells::<false>(&template.cells);
        self.finish_cells(template.cells.len(), &template.outputs);
    }

    /// Binds the plain, unbound variable in `rax` to a new structure, and falls through.
    fn bind_new(&mut self, structure: Structure) {
        let (done, own) = (self.new_label(), structure.clone());
        // A variable that has been seen needs the whole check.
        let seen = self.cold(move |t| {
            t.write_cells::<false>(&own.cells);
            let (unify, exit, fail) = (t.unify, t.exit(), t.failure());
            x64!(t.asm
                ; lea rdx, [heap + own.root.0 as i32]
                ; add heap, words(own.cells.len())
                ; call =>unify
                ; jb =>exit
                ; jne =>fail
                ; sub heap, words(own.cells.len())
                ; jmp =>done
            );
        });
        load_rank(&mut self.asm, RAX);
        x64!(self.asm; test ecx, ecx; jnz =>seen);
        self.write_cells::<true>(&structure.cells);
        x64!(self.asm; lea rdx, [heap + structure.root.0 as i32]);
        self.bind();
        x64!(self.asm; =>done);
        self.finish_cells(structure.cells.len(), &structure.outputs);
    }

    /// The label to which reading a compound goes if it finds the term unbound.
    fn build_if_unbound(
        &mut self,
        place: Place,
        structure: Structure,
        done: DynamicLabel,
    ) -> DynamicLabel {
        self.cold(move |t| {
            let exit = t.exit();
            t.expect_unbound(place, exit);
            t.bind_new(structure);
            x64!(t.asm; jmp =>done);
        })
    }

    fn read_compound(&mut self, place: Place, functor: Functor, unbound: DynamicLabel) -> u8 {
        let fail = self.failure();
        let register = self.expect(place, RAX, tag_of(functor), |_| [unbound, fail]);
        self.expect_functor(register, functor, fail);
        register
    }

    /// `Match`, where `is_flat` says that no step lies between it and `done`.
    pub fn match_compound(
        &mut self,
        (place, functor, args): (Place, Functor, &'a [Place]),
        structure: Structure,
        (done, is_flat): (Label, bool),
        is_output: bool,
    ) {
        let read = move |t: &mut Translator<'a>, unbound| {
            let register = t.read_compound(place, functor, unbound);
            t.load_arguments(register, functor, args);
        };
        let read_or_exit = move |t: &mut Translator<'a>| {
            let exit = t.exit();
            read(t, exit);
        };
        if !is_output && self.at.facts.deferred.is_some() {
            return read_or_exit(self);
        }
        self.enter_guard();
        let before = self.at.facts.clone();
        if !is_output {
            structure.outputs.iter().for_each(|output| self.at.facts.set_tag(output.0, None));
            let done = self.label(done);
            self.at.facts = before;
            let unbound = self.build_if_unbound(place, structure, done);
            return read(self, unbound);
        }
        let reader = if is_flat {
            args.iter().for_each(|&arg| self.at.facts.set_tag(arg, None));
            let done = self.label(done);
            self.at.facts = before.clone();
            self.cold(move |t| {
                read_or_exit(t);
                x64!(t.asm; jmp =>done);
            })
        } else {
            self.new_label()
        };
        self.expect_unbound(place, reader);
        self.bind_new(structure);
        if !is_flat {
            let done = self.label(done);
            x64!(self.asm; jmp =>done; =>reader);
            self.at.facts = before;
            read_or_exit(self);
        }
    }

    fn read_pair(&mut self, list: Place, parts: [Binding; 2], unbound: DynamicLabel) {
        let mut pair = Some(self.read_compound(list, Functor::LIST, unbound));
        let mut find = |t: &mut Translator<'a>| {
            pair.take().unwrap_or_else(|| t.read_compound(list, Functor::LIST, t.backtrack))
        };
        for (index, part) in parts.into_iter().enumerate() {
            if let Binding::Known(place) = part {
                let register = find(self);
                x64!(self.asm; mov rdx, [Rq(register) + argument_offset(Functor::LIST, index)]);
                self.load(RAX, place);
                self.step_if_slot(RAX, place);
                self.unify_loaded();
            }
        }
        if parts.iter().any(|part| part.is_new()) {
            let places = parts
                .map(|part| if part.is_new() { part.place() } else { Place::Register(DISCARD) });
            let register = find(self);
            self.load_arguments(register, Functor::LIST, &places);
        }
    }

    pub fn unify_pair(&mut self, list: Place, parts: [Binding; 2], is_output: bool) {
        if !is_output && self.at.facts.deferred.is_some() {
            let exit = self.exit();
            return self.read_pair(list, parts, exit);
        }
        self.enter_guard();
        let mut structure = Structure {
            cells: Vec::new(),
            outputs: Vec::new(),
            root: Cell::pointer(Tag::List, Addr(0)),
        };
        for (index, part) in parts.into_iter().enumerate() {
            let own = Cell::pointer(Tag::Ref, Addr(index * WORD));
            structure.cells.push(if part.is_new() {
                Part::Relative(own)
            } else {
                Part::Value(part.place())
            });
            structure.outputs.extend(part.is_new().then_some((part.place(), own)));
        }
        let (done, mut after) = (self.new_label(), self.at.facts.clone());
        structure.outputs.iter().for_each(|output| after.set_tag(output.0, None));
        after.may_have_wakeups |= parts.iter().any(|part| !part.is_new());
        if is_output {
            let reader = self.cold(move |t| {
                let exit = t.exit();
                t.read_pair(list, parts, exit);
                x64!(t.asm; jmp =>done);
            });
            self.expect_unbound(list, reader);
            self.bind_new(structure);
        } else {
            let unbound = self.build_if_unbound(list, structure, done);
            self.read_pair(list, parts, unbound);
        }
        self.at.facts = after;
        x64!(self.asm; =>done);
    }
}
