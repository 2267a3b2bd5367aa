//! Where a program names its predicates and its variables, and what is written about them.

use std::collections::BTreeMap;

use super::survey::Setting;
use crate::load::{Purpose, Survey};
use crate::syntax::Span;
use crate::term::{Atom, Name};
use crate::toplevel::manual::{self, Article, Home};
use crate::toplevel::names;
use crate::{Error, Machine, Term};

#[derive(Clone, PartialEq, Eq)]
pub struct Predicate {
    /// The module that defines it.
    pub home: String,
    pub name: String,
    pub arity: usize,
}

#[derive(Clone)]
pub struct Occurrence {
    pub file: String,
    /// The clause or directive that it is in.
    pub term: Span,
    pub name: Span,
    /// `None` for a variable.
    pub predicate: Option<Predicate>,
    pub is_head: bool,
}

/// For a file, and all that it loads.
#[derive(Default)]
pub struct Index {
    pub occurrences: Vec<Occurrence>,
    /// The program's own come first.
    pub articles: Vec<Article>,
    /// What the file can call, and whether the program defines it.
    pub callable: BTreeMap<(Name, usize), bool>,
}

impl Setting {
    pub fn index(&self, file: &str) -> Index {
        let name = Term::atom(file);
        self.survey(file, Purpose::Index, move |machine| Index::read(machine, name))
            .unwrap_or_default()
    }
}

impl Index {
    fn read(machine: &mut Machine, file: Term) -> Index {
        let answer = machine
            .query("'$occurrences'(File, Module, Rows)")
            .bind("File", file)
            .first()
            .ok()
            .flatten();
        let rows = answer
            .as_ref()
            .and_then(|answer| answer.get::<Vec<Vec<Term>>>("Rows").ok())
            .unwrap_or_default();
        let module = answer.and_then(|answer| answer.get::<String>("Module").ok());
        let m = &mut machine.engine;
        let module = module.map_or(Atom::USER, |module| m.store.atoms.intern(&module));
        let texts = Survey::of(m).into_iter().flat_map(|survey| survey.texts.values());
        let mut articles: Vec<_> = texts
            .flat_map(|text| manual::commented(&as_line_comments(text), |_, _| true))
            .collect();
        articles.iter_mut().for_each(|article| article.home = Home::Program);
        articles.extend(manual::entries(m));
        let occurrences =
            rows.iter().filter_map(|row| Occurrence::read(row).ok().flatten()).collect();
        Index { occurrences, articles, callable: names::callable(m, module) }
    }

    /// The name that `offset` is in, or else the one that ends there.
    pub fn at(&self, file: &str, offset: usize) -> Option<&Occurrence> {
        let near = self
            .occurrences
            .iter()
            .filter(|own| own.file == file && (own.name.start..=own.name.end).contains(&offset));
        near.min_by_key(|own| (own.name.end == offset, own.name.end - own.name.start))
    }

    pub fn of<'a>(&'a self, predicate: &'a Predicate) -> impl Iterator<Item = &'a Occurrence> {
        self.occurrences.iter().filter(move |own| own.predicate.as_ref() == Some(predicate))
    }

    pub fn article(&self, name: &str, arity: usize, is_own: bool) -> Option<&Article> {
        let mut fitting =
            self.articles.iter().filter(|article| matches!(article.home, Home::Program) == is_own);
        fitting.find(|article| article.predicates.iter().any(|own| own.0 == name && own.1 == arity))
    }
}

impl Occurrence {
    fn read(row: &[Term]) -> Result<Option<Occurrence>, Error> {
        let [file, start, end, from, to, role, home, name, arity] = row else { return Ok(None) };
        let role: String = role.to()?;
        let predicate = Predicate { home: home.to()?, name: name.to()?, arity: arity.to()? };
        Ok(Some(Occurrence {
            file: file.to()?,
            term: Span::new(start.to()?, end.to()?),
            name: Span::new(from.to()?, to.to()?),
            predicate: (role != "variable").then_some(predicate),
            is_head: role == "head",
        }))
    }
}

/// PlDoc also takes `%%` and `/**` for `%!`.
fn as_line_comments(source: &str) -> String {
    let mut is_in_block = false;
    let lines = source.lines().map(|line| {
        let opened = line.strip_prefix("/**");
        let changed = match opened.or(line.strip_prefix("%% ")).or(line.strip_prefix("%%\t")) {
            Some(signature) => format!("%!{}", signature.trim_end_matches("*/")),
            None if is_in_block => {
                format!("%{}", line.trim_end_matches("*/").trim_start_matches([' ', '*']))
            }
            None => line.to_owned(),
        };
        is_in_block = (is_in_block || opened.is_some()) && !line.contains("*/");
        changed + "\n"
    });
    lines.collect()
}
