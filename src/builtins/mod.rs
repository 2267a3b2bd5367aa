//! The predicates that are written in Rust, one topic a file. They are not trusted: they reach
//! terms only through an interface that has no addresses.
//!
//! A builtin is deterministic. One with several solutions is written in Prolog, under
//! `library/system/`, on top of a deterministic helper here whose name starts with `$`.

mod candidates;
mod control;
mod database;
mod io;
mod options;
mod system;
mod terms;
mod text;

pub use database::predicates::declare;
pub use terms::dicts::has_functions;
pub use text::{AtomicText, Text};

use crate::machine::Builtin;
use crate::{clpfd, tabling};

pub const TOPICS: &[&[Builtin]] = &[
    clpfd::predicates::BUILTINS,
    control::calls::BUILTINS,
    control::continuations::BUILTINS,
    control::depth_limit::BUILTINS,
    control::explanation::BUILTINS,
    control::limits::BUILTINS,
    control::profiling::BUILTINS,
    database::clauses::BUILTINS,
    database::modules::BUILTINS,
    database::predicates::BUILTINS,
    database::reflection::BUILTINS,
    io::characters::BUILTINS,
    io::format::BUILTINS,
    io::buffers::BUILTINS,
    io::operators::BUILTINS,
    io::reading::BUILTINS,
    io::sinks::BUILTINS,
    io::stream_properties::BUILTINS,
    io::streams::BUILTINS,
    io::strings::BUILTINS,
    io::writing::BUILTINS,
    system::dates::BUILTINS,
    system::environment::BUILTINS,
    system::file_names::BUILTINS,
    system::files::BUILTINS,
    system::flags::BUILTINS,
    system::processes::BUILTINS,
    system::statistics::BUILTINS,
    tabling::incremental::BUILTINS,
    tabling::predicates::BUILTINS,
    tabling::tries::BUILTINS,
    terms::attributes::BUILTINS,
    terms::comparison::BUILTINS,
    terms::dicts::BUILTINS,
    terms::hashing::BUILTINS,
    terms::lists::BUILTINS,
    terms::mutation::BUILTINS,
    terms::numbers::BUILTINS,
    terms::structure::BUILTINS,
    terms::variables::BUILTINS,
    text::bytes::BUILTINS,
    text::classes::BUILTINS,
    text::conversion::BUILTINS,
    text::joining::BUILTINS,
    text::numerals::BUILTINS,
    text::parts::BUILTINS,
    text::wildcard::BUILTINS,
];

/// The topics whose builtins can start over after they run out of memory, once a collection has
/// made room. Those that read or write cannot.
pub const REPEATABLE: &[&[Builtin]] = &[
    control::calls::BUILTINS,
    database::clauses::BUILTINS,
    terms::dicts::BUILTINS,
    terms::lists::BUILTINS,
    terms::mutation::BUILTINS,
    terms::structure::BUILTINS,
    text::bytes::BUILTINS,
    text::conversion::BUILTINS,
    text::joining::BUILTINS,
    text::numerals::BUILTINS,
    text::parts::BUILTINS,
];
