//! Places as the protocol gives them.

use std::sync::Arc;

use gen_lsp_types::{Position, Range, Uri};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use ponens::tools::{LineIndex, SourceText, Span, absolute, chars};

/// What a column counts.
#[derive(Clone, Copy, Default)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    pub fn named(name: &str) -> Option<Encoding> {
        [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32]
            .into_iter()
            .find(|own| own.name() == name)
    }

    pub fn name(self) -> &'static str {
        ["utf-8", "utf-16", "utf-32"][self as usize]
    }

    fn width(self, c: char) -> usize {
        [c.len_utf8(), c.len_utf16(), 1][self as usize]
    }
}

/// A text as the loader sees it, with `\n` for each line end. Its lines and columns are those of the original.
pub struct Text {
    pub text: Arc<str>,
    lines: LineIndex,
    encoding: Encoding,
    /// The width of a byte-order mark that the client counts.
    mark: usize,
}

impl Text {
    pub fn new(original: &str, encoding: Encoding) -> Text {
        let text: Arc<str> = SourceText::decode(original.into()).text().into();
        let mark = if original.starts_with('\u{feff}') { encoding.width('\u{feff}') } else { 0 };
        Text { lines: LineIndex::new(&text), text, encoding, mark }
    }

    pub fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.lines.line(offset) - 1;
        let before = self.text[self.line(line).start..offset].chars();
        let character = self.indent(line) + before.map(|c| self.encoding.width(c)).sum::<usize>();
        Position { line: line as u32, character: character as u32 }
    }

    pub fn range(&self, span: Span) -> Range {
        Range { start: self.position(span.start), end: self.position(span.end) }
    }

    /// A place beyond the end of its line is taken as that end.
    pub fn offset(&self, Position { line, character }: Position) -> usize {
        let (span, mut column) = (self.line(line as usize), self.indent(line as usize));
        let found = span.of(&self.text).char_indices().find(|&(_, c)| {
            column += self.encoding.width(c);
            column > character as usize
        });
        found.map_or(span.end, |(offset, _)| span.start + offset)
    }

    /// Without its line end. Lines count from 0.
    pub fn line(&self, line: usize) -> Span {
        let start = self.lines.start(line + 1).unwrap_or(self.text.len());
        Span::new(start, self.lines.start(line + 2).map_or(self.text.len(), |next| next - 1))
    }

    /// The letters and digits around `offset`.
    pub fn word(&self, offset: usize) -> Span {
        let start = self.text[..offset].trim_end_matches(chars::is_alphanumeric).len();
        let after = self.text[offset..].trim_start_matches(chars::is_alphanumeric).len();
        Span::new(start, self.text.len() - after)
    }

    fn indent(&self, line: usize) -> usize {
        if line == 0 { self.mark } else { 0 }
    }
}

/// The name by which the loader knows a document. One that is no file keeps its URI.
pub fn file_of(uri: &str) -> String {
    let Some(path) = uri.strip_prefix("file://") else { return uri.into() };
    let path =
        percent_decode_str(path.strip_prefix("localhost").unwrap_or(path)).decode_utf8_lossy();
    let has_drive = path.as_bytes().get(2) == Some(&b':');
    absolute(path.strip_prefix('/').filter(|_| has_drive).unwrap_or(&path))
}

pub fn uri_of(file: &str) -> Uri {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    Uri(format!("file:///{}", utf8_percent_encode(file.trim_start_matches('/'), ESCAPED)))
}
