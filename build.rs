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

    println!("cargo::rustc-check-cfg=cfg(native)");
    if env::var_os("CARGO_FEATURE_NATIVE").is_some()
        && env::var_os("CARGO_CFG_UNIX").is_some()
        && setting("CARGO_CFG_TARGET_ARCH") == "x86_64"
    {
        println!("cargo::rustc-cfg=native");
    }

    println!("cargo::rerun-if-changed=library");
    let root = PathBuf::from(setting("CARGO_MANIFEST_DIR"));
    let mut libraries = Vec::new();
    for path in prolog_files(&root.join("library"))? {
        let file = path.strip_prefix(&root).unwrap_or(&path).to_string_lossy().replace('\\', "/");
        libraries.push((import_name(&file).to_owned(), file, path));
    }
    // Of two libraries that export one predicate, the first is loaded.
    libraries.sort();
    let mut table = String::from("&[\n");
    for (name, file, path) in libraries {
        let _ = writeln!(
            table,
            "Library {{ name: {name:?}, file: {file:?}, text: include_str!({path:?}) }},"
        );
    }
    fs::write(Path::new(&setting("OUT_DIR")).join("libraries.rs"), table + "]")
}

/// The `Name` of `library(Name)`, which must outlive any move of the file.
fn import_name(file: &str) -> &str {
    const WITHOUT_FOLDER: &[&str] = &[
        "explain/explain",
        "explain/fair",
        "explain/properties",
        "language/language",
        "types/lambda_calculus",
        "types/unification",
    ];
    let path = file.trim_start_matches("library/").trim_end_matches(".pl");
    match path.split_once('/') {
        Some(("std" | "compat", name)) => name,
        Some((_, name)) if WITHOUT_FOLDER.contains(&path) => name,
        _ => path,
    }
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
    Ok(files)
}
