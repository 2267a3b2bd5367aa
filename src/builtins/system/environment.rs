//! Environment variables, the shell and the keyboard.

use std::process::Stdio;

use crate::builtins::io::characters::unify_code;
use crate::builtins::io::handle::Handle;
use crate::builtins::io::pipes::{shell_error, start};
use crate::builtins::text::{Text, unify_text};
use crate::host::Host;
use crate::machine::{Machine, builtins};
use crate::platform::Keyboard;
use crate::store::{Cell, Error, Result};
use crate::stream::{StreamId, StreamType};
use crate::syntax::Quotes;
use crate::term::Name;

builtins!(
    /// The environment variable Name has Value.
    #[predicate = "getenv(+Name, -Value) is semidet"]
    fn getenv(m: &mut Machine, name: Text, value: Cell) -> Result<bool> {
        match Host::access(m, "environment", &*name.0)?.variable(&name.0) {
            Some(found) => unify_text(&mut m.store, value, &found.to_string_lossy(), Quotes::Atom),
            None => Ok(false),
        }
    }

    /// Sets an environment variable, for this program and the commands that it runs.
    #[predicate = "setenv(+Name, +Value) is det"]
    fn setenv(m: &mut Machine, name: Text, value: Text) -> Result<()> {
        change_variable(m, name.0, Some(value.0))
    }

    /// Removes an environment variable, for this program and the commands that it runs.
    #[predicate = "unsetenv(+Name) is det"]
    fn unsetenv(m: &mut Machine, name: Text) -> Result<()> {
        change_variable(m, name.0, None)
    }

    /// Runs Command in a shell, and succeeds if that does.
    #[predicate = "shell(+Command) is semidet"]
    fn shell_succeeds(m: &mut Machine, command: Cell) -> Result<bool> {
        shell(m, command, Cell::count(0))
    }

    /// Runs Command in a shell, which exits with Status.
    #[predicate = "shell(+Command, -Status) is det"]
    fn shell(m: &mut Machine, command: Cell, status: Cell) -> Result<bool> {
        let mut child = start(m, command, Stdio::inherit(), Stdio::inherit())?;
        let ended = child.wait().map_err(|error| shell_error(command, &error))?;
        let code = ended.code().ok_or_else(|| shell_error(command, &ended))?;
        m.store.unify_number(status, i64::from(code))
    }

    /// Code is that of the next key, without waiting for a line. If the input is no terminal, it is
    /// that of the first character on the next line that is not blank.
    #[predicate = "get_single_char(-Code) is det"]
    fn get_single_char(m: &mut Machine, code: Cell) -> Result<bool> {
        let stream = Handle::from(m.streams.user_input());
        let key = if stream.id == StreamId::STDIN && stream.stream(m)?.is_terminal {
            m.streams.next_prompt = Some(Name::default());
            let _keyboard = Keyboard::open_with_signals();
            stream.input(m, StreamType::Text, |reader| reader.read_char())?
        } else {
            let line = stream.input(m, StreamType::Text, |reader| reader.read_line())?;
            line.map(|line| line.trim_start().chars().next().unwrap_or('\n'))
        };
        unify_code(m, code, key)
    }
);

fn change_variable(m: &mut Machine, name: Name, value: Option<Name>) -> Result<()> {
    if name.is_empty() || name.contains(['=', '\0']) {
        return Err(Error::domain("variable_name", &*name));
    }
    Host::access(m, "environment", &*name)?.set_variable(name, value);
    Ok(())
}
