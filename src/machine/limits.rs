//! Counting inferences, and the limits on them and on time.
//!
//! Nothing turns a limit off. One that comes due while a library loads waits for the load, but only
//! for a short grace, and a limit that a program has started ends only with its key.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::Machine;
use crate::platform::Instant;
use crate::store::Result;

/// Calls between two looks at the clock and the interrupt flag.
pub(super) const QUANTUM: i64 = 4096;

/// The grace ends after this many inferences or this long. Any library loads in far less.
const GRACE: (u64, Duration) = (200_000, Duration::from_secs(2));

/// When the machine was made.
pub struct Started(pub Instant);

impl Default for Started {
    fn default() -> Started {
        Started(Instant::now())
    }
}

/// What must stop the running goal.
pub(super) enum Due {
    Budget,
    Interrupt,
    Inferences,
    Time,
}

#[derive(Default)]
pub struct Limits {
    pub started: Started,
    /// Calls left before the machine next attends to things.
    pub(super) fuel: i64,
    /// The number of inferences when the fuel runs out.
    inferences_when_empty: u64,
    /// The number of inferences beyond which the machine halts, whatever the program does.
    ceiling: Option<u64>,
    inference_deadline: Option<u64>,
    /// The inference limits, outermost first: each key, with the deadline that it took over from.
    counted: Vec<(usize, Option<u64>)>,
    /// The earliest of `timed`.
    time_deadline: Option<Instant>,
    /// The time limits, outermost first: each key, with its deadline unless that has struck.
    timed: Vec<(usize, Option<Instant>)>,
    /// Set from any thread to have `on_interrupt` called.
    pub interrupt: Arc<AtomicBool>,
    pub on_interrupt: Option<fn(&mut Machine) -> Result<()>>,
    /// Whether what is due should wait, since a library would have to be loaded all over again.
    pub is_patient: bool,
    /// The number of inferences and the time at which it started to wait.
    waiting_since: Option<(u64, Instant)>,
}

impl Limits {
    pub fn inferences(&self) -> u64 {
        self.inferences_when_empty.wrapping_add_signed(-self.fuel)
    }

    /// A small integer that the goal under a limit cannot guess.
    pub fn new_key() -> usize {
        (RandomState::new().hash_one(()) >> 8) as usize
    }

    /// Allows this many more inferences, unless an outer limit allows fewer.
    pub fn limit_inferences(&mut self, key: usize, count: u64) {
        let (own, outer) = (self.inferences().saturating_add(count), self.inference_deadline);
        self.counted.push((key, outer));
        self.inference_deadline = Some(outer.map_or(own, |outer| outer.min(own)));
        self.heed_deadline();
    }

    pub fn limit_time(&mut self, key: usize, time: Duration) {
        self.timed.push((key, Instant::now().checked_add(time)));
        self.watch_earliest_time();
    }

    /// Ends the limit with this key, if it is in force, and those of its kind inside it.
    pub fn end(&mut self, key: usize) {
        if let Some(depth) = self.counted.iter().rposition(|&(own, _)| own == key) {
            self.inference_deadline = self.counted[depth].1;
            self.counted.truncate(depth);
            self.heed_deadline();
        } else if let Some(depth) = self.timed.iter().rposition(|&(own, _)| own == key) {
            self.timed.truncate(depth);
            self.watch_earliest_time();
        }
    }

    /// Ends the limits of a query that is over. If it halted, it has not ended them itself.
    pub(super) fn end_all(&mut self) {
        self.counted.clear();
        self.timed.clear();
        (self.inference_deadline, self.time_deadline) = (None, None);
    }

    /// It adds no fuel, or a loop of short limits would put off the next look for ever.
    fn heed_deadline(&mut self) {
        self.refuel(self.fuel.max(0));
    }

    fn watch_earliest_time(&mut self) {
        self.time_deadline = self.timed.iter().filter_map(|&(_, deadline)| deadline).min();
    }

    /// Halts the machine once it has made this many more inferences.
    pub fn set_budget(&mut self, inferences: Option<u64>) {
        self.ceiling = inferences.map(|budget| self.inferences().saturating_add(budget));
        self.waiting_since = None;
        // A run of short queries must not put off looking at memory for ever.
        self.poll_soon();
    }

    /// Has the next call attend to things.
    pub fn poll_soon(&mut self) {
        self.refuel(0);
    }

    /// Counts work that a builtin did as so many inferences.
    pub fn charge(&mut self, inferences: usize) {
        self.fuel -= inferences as i64;
    }

    pub fn is_over_budget(&self) -> bool {
        self.ceiling.is_some_and(|ceiling| self.inferences() > ceiling)
    }

    fn is_out_of_time(&self) -> bool {
        self.time_deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// For a builtin that waits: whether an interrupt or the time limit has come. If so, the next
    /// call attends to it.
    pub fn notice_signals(&mut self) -> bool {
        let has_come = self.interrupt.load(Ordering::Relaxed) || self.is_out_of_time();
        if has_come {
            self.poll_soon();
        }
        has_come
    }

    /// The most urgent of what must strike now. Only the budget strikes twice.
    pub(super) fn take_due(&mut self) -> Option<Due> {
        let (due, waiting_since) = (self.due(), self.waiting_since.take());
        if due.is_some() && self.is_patient {
            let (count, time) =
                waiting_since.unwrap_or_else(|| (self.inferences(), Instant::now()));
            if self.inferences() - count < GRACE.0 && time.elapsed() < GRACE.1 {
                self.waiting_since = Some((count, time));
                return None;
            }
        }
        match due.as_ref()? {
            Due::Budget => {}
            Due::Interrupt => self.interrupt.store(false, Ordering::Relaxed),
            Due::Inferences => self.inference_deadline = None,
            Due::Time => {
                let deadlines = self.timed.iter_mut().map(|(_, deadline)| deadline);
                deadlines.filter(|deadline| deadline.is_some()).min().map(Option::take);
                self.watch_earliest_time();
            }
        }
        due
    }

    /// An inference limit comes last: a loop could start a new one for every look.
    fn due(&self) -> Option<Due> {
        if self.is_over_budget() {
            Some(Due::Budget)
        } else if self.interrupt.load(Ordering::Relaxed) {
            Some(Due::Interrupt)
        } else if self.is_out_of_time() {
            Some(Due::Time)
        } else {
            self.inference_deadline
                .filter(|&last| self.inferences() > last)
                .map(|_| Due::Inferences)
        }
    }

    pub(super) fn refuel(&mut self, quantum: i64) {
        let done = self.inferences();
        let nearest = self.inference_deadline.into_iter().chain(self.ceiling).min();
        let left = nearest.map_or(u64::MAX, |deadline| deadline.saturating_sub(done));
        self.fuel = left.min(quantum as u64) as i64;
        self.inferences_when_empty = done + self.fuel as u64;
    }
}
