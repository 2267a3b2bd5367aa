//! Starting other programs and waiting for them, for `library(process)`. No shell is involved.

use std::io::{self, Read, Write};
use std::process::{Child, Stdio};

use rustc_hash::FxHashMap;

use crate::builtins::io::handle::{Handle, unify_stream};
use crate::builtins::text::Text;
use crate::host::Host;
use crate::machine::{Argument, Extension, Machine, builtins};
use crate::platform::{send_signal, signal_of};
use crate::store::{Cell, Error, Result};
use crate::stream::{Buffering, Stream};
use crate::term::Atom;

/// Those that nobody has waited for. A program can signal these and no others.
#[derive(Default)]
struct Children(FxHashMap<usize, Child>);

impl Extension for Children {}

builtins!(
    /// Starts the program at the head of Words in Directory. Variables alternates names and values,
    /// which are all that it gets if IsAlone. Each of the three Channels is `std`, `null` or `pipe(Stream)`.
    #[predicate = "'$spawn'(+Words, +Directory, +Variables, +IsAlone, +Channels, -Pid) is det"]
    fn spawn(
        m: &mut Machine,
        words: Vec<Text>,
        directory: Text,
        variables: Vec<Text>,
        is_alone: bool,
        channels: Cell,
        pid: Cell,
    ) -> Result<bool> {
        let (Some((Text(program), arguments)), Ok(channels)) =
            (words.split_first(), <[Cell; 3]>::try_from(Vec::read(m, channels)?))
        else {
            return Err(Error::domain("process_description", channels));
        };
        let host = Host::access(m, "process", &**program)?;
        let mut command = host.command(program);
        command.args(arguments.iter().map(|word| &*word.0)).current_dir(host.locate(&directory.0));
        if is_alone {
            command.env_clear();
        }
        command.envs(variables.chunks_exact(2).map(|pair| (&*pair[0].0, &*pair[1].0)));
        let (pipe, null) = (m.store.atoms.intern("pipe"), m.store.atom("null"));
        let ends = channels.map(|channel| m.store.unpack(channel, pipe).map(|[stream]| stream));
        let [input, output, error] = [0, 1, 2].map(|index| match ends[index] {
            Some(_) => Stdio::piped(),
            None if channels[index] == null => Stdio::null(),
            None => Stdio::inherit(),
        });
        // What the program has written comes before what the child writes.
        Handle::from(m.streams.user_output()).flush(m)?;
        let started = command.stdin(input).stdout(output).stderr(error).spawn();
        let mut child = started.map_err(|error| failure(&error))?;
        let streams = [
            child.stdin.take().map(writer),
            child.stdout.take().map(reader),
            child.stderr.take().map(reader),
        ];
        let id = child.id() as usize;
        m.extensions.get::<Children>().0.insert(id, child);
        for (end, stream) in ends.into_iter().zip(streams).filter_map(|(end, s)| end.zip(s)) {
            let stream = m.streams.add(stream);
            if !unify_stream(m, end, stream)? {
                return Ok(false);
            }
        }
        m.store.unify(pid, Cell::count(id))
    }

    /// The child has ended, and Status is `exit(Code)` or `killed(Signal)`.
    #[predicate = "'$has_ended'(+Pid, -Status) is semidet"]
    fn has_ended(m: &mut Machine, pid: usize, status: Cell) -> Result<bool> {
        let Some(ended) = child(m, pid)?.try_wait().map_err(|e| failure(&e))? else {
            return Ok(false);
        };
        m.extensions.get::<Children>().0.remove(&pid);
        let (name, number) =
            ended.code().map_or(("killed", signal_of(ended)), |code| ("exit", code));
        let number = m.store.new_int(number.into())?;
        let term = m.store.new_term(name, &[number])?;
        m.store.unify(status, term)
    }

    /// Sends the child a Signal, given by its number or by a name such as `'SIGTERM'`.
    #[predicate = "'$signal'(+Pid, +Signal) is det"]
    fn signal(m: &mut Machine, pid: usize, signal: Cell) -> Result<()> {
        let name = match signal.as_int() {
            Some(number) => number.to_string(),
            None => Atom::read(m, signal).map(|name| m.store.name(name).to_string())?,
        };
        let sent =
            send_signal(child(m, pid)?, &name).ok_or_else(|| Error::domain("signal", signal))?;
        sent.map_err(|error| failure(&error))
    }
);

fn child(m: &mut Machine, pid: usize) -> Result<&mut Child> {
    let found = m.extensions.get::<Children>().0.get_mut(&pid);
    found.ok_or_else(|| Error::existence("process", Cell::count(pid)))
}

fn reader(pipe: impl Read + Send + 'static) -> Stream {
    Stream::from_reader(Box::new(pipe))
}

fn writer(pipe: impl Write + Send + 'static) -> Stream {
    Stream::from_writer(Box::new(pipe), Buffering::Full)
}

fn failure(cause: &io::Error) -> Error {
    Error::formal("system_error", vec![(&*cause.to_string()).into()])
}
