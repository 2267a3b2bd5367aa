//! Lists the Prolog libraries to embed, and chooses how the machine dispatches.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let setting = |name| env::var(name).unwrap_or_default();

    // Only here is the optimiser known to turn a call in tail position into a jump.
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    if matches!(&*setting("OPT_LEVEL"), "2" | "3")
        && matches!(&*setting("CARGO_CFG_TARGET_ARCH"), "x86_64" | "aarch64")
        && env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_none()
    {
        println!("cargo::rustc-cfg=tail_calls");
    }

    println!("cargo::rerun-if-changed=library");
    let root = Path::new(&setting("CARGO_MANIFEST_DIR")).join("library");
    let mut table = String::from("&[\n");
    for path in prolog_files(&root)? {
        let name = path.strip_prefix(&root).unwrap_or(&path).with_extension("");
        let name = name.to_string_lossy().replace('\\', "/");
        let _ = writeln!(table, "({name:?}, include_str!({path:?})),");
    }
    fs::write(Path::new(&setting("OUT_DIR")).join("libraries.rs"), table + "]")
}

fn prolog_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(prolog_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "pl") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
