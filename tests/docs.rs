//! Keeps the documentation true: its transcripts, and the generated reference.

#![cfg(all(unix, feature = "cli"))]

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, io};

const PONENS: &str = env!("CARGO_BIN_EXE_ponens");
const REFERENCE: &str = "docs/reference.md";

#[test]
fn the_reference_is_current() -> io::Result<()> {
    let output = Command::new(PONENS).args(["-g", "'$write_reference'", "-t", "halt"]).output()?;
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(REFERENCE, &output.stdout)?;
    }
    assert!(
        fs::read(REFERENCE)? == output.stdout,
        "{REFERENCE} is out of date. Run: UPDATE_DOCS=1 cargo test --test docs"
    );
    Ok(())
}

#[test]
fn transcripts_show_what_their_commands_print() -> io::Result<()> {
    let mut pages = vec![PathBuf::from("README.md")];
    pages.extend(fs::read_dir("docs")?.flatten().map(|entry| entry.path()));
    let (mut count, mut failures) = (0, Vec::new());
    for page in
        pages.iter().filter(|page| page.is_file() && page.extension() == Some("md".as_ref()))
    {
        for (command, expected) in transcripts(&fs::read_to_string(page)?) {
            let Some(actual) = run(&command)? else { continue };
            count += 1;
            if !actual.lines().map(str::trim_end).eq(expected.lines().map(str::trim_end)) {
                failures.push(format!(
                    "{}: $ {command}\n{expected}but it prints\n{actual}",
                    page.display()
                ));
            }
        }
    }
    assert!(count > 0, "no transcript was found");
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
    Ok(())
}

/// Each command in the `console` blocks of a page, and the text that follows it.
fn transcripts(page: &str) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for block in page.split("```console\n").skip(1) {
        let mut lines = block.lines().take_while(|&line| line != "```").peekable();
        while let Some(mut command) = lines.next().map(|line| line.replacen("$ ", "", 1)) {
            while let Some(more) = lines.next_if(|_| command.ends_with('\\')) {
                command = command + "\n" + more;
            }
            let output = std::iter::from_fn(|| lines.next_if(|line| !line.starts_with("$ ")));
            found.push((command, output.map(|line| format!("{line}\n")).collect()));
        }
    }
    found
}

/// Both outputs of a shell command that runs Ponens or an example, or `None` for any other.
fn run(command: &str) -> io::Result<Option<String>> {
    let (program, arguments) = if let Some(rest) = command.strip_prefix("cargo run") {
        let (options, arguments) = rest.split_once(" -- ").unwrap_or((rest, ""));
        let example = options.split_whitespace().skip_while(|&word| word != "--example").nth(1);
        let examples = Path::new(PONENS).with_file_name("examples");
        (example.map_or(PONENS.into(), |name| examples.join(name)), arguments)
    } else if let Some(arguments) = command.strip_prefix("ponens") {
        (PONENS.into(), arguments)
    } else {
        return Ok(None);
    };
    let mut shell = Command::new("sh");
    shell.arg("-c").arg(format!("exec 2>&1; \"$0\" {arguments}")).arg(program);
    Ok(Some(String::from_utf8_lossy(&shell.stdin(Stdio::null()).output()?.stdout).into_owned()))
}
