//! A compiler's front end in miniature: the syntax tree is in Rust, and the typing rules are in Prolog.
//!
//!     cargo run --example checker

use std::ops::Range;

use ponens::{Cause, Error, Failure, Machine, Term, View};

/// An expression, and where its text is.
struct Expr {
    span: Range<usize>,
    form: Box<Form>,
}

enum Form {
    Number(i64),
    Truth(bool),
    Name(&'static str),
    Add(Expr, Expr),
    If(Expr, Expr, Expr),
    Let(&'static str, Expr, Expr),
}

impl From<&Expr> for Term {
    fn from(expr: &Expr) -> Term {
        let form = match &*expr.form {
            Form::Number(value) => Term::compound("number", [*value]),
            Form::Truth(value) => Term::compound("truth", [*value]),
            Form::Name(name) => Term::compound("name", [Term::atom(name)]),
            Form::Add(left, right) => Term::compound("add", [left, right]),
            Form::If(test, yes, no) => Term::compound("if", [test, yes, no]),
            Form::Let(name, value, body) => {
                Term::compound("let", [Term::atom(name), value.into(), body.into()])
            }
        };
        Term::compound("at", [Term::compound("-", [expr.span.start, expr.span.end]), form])
    }
}

/// The span of the expression in a goal `type(Env, at(Span, Form), Type)`.
fn span_in(goal: &Term) -> Option<Range<usize>> {
    let View::Compound("type", [_, expr, _]) = goal.view() else { return None };
    let View::Compound("at", [span, _]) = expr.view() else { return None };
    span.to().ok().map(|(start, end)| start..end)
}

fn report(source: &str, failure: &Failure) {
    let message = match &failure.cause {
        Cause::Clash { wanted, found, .. } => format!("expected {wanted}, found {found}"),
        Cause::NotFound(name) => format!("{name} is not defined"),
        _ => failure.to_string(),
    };
    let mut outwards = std::iter::once(&failure.premise).chain(failure.chain.iter().rev());
    let span = outwards.find_map(|premise| span_in(&premise.goal)).unwrap_or(0..source.len());
    println!("{source}\n{}{} {message}", " ".repeat(span.start), "^".repeat(span.len()));
    if let Some(place) = &failure.premise.place {
        println!("required by {place}");
    }
}

fn check(machine: &mut Machine, source: &str, expr: &Expr) -> Result<(), Error> {
    let goal = Term::compound("type", [Term::atom("[]"), expr.into(), Term::var("T")]);
    match machine.query_term(&goal).first()? {
        Some(answer) => println!("{source} : {}", answer.get::<Term>("T")?),
        None => machine.why_not(&goal)?.iter().for_each(|failure| report(source, failure)),
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    let mut machine = Machine::new()?;
    machine.consult_text("rules.pl", include_str!("rules.pl"))?;

    let at = |span, form| Expr { span, form: Box::new(form) };
    let sum = at(13..18, Form::Add(at(13..14, Form::Name("x")), at(17..18, Form::Number(2))));
    let good = at(0..18, Form::Let("x", at(8..9, Form::Number(1)), sum));
    let [test, yes, no] =
        [at(3..7, Form::Truth(true)), at(13..14, Form::Number(1)), at(20..25, Form::Truth(false))];
    let mixed = at(0..25, Form::If(test, yes, no));
    let unbound = at(0..5, Form::Add(at(0..1, Form::Number(1)), at(4..5, Form::Name("y"))));

    check(&mut machine, "let x = 1 in x + 2", &good)?;
    check(&mut machine, "if true then 1 else false", &mixed)?;
    check(&mut machine, "1 + y", &unbound)
}
