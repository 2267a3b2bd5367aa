//! Evaluating terms as arithmetic expressions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Machine;
use crate::arith::digits::{self, Sign};
use crate::arith::{self, Function};
use crate::code::Operation;
use crate::store::{Cell, Error, Functor, Result, View};
use crate::term::Number;

/// Expressions up to this deep are evaluated by recursion, which needs no work list.
const SHALLOW: usize = 12;

/// Steps that a deep evaluation takes before it starts to look for shared subexpressions.
const UNTRACKED_STEPS: usize = 256;

/// One level of an expression.
enum Node {
    Value(Number),
    /// The function, and as many arguments as it takes.
    Apply(Function, [Cell; 3]),
}

impl Machine {
    pub(super) fn evaluable(&mut self, functor: Functor) -> Option<Function> {
        if let Some(&function) = self.evaluables.get(&functor) {
            return Some(function);
        }
        let function = arith::lookup(self.store.name(functor.name()), functor.arity())?;
        self.store.atoms.pin(functor.name());
        self.evaluables.insert(functor, function);
        Some(function)
    }

    #[inline]
    pub fn evaluate(&mut self, expression: Cell) -> Result<Number> {
        self.store.number(expression).map_or_else(|| self.evaluate_within(expression, SHALLOW), Ok)
    }

    /// Applies `function` to the values of as many of `args` as it takes. Without a function, the
    /// result is the value of the first.
    pub(super) fn apply(&mut self, function: Option<Function>, args: [Cell; 3]) -> Result<Cell> {
        let value = match function {
            Some(function) => self.call_function(function, |m, index| m.evaluate(args[index]))?,
            None => self.evaluate(args[0])?,
        };
        self.store.new_number(&value)
    }

    /// The result of an operation on dereferenced integers, one of them big, if it takes one pass.
    pub(super) fn apply_to_digits(
        &mut self,
        operation: Operation,
        a: Cell,
        b: Cell,
    ) -> Option<Cell> {
        let magnitudes = [a, b].map(|cell| [cell.as_int().map_or(0, i64::unsigned_abs)]);
        let signed = |cell: Cell, magnitude| match cell.as_int() {
            Some(0) => None,
            Some(value) => Some((Sign::from(value < 0), magnitude)),
            None => self.store.digits(cell),
        };
        let (a, b) = (signed(a, &magnitudes[0][..])?, signed(b, &magnitudes[1][..])?);
        let out = &mut self.digits;
        let sign = match (operation, a.1, b.1) {
            (Operation::Add, ..) => digits::add(a, b, out),
            (Operation::Subtract, ..) => digits::add(a, (-b.0, b.1), out),
            (Operation::Multiply, big, &[small]) | (Operation::Multiply, &[small], big) => {
                digits::multiply(big, small, out);
                a.0 * b.0
            }
            (Operation::Quotient, big, &[small]) => {
                digits::divide(big, small, out);
                a.0 * b.0
            }
            _ => return None,
        };
        let result = self.store.new_integer(sign, out).ok();
        if out.capacity() > 1 << 16 {
            *out = Vec::new();
        }
        result
    }

    #[inline(always)]
    fn call_function(
        &mut self,
        function: Function,
        mut arg: impl FnMut(&mut Machine, usize) -> Result<Number>,
    ) -> Result<Number> {
        // An operation on large numbers needs working space of a few times the result.
        self.arithmetic.max_bytes = self.store.free_bytes() / 8;
        Ok(match function {
            Function::Constant(code) => code(&mut self.arithmetic),
            Function::Unary(code) => {
                let x = arg(self, 0)?;
                code(&mut self.arithmetic, x)
            }
            Function::Binary(code) => {
                let (x, y) = (arg(self, 0)?, arg(self, 1)?);
                code(&mut self.arithmetic, x, y)
            }
            Function::Ternary(code) => {
                let (x, y, z) = (arg(self, 0)?, arg(self, 1)?, arg(self, 2)?);
                code(&mut self.arithmetic, x, y, z)
            }
        }?)
    }

    fn evaluate_within(&mut self, expression: Cell, depth: usize) -> Result<Number> {
        if depth == 0 {
            return self.evaluate_deep(expression);
        }
        match self.node(expression)? {
            Node::Value(number) => Ok(number),
            Node::Apply(function, args) => {
                self.call_function(function, |m, i| m.evaluate_within(args[i], depth - 1))
            }
        }
    }

    /// It keeps the value of a subexpression that it meets again, so the cost is that of the graph.
    fn evaluate_deep(&mut self, expression: Cell) -> Result<Number> {
        enum Task {
            Evaluate(Cell),
            Apply(Function),
            /// Keeps the latest value for this term, if the count of volatile calls is still this.
            Keep(Cell, usize),
        }
        let (mut tasks, mut values) = (vec![Task::Evaluate(expression)], Vec::new());
        let (mut met, mut kept) = (FxHashSet::default(), FxHashMap::<Cell, Number>::default());
        let (mut steps, mut volatile_calls) = (0, 0);
        while let Some(task) = tasks.pop() {
            match task {
                Task::Evaluate(term) => {
                    let term = self.store.deref(term);
                    match kept
                        .get(&term)
                        .cloned()
                        .map_or_else(|| self.node(term), |known| Ok(Node::Value(known)))?
                    {
                        Node::Value(number) => values.push(number),
                        Node::Apply(function, args) => {
                            steps += 1;
                            if steps > UNTRACKED_STEPS {
                                if !met.insert(term) {
                                    tasks.push(Task::Keep(term, volatile_calls));
                                }
                                volatile_calls += usize::from(self.is_volatile(term));
                            }
                            tasks.push(Task::Apply(function));
                            let args = args[..function.arity()].iter().rev();
                            tasks.extend(args.map(|&arg| Task::Evaluate(arg)));
                        }
                    }
                }
                Task::Apply(function) => {
                    let first = values.len() - function.arity();
                    let take = |_: &mut Machine, index| {
                        Ok(std::mem::replace(&mut values[first + index], Number::Int(0)))
                    };
                    let value = self.call_function(function, take)?;
                    values.truncate(first);
                    values.push(value);
                }
                Task::Keep(term, calls) if calls == volatile_calls => {
                    kept.extend(values.last().map(|value| (term, value.clone())));
                }
                Task::Keep(..) => {}
            }
        }
        Ok(values.swap_remove(0))
    }

    /// Whether `term` applies a function that must be called each time it is written.
    fn is_volatile(&self, term: Cell) -> bool {
        let name = self.store.callable(term).map(|call| self.store.name(call.functor.name()));
        name.is_some_and(|name| arith::is_random(name))
    }

    fn node(&mut self, term: Cell) -> Result<Node> {
        if let Some(number) = self.store.number(term) {
            return Ok(Node::Value(number));
        }
        let term = self.store.deref(term);
        let Some(compound) = self.store.callable(term) else { return self.character(term) };
        if compound.functor == Functor::LIST && !self.arithmetic.iso {
            return match self.store.uncons(term) {
                Some((only, Cell::NIL)) => self.character(only),
                _ => Err(Error::wrong_type("[]", term)
                    .because("text to evaluate must hold one character")),
            };
        }
        let function = self
            .evaluable(compound.functor)
            .ok_or_else(|| Error::wrong_type("evaluable", compound.functor))?;
        let mut args = [Cell::ZERO; 3];
        args.iter_mut().zip(self.store.args(compound)).for_each(|(arg, &cell)| *arg = cell);
        Ok(Node::Apply(function, args))
    }

    /// The code of `"a"`, or of the element of `[a]` or `[97]`.
    fn character(&self, term: Cell) -> Result<Node> {
        let mut characters = match self.store.view(term) {
            View::Int(code @ 0..=0x10_ffff) => return Ok(Node::Value(Number::Int(code))),
            View::Atom(atom) => self.store.name(atom).chars(),
            _ => self.store.string(term).unwrap_or_default().chars(),
        };
        match (characters.next(), characters.next()) {
            (Some(only), None) => Ok(Node::Value(i64::from(u32::from(only)).into())),
            _ if term.is_var() => Err(Error::instantiation()),
            _ => {
                Err(Error::wrong_type("[]", term)
                    .because("text to evaluate must hold one character"))
            }
        }
    }
}
