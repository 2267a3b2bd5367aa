//! The names that could finish a word.

use gen_lsp_types::{CompletionItem, CompletionItemKind, Documentation, MarkupContent, MarkupKind};
use indexmap::IndexSet;
use ponens::tools::chars;
use serde_json::{Value, json};

use super::Reply;
use super::documents::Workspace;
use super::navigation::markdown;

impl Workspace {
    pub fn completion(&mut self, params: Value) -> Reply {
        let (file, text, offset) = self.cursor(&params)?;
        let word = text.word(offset);
        let typed = &text.text[word.start..offset];
        if typed.starts_with(chars::starts_variable) {
            // The clause may not parse yet, so its variables are taken from its text.
            let before = &text.text[..word.start];
            let clause = &before[before.rfind(".\n").unwrap_or(0)..];
            let names: IndexSet<_> = clause
                .split(|c| !chars::is_alphanumeric(c))
                .filter(|name| name.starts_with(typed))
                .collect();
            let kind = Some(CompletionItemKind::Variable);
            let items = names.into_iter().map(|name| CompletionItem {
                label: name.into(),
                kind,
                ..Default::default()
            });
            return Ok(json!(items.collect::<Vec<_>>()));
        }
        let index = self.index(&file);
        let fitting = index.callable.iter().filter(|((name, _), _)| {
            name.starts_with(typed) && name.starts_with(chars::starts_name)
        });
        let items = fitting.map(|((name, arity), &is_own)| {
            let article = index.article(name, *arity, is_own);
            CompletionItem {
                label: format!("{name}/{arity}"),
                kind: Some(CompletionItemKind::Function),
                detail: article.and_then(|article| article.signatures.first().cloned()),
                documentation: article.map(|article| {
                    Documentation::MarkupContent(MarkupContent {
                        kind: MarkupKind::Markdown,
                        value: markdown(article),
                    })
                }),
                sort_text: Some(format!("{}{name}/{arity}", u8::from(!is_own))),
                filter_text: Some(name.to_string()),
                insert_text: Some(name.to_string()),
                ..Default::default()
            }
        });
        Ok(json!(items.collect::<Vec<_>>()))
    }
}
