//! The texts that the client has open, and the files around them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use gen_lsp_types::{Range, TextDocumentPositionParams, Uri};
use indexmap::IndexSet;
use lsp_server::ErrorCode;
use ponens::tools::{Index, Setting, SourceText, absolute};
use serde_json::{Value, from_value};

use super::Refusal;
use super::text::{Encoding, Text, file_of, uri_of};

/// How many entries of the workspace's folders are looked at in a search.
const MOST_ENTRIES: usize = 20_000;

pub struct Document {
    pub uri: Uri,
    pub version: Option<i32>,
    pub text: Rc<Text>,
    /// The files whose text its diagnostics rest on.
    pub loaded: Vec<String>,
}

#[derive(Default)]
pub struct Workspace {
    pub encoding: Encoding,
    pub roots: Vec<String>,
    /// By file, as all of these are.
    pub documents: BTreeMap<String, Document>,
    /// Those whose diagnostics are out of date. One that is closed needs them taken away.
    pub stale: IndexSet<Uri>,
    pub indexes: BTreeMap<String, Rc<Index>>,
}

impl Workspace {
    pub fn notice(&mut self, method: &str, params: Value) -> Result<(), Refusal> {
        let named = &params["textDocument"];
        let uri: Uri = from_value(named["uri"].clone())?;
        let (file, version) = (file_of(&uri.0), from_value(named["version"].clone()).ok());
        match method {
            "textDocument/didOpen" => {
                let text = Rc::new(Text::new(
                    &from_value::<String>(named["text"].clone())?,
                    self.encoding,
                ));
                self.documents.insert(
                    file.clone(),
                    Document { uri: uri.clone(), version, text, loaded: Vec::new() },
                );
            }
            "textDocument/didChange" => {
                let Some(document) = self.documents.get_mut(&file) else { return Ok(()) };
                for change in params["contentChanges"].as_array().into_iter().flatten() {
                    let mut new: String = from_value(change["text"].clone())?;
                    if let Some(Range { start, end }) = from_value(change["range"].clone())? {
                        let old = &document.text;
                        new = [&old.text[..old.offset(start)], &new, &old.text[old.offset(end)..]]
                            .concat();
                    }
                    (document.text, document.version) =
                        (Rc::new(Text::new(&new, self.encoding)), version);
                }
            }
            "textDocument/didClose" => drop(self.documents.remove(&file)),
            "textDocument/didSave" => {}
            _ => return Ok(()),
        }
        self.indexes.clear();
        self.stale.insert(uri);
        let dependent = self.documents.values().filter(|document| document.loaded.contains(&file));
        self.stale.extend(dependent.map(|document| document.uri.clone()));
        Ok(())
    }

    pub fn index(&mut self, file: &str) -> Rc<Index> {
        let setting = self.setting();
        Rc::clone(self.indexes.entry(file.into()).or_insert_with(|| Rc::new(setting.index(file))))
    }

    pub fn setting(&self) -> Setting {
        let unsaved = self
            .documents
            .iter()
            .map(|(file, document)| (file.clone(), document.text.text.clone()));
        Setting { unsaved: unsaved.collect(), ..Setting::default() }
    }

    pub fn text(&self, file: &str) -> Option<Rc<Text>> {
        if let Some(document) = self.documents.get(file) {
            return Some(Rc::clone(&document.text));
        }
        let source = SourceText::read(Some(Path::new(file)).filter(|path| path.is_file())?).ok()?;
        Some(Rc::new(Text::new(source.text(), self.encoding)))
    }

    pub fn uri(&self, file: &str) -> Uri {
        self.documents.get(file).map_or_else(|| uri_of(file), |document| document.uri.clone())
    }

    /// The file that a request is about, and its text.
    pub fn subject(&self, params: &Value) -> Result<(String, Rc<Text>), Refusal> {
        let uri: Uri = from_value(params["textDocument"]["uri"].clone())?;
        let file = file_of(&uri.0);
        let text = self
            .text(&file)
            .ok_or(Refusal(ErrorCode::InvalidParams, format!("{} is not open", uri.0)))?;
        Ok((file, text))
    }

    /// The same, with the offset that the request points at.
    pub fn cursor(&self, params: &Value) -> Result<(String, Rc<Text>, usize), Refusal> {
        let TextDocumentPositionParams { position, .. } = from_value(params.clone())?;
        let (file, text) = self.subject(params)?;
        let offset = text.offset(position);
        Ok((file, text, offset))
    }

    /// The Prolog files that have `word` in them: open ones, those beside `file`, and with `everywhere` those
    /// under the workspace's roots.
    pub fn mentioning(&self, word: &str, file: &str, everywhere: bool) -> IndexSet<String> {
        let beside = Path::new(file).parent().map(|folder| (folder.to_owned(), false));
        let roots =
            self.roots.iter().filter(|_| everywhere).map(|root| (PathBuf::from(root), true));
        let mut folders: Vec<_> = roots.chain(beside).collect();
        let (mut found, mut left): (IndexSet<_>, _) =
            (self.documents.keys().cloned().collect(), MOST_ENTRIES);
        while let Some((folder, is_deep)) = folders.pop() {
            for entry in fs::read_dir(folder).into_iter().flatten().flatten().take(left) {
                let (path, is_hidden) =
                    (entry.path(), entry.file_name().as_encoded_bytes().starts_with(b"."));
                left -= 1;
                if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                    folders.extend((is_deep && !is_hidden).then_some((path, true)));
                } else if path
                    .extension()
                    .is_some_and(|end| ["pl", "plt", "prolog"].iter().any(|own| end == *own))
                {
                    found.insert(absolute(&path.to_string_lossy()));
                }
            }
        }
        found.retain(|file| self.text(file).is_some_and(|own| own.text.contains(word)));
        found
    }
}
