//! Source files, in whatever form an editor saved them.

use std::path::Path;

use super::encoding::Encoding;
use super::error::StreamError;

/// The text of a source file, with `\n` for every line end.
#[derive(Debug)]
pub struct SourceText {
    text: String,
    encoding: Encoding,
    /// The offset in `text` from which `encoding` applies.
    start: usize,
    /// The bytes from there on. `None` in the usual case that they are those of the text.
    original: Option<Vec<u8>>,
}

impl SourceText {
    /// Reads a file, and decodes it.
    pub fn read(path: &Path) -> Result<SourceText, StreamError> {
        Ok(SourceText::decode(std::fs::read(path)?))
    }

    /// Obeys a byte-order mark. Without one, what is not UTF-8 is taken to be Windows-1252.
    pub fn decode(mut bytes: Vec<u8>) -> SourceText {
        let marked =
            Encoding::MARKED.into_iter().find(|encoding| bytes.starts_with(encoding.mark()));
        bytes.drain(..marked.map_or(0, |encoding| encoding.mark().len()));
        let (bytes, encoding) = match (String::from_utf8(bytes), marked) {
            (Ok(text), None | Some(Encoding::Utf8)) if !text.contains('\r') => {
                return SourceText { text, encoding: Encoding::Utf8, start: 0, original: None };
            }
            (Ok(text), _) => (text.into_bytes(), marked.unwrap_or(Encoding::Utf8)),
            (Err(error), _) => (error.into_bytes(), marked.unwrap_or(Encoding::Windows1252)),
        };
        let text = characters(&bytes, encoding).map(|(c, _)| c).collect();
        SourceText { text, encoding, start: 0, original: Some(bytes) }
    }

    /// The text, with plain line ends.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Decodes the text from `offset` on afresh, as `:- encoding(Name)` asks. Offsets up to there
    /// stay valid. A file in UTF-16 stays so: a directive that it could be read in is no evidence
    /// against its mark, and is usually left over from before an editor converted it.
    pub fn redecode(&mut self, offset: usize, encoding: Encoding) {
        if encoding == self.encoding
            || matches!(self.encoding, Encoding::Utf16Be | Encoding::Utf16Le)
        {
            return;
        }
        let offset = offset.max(self.start);
        let rest = match self.original.take() {
            None => self.text.as_bytes()[offset..].to_vec(),
            Some(mut bytes) => {
                let kept = self.text[self.start..offset].chars().count();
                let used =
                    characters(&bytes, self.encoding).take(kept).map(|(_, length)| length).sum();
                bytes.split_off(used)
            }
        };
        self.text.truncate(offset);
        self.text.extend(characters(&rest, encoding).map(|(c, _)| c));
        (self.encoding, self.start, self.original) = (encoding, offset, Some(rest));
    }
}

/// Each character and its length in bytes, where CR LF and a lone CR are one `\n`.
fn characters(mut bytes: &[u8], encoding: Encoding) -> impl Iterator<Item = (char, usize)> {
    std::iter::from_fn(move || {
        let (mut c, mut length) = encoding.decode(bytes, true)?;
        if c == '\r' {
            c = '\n';
            if let Some(('\n', more)) = encoding.decode(&bytes[length..], true) {
                length += more;
            }
        }
        bytes = &bytes[length..];
        Some((c, length))
    })
}
