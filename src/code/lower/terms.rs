//! Lowering unification, the building of terms, and arithmetic.

use super::Lowering;
use crate::code::parse::{Expression, Pattern};
use crate::code::template::Layout;
use crate::code::{Binding, Instruction, Part, Place};
use crate::store::{Functor, Key};
use crate::term::Atom;

impl Lowering<'_> {
    pub(super) fn head(&mut self, args: &[Place]) {
        let patterns = &self.clause.args;
        if self.clause.unifies_whole && args.len() > 1 {
            return self.head_as_a_whole(args);
        }
        // An argument that is a new variable costs nothing, so those go first.
        let rest: Vec<_> =
            patterns.iter().zip(args).filter(|(p, arg)| !self.adopt(p, **arg)).collect();
        for (pattern, &arg) in rest {
            self.unify(arg, pattern);
        }
    }

    fn head_as_a_whole(&mut self, args: &[Place]) {
        let tuple = Functor::new(Atom::TUPLE, args.len());
        let own = self.path.places.len();
        self.path.places.extend(args.iter().copied().map(Some));
        let given = Pattern::Compound(tuple, (own..own + args.len()).map(Pattern::Var).collect());
        let both = self.operands([&given, &Pattern::Compound(tuple, self.clause.args.clone())]);
        self.path.places.truncate(own);
        self.emit(Instruction::Unify { sides: [both[0], both[1]], is_output: false });
    }

    /// The variable that `pattern` is, if this is its first occurrence.
    fn new_variable(&self, pattern: &Pattern) -> Option<usize> {
        match *pattern {
            Pattern::Var(var) if self.path.places[var].is_none() => Some(var),
            _ => None,
        }
    }

    /// If `pattern` is a new variable, makes it another name for `place`.
    fn adopt(&mut self, pattern: &Pattern, place: Place) -> bool {
        self.new_variable(pattern).map(|var| self.path.places[var] = Some(place)).is_some()
    }

    /// Lowers `left = right`.
    pub(super) fn equation(&mut self, left: &Pattern, right: &Pattern) {
        let rank =
            |side: &Pattern| (self.new_variable(side).is_some(), matches!(side, Pattern::Var(_)));
        let (simpler, other) =
            if rank(left) >= rank(right) { (left, right) } else { (right, left) };
        if self.new_variable(simpler).is_some() {
            let value = self.operands([other])[0];
            self.conclude(value, simpler);
        } else {
            self.wake();
            let value = self.operands([simpler])[0];
            self.unify(value, other);
        }
    }

    /// Unifies the value that a goal has made with its `result`.
    fn conclude(&mut self, value: Place, result: &Pattern) {
        if !self.adopt(result, value) {
            self.wake();
            self.unify(value, result);
        }
    }

    pub(super) fn unify(&mut self, term: Place, pattern: &Pattern) {
        match pattern {
            _ if self.adopt(pattern, term) => {}
            Pattern::Constant(cell) if self.matched.contains(&(term, Key::of_immediate(*cell))) => {
            }
            Pattern::Compound(functor, parts)
                if self.matched.contains(&(term, Key::of_functor(*functor)))
                    && !self.clause.unifies_whole =>
            {
                self.take_apart(term, parts, |args| Instruction::Unpack {
                    term,
                    functor: *functor,
                    args,
                });
            }
            Pattern::Compound(functor, args)
                if pattern.is_small() && !self.clause.unifies_whole =>
            {
                if !(*functor == Functor::LIST && self.unify_pair(term, &args[0], &args[1])) {
                    self.match_compound(term, pattern, *functor, args);
                }
            }
            _ => {
                let value = self.operands([pattern])[0];
                let is_swapped = matches!(term, Place::Constant(_))
                    || self.is_output(value) && !self.is_output(term);
                let sides = if is_swapped { [value, term] } else { [term, value] };
                let is_output = self.fill(sides[0]);
                self.emit(Instruction::Unify { sides, is_output });
            }
        }
    }

    /// Lowers `list = [head|tail]` to one instruction, if the parts are simple enough.
    fn unify_pair(&mut self, list: Place, head: &Pattern, tail: &Pattern) -> bool {
        let is_read = !self.is_output(list);
        let mut outputs = Vec::new();
        let mut binding = |pattern: &Pattern| match *pattern {
            Pattern::Constant(cell) => Some(Binding::Known(Place::Constant(cell))),
            Pattern::Var(var) => Some(match self.path.places[var] {
                // Binding an output afterwards is quicker than a unification that expects anything.
                Some(place) if is_read && self.is_output(place) => {
                    outputs.push((self.temporary(), var));
                    Binding::New(outputs[outputs.len() - 1].0)
                }
                place => place.map_or(Binding::New(Place::Var(var)), Binding::Known),
            }),
            _ => None,
        };
        let Some(bindings) = binding(head).zip(binding(tail)) else { return false };
        if matches!(bindings, (Binding::New(a), Binding::New(b)) if a == b) {
            return false;
        }
        for var in [head, tail].map(|pattern| self.new_variable(pattern)).into_iter().flatten() {
            self.path.places[var] = Some(Place::Var(var));
        }
        let ((head, tail), is_output) = (bindings, self.fill(list));
        for (index, part) in [head, tail].into_iter().enumerate().filter(|(_, part)| part.is_new())
        {
            self.path.outputs.extend(is_output.then_some(part.place()));
            self.expect_part(list, index, part.place());
        }
        self.emit(Instruction::UnifyPair { list, head, tail, is_output });
        outputs.into_iter().for_each(|(part, var)| self.unify(part, &Pattern::Var(var)));
        true
    }

    fn match_compound(
        &mut self,
        term: Place,
        whole: &Pattern,
        functor: Functor,
        parts: &[Pattern],
    ) {
        let mut layout = Layout::new(&self.path.places, Vec::new());
        let Part::Relative(built) = layout.term(whole) else { unreachable!("it is a compound") };
        let (template, new) = layout.finish();

        let (done, is_output) = (self.label(), self.fill(term));
        self.take_apart(term, parts, |args| Instruction::Match {
            term,
            functor,
            args,
            template,
            built,
            done,
            is_output,
        });
        self.emit(Instruction::Label(done));
        if is_output {
            self.path.outputs.extend(new.into_iter().map(Place::Var));
        }
    }

    /// Emits an instruction that loads the arguments of a compound, and unifies them with `parts`.
    /// Each new variable `n` ends up in `Place::Var(n)`, as it does when a template is built.
    fn take_apart(
        &mut self,
        term: Place,
        parts: &[Pattern],
        load: impl FnOnce(Vec<Place>) -> Instruction,
    ) {
        let (mut args, mut unfinished) = (Vec::new(), Vec::new());
        for part in parts {
            if let Some(var) = self.new_variable(part) {
                args.push(*self.path.places[var].insert(Place::Var(var)));
            } else {
                args.push(self.temporary());
                unfinished.push((args[args.len() - 1], part));
            }
        }
        args.iter().enumerate().for_each(|(index, &arg)| self.expect_part(term, index, arg));
        self.emit(load(args));
        // What can only be compared comes first, since a clash there saves the rest.
        unfinished.sort_by_key(|(_, part)| !matches!(part, Pattern::Constant(_)));
        for (arg, part) in unfinished {
            self.unify(arg, part);
        }
    }

    /// The arguments of a builtin. It makes the variables that occur first, and only once, there.
    pub(super) fn bindings(&mut self, patterns: &[Pattern]) -> Vec<Binding> {
        let mut occurrences = Vec::new();
        patterns.iter().for_each(|pattern| pattern.for_each_var(&mut |var| occurrences.push(var)));
        let is_single = |var: &usize| occurrences.iter().filter(|&other| other == var).count() == 1;
        let new: Vec<_> =
            patterns.iter().map(|pattern| self.new_variable(pattern).filter(is_single)).collect();
        new.iter().flatten().for_each(|&var| self.path.places[var] = Some(Place::Var(var)));
        let places = self.operands(patterns).into_iter().zip(new);
        places
            .map(
                |(place, new)| {
                    if new.is_some() { Binding::New(place) } else { Binding::Known(place) }
                },
            )
            .collect()
    }

    /// Gets each pattern into a place, building all that are needed with one instruction.
    pub(super) fn operands<'p>(
        &mut self,
        patterns: impl IntoIterator<Item = &'p Pattern> + Clone,
    ) -> Vec<Place> {
        let mut loaded = Vec::new();
        patterns.clone().into_iter().for_each(|pattern| self.load_literals(pattern, &mut loaded));
        let mut layout = Layout::new(&self.path.places, loaded);
        let parts: Vec<_> = patterns.into_iter().map(|p| (p, layout.term(p))).collect();
        let (mut template, new) = layout.finish();
        let places = parts.into_iter().map(|part| match part {
            (_, Part::Value(place)) => place,
            (_, Part::Raw(cell)) => Place::Constant(cell),
            (&Pattern::Var(var), Part::Relative(_)) => Place::Var(var),
            (_, Part::Relative(cell)) => {
                template.outputs.push((self.temporary(), cell));
                template.outputs[template.outputs.len() - 1].0
            }
        });
        let places = places.collect();
        new.into_iter().for_each(|var| self.path.places[var] = Some(Place::Var(var)));
        if !template.cells.is_empty() {
            self.emit(Instruction::Build(template));
        }
        places
    }

    fn load_literals(&mut self, pattern: &Pattern, loaded: &mut Vec<Place>) {
        match pattern {
            Pattern::Compound(_, args) => {
                args.iter().for_each(|arg| self.load_literals(arg, loaded))
            }
            Pattern::CutLevel => loaded.extend(self.cut_level),
            Pattern::Literal(term) => {
                let to = self.temporary();
                self.emit(Instruction::Fetch { term: term.clone(), to });
                loaded.push(to);
            }
            _ => {}
        }
    }

    /// Lowers `result is expression`.
    pub(super) fn assignment(&mut self, result: &Pattern, expression: &Expression) {
        let mut value = self.expression(expression);
        let is_integer = matches!(value, Place::Constant(cell) if cell.as_int().is_some());
        if matches!(expression, Expression::Term(_)) && !is_integer {
            let (args, to) = (vec![value], self.temporary());
            self.emit(Instruction::Evaluate { function: None, args, to });
            value = to;
        }
        self.conclude(value, result);
    }

    /// A place that holds the value of `expression`, or a term that has that value.
    pub(super) fn expression(&mut self, expression: &Expression) -> Place {
        match expression {
            Expression::Term(pattern) => self.operands([pattern])[0],
            Expression::Apply(function, args) => {
                let args = args.iter().map(|arg| self.expression(arg)).collect();
                let to = self.temporary();
                self.emit(Instruction::Evaluate { function: Some(*function), args, to });
                to
            }
        }
    }
}
