//! How far a stream has come.

use super::encoding::Encoding;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StreamPosition {
    pub chars: u64,
    /// From 1.
    pub line: u64,
    /// From 0, with a tab stop every eight columns.
    pub column: u64,
    pub bytes: u64,
}

impl StreamPosition {
    pub const START: StreamPosition = StreamPosition { chars: 0, line: 1, column: 0, bytes: 0 };

    /// Counts a character, but not its bytes. Programs can set the counts to anything, so they wrap.
    #[inline]
    pub(super) fn pass(&mut self, c: char) {
        self.chars = self.chars.wrapping_add(1);
        self.line = self.line.wrapping_add(u64::from(c == '\n'));
        self.column = match c {
            '\n' | '\r' => 0,
            '\t' => (self.column | 7).wrapping_add(1),
            '\x08' => self.column.saturating_sub(1),
            _ => self.column.wrapping_add(1),
        };
    }

    /// The position once `text` has been passed.
    pub fn after(mut self, text: &str, encoding: Encoding) -> StreamPosition {
        text.chars().for_each(|c| self.pass(c));
        let length = match encoding {
            Encoding::Utf8 => text.len(),
            Encoding::Utf16Be | Encoding::Utf16Le => 2 * text.encode_utf16().count(),
            _ => text.chars().count(),
        };
        self.bytes = self.bytes.wrapping_add(length as u64);
        self
    }

    /// The position after a jump to `bytes`, where the line is unknown unless it is the first.
    pub(super) fn after_seek(self, bytes: u64) -> StreamPosition {
        let line = if bytes == 0 { 1 } else { self.line };
        StreamPosition { chars: bytes, line, column: 0, bytes }
    }
}
