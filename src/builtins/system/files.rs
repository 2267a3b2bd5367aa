//! Files and directories.

use std::fs;
use std::io::{self};
use std::path::Path;
use std::time::UNIX_EPOCH;

use crate::builtins::io::paths::HostPath;
use crate::builtins::options::one_of;
use crate::builtins::text::{Text, unify_text};
use crate::host::Host;
use crate::machine::{Argument, Machine, builtins};
use crate::platform::{Use, allows, identity, private_file, slashed};
use crate::store::{Cell, Error, Result};
use crate::syntax::Quotes;

builtins!(
    /// File exists, and is a regular file.
    #[predicate = "exists_file(+File) is semidet"]
    fn exists_file(_: &mut Machine, file: HostPath) -> bool {
        file.path.is_file()
    }

    /// Directory exists, and is a directory.
    #[predicate = "exists_directory(+Directory) is semidet"]
    fn exists_directory(_: &mut Machine, directory: HostPath) -> bool {
        directory.path.is_dir()
    }

    /// File allows Mode: `exist`, `read`, `write`, `append`, `execute`, `search` or `none`.
    /// A file that could be created allows writing.
    #[predicate = "access_file(+File, +Mode) is semidet"]
    fn access_file(m: &mut Machine, file: HostPath, mode: Cell) -> Result<bool> {
        let path = file.path.as_path();
        let folder = path.parent().map(|folder| Path::new(".").join(folder));
        one_of(m, mode, "io_mode", |mode| {
            Some(match mode {
                "none" => true,
                "exist" => path.exists(),
                "read" => allows(path, Use::Read),
                "execute" => allows(path, Use::Execute),
                "search" => path.is_dir() && allows(path, Use::Execute),
                "write" | "append" | "update" if path.exists() => allows(path, Use::Write),
                "write" | "append" | "update" => {
                    folder.is_some_and(|folder| folder.is_dir() && allows(&folder, Use::Write))
                }
                _ => return None,
            })
        })
    }

    /// The two names are equal, or lead to the same file.
    #[predicate = "same_file(+File1, +File2) is semidet"]
    fn same_file(_: &mut Machine, a: HostPath, b: HostPath) -> bool {
        a.path == b.path || identity(&a.path).is_some_and(|a| Some(a) == identity(&b.path))
    }

    /// File holds Size bytes.
    #[predicate = "size_file(+File, -Size) is det"]
    fn size_file(m: &mut Machine, file: HostPath, size: Cell) -> Result<bool> {
        let bytes = fs::metadata(&file.path).map_err(file.refusal("size", "file"))?.len();
        m.store.unify_number(size, bytes as i64)
    }

    /// File was last changed at the time Stamp.
    #[predicate = "time_file(+File, -Stamp) is det"]
    fn time_file(m: &mut Machine, file: HostPath, stamp: Cell) -> Result<bool> {
        let modified = fs::metadata(&file.path).and_then(|metadata| metadata.modified());
        let seconds =
            match modified.map_err(file.refusal("time", "file"))?.duration_since(UNIX_EPOCH) {
                Ok(after) => after.as_secs_f64(),
                Err(before) => -before.duration().as_secs_f64(),
            };
        m.store.unify_number(stamp, seconds)
    }

    /// Removes File.
    #[predicate = "delete_file(+File) is det"]
    fn delete_file(_: &mut Machine, file: HostPath) -> Result<()> {
        fs::remove_file(&file.path).map_err(file.refusal("delete", "file"))
    }

    /// Moves Old to New, in place of any file of that name.
    #[predicate = "rename_file(+Old, +New) is det"]
    fn rename_file(_: &mut Machine, old: HostPath, new: HostPath) -> Result<()> {
        fs::rename(&old.path, &new.path).map_err(old.refusal("rename", "file"))
    }

    /// Creates Directory, whose parent must exist.
    #[predicate = "make_directory(+Directory) is det"]
    fn make_directory(_: &mut Machine, directory: HostPath) -> Result<()> {
        fs::create_dir(&directory.path).map_err(directory.refusal("create", "directory"))
    }

    /// Removes Directory, which must be empty.
    #[predicate = "delete_directory(+Directory) is det"]
    fn delete_directory(_: &mut Machine, directory: HostPath) -> Result<()> {
        fs::remove_dir(&directory.path).map_err(directory.refusal("delete", "directory"))
    }

    /// Entries are the names in Directory, in order, after `.` and `..`.
    #[predicate = "directory_files(+Directory, -Entries) is det"]
    fn directory_files(m: &mut Machine, directory: HostPath, entries: Cell) -> Result<bool> {
        let listed = fs::read_dir(&directory.path).and_then(|found| {
            found.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()
        });
        let mut names = listed.map_err(directory.refusal("read", "file"))?;
        names.sort();
        let names = [".".into(), "..".into()].into_iter().chain(names);
        let atoms = names.map(|name| m.store.new_atom(&name.to_string_lossy()));
        let atoms = atoms.collect::<Result<Vec<_>>>()?;
        m.store.unify_list(entries, &atoms)
    }

    /// File is a symbolic link that holds Link and leads to Target.
    #[predicate = "read_link(+File, -Link, -Target) is semidet"]
    fn read_link(m: &mut Machine, file: HostPath, link: Cell, target: Cell) -> Result<bool> {
        let Ok(held) = fs::read_link(&file.path) else { return Ok(false) };
        let reached = file.path.canonicalize().unwrap_or_else(|_| file.path.with_file_name(&held));
        Ok(unify_path(m, link, &held)? && unify_path(m, target, &reached)?)
    }

    /// Old is the working directory, with a final `/`, and from now on New is.
    #[predicate = "working_directory(-Old, +New) is semidet"]
    fn working_directory(m: &mut Machine, old: Cell, new: Cell) -> Result<bool> {
        let current = Host::access(m, "directory", ".")?.absolute(".").join("");
        if !unify_path(m, old, &current)? {
            return Ok(false);
        }
        let new = m.store.deref(new);
        let Text(name) = Text::read(m, new)?;
        let host = Host::access(m, "directory", new)?;
        let directory = host.absolute(&name);
        if !directory.is_dir() {
            return Err(Error::existence("directory", new).because("No such file or directory"));
        }
        host.set_directory(directory);
        Ok(true)
    }

    /// Absolute is the name of Path from the root, without `.` and `..`.
    #[predicate = "'$absolute_path'(+Path, -Absolute) is det"]
    fn absolute_path(m: &mut Machine, path: Cell, absolute: Cell) -> Result<bool> {
        let Text(name) = Text::read(m, path)?;
        let mut found = Host::access(m, "source_sink", path)?.absolute(&name);
        if name.ends_with('/') {
            found.push("");
        }
        unify_path(m, absolute, &found)
    }

    /// File is an unused name that has Base in it. Such a file is removed when the run ends.
    #[predicate = "tmp_file(+Base, -File) is det"]
    fn tmp_file(m: &mut Machine, base: Text, file: Cell) -> Result<bool> {
        let path = Host::access(m, "directory", "temporary")?.temporary_path(&base.0, "");
        unify_path(m, file, &path)
    }

    /// Like tmp_file/2, but creates File, which only its owner may read.
    #[predicate = "'$create_temporary'(+Extension, -File) is det"]
    fn create_temporary(m: &mut Machine, extension: Text, file: Cell) -> Result<bool> {
        let path = Host::access(m, "directory", "temporary")?.temporary_path("", &extension.0);
        let mut options = private_file();
        let made = HostPath { term: m.store.new_atom(&slashed(&path))?, path };
        let opened = options.write(true).create_new(true).open(&made.path);
        opened.map_err(made.refusal("create", "file"))?;
        m.store.unify(file, made.term)
    }
);

fn unify_path(m: &mut Machine, term: Cell, path: &Path) -> Result<bool> {
    unify_text(&mut m.store, term, &slashed(path), Quotes::Atom)
}
