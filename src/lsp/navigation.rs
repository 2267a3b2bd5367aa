//! From a name to its description, its definition and its uses.

use std::collections::{BTreeMap, HashMap};

use gen_lsp_types::{
    Contents, Hover, Location, MarkupContent, MarkupKind, SymbolKind, TextEdit, WorkspaceEdit,
};
use indexmap::IndexMap;
use lsp_server::ErrorCode;
use ponens::tools::{Article, Home, Index, Occurrence, Predicate, Span, chars};
use serde_json::{Value, from_value, json};

use super::documents::Workspace;
use super::{Refusal, Reply};
use ponens::Term;

/// How many other files are loaded in a search for references.
const MOST_FILES: usize = 200;

/// By file.
type Places = BTreeMap<String, Vec<Span>>;

impl Workspace {
    pub fn hover(&mut self, params: Value) -> Reply {
        let (file, text, offset) = self.cursor(&params)?;
        let index = self.index(&file);
        let (span, value) = match index.at(&file, offset) {
            Some(Occurrence { name, predicate: Some(predicate), .. }) => {
                (*name, describe(&index, predicate))
            }
            Some(_) => return Ok(Value::Null),
            // The word may be in a clause that does not parse yet.
            None => {
                let word = text.word(offset);
                let is_parsed = index.occurrences.iter().any(|own| {
                    own.file == file && (own.term.start..own.term.end).contains(&offset)
                });
                let is_named = |article: &&Article| {
                    article.predicates.iter().any(|own| own.0 == word.of(&text.text))
                };
                let found: Vec<_> = index
                    .articles
                    .iter()
                    .filter(|_| !is_parsed)
                    .filter(is_named)
                    .map(markdown)
                    .collect();
                (word, found.join("\n\n"))
            }
        };
        let is_known = !value.is_empty();
        let contents = Contents::MarkupContent(MarkupContent { kind: MarkupKind::Markdown, value });
        Ok(json!(is_known.then(|| Hover { contents, range: Some(text.range(span)) })))
    }

    pub fn definition(&mut self, params: Value) -> Reply {
        let (file, _, offset) = self.cursor(&params)?;
        let index = self.index(&file);
        let Some(target) = index.at(&file, offset) else { return Ok(Value::Null) };
        let first = match &target.predicate {
            Some(predicate) => {
                index.of(predicate).find(|own| own.is_head).map(|own| (&own.file, own.name))
            }
            None => self.namesakes(&index, target).first().map(|&span| (&file, span)),
        };
        Ok(json!(
            first.map(|(file, span)| self.locations(Places::from([(file.clone(), vec![span])])))
        ))
    }

    pub fn references(&mut self, params: Value) -> Reply {
        let (file, _, offset) = self.cursor(&params)?;
        let with_heads = params["context"]["includeDeclaration"] != false;
        let places = self.uses(&file, offset, with_heads).unwrap_or_default();
        Ok(json!(self.locations(places)))
    }

    pub fn prepare_rename(&mut self, params: Value) -> Reply {
        let (file, text, offset) = self.cursor(&params)?;
        let index = self.index(&file);
        Ok(json!(text.range(renamable(&index, &file, offset)?.name)))
    }

    pub fn rename(&mut self, params: Value) -> Reply {
        let (file, text, offset) = self.cursor(&params)?;
        let (index, mut new) =
            (self.index(&file), from_value::<String>(params["newName"].clone())?);
        let target = renamable(&index, &file, offset)?;
        let is_taken = match &target.predicate {
            Some(predicate) => {
                let name = new
                    .strip_prefix('\'')
                    .and_then(|rest| rest.strip_suffix('\''))
                    .unwrap_or(&new)
                    .to_owned();
                if name.is_empty() || new.starts_with(chars::starts_variable) {
                    return Err(refusal(format!("`{new}` is no name for a predicate")));
                }
                new = Term::atom(&name).to_string();
                index
                    .of(&Predicate { name, ..predicate.clone() })
                    .any(|own| own.is_head && own.predicate != target.predicate)
            }
            None if new.starts_with(chars::starts_variable)
                && new.chars().all(chars::is_alphanumeric)
                && new != "_" =>
            {
                let others = index
                    .occurrences
                    .iter()
                    .filter(|own| own.file == file && own.term == target.term);
                new != target.name.of(&text.text) && { others }
                    .any(|own| own.name.of(&text.text) == new)
            }
            None => return Err(refusal(format!("`{new}` is no name for a variable"))),
        };
        if is_taken {
            return Err(refusal(format!("The name {new} is taken")));
        }
        let mut changes = HashMap::<_, Vec<_>>::new();
        let places = self.uses(&file, offset, true).unwrap_or_default();
        for Location { uri, range } in self.locations(places) {
            changes.entry(uri).or_default().push(TextEdit { range, new_text: new.clone() });
        }
        Ok(json!(WorkspaceEdit { changes: Some(changes), ..WorkspaceEdit::default() }))
    }

    pub fn symbols(&mut self, params: Value) -> Reply {
        let (file, text) = self.subject(&params)?;
        let index = self.index(&file);
        let mut extents = IndexMap::new();
        for head in index.occurrences.iter().filter(|own| own.is_head && own.file == file) {
            let Some(Predicate { name, arity, .. }) = &head.predicate else { continue };
            extents.entry(format!("{name}/{arity}")).or_insert((head.name, head.term)).1.end =
                head.term.end + 1;
        }
        let symbols = extents.into_iter().map(|(name, (first, whole))| {
            json!({ "name": name, "kind": SymbolKind::Function, "range": text.range(whole), "selectionRange": text.range(first) })
        });
        Ok(symbols.collect())
    }

    /// Where the variable of `target` occurs in its clause, in order.
    fn namesakes(&self, index: &Index, target: &Occurrence) -> Vec<Span> {
        let Some(text) = self.text(&target.file) else { return Vec::new() };
        let spelling = |own: &Occurrence| text.text.get(own.name.start..own.name.end);
        let is_same = |own: &&Occurrence| {
            (&own.file, own.term, spelling(own)) == (&target.file, target.term, spelling(target))
                && (spelling(own) != Some("_") || own.name == target.name)
        };
        let mut spans: Vec<_> =
            index.occurrences.iter().filter(is_same).map(|own| own.name).collect();
        spans.sort_by_key(|span| span.start);
        spans
    }

    /// Another file means the same predicate if it reaches the same clauses.
    fn uses(&mut self, file: &str, offset: usize, with_heads: bool) -> Option<Places> {
        let index = self.index(file);
        let target = index.at(file, offset)?;
        let Some(predicate) = &target.predicate else {
            return Some(Places::from([(file.into(), self.namesakes(&index, target))]));
        };
        let homes: Vec<_> =
            index.of(predicate).filter(|own| own.is_head).map(|own| &own.file).collect();
        let mut programs = vec![index.clone()];
        for other in self.mentioning(&predicate.name, file, true).iter().take(MOST_FILES) {
            if !programs
                .iter()
                .any(|program| program.occurrences.iter().any(|own| &own.file == other))
            {
                let program = self.index(other);
                let is_related =
                    program.of(predicate).any(|own| own.file == file || homes.contains(&&own.file));
                programs.extend(is_related.then_some(program));
            }
        }
        let mut places = Places::new();
        for own in programs
            .iter()
            .flat_map(|program| program.of(predicate))
            .filter(|own| with_heads || !own.is_head)
        {
            places.entry(own.file.clone()).or_default().push(own.name);
        }
        Some(places)
    }

    fn locations(&self, places: Places) -> Vec<Location> {
        let mut found = Vec::new();
        for (file, mut spans) in places {
            let Some(text) = self.text(&file) else { continue };
            spans.sort_by_key(|span| span.start);
            spans.dedup();
            found.extend(
                spans
                    .into_iter()
                    .map(|span| Location { uri: self.uri(&file), range: text.range(span) }),
            );
        }
        found
    }
}

fn refusal(reason: String) -> Refusal {
    Refusal(ErrorCode::RequestFailed, reason)
}

fn renamable<'a>(index: &'a Index, file: &str, offset: usize) -> Result<&'a Occurrence, Refusal> {
    let target = index
        .at(file, offset)
        .ok_or_else(|| refusal("There is no variable or predicate here".into()))?;
    match &target.predicate {
        Some(Predicate { name, arity, .. })
            if index.callable.get(&(name.into(), *arity)) == Some(&false) =>
        {
            Err(refusal(format!("{name}/{arity} belongs to Ponens")))
        }
        _ => Ok(target),
    }
}

fn describe(index: &Index, predicate: &Predicate) -> String {
    let Predicate { home, name, arity } = predicate;
    let clauses = index.of(predicate).filter(|own| own.is_head).count();
    match index.article(name, *arity, clauses > 0) {
        Some(article) => markdown(article),
        None if clauses == 0 => String::new(),
        None => {
            let plural = if clauses == 1 { "" } else { "s" };
            format!(
                "{}\n\nIt has {clauses} clause{plural} in module {}.",
                fenced(&format!("{name}/{arity}")),
                plain(home)
            )
        }
    }
}

pub fn markdown(article: &Article) -> String {
    let home = match &article.home {
        Home::Library(name) => format!("\n\nFrom `library({name})`."),
        _ => String::new(),
    };
    // A comment may use PlDoc's markup, but brings no HTML and no image into the editor.
    let text = article.text.join("\n");
    let parts: Vec<_> = text
        .split('`')
        .enumerate()
        .map(|(at, part)| if at % 2 == 0 { plain(part) } else { part.into() })
        .collect();
    format!("{}\n\n{}{home}", fenced(&article.signatures.join("\n")), parts.join("`"))
}

fn plain(text: &str) -> String {
    text.replace('<', "\\<").replace("![", "!\\[")
}

fn fenced(code: &str) -> String {
    let longest = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest + 1));
    format!("{fence}prolog\n{code}\n{fence}")
}
