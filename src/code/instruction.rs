//! The instruction set.
//!
//! It is in the WAM family, with larger instructions, since dispatch is the main cost of each: one
//! takes a whole structure apart, one builds all the terms of a goal, one sets up a whole call. So
//! there is no structure pointer and no read or write mode. All jumps go forward.

use super::{BuiltinId, PredicateId, TypeTest};
use crate::arith::Function;
use crate::store::{Cell, Functor, StoredTerm};
use crate::term::Atom;

/// Where a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// Only until registers are allocated.
    Var(usize),
    Register(usize),
    /// In the current frame.
    Slot(usize),
    /// An atom or a small integer.
    Constant(Cell),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub usize);

#[derive(Debug, Hash)]
pub enum Instruction {
    /// Here and below, `is_output` says that the first place is likely to be unbound.
    Unify {
        sides: [Place; 2],
        is_output: bool,
    },
    /// Unifies `list` with `[head|tail]`.
    UnifyPair {
        list: Place,
        head: Binding,
        tail: Binding,
        is_output: bool,
    },
    /// If `term` has this functor, loads its arguments and goes on, to instructions that unify
    /// them. If it is unbound, binds it to `built`, the root of `template`, and jumps over those.
    Match {
        term: Place,
        functor: Functor,
        args: Vec<Place>,
        template: Template,
        built: Cell,
        done: Label,
        is_output: bool,
    },

    /// Loads the arguments of a dereferenced term that is known to have this functor.
    Unpack {
        term: Place,
        functor: Functor,
        args: Vec<Place>,
    },

    Move {
        from: Place,
        to: Place,
    },
    Build(Template),
    /// Copies a large term to the heap.
    Fetch {
        term: StoredTerm,
        to: Place,
    },

    /// Unless the test holds, jumps to `otherwise`, or fails if there is none.
    Test {
        test: Test,
        args: Vec<Place>,
        otherwise: Option<Label>,
    },
    /// Evaluates the arguments and applies the function. Without one, the result is the argument's.
    Evaluate {
        function: Option<(Operation, Function)>,
        args: Vec<Place>,
        to: Place,
    },
    Builtin {
        id: BuiltinId,
        args: Vec<Binding>,
    },

    Allocate(NewFrame),
    /// Pushes the frame, if this is the first call, then makes the moves in order and calls.
    Call {
        frame: Option<NewFrame>,
        callee: PredicateId,
        arity: usize,
        moves: Vec<(Place, Place)>,
    },
    /// A last call, which pops the frame if there is one.
    Execute {
        callee: PredicateId,
        arity: usize,
        moves: Vec<(Place, Place)>,
    },
    /// Returns, and pops the frame if there is one.
    Proceed,
    Fail,
    /// Lets woken goals run.
    Wake,
    Jump(Label),
    Label(Label),

    /// Pushes a choice point, which saves no registers, and notes its level.
    Try {
        alternative: Label,
        level: Place,
    },
    /// Pops the choice point that backtracking has just returned to.
    Trust,
    /// Notes the level of the newest choice point, or of the one before it.
    Level {
        to: Place,
        skip_newest: bool,
    },
    /// Removes the choice points newer than `level`, and with `inclusive` that one too.
    Cut {
        level: Place,
        inclusive: bool,
    },
    /// Disables the choice point at `level`, and leaves the newer ones.
    SoftCut {
        level: Place,
    },

    /// Makes failure go to `otherwise` until the next `Commit`, without a choice point. What lies
    /// between is deterministic, and leaves alone the registers that `otherwise` needs.
    Guard {
        otherwise: Label,
    },
    /// Ends a guard. `keep` and `otherwise` say what a failure before it would have needed.
    Commit {
        ending: Ending,
        keep: Vec<Place>,
        otherwise: Option<Label>,
    },

    /// For the profiler, which adds these to finished code.
    Probe(Probe),
}

/// A point at which the time that has passed is put down to a predicate.
#[derive(Clone, Copy, Debug, Hash)]
pub struct Probe {
    pub predicate: PredicateId,
    /// The predicate in whose clause a builtin runs.
    pub caller: Option<PredicateId>,
    /// Whether it also counts a call.
    pub is_call: bool,
    pub is_framed: bool,
}

/// What becomes of the alternative when a guard has held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ending {
    Dropped,
    /// There was none, since the clause was entered last. Only what hooks have left is cut.
    Absent,
    /// It becomes a choice point, which saves the places in `keep`.
    Kept,
}

/// An argument of a list cell or of a builtin.
#[derive(Clone, Copy, Debug, Hash)]
pub enum Binding {
    /// A variable's first occurrence, which gets its value here.
    New(Place),
    Known(Place),
}

/// Heap cells to write, and places that then point into them.
#[derive(Debug, Default, Hash)]
pub struct Template {
    pub cells: Vec<Part>,
    /// Each cell is relative, as in [`Part::Relative`].
    pub outputs: Vec<(Place, Cell)>,
}

#[derive(Clone, Copy, Debug, Hash)]
pub enum Part {
    Value(Place),
    /// A constant, a header or a box's raw word.
    Raw(Cell),
    /// A pointer whose address counts from the template's first cell.
    Relative(Cell),
}

#[derive(Debug, Default, Hash)]
pub struct NewFrame {
    pub size: usize,
    /// The registers to copy into the first slots.
    pub saves: Vec<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Test {
    Type(TypeTest),
    Arithmetic(Comparison),
    /// In the standard order of terms.
    Order(Comparison),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    /// In order of declaration.
    pub const ALL: [Comparison; 6] = {
        use Comparison::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual]
    };

    /// Whether it holds of two values in this order. `None` stands for a comparison with NaN.
    #[inline(always)]
    pub fn holds(self, order: Option<std::cmp::Ordering>) -> bool {
        let Some(order) = order else { return self == Comparison::NotEqual };
        match self {
            Comparison::Equal => order.is_eq(),
            Comparison::NotEqual => order.is_ne(),
            Comparison::Less => order.is_lt(),
            Comparison::LessOrEqual => order.is_le(),
            Comparison::Greater => order.is_gt(),
            Comparison::GreaterOrEqual => order.is_ge(),
        }
    }
}

/// The evaluable functions that the machine does in line when their arguments allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Quotient,
    Modulo,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
    Min,
    Max,
    Negate,
    Abs,
    Other,
}

impl Operation {
    /// In order of declaration, each with its name and arity.
    pub const ALL: [(Operation, &str, usize); 15] = [
        (Operation::Add, "+", 2),
        (Operation::Subtract, "-", 2),
        (Operation::Multiply, "*", 2),
        (Operation::Divide, "/", 2),
        (Operation::Quotient, "//", 2),
        (Operation::Modulo, "mod", 2),
        (Operation::ShiftLeft, "<<", 2),
        (Operation::ShiftRight, ">>", 2),
        (Operation::And, "/\\", 2),
        (Operation::Or, "\\/", 2),
        (Operation::Xor, "xor", 2),
        (Operation::Min, "min", 2),
        (Operation::Max, "max", 2),
        (Operation::Negate, "-", 1),
        (Operation::Abs, "abs", 1),
    ];

    pub fn named(name: &str, arity: usize) -> Operation {
        let found = Operation::ALL.iter().find(|entry| (entry.1, entry.2) == (name, arity));
        found.map_or(Operation::Other, |entry| entry.0)
    }
}

/// The goal that an instruction comes from.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    /// Which goal of the body as written, counting from 0. `None` for the head.
    pub position: Option<u32>,
    pub functor: Functor,
    pub module: Atom,
}

/// An instruction, with what the collector, woken goals and error messages need to know there.
#[derive(Debug)]
pub struct Step {
    pub instruction: Instruction,
    pub origin: Origin,
    /// Whether the clause has its frame when the instruction starts.
    pub framed: bool,
    /// Whether any of its operands is in the frame.
    pub uses_slots: bool,
    /// Whether a `Commit` is still to come.
    pub guarded: bool,
    /// The places that hold values still needed: before the instruction, or after it for a `Call`.
    pub live: Vec<Place>,
}

#[derive(Default)]
pub struct Code {
    pub steps: Vec<Step>,
    pub labels: usize,
    /// A bit for each guess about modes, which is set where a place was taken for unbound.
    pub guesses: u64,
}

/// How an instruction uses a place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Read,
    /// Written on the way to the next instruction.
    Write,
    /// Written on the way to the instruction's label.
    WriteThenJump,
}

impl Instruction {
    /// Visits the places that hold variables. Every instruction reads before it writes.
    pub(super) fn for_each_place(&mut self, mut visit: impl FnMut(&mut Place, Role)) {
        let mut all = |places: &mut [Place], role| places.iter_mut().for_each(|p| visit(p, role));
        let one = std::slice::from_mut;
        match self {
            Instruction::Unify { sides, .. } => all(sides, Role::Read),
            Instruction::UnifyPair { list, head, tail, .. } => {
                all(one(list), Role::Read);
                [head, tail].into_iter().for_each(|binding| binding.visit(&mut visit));
            }
            Instruction::Builtin { args, .. } => {
                args.iter_mut().for_each(|arg| arg.visit(&mut visit))
            }
            Instruction::Unpack { term, args, .. } => {
                all(one(term), Role::Read);
                all(args, Role::Write);
            }
            Instruction::Match { term, args, template, .. } => {
                all(one(term), Role::Read);
                all(args, Role::Write);
                template.for_each_place(Role::WriteThenJump, visit);
            }
            Instruction::Build(template) => template.for_each_place(Role::Write, visit),
            Instruction::Move { from, to } => {
                all(one(from), Role::Read);
                all(one(to), Role::Write);
            }
            Instruction::Evaluate { args, to, .. } => {
                all(args, Role::Read);
                all(one(to), Role::Write);
            }
            Instruction::Test { args, .. } | Instruction::Commit { keep: args, .. } => {
                all(args, Role::Read)
            }
            Instruction::Call { moves, .. } | Instruction::Execute { moves, .. } => {
                moves.iter_mut().for_each(|(from, _)| visit(from, Role::Read));
            }
            Instruction::Fetch { to, .. }
            | Instruction::Level { to, .. }
            | Instruction::Try { level: to, .. } => visit(to, Role::Write),
            Instruction::Cut { level, .. } | Instruction::SoftCut { level } => {
                visit(level, Role::Read);
            }
            Instruction::Allocate(_)
            | Instruction::Proceed
            | Instruction::Fail
            | Instruction::Wake
            | Instruction::Jump(_)
            | Instruction::Label(_)
            | Instruction::Trust
            | Instruction::Probe(_)
            | Instruction::Guard { .. } => {}
        }
    }

    /// The label that control may go to from here, or from the guard that ends here.
    pub(super) fn target(&self) -> Option<Label> {
        match *self {
            Instruction::Match { done: label, .. }
            | Instruction::Jump(label)
            | Instruction::Try { alternative: label, .. }
            | Instruction::Guard { otherwise: label } => Some(label),
            Instruction::Test { otherwise, .. } | Instruction::Commit { otherwise, .. } => {
                otherwise
            }
            _ => None,
        }
    }

    /// Whether goals may be waiting to be woken after it, given whether they may be before it.
    pub(super) fn leaves_wakeups(&self, before: bool) -> bool {
        match self {
            Instruction::Unify { .. }
            | Instruction::UnifyPair { .. }
            | Instruction::Match { .. }
            | Instruction::Builtin { .. }
            | Instruction::Call { .. } => true,
            Instruction::Wake
            | Instruction::Cut { .. }
            | Instruction::SoftCut { .. }
            | Instruction::Test { .. }
            | Instruction::Try { .. }
            | Instruction::Trust
            | Instruction::Guard { .. }
            | Instruction::Commit { .. } => false,
            _ => before,
        }
    }

    pub fn falls_through(&self) -> bool {
        use Instruction::{Execute, Fail, Jump, Proceed};
        !matches!(self, Execute { .. } | Proceed | Fail | Jump(_))
    }
}

impl Binding {
    pub fn place(self) -> Place {
        let (Binding::New(place) | Binding::Known(place)) = self;
        place
    }

    pub fn is_new(self) -> bool {
        matches!(self, Binding::New(_))
    }

    fn visit(&mut self, visit: &mut impl FnMut(&mut Place, Role)) {
        match self {
            Binding::New(place) => visit(place, Role::Write),
            Binding::Known(place) => visit(place, Role::Read),
        }
    }
}

impl Template {
    fn for_each_place(&mut self, output: Role, mut visit: impl FnMut(&mut Place, Role)) {
        for part in &mut self.cells {
            if let Part::Value(place) = part {
                visit(place, Role::Read);
            }
        }
        self.outputs.iter_mut().for_each(|(place, _)| visit(place, output));
    }
}
