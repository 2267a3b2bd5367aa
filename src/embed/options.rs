//! The settings of a new machine.

/// How to make a [`Machine`](crate::Machine).
///
/// ```
/// use ponens::{Error, Machine, Options};
///
/// let options = Options::new().memory_limit(64 << 20).inference_limit(10_000).host_access(false);
/// let mut machine = Machine::with_options(&options)?;
/// assert!(matches!(machine.query("repeat, fail").first(), Err(Error::InferenceLimit)));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) iso: bool,
    pub(super) memory_limit: usize,
    pub(super) inference_limit: Option<u64>,
    pub(super) host_access: bool,
    pub(super) capture_output: bool,
    pub(super) native_code: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options::new()
    }
}

impl Options {
    /// The settings of the `ponens` command without options.
    pub fn new() -> Options {
        Options {
            iso: false,
            memory_limit: crate::store::default_limit(),
            inference_limit: None,
            host_access: true,
            capture_output: false,
            native_code: true,
        }
    }

    /// Follows ISO/IEC 13211-1 strictly, as `--iso` does.
    pub fn iso(self, iso: bool) -> Options {
        Options { iso, ..self }
    }

    /// The most bytes for stacks, terms and clauses together, which is at least 2 MiB. The default is
    /// 1 GiB, or two fifths of a container's memory if that is less.
    pub fn memory_limit(self, bytes: usize) -> Options {
        Options { memory_limit: bytes.max(1 << 20), ..self }
    }

    /// The most predicate calls for one query with all its answers, or for one consult. No program
    /// can catch or lift it. The calls that load a library on its first use count too.
    pub fn inference_limit(self, inferences: u64) -> Options {
        Options { inference_limit: Some(inferences), ..self }
    }

    /// With `false`, whatever would reach files or the environment raises a permission error, and
    /// standard input is empty. The embedded libraries still load. It does not hide the process's id,
    /// the path of its executable or its working directory.
    pub fn host_access(self, allowed: bool) -> Options {
        Options { host_access: allowed, ..self }
    }

    /// Keeps what goes to standard output and standard error for
    /// [`Machine::take_output`](crate::Machine::take_output), up to the size of the memory limit.
    pub fn capture_output(self, capture: bool) -> Options {
        Options { capture_output: capture, ..self }
    }

    /// With `false`, no machine code is made for hot predicates, and no memory is made executable.
    pub fn native_code(self, allowed: bool) -> Options {
        Options { native_code: allowed, ..self }
    }
}
