//! Streams, and the decoding of source files.
//!
//! Each machine owns one [`Streams`] table. Streams do their own buffering, in bytes, so that a
//! change of encoding or of position takes effect at exactly the next character.

mod encoding;
mod error;
mod input;
mod mirror;
mod open;
mod output;
mod position;
mod properties;
mod source;
mod table;

#[cfg(test)]
mod tests;

pub use encoding::Encoding;
pub use error::StreamError;
pub use input::{ClauseText, Reader};
#[cfg(feature = "cli")]
pub use mirror::Mirror;
pub use open::OpenOptions;
pub use output::Output;
pub use position::StreamPosition;
pub use properties::{Buffering, EofAction, Format, Mode, Newline, StreamType};
pub use source::SourceText;
pub use table::{Stream, StreamId, Streams};
