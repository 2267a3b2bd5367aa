//! The properties and positions of streams.

use std::io::SeekFrom;

use super::handle::{Handle, new_stream};
use super::streams::{known_stream, newline_from_name};
use crate::builtins::candidates::unify_each;
use crate::builtins::options::one_of;
use crate::builtins::text::Text;
use crate::machine::{Argument, Machine, builtins};
use crate::platform::slashed;
use crate::store::{Cell, Error, Result, Store};
use crate::stream::{
    Buffering, Encoding, EofAction, Format, StreamError, StreamId, StreamPosition, StreamType,
};
use crate::term::{Atom, Name};

/// The properties that have a value, besides `alias/1`.
const VALUED: [&str; 13] = [
    "file_name",
    "mode",
    "position",
    "end_of_stream",
    "eof_action",
    "reposition",
    "type",
    "file_no",
    "buffer",
    "encoding",
    "bom",
    "newline",
    "tty",
];

/// Settings that other systems have, and that make no difference here.
const WITHOUT_EFFECT: [&str; 9] = [
    "buffer_size",
    "close_on_abort",
    "close_on_exec",
    "error",
    "locale",
    "record_position",
    "representation_errors",
    "timeout",
    "write_errors",
];

builtins!(
    /// The open Stream has Property: `input`, `output`, `alias/1`, `file_name/1`, `mode/1`,
    /// `position/1`, `end_of_stream/1`, `eof_action/1`, `reposition/1`, `type/1`, `file_no/1`,
    /// `buffer/1`, `encoding/1`, `bom/1`, `newline/1` or `tty/1`.
    #[predicate = "stream_property(?Stream, ?Property) is nondet"]
    fn stream_property(m: &mut Machine, stream: Cell, property: Cell) -> Result<bool> {
        let ids: Vec<_> = match stream.is_var() {
            true => m.streams.ids().collect(),
            false => vec![known_stream(m, stream)?.id],
        };
        let wanted = if property.is_var() { None } else { Some(property_name(m, property)?) };
        let mut candidates = Vec::new();
        for id in ids {
            let owner = if stream.is_var() { new_stream(&mut m.store, id)? } else { stream };
            for found in properties(m, id, wanted.as_deref())? {
                candidates.push(m.store.new_compound(Atom::MINUS, &[owner, found])?);
            }
        }
        let pattern = m.store.new_compound(Atom::MINUS, &[stream, property])?;
        unify_each(m, pattern, candidates)
    }

    /// Changes one of `alias/1`, `buffer/1`, `encoding/1`, `eof_action/1`, `file_name/1`,
    /// `line_position/1`, `newline/1`, `tty/1` and `type/1`.
    #[predicate = "set_stream(+Stream, +Property) is det"]
    fn set_stream(m: &mut Machine, handle: Handle, property: Cell) -> Result<()> {
        let parts = m.store.compound(property).filter(|parts| parts.functor().arity() == 1);
        let parts = parts.ok_or_else(|| not_a_property(property))?;
        let (name, value) = (m.store.name(parts.functor().name()).clone(), m.store.arg(parts, 0));
        match name.as_str() {
            "alias" => {
                let alias = Atom::read(m, value)?;
                let outcome = m.streams.set_alias(handle.id, m.store.name(alias));
                outcome.map_err(|error| handle.error("access", error))?;
            }
            "buffer" => {
                let buffering = one_of(m, value, &name, Buffering::from_name)?;
                if let Ok(output) = handle.stream(m)?.as_output() {
                    output.buffering = buffering;
                }
            }
            "eof_action" => {
                let action = one_of(m, value, &name, EofAction::from_name)?;
                if let Ok(input) = handle.stream(m)?.as_input() {
                    input.eof_action = action;
                }
            }
            "encoding" if value == m.store.atom("bom") => {
                handle.input(m, StreamType::Text, |reader| reader.detect_encoding())?;
            }
            "encoding" => {
                handle.stream(m)?.format().encoding = one_of(m, value, &name, Encoding::from_name)?
            }
            "newline" => {
                handle.stream(m)?.format().newline = one_of(m, value, &name, newline_from_name)?
            }
            "type" => {
                *handle.stream(m)?.format() = match one_of(m, value, &name, StreamType::from_name)?
                {
                    StreamType::Text => Format::TEXT,
                    StreamType::Binary => Format::BINARY,
                }
            }
            "file_name" => handle.stream(m)?.file_name = Some((*Text::read(m, value)?.0).into()),
            "line_position" => handle.stream(m)?.position().column = usize::read(m, value)? as u64,
            "tty" => handle.stream(m)?.is_terminal = bool::read(m, value)?,
            other if WITHOUT_EFFECT.contains(&other) => {}
            _ => return Err(Error::domain("stream_attribute", property)),
        }
        Ok(())
    }

    /// Takes Stream back to a Position that stream_property/2 gave.
    #[predicate = "set_stream_position(+Stream, +Position) is det"]
    fn set_stream_position(m: &mut Machine, stream: Cell, position: Cell) -> Result<()> {
        if position.is_var() {
            return Err(Error::instantiation());
        }
        let handle = Handle::read(m, stream)?;
        let position = StreamPosition::read(m, position)?;
        handle.stream(m)?.set_position(position).map_err(|error| handle.error("reposition", error))
    }

    /// Moves Stream by Offset bytes from `bof`, `current` or `eof`, to the offset Location.
    #[predicate = "seek(+Stream, +Offset, +Method, -Location) is det"]
    fn seek(
        m: &mut Machine,
        stream: Handle,
        by: i64,
        method: Cell,
        location: Cell,
    ) -> Result<bool> {
        let target = one_of(m, method, "seek_method", |name| match name {
            "bof" => Some(u64::try_from(by).ok().map(SeekFrom::Start)),
            "current" => Some(Some(SeekFrom::Current(by))),
            "eof" => Some(Some(SeekFrom::End(by))),
            _ => None,
        })?;
        let outside = || Error::domain("position", crate::term::Number::Int(by));
        let offset = match stream.stream(m)?.seek(target.ok_or_else(outside)?) {
            Err(StreamError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidInput => {
                return Err(outside());
            }
            outcome => outcome.map_err(|error| stream.error("reposition", error))?,
        };
        m.store.unify_number(location, offset as i64)
    }

    /// Stream is in line Count, counting from 1.
    #[predicate = "line_count(+Stream, -Count) is det"]
    fn line_count(m: &mut Machine, stream: Handle, count: Cell) -> Result<bool> {
        let line = stream.stream(m)?.position().line;
        m.store.unify_number(count, line as i64)
    }

    /// Stream is in this Column, counting from 0.
    #[predicate = "line_position(+Stream, -Column) is det"]
    fn line_position(m: &mut Machine, stream: Handle, count: Cell) -> Result<bool> {
        let column = stream.stream(m)?.position().column;
        m.store.unify_number(count, column as i64)
    }

    /// Count characters have been read from Stream or written to it.
    #[predicate = "character_count(+Stream, -Count) is det"]
    fn character_count(m: &mut Machine, stream: Handle, count: Cell) -> Result<bool> {
        let chars = stream.stream(m)?.position().chars;
        m.store.unify_number(count, chars as i64)
    }

    /// Count bytes have been read from Stream or written to it.
    #[predicate = "byte_count(+Stream, -Count) is det"]
    fn byte_count(m: &mut Machine, stream: Handle, count: Cell) -> Result<bool> {
        let bytes = stream.stream(m)?.position().bytes;
        m.store.unify_number(count, bytes as i64)
    }
);

/// `'$stream_position'(Characters, Line, Column, Bytes)`.
impl Argument for StreamPosition {
    fn read(m: &mut Machine, term: Cell) -> Result<StreamPosition> {
        let name = m.store.atoms.intern("$stream_position");
        let count = |cell: Cell| u64::try_from(cell.as_int()?).ok();
        match m.store.unpack(term, name).map(|counts| counts.map(count)) {
            Some([Some(chars), Some(line), Some(column), Some(bytes)]) => {
                Ok(StreamPosition { chars, line, column, bytes })
            }
            _ => Err(Error::domain("stream_position", term)),
        }
    }
}

pub fn new_position(store: &mut Store, position: StreamPosition) -> Result<Cell> {
    let StreamPosition { chars, line, column, bytes } = position;
    let counts = [chars, line, column, bytes].into_iter().map(|count| store.new_int(count as i64));
    let counts = counts.collect::<Result<Vec<_>>>()?;
    store.new_term("$stream_position", &counts)
}

fn not_a_property(term: Cell) -> Error {
    if term.is_var() { Error::instantiation() } else { Error::domain("stream_property", term) }
}

fn property_name(m: &Machine, property: Cell) -> Result<Name> {
    let functor = m.store.callable(property).ok_or_else(|| not_a_property(property))?.functor();
    let name = m.store.name(functor.name());
    match (name.as_str(), functor.arity()) {
        ("input" | "output", 0) | ("alias", 1) => Ok(name.clone()),
        (other, 1) if VALUED.contains(&other) || WITHOUT_EFFECT.contains(&other) => {
            Ok(name.clone())
        }
        _ => Err(not_a_property(property)),
    }
}

/// All the properties of a stream, or only those with the `wanted` name.
fn properties(m: &mut Machine, id: StreamId, wanted: Option<&str>) -> Result<Vec<Cell>> {
    let is_input = Handle::from(id).stream(m)?.is_input();
    let is_wanted = |name: &&str| wanted.is_none_or(|wanted| wanted == *name);
    let direction = Some(if is_input { "input" } else { "output" }).filter(is_wanted);
    let mut found = Vec::from_iter(direction.map(|name| m.store.atom(name)));
    for alias in m.streams.aliases_of(id).filter(|_| is_wanted(&"alias")) {
        let alias = m.store.new_atom(alias)?;
        found.push(m.store.new_term("alias", &[alias])?);
    }
    for name in VALUED.into_iter().filter(is_wanted) {
        if let Some(value) = property_value(m, id, name)? {
            found.push(m.store.new_term(name, &[value])?);
        }
    }
    Ok(found)
}

fn property_value(m: &mut Machine, id: StreamId, name: &str) -> Result<Option<Cell>> {
    let (Ok(stream), store) = (m.streams.get(id), &mut m.store) else { return Ok(None) };
    let word = match name {
        "file_name" => {
            let path = stream.file_name.as_ref();
            return path.map(|path| store.new_atom(&slashed(path))).transpose();
        }
        "position" => return new_position(store, *stream.position()).map(Some),
        "reposition" => return Ok(Some(stream.reposition.into())),
        "file_no" => return Ok((id <= StreamId::STDERR).then(|| Cell::count(id.0 as usize))),
        "bom" => stream.bom.then_some("true"),
        "tty" => stream.is_terminal.then_some("true"),
        "mode" => Some(stream.mode.name()),
        "end_of_stream" => stream.as_input().ok().map(|input| input.end_of_stream().name()),
        "eof_action" => {
            Some(stream.as_input().map_or(EofAction::Reset, |input| input.eof_action).name())
        }
        "buffer" => Some(stream.as_output().map_or(Buffering::Full, |out| out.buffering).name()),
        "type" => Some(stream.format().stream_type.name()),
        "encoding" => Some(stream.format().encoding.name()),
        "newline" => Some(stream.format().newline.name()),
        _ => None,
    };
    Ok(word.map(|word| store.atom(word)))
}
