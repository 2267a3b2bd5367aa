//! The documentation of predicates, from the builtins' declarations and the libraries' comments.

use crate::arith::{self, Evaluable};
use crate::load::{self, Library};
use crate::machine::{Machine, builtins};
use crate::store::{Cell, Result};
use crate::term::{Name, Term};

/// One or more predicates, and the description that they share.
#[derive(Default)]
pub struct Article {
    /// Where they come from.
    pub home: Home,
    /// The lines with modes and determinism.
    pub signatures: Vec<String>,
    /// Their names and arities.
    pub predicates: Vec<(Name, usize)>,
    /// The description, by lines.
    pub text: Vec<String>,
}

/// Where a predicate comes from.
#[derive(Clone, Default)]
pub enum Home {
    /// It is built in.
    #[default]
    System,
    /// It is in the library of this name.
    Library(String),
    /// It is a function that `is/2` evaluates, and no predicate.
    Arithmetic,
    /// It is the user's own.
    Program,
}

builtins!(
    /// Entries has `entry(Home, Indicators, Signatures, Lines)` for all that is documented. Home is
    /// `system`, `library(Name)`, or `arithmetic` for a function.
    #[predicate = "'$manual'(-Entries) is det"]
    fn manual(m: &mut Machine, list: Cell) -> Result<bool> {
        let all =
            Term::list(entries(m).into_iter().chain(functions()).map(Article::into_term).collect());
        let all = m.store.import(&all, &mut Vec::new())?;
        m.store.unify(list, all)
    }
);

impl Article {
    fn into_term(self) -> Term {
        let home = match &self.home {
            Home::Program => Term::atom("user"),
            Home::System => Term::atom("system"),
            Home::Library(name) => Term::compound("library", vec![Term::atom(name)]),
            Home::Arithmetic => Term::atom("arithmetic"),
        };
        let indicators = self.predicates.into_iter().map(|(name, arity)| {
            Term::compound("/", vec![Term::Atom(name), Term::Number((arity as i64).into())])
        });
        let strings =
            |lines: Vec<String>| Term::list(lines.into_iter().map(Term::String).collect());
        let parts =
            [home, Term::list(indicators.collect()), strings(self.signatures), strings(self.text)];
        Term::compound("entry", parts.into())
    }
}

/// The entries of all public predicates.
pub fn entries(m: &Machine) -> Vec<Article> {
    let mut entries: Vec<_> = (m.builtins().iter())
        .filter(|builtin| !builtin.name().starts_with('$'))
        .map(|builtin| Article {
            home: Home::System,
            signatures: vec![builtin.signature.into()],
            predicates: vec![(builtin.name().into(), builtin.arity)],
            text: builtin.doc.iter().map(|line| line.trim().into()).collect(),
        })
        .collect();
    for library in load::LIBRARIES {
        let Library { name, text: header, .. } = library.owner().unwrap_or(library);
        let home = match name.split_once('/') {
            Some(("boot" | "system", _)) => Home::System,
            _ => Home::Library(name.to_string()),
        };
        let exports = module_header(header);
        let is_public = |name: &str, arity: &str| {
            !name.starts_with('$') && exports.as_ref().is_none_or(|all| lists(all, name, arity))
        };
        let found = commented(library.text, is_public).into_iter();
        entries.extend(found.map(|entry| Article { home: home.clone(), ..entry }));
    }
    entries
}

fn functions() -> impl Iterator<Item = Article> {
    arith::evaluables().map(|Evaluable { name, doc, function }| Article {
        home: Home::Arithmetic,
        signatures: vec![match function.arity() {
            0 => name.to_string(),
            arity => format!("{name}({})", ["X", "Y", "Z"][..arity].join(", ")),
        }],
        predicates: vec![(Name::new(name), function.arity())],
        text: vec![doc.to_string()],
    })
}

/// The entries that the `%!` comments of a source make.
pub fn commented(source: &str, is_public: impl Fn(&str, &str) -> bool) -> Vec<Article> {
    let (mut entries, mut lines) = (Vec::new(), source.lines().peekable());
    while lines.peek().is_some() {
        let mut entry = Article::default();
        while let Some(line) = lines.next_if(|line| line.starts_with("%!")) {
            let signature = line[2..].trim().trim_end_matches('.');
            // A hook is documented as `user:name(...)`, though the program defines it.
            let hook = signature.strip_prefix("user:");
            let (name, arity, is_grammar) = described(hook.unwrap_or(signature));
            let total = if is_grammar { arity + 2 } else { arity };
            if hook.is_some()
                || is_public(name, &format!("/{total}"))
                || (is_grammar && is_public(name, &format!("//{arity}")))
            {
                entry.signatures.push(signature.into());
                if !entry.predicates.contains(&(name.into(), total)) {
                    entry.predicates.push((name.into(), total));
                }
            }
        }
        if entry.signatures.is_empty() {
            lines.next();
            continue;
        }
        while let Some(line) = lines.next_if(|l| l.starts_with('%') && !l.starts_with("%!")) {
            let line = &line[1..];
            entry.text.push(line.strip_prefix("   ").unwrap_or(line.trim()).trim_end().into());
        }
        if entry.text.first().is_some_and(String::is_empty) {
            entry.text.remove(0);
        }
        entries.push(entry);
    }
    entries
}

/// The name and the number of arguments in a signature, and whether it is of a grammar rule.
fn described(signature: &str) -> (&str, usize, bool) {
    let head = signature.rsplit_once(" is ").map_or(signature, |(head, _)| head);
    let (head, is_grammar) = head.strip_suffix("//").map_or((head, false), |head| (head, true));
    let (name, arguments) = head.split_once('(').unwrap_or((head, ""));
    let (mut depth, mut arity) = (0, usize::from(!arguments.is_empty()));
    for c in arguments.chars() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => arity += 1,
            _ => {}
        }
    }
    (name.trim_matches('\''), arity, is_grammar)
}

/// The export list of a module without its layout, quotes and round brackets.
fn module_header(source: &str) -> Option<String> {
    let header = &source[source.find(":- module(")?..];
    let lines = header[..header.find(").\n")?].lines();
    let code = lines.flat_map(|line| line.split('%').next());
    Some(code.flat_map(str::chars).filter(|&c| !c.is_whitespace() && !"'()".contains(c)).collect())
}

fn lists(header: &str, name: &str, arity: &str) -> bool {
    header.split([',', '[', ']']).any(|export| export.strip_prefix(name) == Some(arity))
}
