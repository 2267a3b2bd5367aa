//! What is measured. A new group is an entry in [`GROUPS`] and a function that lists its jobs.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::system::System::{self, Elpi, Gplc, Ocamlc, Ponens, Swipl};
use crate::{generated, ml, planted};

pub struct Group {
    pub name: &'static str,
    pub about: &'static str,
    pub jobs: fn(&Setup) -> Result<Vec<Job>>,
}

pub const GROUPS: &[Group] = &[
    Group {
        name: "classic",
        about: "The programs that GNU Prolog ships. N is the number of iterations.",
        jobs: classic,
    },
    Group {
        name: "occurs",
        about: "Programs on which a plain occurs check is quadratic. SWI-Prolog has its check off.",
        jobs: occurs,
    },
    Group { name: "startup", about: "Starting and halting.", jobs: startup },
    Group {
        name: "database",
        about: "Consulting N facts, finding them by each argument, and using them as a queue.",
        jobs: database,
    },
    Group { name: "programs", about: "Programs in everyday styles.", jobs: programs },
    Group {
        name: "operations",
        about: "One built-in or library operation each. N is how often it runs, or its size.",
        jobs: operations,
    },
    Group {
        name: "types",
        about: "`examples/mlcheck.pl` on ML programs of N definitions, elements, cases or operands.",
        jobs: types,
    },
    Group {
        name: "explain",
        about: "A typing derivation of N nodes, without and with its explanation.",
        jobs: explain,
    },
    Group {
        name: "fair",
        about: "All typing derivations of up to N steps, by `fair/2` and with the bound written in.",
        jobs: fair,
    },
    Group {
        name: "language",
        about: "A System F program of N definitions. Ponens starts from its text, and Elpi from a term.",
        jobs: language,
    },
    Group {
        name: "check",
        about: "`--check` on a file of N lines. SWI-Prolog loads it and runs `check/0`.",
        jobs: check,
    },
    Group {
        name: "planted",
        about: "The bugs of the Redex benchmark. Ponens has the median of five seeds, with start-up and \
                shrinking.\nRedex has the mean time to a counterexample of its best generator, with neither, \
                and none if each ran 20 s in vain.",
        jobs: planted::jobs,
    },
    Group {
        name: "clpfd",
        about: "Constraints over integers. Every time includes loading the library.",
        jobs: clpfd,
    },
];

pub struct Setup<'a> {
    pub scratch: &'a Path,
    pub quick: bool,
}

/// One row of a table: a goal to run after consulting a file.
#[derive(Clone, Default)]
pub struct Job {
    pub name: String,
    pub size: Option<u64>,
    pub file: Option<PathBuf>,
    pub goal: String,
    /// A file that is the program's command-line argument.
    pub input: Option<PathBuf>,
    pub systems: Vec<System>,
    pub ponens_options: &'static [&'static str],
    pub swipl_options: &'static [&'static str],
}

const ALL: &[System] = &[Ponens, Swipl, Gplc];
/// For programs that need libraries, big integers or indexes that GNU Prolog lacks.
const WITHOUT_GPLC: &[System] = &[Ponens, Swipl];

impl Setup<'_> {
    fn scaled(&self, size: u64) -> u64 {
        if self.quick { size.div_ceil(10) } else { size }
    }

    /// `run(N)` at a tenth of `size` and at `size`, which shows how the time grows.
    fn two_sizes(&self, file: impl AsRef<Path>, size: u64, systems: &[System]) -> [Job; 2] {
        [size / 10, size].map(|size| Job::new(file.as_ref(), "run", self.scaled(size), systems))
    }
}

impl Job {
    fn new(file: &Path, predicate: &str, size: u64, systems: &[System]) -> Job {
        Job {
            name: file.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            size: Some(size),
            file: Some(file.to_owned()),
            goal: format!("{predicate}({size})"),
            systems: systems.to_vec(),
            ..Job::default()
        }
    }
}

const CLASSIC_FOLDER: &str = "/usr/share/doc/gprolog-doc/examples/ExamplesPl";

/// Counts at which `swipl -O` takes about a second.
const ITERATIONS: &[(&str, u64)] = &[
    ("boyer", 60),
    ("browse", 50),
    ("cal", 300),
    ("chat_parser", 130),
    ("crypt", 13_000),
    ("ham", 45),
    ("meta_qsort", 3_600),
    ("nand", 1_700),
    ("nrev", 50),
    ("poly_10", 640),
    ("queens", 70),
    ("queensn", 16),
    ("reducer", 750),
    ("sendmore", 550),
    ("tak", 160),
    ("zebra", 850),
];

fn classic(setup: &Setup) -> Result<Vec<Job>> {
    let read = |name: &str| {
        fs::read_to_string(Path::new(CLASSIC_FOLDER).join(name)).with_context(|| {
            format!("cannot read {CLASSIC_FOLDER}/{name}: install the Debian package gprolog-doc")
        })
    };
    // The programs are copied so that their `include(hook)` finds our hook.
    fs::write(setup.scratch.join("hook.pl"), include_str!("hook.pl"))?;
    fs::write(setup.scratch.join("common.pl"), read("common.pl")?)?;
    let mut jobs = Vec::new();
    for name in read("PROGS")?.split_whitespace().filter(|name| !name.starts_with('#')) {
        let file = setup.scratch.join(format!("{name}.pl"));
        // chat_parser keeps its input in string/1. SWI-Prolog would take a call of that for its
        // type test, and finish at once with nothing parsed.
        let text = read(&format!("{name}.pl"))?;
        let renamed = (name == "chat_parser").then(|| text.replace("string(", "input_words("));
        fs::write(&file, renamed.unwrap_or(text))?;
        let known = ITERATIONS.iter().find(|(program, _)| *program == name);
        let &(_, iterations) = known.with_context(|| format!("{name} has no iteration count"))?;
        let mut job = Job::new(&file, "do_bench", setup.scaled(iterations), ALL);
        if name == "reducer" {
            // It takes lists apart as '.'/2.
            job.swipl_options = &["--traditional"];
        }
        jobs.push(job);
    }
    Ok(jobs)
}

fn occurs(setup: &Setup) -> Result<Vec<Job>> {
    let files = prolog_files("benches/workloads")?;
    Ok(files.iter().flat_map(|file| setup.two_sizes(file, 300_000, WITHOUT_GPLC)).collect())
}

fn prolog_files(folder: &str) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?;
    let mut files = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "pl"));
    files.sort();
    Ok(files)
}

fn startup(_: &Setup) -> Result<Vec<Job>> {
    Ok(vec![Job {
        name: "startup".to_owned(),
        goal: "true".to_owned(),
        systems: ALL.to_vec(),
        ..Job::default()
    }])
}

fn database(setup: &Setup) -> Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for size in [100_000, 1_000_000].map(|size| setup.scaled(size)) {
        let file = setup.scratch.join(format!("facts_{size}.pl"));
        write_facts(&file, size)?;
        jobs.push(Job { name: "consult".to_owned(), ..Job::new(&file, "run", size, WITHOUT_GPLC) });
    }
    jobs.extend(setup.two_sizes("benches/database/lookup.pl", 500_000, WITHOUT_GPLC));
    jobs.extend(setup.two_sizes("benches/database/fifo.pl", 300_000, WITHOUT_GPLC));
    Ok(jobs)
}

fn write_facts(file: &Path, count: u64) -> Result<()> {
    let mut out = BufWriter::new(File::create(file)?);
    writeln!(out, "run(N) :- person(N, Name, Town, Born), writeq([Name, Town, Born]), nl.")?;
    for id in 1..=count {
        let (town, year, month) = (id * 7 % 1000, 1900 + id % 120, 1 + id % 12);
        writeln!(out, "person({id}, name_{id}, 'Town {town}', born({year}, {month})).")?;
    }
    Ok(out.flush()?)
}

fn programs(setup: &Setup) -> Result<Vec<Job>> {
    let programs = [
        ("derivative", 3_000, ALL),
        ("prover", 3_000, ALL),
        ("compiler", 50_000, ALL),
        ("json", 2_000_000, ALL),
        ("churn", 300_000, ALL),
        ("closure", 300_000, WITHOUT_GPLC),
        ("bigint", 500, WITHOUT_GPLC),
        ("open_assoc", 200_000, WITHOUT_GPLC),
        ("lambdas", 1_000_000, WITHOUT_GPLC),
    ];
    let jobs = |(name, size, systems)| {
        setup.two_sizes(format!("benches/programs/{name}.pl"), size, systems)
    };
    Ok(programs.into_iter().flat_map(jobs).collect())
}

/// Each comment of the form `% ?- driver(name, ..., size).` is a job.
fn operations(setup: &Setup) -> Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for file in prolog_files("benches/operations")? {
        for query in fs::read_to_string(&file)?.lines().filter_map(|l| l.strip_prefix("% ?- ")) {
            let (name, start, size) =
                split_query(query).with_context(|| format!("`{query}` is not a job"))?;
            let size = setup.scaled(size);
            let (name, goal) = (name.to_owned(), format!("{start}, {size})"));
            jobs.push(Job { name, goal, ..Job::new(&file, "", size, WITHOUT_GPLC) });
        }
    }
    Ok(jobs)
}

/// The first argument of a query, its text before the last argument, and that last one.
fn split_query(query: &str) -> Option<(&str, &str, u64)> {
    let (start, size) = query.strip_suffix(").")?.rsplit_once(", ")?;
    Some((start.split(['(', ',']).nth(1)?, start, size.parse().ok()?))
}

fn clpfd(setup: &Setup) -> Result<Vec<Job>> {
    let programs = [
        ("send_more", 3_000),
        ("queens", 60),
        ("sudoku", 150),
        ("magic_square", 100),
        ("zebra", 1_000),
        ("factorial", 25),
        ("known", 50_000),
    ];
    let job = |name: &str, size| {
        let file = format!("benches/clpfd/{name}.pl");
        Job::new(Path::new(&file), "run", setup.scaled(size), WITHOUT_GPLC)
    };
    let load = Job { size: None, goal: "true".to_owned(), ..job("load", 0) };
    Ok(programs.into_iter().map(|(name, size)| job(name, size)).chain([load]).collect())
}

fn explain(setup: &Setup) -> Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for (judgement, rules) in [("type", "plain"), ("kept", "tabled")] {
        for shape in ["balanced", "chain"] {
            for way in ["holds", "why", "fails", "why_not"] {
                let size = setup.scaled(10_000);
                jobs.push(Job {
                    name: format!("{rules} {shape} {way}"),
                    goal: format!("run({way}, {judgement}, {shape}, {size})"),
                    ..Job::new(Path::new("benches/explain/sums.pl"), "", size, &[Ponens])
                });
            }
        }
    }
    Ok(jobs)
}

fn types(setup: &Setup) -> Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for shape in ml::SHAPES {
        for size in [2_000, 20_000].map(|size| setup.scaled(size)) {
            let input = setup.scratch.join(format!("{}_{size}.ml", shape.name));
            fs::write(&input, (shape.source)(size))?;
            jobs.push(Job {
                name: shape.name.to_owned(),
                size: Some(size),
                file: Some("examples/mlcheck.pl".into()),
                goal: "true".to_owned(),
                input: Some(input),
                systems: vec![Ponens, Ocamlc],
                ..Job::default()
            });
        }
    }
    Ok(jobs)
}

fn fair(setup: &Setup) -> Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for (rules, size) in [("pairs", 11), ("lambdas", 15)] {
        let size = if setup.quick { size - 3 } else { size };
        jobs.extend(["fair", "bounded"].map(|way| Job {
            name: format!("{rules} {way}"),
            goal: format!("run({way}, {rules}, {size})"),
            ..Job::new(Path::new("benches/explain/bounded.pl"), "", size, &[Ponens])
        }));
    }
    Ok(jobs)
}

fn language(setup: &Setup) -> Result<Vec<Job>> {
    let job = |size| {
        let input = setup.scratch.join(format!("{size}.f"));
        fs::write(&input, generated::system_f(size))?;
        let job = Job::new(Path::new("examples/languages/system_f.pl"), "", size, &[Ponens, Elpi]);
        Ok(Job { goal: "true".to_owned(), input: Some(input), ..job })
    };
    [2_000, 20_000].into_iter().map(|size| job(setup.scaled(size))).collect()
}

fn check(setup: &Setup) -> Result<Vec<Job>> {
    let job = |size| {
        let file = setup.scratch.join(format!("lines_{size}.pl"));
        fs::write(&file, generated::prolog(size))?;
        let job = Job::new(&file, "", size, WITHOUT_GPLC);
        let (name, goal) = ("check".to_owned(), "check".to_owned());
        Ok(Job { name, goal, ponens_options: &["--check"], ..job })
    };
    [10_000, 100_000].into_iter().map(|size| job(setup.scaled(size))).collect()
}
