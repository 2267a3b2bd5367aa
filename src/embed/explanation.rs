//! Derivations and explanations of failure, as data.

use std::fmt;

use super::{Error, Machine, Term, View};

/// A line of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The name under which the file was consulted.
    pub file: String,
    /// Counted from 1.
    pub line: usize,
}

/// A goal that holds, and why. Its terms share their variables by name.
///
/// It is a view of the term that `derivation/2` gives, so it is cheap to clone and to take apart.
#[derive(Clone, Debug)]
pub struct Derivation(Term);

/// Why a goal has no answer. It displays as `why_not/1` prints it.
///
/// A term in it is cut to its outermost 256 compound terms, with the atom `...` for the rest.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// The goals that lead to the premise, outermost first. A very long chain lacks its middle.
    pub chain: Vec<Premise>,
    /// The premise that is most to blame.
    pub premise: Premise,
    /// What is wrong with it.
    pub cause: Cause,
    /// The exception that the program went on to throw, if it did.
    pub exception: Option<Term>,
    text: String,
}

/// A goal, as it stood at the moment of the failure.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Premise {
    /// The goal, without a module.
    pub goal: Term,
    /// Where it is written. The query itself has no place, and nor has an asserted clause.
    pub place: Option<Place>,
}

/// What is wrong with a premise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// Two terms do not unify.
    #[non_exhaustive]
    Clash {
        /// What the premise asks for, or the left side of an equation.
        wanted: Term,
        /// What a rule gives in its place, or the right side.
        found: Term,
    },
    /// A variable would have to contain itself.
    #[non_exhaustive]
    Occurs {
        /// The variable.
        variable: Term,
        /// The term that holds it.
        term: Term,
    },
    /// A list or a table has no entry for this key.
    NotFound(Term),
    /// No clause is written for the constructor of this term.
    NoClause(Term),
    /// The search went past its limit on steps, and the premise is the goal that repeats.
    Endless,
    /// Any other cause, as `failure_explanation/2` gives it.
    Other(Term),
}

impl Machine {
    /// The derivation of the first answer to a goal, if it has one.
    ///
    /// ```
    /// # use ponens::{Machine, Term};
    /// # let mut machine = Machine::new()?;
    /// machine.consult_text("nat.pl", "nat(z).\nnat(s(N)) :- nat(N).")?;
    /// let one = Term::compound("s", [Term::atom("z")]);
    /// let proof = machine.derivation(&Term::compound("nat", [one]))?.expect("it holds");
    /// assert_eq!(proof.place().map(|place| place.line), Some(2));
    /// assert_eq!(proof.premises()[0].goal().to_string(), "nat(z)");
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn derivation(&mut self, goal: &Term) -> Result<Option<Derivation>, Error> {
        let found = self.explain("$derivation_data", goal)?;
        Ok(found.map(Derivation))
    }

    /// Why a goal has no answer, or `None` if it has one. The goal runs once.
    ///
    /// ```
    /// # use ponens::{Cause, Machine, Term};
    /// # let mut machine = Machine::new()?;
    /// machine.consult_text("rules.pl", "
    ///     type(true, bool).
    ///     type(zero, nat).
    ///     type(succ(E), nat) :- type(E, nat).
    /// ")?;
    /// let term = Term::compound("succ", [Term::atom("true")]);
    /// let goal = Term::compound("type", [term, Term::var("T")]);
    /// let failure = machine.why_not(&goal)?.expect("it has no type");
    /// assert_eq!(failure.premise.goal.to_string(), "type(true,nat)");
    /// assert!(matches!(failure.cause, Cause::Clash { found, .. } if found == Term::atom("bool")));
    /// # Ok::<(), ponens::Error>(())
    /// ```
    pub fn why_not(&mut self, goal: &Term) -> Result<Option<Failure>, Error> {
        let Some(data) = self.explain("$failure_data", goal)? else { return Ok(None) };
        Failure::read(&data).map(Some).ok_or(Error::Conversion { term: data, target: "Failure" })
    }

    /// Calls a predicate of `library(explain)` with the goal, and gives its result.
    fn explain(&mut self, predicate: &str, goal: &Term) -> Result<Option<Term>, Error> {
        // No variable in a program's text can have this name.
        let result = Term::var("the result");
        let call = Term::compound(predicate, [goal.clone(), result]);
        self.query_term(&call).first()?.map(|answer| answer.get("the result")).transpose()
    }
}

impl Derivation {
    /// The goal, with the bindings of the answer and without a module.
    pub fn goal(&self) -> &Term {
        let goal = self.part(0);
        parts(goal, ":").map_or(goal, |[_, plain]| plain)
    }

    /// Where the clause that proves the goal starts. A call to a builtin or a library has no place.
    pub fn place(&self) -> Option<Place> {
        Place::read(self.part(1))
    }

    /// The derivations of the goals that it rests on, in the order that they ran.
    pub fn premises(&self) -> Vec<Derivation> {
        self.part(2).to::<Vec<Term>>().unwrap_or_default().into_iter().map(Derivation).collect()
    }

    fn part(&self, index: usize) -> &Term {
        parts::<3>(&self.0, "proof").map_or(&self.0, |parts| &parts[index])
    }
}

impl Failure {
    fn read(data: &Term) -> Option<Failure> {
        let [chain, premise, cause, exceptions, text] = parts(data, "data")?;
        let chain = chain.to::<Vec<Term>>().ok()?;
        Some(Failure {
            chain: chain.iter().map(Premise::read).collect::<Option<_>>()?,
            premise: Premise::read(premise)?,
            cause: Cause::read(cause),
            exception: exceptions.to::<Vec<Term>>().ok()?.pop(),
            text: text.to().ok()?,
        })
    }
}

impl Premise {
    fn read(term: &Term) -> Option<Premise> {
        let [goal, place] = parts(term, "-")?;
        Some(Premise { goal: goal.clone(), place: Place::read(place) })
    }
}

impl Cause {
    fn read(term: &Term) -> Cause {
        match term.view() {
            View::Compound("clash", [wanted, found, ..]) => {
                Cause::Clash { wanted: wanted.clone(), found: found.clone() }
            }
            View::Compound("occurs", [variable, term]) => {
                Cause::Occurs { variable: variable.clone(), term: term.clone() }
            }
            View::Compound("not_found", [key, _]) => Cause::NotFound(key.clone()),
            View::Compound("no_clause", [subject, _]) => Cause::NoClause(subject.clone()),
            View::Compound("endless", _) => Cause::Endless,
            _ => Cause::Other(term.clone()),
        }
    }
}

impl Place {
    fn read(term: &Term) -> Option<Place> {
        let [file, line] = parts(term, ":")?;
        Some(Place { file: file.to().ok()?, line: line.to().ok()? })
    }
}

fn parts<'t, const N: usize>(term: &'t Term, name: &str) -> Option<&'t [Term; N]> {
    match term.view() {
        View::Compound(own, arguments) if own == name => arguments.try_into().ok(),
        _ => None,
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text.trim_end())
    }
}
