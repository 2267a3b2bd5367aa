//! Changing the program, with the permissions and the relinking that go with it.

use super::Machine;
use crate::code::{MAX_ARITY, PredicateId};
use crate::database::{Clause, Definition, End, Predicate, SlotId, is_standard};
use crate::store::{Attributes, Cell, Compound, Culprit, Error, Functor, Result, StoredTerm};
use crate::term::Atom;

impl Machine {
    /// The module and the head in `Module:Head`, with the ISO errors.
    pub fn head(&self, term: Cell, module: Atom) -> Result<(Atom, Compound)> {
        let (module, term) = self.store.strip_module(term, module);
        match self.store.callable(term) {
            None => Err(Error::expected("callable", term)),
            Some(head) if head.functor == Functor::QUALIFIED => {
                Err(Error::expected("module", self.store.arg(head, 0)))
            }
            Some(head) if head.functor.arity() > MAX_ARITY => {
                Err(Error::representation("max_procedure_arity"))
            }
            Some(head) => Ok((module, head)),
        }
    }

    /// Checks a clause and copies it out of the heap. Returns its predicate's module and functor.
    pub fn prepare_clause(
        &mut self,
        term: Cell,
        module: Atom,
    ) -> Result<(Atom, Functor, StoredTerm)> {
        let (body_module, term) = self.store.strip_module(term, module);
        let [head, body] = self.store.unpack(term, Atom::NECK).unwrap_or([term, Atom::TRUE.into()]);
        let (module, parts) = self.head(head, body_module)?;
        let (_, mut clause) = self.store.strip_module(head, module);
        if body != Atom::TRUE.into() {
            let mut body = self.convert_body(body)?;
            if body_module != module {
                body = self.store.new_qualified(body_module, body)?;
            }
            clause = self.store.new_compound(Atom::NECK, &[clause, body])?;
        }
        Ok((module, parts.functor, self.store.save(clause, Attributes::Drop)?))
    }

    /// `Name/Arity`, with the module in front unless it is `user` or `system`.
    pub fn indicator(&mut self, module: Atom, functor: Functor) -> Result<Cell> {
        let indicator = self.store.new_indicator(functor)?;
        if matches!(module, Atom::USER | Atom::SYSTEM) {
            Ok(indicator)
        } else {
            self.store.new_qualified(module, indicator)
        }
    }

    pub fn static_procedure_error(&mut self, module: Atom, functor: Functor) -> Error {
        let culprit =
            self.indicator(module, functor).map_or(Culprit::Indicator(functor), Culprit::Cell);
        Error::permission("modify", "static_procedure", culprit)
    }

    /// The predicate that a definition in `module` would be, unless the name is reserved.
    pub fn definable(&mut self, module: Atom, functor: Functor) -> Result<PredicateId> {
        if functor.arity() > MAX_ARITY {
            return Err(Error::representation("max_procedure_arity"));
        }
        let own = self.db.find(module, functor).map(|id| self.db.predicate(id));
        let is_reserved = match own.filter(|predicate| predicate.is_defined()) {
            Some(own) => {
                self.db.is_library(module)
                    && own.definition != Definition::Dynamic
                    && !own.multifile
            }
            None => is_standard(self.store.name(functor.name()), functor.arity()),
        };
        if is_reserved && self.open_library != Some(module) {
            return Err(self.static_procedure_error(module, functor));
        }
        Ok(self.predicate(module, functor))
    }

    pub fn set_definition(&mut self, id: PredicateId, definition: Definition) {
        if std::mem::replace(&mut self.db.predicate_mut(id).definition, definition) != definition {
            self.definition_changed(id);
        }
    }

    /// The predicate that `assertz/1` adds to, which is made dynamic if it is new.
    pub fn dynamic_predicate(&mut self, module: Atom, functor: Functor) -> Result<PredicateId> {
        if let Some(id) = self.db.find(module, functor) {
            match self.db.predicate(id).definition {
                Definition::Dynamic => return Ok(id),
                Definition::Import(_) => {
                    if let Some(origin) = self.db.resolve(module, functor) {
                        let Predicate { module, functor, definition, .. } =
                            *self.db.predicate(origin);
                        if definition == Definition::Dynamic {
                            return Ok(origin);
                        }
                        // What is built in here may be a name that a program is free to use.
                        if module != Atom::SYSTEM && !self.store.name(module).starts_with('$') {
                            return Err(self.static_procedure_error(module, functor));
                        }
                    }
                }
                Definition::Static | Definition::Builtin(_) => {
                    return Err(self.static_procedure_error(module, functor));
                }
                Definition::Undefined => {}
            }
        }
        let id = self.definable(module, functor)?;
        self.set_definition(id, Definition::Dynamic);
        Ok(id)
    }

    /// Adds a clause to a predicate that is static or dynamic already.
    pub fn add_clause(&mut self, id: PredicateId, clause: Clause, end: End) -> Result<SlotId> {
        self.store.charge(clause.bytes())?;
        let slot = self.db.predicate_mut(id).clauses.add(clause, end);
        self.clauses_changed(id);
        Ok(slot)
    }

    /// Erases a clause. The predicate's other slot ids are not valid afterwards.
    pub fn erase(&mut self, id: PredicateId, slot: SlotId) {
        self.erase_all(id, [slot]);
    }

    /// Erases the clauses for which `doomed` holds.
    pub fn erase_where(&mut self, id: PredicateId, doomed: impl Fn(&Clause) -> bool) {
        let clauses = &self.db.predicate(id).clauses;
        let slots: Vec<_> = clauses.iter().filter(|&slot| doomed(clauses.clause(slot))).collect();
        self.erase_all(id, slots);
        // No later erasure may come to free them.
        if self.db.predicate(id).clauses.len() == 0 {
            self.compact(id);
        }
    }

    fn erase_all(&mut self, id: PredicateId, slots: impl IntoIterator<Item = SlotId>) {
        let clauses = &mut self.db.predicate_mut(id).clauses;
        slots.into_iter().for_each(|slot| _ = clauses.erase(slot));
        if clauses.is_cluttered() {
            self.compact(id);
        }
        self.clauses_changed(id);
    }

    /// `'$clause'(Predicate, Serial)`.
    pub fn clause_reference(&mut self, id: PredicateId, slot: SlotId) -> Result<Cell> {
        let serial = self.db.predicate(id).clauses.serial(slot);
        self.store.new_compound(
            Atom::CLAUSE_REFERENCE,
            &[Cell::count(id.0 as usize), Cell::natural(serial)],
        )
    }

    /// The clause that `reference` names, unless it has been erased.
    pub fn referenced_clause(&self, reference: Cell) -> Result<Option<(PredicateId, SlotId)>> {
        let numbers =
            self.store.unpack(reference, Atom::CLAUSE_REFERENCE).and_then(|[id, serial]| {
                let id = PredicateId(id.as_int()?.try_into().ok()?);
                self.db.contains(id).then_some((id, serial.as_int()?))
            });
        let (id, serial) = numbers.ok_or_else(|| Error::expected("db_reference", reference))?;
        Ok(self.db.predicate(id).clauses.find(serial as u64).map(|slot| (id, slot)))
    }
}
