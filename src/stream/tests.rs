//! Tests of streams and of source decoding.

use std::collections::VecDeque;
use std::io::{self, Read, SeekFrom, Write};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use super::properties::EndOfStream;
use super::{
    Buffering, Encoding, EofAction, Format, Mode, Newline, OpenOptions, SourceText, Stream,
    StreamError, StreamId, StreamPosition, Streams,
};
use crate::syntax::tests::owned::term_to_string;
use crate::syntax::{Operators, ReadOptions, WriteOptions};

/// A file that is removed when the test ends.
struct Scratch(PathBuf);

impl Scratch {
    fn new(name: &str) -> Scratch {
        Scratch(std::env::temp_dir().join(format!("ponens é {} {name}", std::process::id())))
    }

    fn write(&self, options: &OpenOptions, text: &str) -> Vec<u8> {
        let mut streams = Streams::new();
        let id = streams.open(&self.0, options).unwrap();
        streams.writer(id).unwrap().write_str(text).unwrap();
        streams.close(id).unwrap();
        std::fs::read(&self.0).unwrap()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = std::fs::remove_file(&self.0);
    }
}

#[derive(Clone, Default)]
struct Screen(Arc<Mutex<Vec<u8>>>);

impl Screen {
    fn shows(&self) -> String {
        String::from_utf8(self.0.lock().unwrap().clone()).unwrap()
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Gives one piece for each read. A read after the last is one that would have waited for ever.
struct Keyboard(VecDeque<&'static [u8]>);

impl Read for Keyboard {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("nothing more is typed").read(buffer)
    }
}

fn typing(pieces: &[&'static [u8]]) -> Streams {
    let mut streams = Streams::new();
    streams.replace_stdin(Box::new(Keyboard(pieces.iter().copied().collect())));
    streams
}

fn next_term(streams: &mut Streams, id: StreamId) -> String {
    let (operators, options) = (Operators::new(false), ReadOptions::new(false));
    match streams.reader(id).unwrap().read_clause(&options).unwrap().parse(&operators, &options) {
        Ok(Some(parsed)) => term_to_string(&parsed.term, &operators, &WriteOptions::writeq(false)),
        Ok(None) => "end_of_file".into(),
        Err(error) => error.name.into(),
    }
}

#[test]
fn every_saved_form_gives_the_clean_text() {
    let clean = "a('é€').\nb.\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        "\u{feff}a('é€').\r\nb.\r\n".encode_utf16().flat_map(bytes).collect()
    };
    let forms: [Vec<u8>; 7] = [
        clean.into(),
        format!("\u{feff}{clean}").into(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        b"a('\xe9\x80').\r\nb.\r\n".into(),
        utf16(u16::to_be_bytes),
        utf16(u16::to_le_bytes),
    ];
    for form in forms {
        assert_eq!(SourceText::decode(form).text(), clean);
    }
}

#[test]
fn a_directive_changes_the_encoding_of_the_rest() {
    let mut source = SourceText::decode("é.é.é.".into());
    source.redecode(3, Encoding::from_name("iso_latin_1").unwrap());
    assert_eq!(source.text(), "é.Ã©.Ã©.");
    source.redecode("é.Ã©.".len(), Encoding::Utf8);
    assert_eq!(source.text(), "é.Ã©.é.");

    let mut source = SourceText::decode(b"\xe9.\r\n\xc3\xa9.".into());
    source.redecode("é.\n".len(), Encoding::Utf8);
    assert_eq!(source.text(), "é.\né.");
}

#[test]
fn missing_files_and_directories_are_told_apart() {
    let (missing, directory) = (Scratch::new("missing"), std::env::temp_dir());
    let open = |path| Streams::new().open(path, &OpenOptions::new(Mode::Read));
    assert!(matches!(open(&missing.0), Err(StreamError::NotFound)));
    assert!(matches!(open(&directory), Err(StreamError::IsDirectory)));
    assert!(matches!(SourceText::read(&missing.0), Err(StreamError::NotFound)));
    assert!(matches!(SourceText::read(&directory), Err(StreamError::IsDirectory)));
}

#[test]
fn modes_truncate_append_and_overwrite() {
    let file = Scratch::new("modes");
    assert_eq!(file.write(&OpenOptions::new(Mode::Write), "abc"), b"abc");
    assert_eq!(file.write(&OpenOptions::new(Mode::Append), "de"), b"abcde");
    assert_eq!(file.write(&OpenOptions::new(Mode::Update), "X"), b"Xbcde");
    assert_eq!(file.write(&OpenOptions::new(Mode::Write), "y"), b"y");
}

#[test]
fn a_written_mark_selects_the_encoding_on_reading() {
    let file = Scratch::new("mark");
    let format = Format { encoding: Encoding::Utf16Le, newline: Newline::Dos, ..Format::TEXT };
    let options = OpenOptions { format, bom: Some(true), ..OpenOptions::new(Mode::Write) };
    assert_eq!(file.write(&options, "𝔸\n"), b"\xff\xfe\x35\xd8\x38\xdd\r\0\n\0");

    let mut streams = Streams::new();
    let id = streams.open(&file.0, &OpenOptions::new(Mode::Read)).unwrap();
    assert!(streams.get(id).unwrap().bom);
    assert_eq!(streams.reader(id).unwrap().read_line().unwrap().unwrap(), "𝔸");
    assert_eq!(streams.reader(id).unwrap().read_line().unwrap(), None);
}

#[test]
fn an_encoding_refuses_what_it_cannot_represent() {
    let mut stream = Stream::null();
    stream.format().encoding = Encoding::Latin1;
    let outcome = stream.as_output().unwrap().write_with(|sink| sink.write_str("éλ"));
    assert!(matches!(outcome, Err(StreamError::Unrepresentable('λ'))));
}

#[test]
fn positions_count_and_can_be_returned_to() {
    let mut streams = Streams::new();
    let id = streams.add(Stream::from_text("é\n\tx. y.".into()));
    assert_eq!(next_term(&mut streams, id), "operator_expected");
    let position = *streams.get(id).unwrap().position();
    assert_eq!(position, StreamPosition { chars: 5, line: 2, column: 10, bytes: 6 });
    assert_eq!(next_term(&mut streams, id), "y");
    assert_eq!(next_term(&mut streams, id), "end_of_file");
    streams.get(id).unwrap().set_position(position).unwrap();
    assert_eq!(streams.reader(id).unwrap().peek_string(9).unwrap(), " y.");
    assert_eq!(streams.get(id).unwrap().seek(SeekFrom::Current(1)).unwrap(), 7);
    assert_eq!(streams.reader(id).unwrap().read_byte().unwrap(), Some(b'y'));
}

#[test]
fn the_end_is_reached_then_passed() {
    let mut stream = Stream::from_text("a".into());
    let input = stream.as_input().unwrap();
    assert_eq!(input.end_of_stream(), EndOfStream::Not);
    assert_eq!(input.reader(None).read_char().unwrap(), Some('a'));
    assert_eq!(input.reader(None).peek_char().unwrap(), None);
    assert_eq!(input.end_of_stream(), EndOfStream::At);
    assert_eq!(input.reader(None).read_char().unwrap(), None);
    assert_eq!(input.end_of_stream(), EndOfStream::Past);
    assert_eq!(input.reader(None).read_char().unwrap(), None);
    input.eof_action = EofAction::Error;
    assert!(matches!(input.reader(None).peek_char(), Err(StreamError::PastEnd)));
}

#[test]
fn a_terminal_can_be_read_again_after_its_end() {
    let mut streams = typing(&[b"", b"a"]);
    let mut reader = streams.reader(StreamId::STDIN).unwrap();
    assert_eq!(reader.peek_char().unwrap(), None);
    assert_eq!(reader.read_char().unwrap(), None);
    assert_eq!(reader.read_char().unwrap(), Some('a'));
}

#[test]
fn reading_a_term_waits_for_nothing_after_it() {
    let mut streams = typing(&[b"f('a. \xc3", b"\xa9', 0'.).", b"\n"]);
    assert_eq!(next_term(&mut streams, StreamId::STDIN), "f('a. é',46)");
    assert_eq!(streams.reader(StreamId::STDIN).unwrap().read_char().unwrap(), Some('\n'));
}

#[test]
fn standard_output_shows_before_input_and_errors() {
    let (mut streams, screen) = (typing(&[b"y"]), Screen::default());
    streams.replace_stdout(Box::new(screen.clone()));
    streams.replace_stderr(Box::new(screen.clone()));
    streams.writer(StreamId::STDOUT).unwrap().write_str("sure?\n").unwrap();
    assert_eq!(screen.shows(), "");
    streams.reader(StreamId::STDIN).unwrap().read_char().unwrap();
    assert_eq!(screen.shows(), "sure?\n");
    streams.writer(StreamId::STDOUT).unwrap().write_char('1').unwrap();
    streams.writer(StreamId::STDERR).unwrap().write_char('2').unwrap();
    assert_eq!(screen.shows(), "sure?\n12");
}

#[test]
fn line_buffering_waits_for_a_line_end() {
    let screen = Screen::default();
    let mut stream = Stream::from_writer(Box::new(screen.clone()), Buffering::Line);
    stream.as_output().unwrap().write_str("a").unwrap();
    assert_eq!(screen.shows(), "");
    stream.as_output().unwrap().write_str("\n").unwrap();
    assert_eq!(screen.shows(), "a\n");
}

#[test]
fn a_broken_pipe_is_its_own_error() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let mut stream = Stream::from_writer(Box::new(writer), Buffering::None);
    assert!(matches!(stream.as_output().unwrap().write_str("a"), Err(StreamError::BrokenPipe)));
}

#[test]
fn memory_collects_text_up_to_its_limit() {
    let mut stream = Stream::to_memory(4);
    let output = stream.as_output().unwrap();
    output.write_str("λx").unwrap();
    assert_eq!(output.position.column, 2);
    assert!(matches!(output.write_str("yz"), Err(StreamError::TooLarge)));
    assert_eq!(output.take_text(), "λx");
}

#[test]
fn closing_restores_defaults_and_retires_the_id() {
    let mut streams = Streams::new();
    let id = streams.add(Stream::null());
    streams.set_alias(id, "log").unwrap();
    streams.set_alias(id, "user_output").unwrap();
    streams.set_current_output(id).unwrap();
    assert!(matches!(streams.set_current_input(id), Err(StreamError::NotInput)));
    let file = Scratch::new("alias");
    let options = OpenOptions { aliases: vec!["log".into()], ..OpenOptions::new(Mode::Write) };
    assert!(matches!(streams.open(&file.0, &options), Err(StreamError::AliasInUse)));
    assert!(!file.0.exists());

    streams.close(id).unwrap();
    streams.close(StreamId::STDOUT).unwrap();
    assert_eq!(
        (streams.current_output(), streams.user_output()),
        (StreamId::STDOUT, StreamId::STDOUT)
    );
    assert_eq!(streams.by_alias("log"), None);
    assert_ne!(streams.add(Stream::null()), id);
    assert!(matches!(streams.writer(id), Err(StreamError::Closed)));
    assert!(std::thread::spawn(move || streams.is_open(StreamId::STDOUT)).join().unwrap());
}
