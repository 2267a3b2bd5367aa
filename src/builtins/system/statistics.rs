//! The figures that `statistics/2` reports.

use crate::machine::{Extension, Machine, builtins};
use crate::platform::{cpu_time, unix_time};
use crate::store::{Cell, Error, Result};
use crate::term::Atom;

/// What the clocks that also report a difference showed when they were last read.
#[derive(Default)]
struct Readings([u64; 3]);

impl Extension for Readings {}

enum Clock {
    Run,
    Wall,
    Real,
}

builtins!(
    /// Value is the figure that Key names.
    #[predicate = "'$statistic'(+Key, -Value) is det"]
    fn statistic(m: &mut Machine, key: Atom, value: Cell) -> Result<bool> {
        let figure = figure(m, key)?;
        m.store.unify(value, figure)
    }
);

fn figure(m: &mut Machine, key: Atom) -> Result<Cell> {
    let started = m.limits.started.0;
    let name = m.store.name(key).clone();
    match name.as_str() {
        "cputime" | "process_cputime" => m.store.new_float(cpu_time().as_secs_f64()),
        "elapsed" => m.store.new_float(started.elapsed().as_secs_f64()),
        "epoch" | "process_epoch" => {
            m.store.new_float(unix_time().saturating_sub(started.elapsed()).as_secs_f64())
        }
        "runtime" => reading(m, Clock::Run, cpu_time().as_millis() as u64),
        "walltime" => reading(m, Clock::Wall, started.elapsed().as_millis() as u64),
        "real_time" => reading(m, Clock::Real, unix_time().as_secs()),
        name => {
            count(m, name).map(Cell::natural).ok_or_else(|| Error::domain("statistics_key", key))
        }
    }
}

fn reading(m: &mut Machine, clock: Clock, now: u64) -> Result<Cell> {
    let last = std::mem::replace(&mut m.extensions.get::<Readings>().0[clock as usize], now);
    m.store.new_list(&[now, now.saturating_sub(last)].map(Cell::natural))
}

fn count(m: &mut Machine, key: &str) -> Option<u64> {
    let size = match key {
        "inferences" => return Some(m.limits.inferences()),
        "collections" => return Some(m.collector.collections),
        "collected" => return Some(m.collector.reclaimed_bytes),
        "collection_time" => return Some(m.collector.time.as_millis() as u64),
        "global" | "globalused" => m.store.heap_bytes(),
        "local" | "localused" => m.stack_bytes(),
        "trail" | "trailused" => m.store.trail_bytes(),
        "stack" => m.store.heap_bytes() + m.stack_bytes() + m.store.trail_bytes(),
        "stack_limit" | "globallimit" | "locallimit" | "traillimit" => m.store.limit(),
        "heapused" | "program_space" => m.store.charged_bytes(),
        "table_space_used" => crate::tabling::predicates::bytes_in_tables(m),
        "free" => m.store.free_bytes(),
        "atoms" => m.store.atoms.count(),
        "atom_space" => m.store.atoms.bytes(),
        _ => return None,
    };
    Some(size as u64)
}
