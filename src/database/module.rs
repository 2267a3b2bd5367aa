//! Modules, and the operators that each one sees.
//!
//! A module looks up what it lacks in its parent. Programs descend from `user` and libraries from
//! `system`, so nothing that a program defines can change a library.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::{Database, FileId};
use crate::store::Functor;
use crate::syntax::{Fixity, OperatorError, Operators, Quotes, Specifier};
use crate::term::{Atom, AtomTable, Name};

/// The arguments of an `op/3`.
#[derive(Clone)]
pub struct OperatorChange {
    pub priority: i64,
    pub specifier: Specifier,
    pub name: Name,
}

/// What a call to an undefined predicate does: a value of the flag `unknown`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unknown {
    Error,
    Warning,
    Fail,
}

impl Unknown {
    pub fn from_name(name: &str) -> Option<Unknown> {
        [Unknown::Error, Unknown::Warning, Unknown::Fail].into_iter().find(|u| u.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Unknown::Error => "error",
            Unknown::Warning => "warning",
            Unknown::Fail => "fail",
        }
    }
}

#[derive(Default)]
pub struct Module {
    pub parent: Option<Atom>,
    /// Whether it is part of Ponens, and so stays out of backtraces and explanations.
    pub is_library: bool,
    pub file: Option<FileId>,
    pub exports: IndexSet<Functor, FxBuildHasher>,
    /// The flag `unknown`, if it is not that of the parent.
    pub unknown: Option<Unknown>,
    /// The flag `double_quotes`, as it was when this last stopped being the source module.
    pub double_quotes: Option<Quotes>,
    /// The operators to start from, in place of the parent's.
    base_operators: Option<Arc<Operators>>,
    own_operators: IndexMap<(Name, Fixity), OperatorChange, FxBuildHasher>,
    /// The table with `own_operators` applied, until any module's operators change.
    operators: Option<Arc<Operators>>,
}

impl Module {
    pub(super) fn root(operators: Operators, is_library: bool) -> Module {
        Module { base_operators: Some(Arc::new(operators)), is_library, ..Module::default() }
    }
}

impl Database {
    pub fn module(&self, name: Atom) -> Option<&Module> {
        self.modules.get(&name)
    }

    /// The module called `name`, which is made if it is new.
    pub fn module_mut(&mut self, name: Atom, atoms: &mut AtomTable) -> &mut Module {
        self.modules.entry(name).or_insert_with(|| {
            atoms.pin(name);
            Module { parent: Some(Atom::USER), ..Module::default() }
        })
    }

    pub fn modules(&self) -> impl Iterator<Item = (Atom, &Module)> {
        self.modules.iter().map(|(&name, module)| (name, module))
    }

    pub fn parent(&self, module: Atom) -> Option<Atom> {
        self.module(module).map_or(Some(Atom::USER), |module| module.parent)
    }

    /// `module` and its ancestors, nearest first.
    pub fn lineage(&self, module: Atom) -> impl Iterator<Item = Atom> {
        std::iter::successors(Some(module), |&module| self.parent(module))
    }

    /// False if that would make `module` its own ancestor.
    pub fn set_parent(&mut self, module: Atom, parent: Atom, atoms: &mut AtomTable) -> bool {
        if module == Atom::SYSTEM || self.lineage(parent).any(|ancestor| ancestor == module) {
            return false;
        }
        self.module_mut(parent, atoms);
        self.module_mut(module, atoms).parent = Some(parent);
        self.forget_operator_tables();
        true
    }

    pub fn is_library(&self, module: Atom) -> bool {
        self.module(module).is_some_and(|module| module.is_library)
    }

    pub fn unknown(&self, module: Atom) -> Unknown {
        self.lineage(module).find_map(|name| self.module(name)?.unknown).unwrap_or(Unknown::Error)
    }

    /// The operators in force in `module`.
    pub fn operators(&mut self, module: Atom) -> Arc<Operators> {
        if let Some(table) = self.module(module).and_then(|module| module.operators.clone()) {
            return table;
        }
        let (mut base, mut changes) = (None, Vec::new());
        for ancestor in self.lineage(module).filter_map(|name| self.module(name)) {
            changes.extend(ancestor.own_operators.values().rev());
            base.clone_from(&ancestor.base_operators);
            if base.is_some() {
                break;
            }
        }
        let mut table = base.expect("every module descends from `system`");
        for change in changes.into_iter().rev() {
            // A change was valid when made; one that an ancestor has since ruled out is dropped.
            let _ =
                Arc::make_mut(&mut table).define(change.priority, change.specifier, &change.name);
        }
        if let Some(module) = self.modules.get_mut(&module) {
            module.operators = Some(Arc::clone(&table));
        }
        table
    }

    pub fn define_operator(
        &mut self,
        module: Atom,
        change: OperatorChange,
        atoms: &mut AtomTable,
    ) -> Result<(), OperatorError> {
        let mut table = self.operators(module);
        self.forget_operator_tables();
        Arc::make_mut(&mut table).define(change.priority, change.specifier, &change.name)?;
        let module = self.module_mut(module, atoms);
        let key = (change.name.clone(), change.specifier.fixity());
        let is_new = module.own_operators.shift_remove(&key).is_none();
        module.own_operators.insert(key, change);
        module.operators = Some(table);
        self.operator_count += usize::from(is_new);
        Ok(())
    }

    fn forget_operator_tables(&mut self) {
        self.modules.values_mut().for_each(|module| module.operators = None);
    }
}
