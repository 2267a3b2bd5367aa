//! What can go wrong with a stream.

use std::{fmt, io};

use super::properties::StreamType;

#[derive(Debug)]
pub enum StreamError {
    /// `existence_error(stream, S)`
    Closed,
    /// `permission_error(input, stream, S)`
    NotInput,
    /// `permission_error(output, stream, S)`
    NotOutput,
    /// The stream has this type, and the operation needs the other.
    WrongType(StreamType),
    /// `permission_error(input, past_end_of_stream, S)`
    PastEnd,
    /// `permission_error(reposition, stream, S)`, or on opening `reposition(true)` is refused.
    NotRepositionable,
    /// `permission_error(open, source_sink, alias(A))`
    AliasInUse,
    /// `existence_error(source_sink, File)`
    NotFound,
    /// `permission_error(open, source_sink, File)`
    PermissionDenied,
    IsDirectory,
    /// The stream's encoding has no bytes for this character.
    Unrepresentable(char),
    /// Text held in memory has outgrown its limit.
    TooLarge,
    /// Nobody reads the output any longer, which should end a run quietly.
    BrokenPipe,
    Io(io::Error),
}

impl From<io::Error> for StreamError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => StreamError::BrokenPipe,
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => StreamError::NotFound,
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
                StreamError::PermissionDenied
            }
            io::ErrorKind::IsADirectory => StreamError::IsDirectory,
            io::ErrorKind::NotSeekable => StreamError::NotRepositionable,
            io::ErrorKind::OutOfMemory => StreamError::TooLarge,
            _ => StreamError::Io(error),
        }
    }
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            StreamError::Closed => "the stream is closed",
            StreamError::NotInput => "the stream is not open for input",
            StreamError::NotOutput => "the stream is not open for output",
            StreamError::WrongType(StreamType::Text) => "the stream holds text, not bytes",
            StreamError::WrongType(StreamType::Binary) => "the stream holds bytes, not text",
            StreamError::PastEnd => "the end of the stream has already been read",
            StreamError::NotRepositionable => "the stream cannot be repositioned",
            StreamError::AliasInUse => "another stream has this alias",
            StreamError::NotFound => "there is no such file",
            StreamError::PermissionDenied => "permission is denied",
            StreamError::IsDirectory => "it is a directory, not a file",
            StreamError::TooLarge => "the text is too large to hold in memory",
            StreamError::BrokenPipe => "the reader of the output has gone",
            StreamError::Unrepresentable(c) => {
                return write!(f, "the stream's encoding cannot represent U+{:04X}", u32::from(*c));
            }
            StreamError::Io(error) => return error.fmt(f),
        })
    }
}

impl std::error::Error for StreamError {}
