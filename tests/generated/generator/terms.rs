//! Random terms, expressions and tests.

use super::{Generator, compound};

const SMALL: &[&str] = &["0", "1", "2", "3", "-1", "7"];
/// Around 2^31, the limits of an integer in a cell (2^60) and those of a machine word (2^63).
const LARGE: &[&str] = &[
    "2147483648",
    "-4294967296",
    "1073741824",
    "576460752303423488",
    "1152921504606846975",
    "1152921504606846976",
    "-1152921504606846976",
    "-1152921504606846977",
    "2305843009213693952",
    "9223372036854775807",
    "9223372036854775808",
    "-9223372036854775808",
    "18446744073709551616",
];
const FLOATS: &[&str] = &["0.0", "1.0", "-2.5", "0.1", "3.0", "1.0e10", "1.0e308"];
const COMPARISONS: &[&str] = &["<", "=<", ">", ">=", "=:=", "=\\="];

impl Generator<'_> {
    pub(super) fn variable(&mut self) -> String {
        if !self.clause.results.is_empty() && self.choices.one_in(4) {
            return self.choices.pick(&self.clause.results);
        }
        format!("V{}", self.choices.below(self.clause.shared))
    }

    pub(super) fn fresh_variable(&mut self) -> String {
        self.clause.fresh += 1;
        format!("T{}", self.clause.fresh)
    }

    /// A variable to take a result. It is mostly new, so that the goal succeeds.
    pub(super) fn result(&mut self) -> String {
        if self.choices.one_in(4) {
            return self.variable();
        }
        let variable = self.fresh_variable();
        self.clause.results.push(variable.clone());
        variable
    }

    /// Some of the clause's variables, so that the others die early.
    pub(super) fn visible_variables(&mut self) -> String {
        let shared = (0..self.clause.shared).map(|index| format!("V{index}"));
        let all = shared.chain(self.clause.results.iter().cloned());
        all.filter(|_| !self.choices.one_in(3)).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn constant(&mut self) -> String {
        match self.choices.below(12) {
            0..5 => self.choices.pick(&["a", "a", "b", "c", "[]"]).into(),
            5..9 => self.choices.pick(SMALL).into(),
            9 => "\"text\"".into(),
            _ => self.number(false),
        }
    }

    fn number(&mut self, is_integer: bool) -> String {
        let kinds = [SMALL, SMALL, LARGE, if is_integer { LARGE } else { FLOATS }];
        let kind = self.choices.pick(&kinds);
        self.choices.pick(kind).into()
    }

    pub(super) fn term(&mut self, depth: usize) -> String {
        match self.choices.below(if depth == 0 { 9 } else { 16 }) {
            0..6 => self.variable(),
            6..9 => self.constant(),
            _ => self.structure(depth - 1),
        }
    }

    pub(super) fn structure(&mut self, depth: usize) -> String {
        let (name, arity) = match self.choices.below(32) {
            0..8 => return format!("[{}|{}]", self.term(depth), self.term(depth)),
            8..11 => return format!("[{}, {}]", self.term(depth), self.term(0)),
            // The compiler treats a large term differently, and a large ground one too.
            11 if self.choices.one_in(2) => {
                let is_ground = self.choices.one_in(2);
                let element = |_| if is_ground { self.constant() } else { self.term(0) };
                return format!("[{}]", (0..24).map(element).collect::<Vec<_>>().join(", "));
            }
            11..19 => ("f", 1),
            19..27 => ("g", 2),
            27..30 => ("+", 2),
            _ => ("h", 5),
        };
        compound(name, &(0..arity).map(|_| self.term(depth)).collect::<Vec<_>>())
    }

    /// About `bound` of them are not variables, however many there are.
    pub(super) fn arguments(&mut self, arity: usize, bound: usize) -> Vec<String> {
        let argument = |index| match self.choices.below(arity + 4) {
            chance if chance < bound && self.choices.one_in(2) => self.constant(),
            chance if chance < bound => self.structure(index % 3),
            _ if self.choices.one_in(2) && index < self.clause.shared => format!("V{index}"),
            _ => self.variable(),
        };
        (0..arity).map(argument).collect()
    }

    /// An expression. `checks` gets the tests that make its variables safe to evaluate.
    fn expression(&mut self, depth: usize, is_integer: bool, checks: &mut Vec<String>) -> String {
        let kind = self.choices.below(if depth == 0 { 5 } else { 16 });
        let mut operand =
            |this: &mut Self, is_integer| this.expression(depth - 1, is_integer, checks);
        match kind {
            0..2 => format!("({})", self.number(is_integer)),
            2..4 if !self.clause.numbers.is_empty() => self.choices.pick(&self.clause.numbers),
            2..4 => format!("({})", self.number(is_integer)),
            4 => {
                let variable = self.variable();
                checks
                    .push(format!("{}({variable})", if is_integer { "integer" } else { "number" }));
                variable
            }
            5..10 => {
                let operator = self.choices.pick(&["+", "+", "-", "-", "*"]);
                format!("({} {operator} {})", operand(self, is_integer), operand(self, is_integer))
            }
            10..12 => {
                let operator = self.choices.pick(&["//", "mod", "rem", "div", "/\\", "\\/", "xor"]);
                format!("({} {operator} {})", operand(self, true), operand(self, true))
            }
            12 => {
                let operator = self.choices.pick(&["<<", ">>"]);
                let bits = self.choices.pick(&[0, 1, 3, 31, 59, 60, 61, 63, 64]);
                format!("({} {operator} {bits})", operand(self, true))
            }
            13 => {
                let name = self.choices.pick(&["-", "abs", "sign", "truncate", "floor", "\\"]);
                format!("{name}({})", operand(self, is_integer || name == "\\"))
            }
            14 if !is_integer => format!("({} / {})", operand(self, false), operand(self, false)),
            _ => {
                let name = self.choices.pick(&["min", "max", "gcd"]);
                format!("{name}({}, {})", operand(self, true), operand(self, true))
            }
        }
    }

    pub(super) fn evaluation(&mut self) -> String {
        let (mut checks, is_integer) = (Vec::new(), !self.choices.one_in(3));
        let depth = 1 + self.choices.below(2);
        let expression = self.expression(depth, is_integer, &mut checks);
        let result = self.result();
        if checks.is_empty() || self.choices.one_in(8) {
            self.clause.numbers.push(result.clone());
            return format!("{result} is {expression}");
        }
        format!("({} -> {result} is {expression} ; true)", checks.join(", "))
    }

    fn comparison(&mut self) -> String {
        let (mut goals, is_integer) = (Vec::new(), !self.choices.one_in(3));
        let [left, right] = [1, 0].map(|depth| self.expression(depth, is_integer, &mut goals));
        if self.choices.one_in(8) {
            goals.clear();
        }
        goals.push(format!("{left} {} {right}", self.choices.pick(COMPARISONS)));
        goals.join(", ")
    }

    /// A comparison of the first two arguments, which a predicate may switch on.
    pub(super) fn leading_comparison(&mut self) -> String {
        let sides = [("V0", "V1"), ("V0", "V1"), ("V1", "V0"), ("V0", "1")];
        let (left, right) = self.choices.pick(&sides);
        format!("{left} {} {right}", self.choices.pick(COMPARISONS))
    }

    pub(super) fn numeric_argument(&mut self) -> String {
        let is_integer = self.choices.one_in(2);
        self.number(is_integer)
    }

    /// A goal that can be part of a guard.
    pub(super) fn test(&mut self) -> String {
        let subject = self.variable();
        match self.choices.below(16) {
            0..3 => format!("var({subject})"),
            3..5 => format!("nonvar({subject})"),
            5 => {
                let tests = ["number", "integer", "float", "atomic", "compound", "ground"];
                format!("{}({subject})", self.choices.pick(&tests))
            }
            // Systems differ on whether `[]` is an atom.
            6 => format!(
                "{}({subject}), {subject} \\== []",
                self.choices.pick(&["atom", "callable"])
            ),
            7..10 => self.comparison(),
            10..12 => {
                let operator = self.choices.pick(&["==", "\\==", "\\==", "\\="]);
                format!("{subject} {operator} {}", self.term(1))
            }
            12 => {
                let operator = self.choices.pick(&["@<", "@=<", "@>", "@>="]);
                format!(
                    "{subject} {operator} {}",
                    self.choices.pick(&["1", "1.0", "b", "f(1)", "g(a, 2)"])
                )
            }
            _ => format!("{subject} = {}", self.term(2)),
        }
    }
}
