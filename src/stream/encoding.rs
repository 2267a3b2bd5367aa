//! Conversion between characters and bytes.

use encoding_rs::WINDOWS_1252;

use super::error::StreamError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Octet,
    Ascii,
    Latin1,
    Windows1252,
    Utf8,
    Utf16Be,
    Utf16Le,
}

impl Encoding {
    /// Accepts SWI-Prolog's names and the usual IANA ones. The locale's `text` is UTF-8.
    pub fn from_name(name: &str) -> Option<Encoding> {
        Some(match name.to_ascii_lowercase().as_str() {
            "octet" => Encoding::Octet,
            "ascii" | "us-ascii" => Encoding::Ascii,
            "iso_latin_1" | "iso-8859-1" => Encoding::Latin1,
            "windows_1252" | "windows-1252" | "cp1252" => Encoding::Windows1252,
            "utf8" | "utf-8" | "text" | "default" => Encoding::Utf8,
            "utf16be" | "utf-16be" | "unicode_be" => Encoding::Utf16Be,
            "utf16le" | "utf-16le" | "unicode_le" => Encoding::Utf16Le,
            _ => return None,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Encoding::Octet => "octet",
            Encoding::Ascii => "ascii",
            Encoding::Latin1 => "iso_latin_1",
            Encoding::Windows1252 => "windows_1252",
            Encoding::Utf8 => "utf8",
            Encoding::Utf16Be => "utf16be",
            Encoding::Utf16Le => "utf16le",
        }
    }

    /// It can hold every character up to this one.
    pub fn highest(self) -> char {
        match self {
            Encoding::Ascii | Encoding::Windows1252 => '\x7f',
            Encoding::Octet | Encoding::Latin1 => '\u{ff}',
            Encoding::Utf8 | Encoding::Utf16Be | Encoding::Utf16Le => char::MAX,
        }
    }

    /// The byte-order mark, which is empty for the encodings that have none.
    pub(super) fn mark(self) -> &'static [u8] {
        match self {
            Encoding::Utf8 => b"\xef\xbb\xbf",
            Encoding::Utf16Be => b"\xfe\xff",
            Encoding::Utf16Le => b"\xff\xfe",
            _ => b"",
        }
    }

    pub const MARKED: [Encoding; 3] = [Encoding::Utf8, Encoding::Utf16Be, Encoding::Utf16Le];

    /// The first character of `bytes` and its length, or `None` if more bytes are needed to tell.
    /// When the bytes are `complete`, only their absence gives `None`.
    ///
    /// Decoding never fails: a byte that is not UTF-8 is taken as Windows-1252, and broken UTF-16
    /// as the replacement character.
    #[inline]
    pub(super) fn decode(self, bytes: &[u8], complete: bool) -> Option<(char, usize)> {
        let &first = bytes.first()?;
        match self {
            Encoding::Utf16Be => decode_utf16(bytes, complete, u16::from_be_bytes),
            Encoding::Utf16Le => decode_utf16(bytes, complete, u16::from_le_bytes),
            Encoding::Utf8 if !first.is_ascii() => decode_utf8(bytes, complete),
            Encoding::Windows1252 if !first.is_ascii() => Some((windows_1252(first), 1)),
            _ => Some((char::from(first), 1)),
        }
    }

    /// Appends the bytes of `c`.
    pub(super) fn encode(self, c: char, bytes: &mut Vec<u8>) -> Result<(), StreamError> {
        let (mut utf8, mut utf16) = ([0; 4], [0; 2]);
        let (utf8, utf16) = (c.encode_utf8(&mut utf8), c.encode_utf16(&mut utf16));
        match self {
            Encoding::Utf8 => bytes.extend(utf8.bytes()),
            Encoding::Utf16Be => bytes.extend(utf16.iter().flat_map(|unit| unit.to_be_bytes())),
            Encoding::Utf16Le => bytes.extend(utf16.iter().flat_map(|unit| unit.to_le_bytes())),
            _ if c.is_ascii() => bytes.push(c as u8),
            Encoding::Octet | Encoding::Latin1 if c <= '\u{ff}' => bytes.push(c as u8),
            Encoding::Windows1252 => match WINDOWS_1252.encode(utf8) {
                (encoded, _, false) => bytes.extend_from_slice(&encoded),
                _ => return Err(StreamError::Unrepresentable(c)),
            },
            _ => return Err(StreamError::Unrepresentable(c)),
        }
        Ok(())
    }
}

fn windows_1252(byte: u8) -> char {
    let bytes = [byte];
    WINDOWS_1252.decode_without_bom_handling(&bytes).0.chars().next().unwrap_or(char::from(byte))
}

fn decode_utf8(bytes: &[u8], complete: bool) -> Option<(char, usize)> {
    let length = (bytes[0].leading_ones() as usize).min(bytes.len());
    match str::from_utf8(&bytes[..length]) {
        Ok(text) => text.chars().next().map(|c| (c, length)),
        Err(error) if error.error_len().is_none() && !complete => None,
        Err(_) => Some((windows_1252(bytes[0]), 1)),
    }
}

fn decode_utf16(bytes: &[u8], complete: bool, unit: fn([u8; 2]) -> u16) -> Option<(char, usize)> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    match char::decode_utf16(units).next() {
        Some(Ok(c)) => Some((c, 2 * c.len_utf16())),
        _ if bytes.len() < 4 && !complete => None,
        _ => Some((char::REPLACEMENT_CHARACTER, bytes.len().min(2))),
    }
}
