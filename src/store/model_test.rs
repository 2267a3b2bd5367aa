//! The store against a plain model, over seeded random sequences of unifications, head matches,
//! assignments, choice points and collections. The model searches the whole term at every binding.

use std::collections::{HashMap, HashSet};

use proptest::prelude::{any, proptest};
use proptest::test_runner::{Config, RngSeed};

use super::{Cell, Checkpoint, Store};
use crate::term::Atom;

/// How many terms a sequence keeps at hand, in registers.
const TERMS: usize = 10;

#[derive(Clone)]
enum Node {
    Var(Option<usize>),
    Int(usize),
    Compound(Atom, Vec<usize>),
}

#[derive(Clone, Default)]
struct Model {
    nodes: Vec<Node>,
    terms: [usize; TERMS],
}

impl Model {
    fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn deref(&self, node: usize) -> usize {
        if let Node::Var(Some(value)) = self.nodes[node] { self.deref(value) } else { node }
    }

    fn occurs(&self, part: usize, node: usize, visited: &mut HashSet<usize>) -> bool {
        let node = self.deref(node);
        let Node::Compound(_, args) = &self.nodes[node] else { return node == part };
        node == part || visited.insert(node) && args.iter().any(|&a| self.occurs(part, a, visited))
    }

    fn unify(&mut self, a: usize, b: usize, done: &mut HashSet<(usize, usize)>) -> bool {
        let (a, b) = (self.deref(a), self.deref(b));
        match (self.nodes[a].clone(), self.nodes[b].clone()) {
            _ if a == b || done.contains(&(a, b)) => true,
            (Node::Var(_), _) => {
                let is_finite = !self.occurs(a, b, &mut HashSet::new());
                self.nodes[a] = Node::Var(is_finite.then_some(b));
                is_finite
            }
            (_, Node::Var(_)) => self.unify(b, a, done),
            (Node::Int(a), Node::Int(b)) => a == b,
            (Node::Compound(f, left), Node::Compound(g, right)) => {
                let unified = (f, left.len()) == (g, right.len())
                    && left.iter().zip(&right).all(|(&a, &b)| self.unify(a, b, done));
                done.insert((a, b));
                unified
            }
            _ => false,
        }
    }
}

struct Run {
    store: Store,
    model: Model,
    /// Each saves the terms in the registers above those of the choice points before it.
    choices: Vec<(Checkpoint, Model)>,
}

impl Run {
    fn new() -> Run {
        let mut run = Run {
            store: Store::new(1 << 22).unwrap(),
            model: Model::default(),
            choices: Vec::new(),
        };
        (0..TERMS).for_each(|index| run.new_variable(index));
        run.push_choice();
        run
    }

    fn term(&self, index: usize) -> (Cell, usize) {
        (self.store.word(self.store.registers().plus(index)), self.model.terms[index])
    }

    fn set_term(&mut self, index: usize, (cell, node): (Cell, usize)) {
        self.store.set_word(self.store.registers().plus(index), cell);
        self.model.terms[index] = node;
    }

    fn new_variable(&mut self, index: usize) {
        let variable = (self.store.new_var().unwrap(), self.model.add(Node::Var(None)));
        self.set_term(index, variable);
    }

    fn compound(&mut self, name: Atom, args: &[(Cell, usize)]) -> (Cell, usize) {
        let (cells, nodes): (Vec<_>, Vec<_>) = args.iter().copied().unzip();
        (
            self.store.new_compound(name, &cells).unwrap(),
            self.model.add(Node::Compound(name, nodes)),
        )
    }

    /// `[older|New]` or `older-New`, with the new variable living inside it, as compiled code has it.
    fn pattern(&mut self, name: Atom, older: (Cell, usize)) -> [(Cell, usize); 2] {
        let node = self.model.add(Node::Var(None));
        let pattern = self.compound(name, &[older, (Cell::NIL, node)]);
        let home = self.store.compound(pattern.0).unwrap().args.plus(1);
        [pattern, (self.store.init_var(home), node)]
    }

    fn push_choice(&mut self) {
        let saved = self.store.registers().plus(TERMS * (self.choices.len() + 1));
        (0..TERMS).for_each(|index| self.store.set_word(saved.plus(index), self.term(index).0));
        self.choices.push((self.store.checkpoint(), self.model.clone()));
    }

    fn backtrack(&mut self) {
        let (checkpoint, model) = self.choices.last().unwrap().clone();
        if !self.store.try_rewind(checkpoint) {
            self.store.rewind(checkpoint);
        }
        let (registers, saved) = (self.store.registers(), TERMS * self.choices.len());
        for index in 0..TERMS {
            self.store
                .set_word(registers.plus(index), self.store.word(registers.plus(saved + index)));
        }
        self.model = model;
    }

    fn cut(&mut self) {
        self.choices.truncate((self.choices.len() - 1).max(1));
        self.store.set_boundary(self.choices.last().unwrap().0.heap);
    }

    fn collect(&mut self, is_full: bool) {
        let registers = self.store.registers();
        let mut checkpoints: Vec<_> = self.choices.iter().map(|choice| choice.0).collect();
        let mut collection = self.store.collection(registers, is_full);
        (0..TERMS * (checkpoints.len() + 1))
            .for_each(|index| _ = collection.root(registers.plus(index)));
        collection.finish(&mut [], &mut checkpoints, None);
        self.choices.iter_mut().zip(checkpoints).for_each(|(choice, moved)| choice.0 = moved);
    }

    /// Checks the store's answer to a unification, and backtracks if it failed.
    fn expect(&mut self, unified: bool, a: usize, b: usize) {
        assert_eq!(unified, self.model.unify(a, b, &mut HashSet::new()));
        if !unified {
            self.backtrack();
        }
    }

    /// What compiled code does for an argument `[Older|New]`.
    fn match_head(&mut self, name: Atom, argument: usize, older: usize, new: usize) {
        let (argument, older) = (self.term(argument), self.term(older));
        let var = self.store.deref(argument.0);
        let needs_no_marks = self.store.is_plain_variable(var)
            && !self.store.is_seen(var.addr())
            && self.store.excludes(older.0, var);
        let [pattern, variable] = self.pattern(name, older);
        if needs_no_marks {
            self.store.bind_unchecked(var, pattern.0);
        }
        let unified = needs_no_marks || self.store.unifies(var, pattern.0);
        self.set_term(new, variable);
        self.expect(unified, argument.1, pattern.1);
    }

    /// `setarg/3` on a term that only this makes, so that the cell it changes is no variable.
    fn assign(&mut self, target: usize, value: usize) {
        let (target, value) = (self.term(target), self.term(value));
        let node = self.model.deref(target.1);
        if matches!(self.model.nodes[node], Node::Compound(Atom::TUPLE, _)) {
            let is_finite = !self.model.occurs(node, value.1, &mut HashSet::new());
            let compound = self.store.compound(target.0).unwrap();
            assert_eq!(self.store.set_arg(compound, 0, value.0).unwrap(), is_finite);
            if is_finite {
                self.model.nodes[node] = Node::Compound(Atom::TUPLE, vec![value.1]);
            }
        }
    }

    fn step(&mut self, [action, a, b, c]: [u8; 4]) {
        let name = if c & 0x80 == 0 { Atom::DOT } else { Atom::MINUS };
        let [a, b, c] = [a, b, c].map(|index| usize::from(index) % TERMS);
        let made = match action % 24 {
            0..=2 => return self.new_variable(a),
            3 => (Cell::count(b % 2), self.model.add(Node::Int(b % 2))),
            4..=6 => self.compound(name, &[self.term(b), self.term(c)]),
            // Large enough for the search that leaves ground marks.
            7 => (0..30).fold(self.term(b), |tail, _| self.compound(name, &[self.term(c), tail])),
            8..=12 => {
                let (left, right) = (self.term(a), self.term(b));
                let unified = self
                    .store
                    .unify_quickly(left.0, right.0)
                    .unwrap_or_else(|| self.store.unifies(left.0, right.0));
                return self.expect(unified, left.1, right.1);
            }
            13..=15 => return self.match_head(name, a, b, c),
            16 | 17 => return self.push_choice(),
            18 => return self.backtrack(),
            19 => return self.cut(),
            20 => return self.collect(a < 3),
            21 => {
                let zero = (Cell::ZERO, self.model.add(Node::Int(0)));
                self.compound(Atom::TUPLE, &[zero])
            }
            _ => return self.assign(a, b),
        };
        self.set_term(a, made);
    }

    /// The terms at hand are the model's, with the same variables in the same places.
    fn check(&self) {
        let (mut cells, mut nodes, mut done) = (HashMap::new(), HashMap::new(), HashSet::new());
        let mut pending: Vec<_> = (0..TERMS).map(|index| self.term(index)).collect();
        while let Some((cell, node)) = pending.pop() {
            let (cell, node) = (self.store.deref(cell), self.model.deref(node));
            match &self.model.nodes[node] {
                Node::Int(value) => assert_eq!(cell, Cell::count(*value)),
                Node::Var(_) => {
                    assert!(cell.is_var());
                    assert_eq!(*cells.entry(node).or_insert(cell), cell);
                    assert_eq!(*nodes.entry(cell).or_insert(node), node);
                }
                Node::Compound(name, args) => {
                    let compound = self.store.compound(cell).unwrap();
                    assert_eq!(
                        (compound.functor.name(), compound.functor.arity()),
                        (*name, args.len())
                    );
                    if done.insert((cell, node)) {
                        pending.extend(self.store.args(compound).iter().copied().zip(args.clone()));
                    }
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_store_agrees_with_a_plain_unifier(steps in proptest::collection::vec(any::<[u8; 4]>(), 0..250)) {
        let mut run = Run::new();
        for step in steps {
            run.step(step);
            run.check();
        }
    }
}
