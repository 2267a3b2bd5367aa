//! From patterns and goals to instructions over variables.
//!
//! The first variables are the clause's own, the next are its arguments, and the rest are
//! temporaries. Each is written at most once on any path through the code.

mod control;
mod modes;
mod terms;

use super::parse::{Goal, Parsed};
use super::{Arguments, Ending, EntryMode, Instruction, Label, Modes, Origin, Place, Step};
use crate::store::{Cell, Key};

/// Code whose variables have no registers yet.
pub(super) struct Draft {
    pub steps: Vec<Step>,
    pub labels: usize,
    pub guesses: u64,
    pub variables: usize,
    /// The variables that start out in the argument registers.
    pub arguments: std::ops::Range<usize>,
}

/// What is known at one point of one path through the clause.
#[derive(Clone)]
struct Path {
    /// Where each of the clause's variables is, if it has occurred.
    places: Vec<Option<Place>>,
    framed: bool,
    reachable: bool,
    /// Whether a binding may have scheduled goals that have not run yet.
    may_have_wakeups: bool,
    /// Places that are likely to hold unbound variables.
    outputs: Vec<Place>,
}

struct Lowering<'a> {
    clause: &'a Parsed,
    draft: Draft,
    path: Path,
    origin: Origin,
    guarded: bool,
    /// The level that a cut here cuts back to.
    cut_level: Option<Place>,
    /// Places that hold dereferenced terms with these keys.
    matched: Vec<(Place, Key)>,
    modes: Modes<'a>,
    /// How many guesses have been made.
    guessed: u32,
    /// What the sample call has in some places.
    sampled: Vec<(Place, Cell)>,
}

impl Parsed {
    /// Whether the body starts with deterministic goals and a cut.
    pub fn is_guarded(&self) -> bool {
        self.guard_length().is_some()
    }

    fn guard_length(&self) -> Option<usize> {
        let length = self.body.iter().take_while(|goal| goal.fits_in_guard()).count();
        matches!(self.body.get(length), Some(Goal::Cut)).then_some(length)
    }

    /// Whether it has a cut. If not, its code is the same for every [`EntryMode`].
    pub fn cuts(&self) -> bool {
        control::cuts(&self.body)
    }
}

pub(super) fn lower(clause: &Parsed, entry: EntryMode, known: &Arguments, modes: Modes) -> Draft {
    let own = clause.lifetimes.len();
    let arguments = own..own + clause.args.len();
    let args: Vec<Place> = arguments.clone().map(Place::Var).collect();
    let mut lowering = Lowering {
        clause,
        draft: Draft {
            steps: Vec::new(),
            labels: 0,
            guesses: 0,
            variables: arguments.end,
            arguments,
        },
        path: Path {
            places: vec![None; own],
            framed: false,
            reachable: true,
            may_have_wakeups: false,
            outputs: Vec::new(),
        },
        origin: clause.head,
        guarded: false,
        cut_level: None,
        modes,
        guessed: 0,
        sampled: Vec::new(),
        matched: known.matched.iter().map(|&(index, key)| (args[index], key)).collect(),
    };
    for (index, &arg) in args.iter().enumerate() {
        lowering.expect(arg, modes.sample().map(|sample| sample.args[index]));
    }
    let proven = usize::from(known.first_test_holds && clause.body[0].is_plain_test());
    let body = &clause.body[proven..];
    let ending = if entry == EntryMode::Guarded { Ending::Dropped } else { Ending::Absent };
    match (entry, clause.guard_length().map(|length| length - proven)) {
        (EntryMode::Last | EntryMode::Guarded, Some(length)) => {
            lowering.guarded_head(args, &body[..length], ending);
            lowering.note_cut_level(&body[length + 1..], false);
            lowering.goals(&body[length + 1..], true);
        }
        (EntryMode::Tentative, _) => {
            let (tests, rest) =
                body.split_at(body.iter().take_while(|goal| goal.is_plain_test()).count());
            lowering.note_cut_level(body, false);
            lowering.guarded_head(args, tests, Ending::Kept);
            lowering.goals(rest, true);
        }
        _ => {
            // The level comes first, since a hook that the head wakes may leave choice points.
            lowering.note_cut_level(body, entry == EntryMode::Alternative);
            lowering.head(&args);
            lowering.goals(body, true);
        }
    }
    lowering.draft
}

impl Lowering<'_> {
    fn emit(&mut self, instruction: Instruction) {
        let (origin, framed, guarded) = (self.origin, self.path.framed, self.guarded);
        self.path.reachable = instruction.falls_through();
        self.path.may_have_wakeups = instruction.leaves_wakeups(self.path.may_have_wakeups);
        self.draft.steps.push(Step {
            instruction,
            origin,
            framed,
            uses_slots: false,
            guarded,
            live: Vec::new(),
        });
    }

    /// Comes before a goal that unifies, since a woken goal must not see its bindings, nor be lost
    /// when it fails.
    fn wake(&mut self) {
        if self.path.may_have_wakeups {
            self.emit(Instruction::Wake);
        }
    }

    fn temporary(&mut self) -> Place {
        self.draft.variables += 1;
        Place::Var(self.draft.variables - 1)
    }

    fn label(&mut self) -> Label {
        self.draft.labels += 1;
        Label(self.draft.labels - 1)
    }

    fn note_cut_level(&mut self, goals: &[Goal], skip_newest: bool) {
        if control::cuts(goals) {
            let to = self.temporary();
            self.emit(Instruction::Level { to, skip_newest });
            self.cut_level = Some(to);
        }
    }

    fn guarded_head(&mut self, args: Vec<Place>, guard: &[Goal], ending: Ending) {
        self.guarded = true;
        self.head(&args);
        self.goals(guard, false);
        let may_wake = self.draft.steps.iter().any(|step| step.instruction.leaves_wakeups(false));
        if ending != Ending::Absent || may_wake {
            let keep = if ending == Ending::Absent { Vec::new() } else { args };
            self.emit(Instruction::Commit { ending, keep, otherwise: None });
        }
        self.guarded = false;
    }
}
