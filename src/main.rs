//! The `ponens` command.

mod lsp;

use anyhow::Context;
use clap::{Arg, ArgAction, ArgMatches, Command};
use ponens::Invocation;

const EXAMPLES: &str = "\
Examples:
  ponens family.pl                          Load a program, and ask queries at the ?- prompt
  ponens family.pl -e 'parent(X, bob)'      Print every answer to one query
  ponens script.pl -g main -t halt -- a b   Run a goal with arguments, and exit";

fn main() -> anyhow::Result<()> {
    let matches = command().get_matches();
    let invocation = invocation(&matches);
    let status = if matches.get_flag("lsp") {
        lsp::serve()
    } else if matches.get_flag("check") {
        ponens::tools::check(&invocation)
    } else {
        invocation.run()
    };
    std::process::exit(status.context("Ponens cannot run")?)
}

fn command() -> Command {
    let goal = |id: &'static str, letter: char, name: &'static str| {
        Arg::new(id).short(letter).value_name(name).allow_hyphen_values(true)
    };
    let switch = |id: &'static str| Arg::new(id).action(ArgAction::SetTrue);
    Command::new("ponens")
        .version(env!("CARGO_PKG_VERSION"))
        .about("A Prolog whose occurs check is always on")
        .override_usage("ponens [OPTION...] [FILE...] [-- ARG...]")
        .after_help(EXAMPLES)
        .args_override_self(true)
        .args([
            Arg::new("files")
                .value_name("FILE")
                .action(ArgAction::Append)
                .help("Programs to consult, in order"),
            Arg::new("arguments")
                .value_name("ARG")
                .action(ArgAction::Append)
                .last(true)
                .help("The program's own arguments: the flag argv"),
            goal("queries", 'e', "QUERY")
                .action(ArgAction::Append)
                .conflicts_with("toplevel")
                .help("Print every answer, and exit: 0 if there was one, 1 if none, 2 on an error"),
            goal("goals", 'g', "GOAL")
                .action(ArgAction::Append)
                .help("Run GOAL once after loading; failure exits with 1, an error with 2"),
            goal("toplevel", 't', "GOAL").help("Run GOAL in place of the prompt, as in -t halt"),
            goal("scripts", 's', "FILE")
                .action(ArgAction::Append)
                .help("Consult FILE before the others, as a script"),
            goal("loaded", 'l', "FILE")
                .action(ArgAction::Append)
                .help("Like -s, but do not run the program's main goal"),
            goal("init", 'f', "FILE").help("Consult FILE first of all, unless it is none"),
            goal("paths", 'p', "ALIAS=DIR")
                .action(ArgAction::Append)
                .value_parser(search_path)
                .help("Let ALIAS(Name) find files in DIR, as in -p library=lib"),
            switch("optimise").short('O').help("Set the flag optimise; the code is the same"),
            switch("quiet").short('q').long("quiet").help("Print no banner and no progress"),
            switch("iso").long("iso").help("Follow ISO/IEC 13211-1 strictly"),
            switch("check")
                .long("check")
                .requires("files")
                .conflicts_with_all(["queries", "goals", "toplevel", "lsp"])
                .help("Report the mistakes in each FILE without running it; exit with 1 if there are any"),
            switch("lsp").long("lsp").help("Be a language server on standard input and output"),
            switch("stdio").long("stdio").requires("lsp").hide(true),
            switch("no-native").long("no-native").help("Make no machine code for hot predicates"),
            Arg::new("stack-limit")
                .long("stack-limit")
                .alias("stack_limit")
                .value_name("SIZE")
                .value_parser(size)
                .help("The most memory that the program may use, such as 256m or 4g [default: 1g, or less in a small container]"),
        ])
}

fn invocation(matches: &ArgMatches) -> Invocation {
    let all = |id| matches.get_many::<String>(id).into_iter().flatten().cloned().collect();
    let init = matches.get_one::<String>("init").filter(|&file| file != "none").cloned();
    let scripts: [Vec<String>; 2] = ["scripts", "loaded"].map(all);
    Invocation {
        init,
        scripts: scripts.concat(),
        skips_main: matches.contains_id("loaded"),
        search_paths: matches.get_many("paths").into_iter().flatten().cloned().collect(),
        optimise: matches.get_flag("optimise"),
        files: all("files"),
        arguments: all("arguments"),
        goals: all("goals"),
        queries: all("queries"),
        toplevel: matches.get_one("toplevel").cloned(),
        quiet: matches.get_flag("quiet"),
        iso: matches.get_flag("iso"),
        no_native: matches.get_flag("no-native"),
        memory_limit: matches.get_one("stack-limit").copied(),
    }
}

fn search_path(text: &str) -> Result<(String, String), &'static str> {
    let (alias, folders) = text.split_once('=').ok_or("write an alias, `=` and a directory")?;
    Ok((alias.into(), folders.into()))
}

/// A number of bytes, which may have a unit: `k`, `m`, `g` or `t`, alone or as in `MB` and `MiB`.
fn size(text: &str) -> Result<usize, &'static str> {
    let text = text.to_ascii_lowercase();
    let (digits, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = unit.strip_suffix("ib").or_else(|| unit.strip_suffix('b')).unwrap_or(unit);
    let power = ["", "k", "m", "g", "t"].iter().position(|&known| known == unit);
    let (count, power) = (digits.trim().parse::<usize>().ok().zip(power))
        .ok_or("a size is a whole number and a unit, such as 512m or 2g")?;
    let bytes = 1024usize.checked_pow(power as u32).and_then(|unit| unit.checked_mul(count));
    match bytes.ok_or("that is more than this computer can address")? {
        ..0x10_0000 => Err("the limit must be at least 1m"),
        bytes => Ok(bytes),
    }
}
