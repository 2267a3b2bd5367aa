//! Calling goals, exceptions, and what the boot library builds the other control constructs from.

use crate::machine::{Machine, Transfer, builtins, expect_result_list};
use crate::store::{Cell, Error, Result};
use crate::term::Atom;

builtins!(
    /// Calls Goal, whose predicate is wrapped or declared `det`, without regard to that.
    #[predicate = "'$call_unwrapped'(:Goal) is nondet"]
    fn call_unwrapped(m: &mut Machine, goal: Cell) -> Result<Transfer> {
        let transfer = m.call(goal, &[])?;
        m.is_unwrapping = true;
        Ok(transfer)
    }

    /// Calls Goal. A cut in it is local to it.
    #[predicate = "call(:Goal) is nondet"]
    fn call1(m: &mut Machine, goal: Cell) -> Result<Transfer> {
        m.call(goal, &[])
    }

    /// Calls Goal with one more argument.
    #[predicate = "call(:Goal, ?A) is nondet"]
    fn call2(m: &mut Machine, goal: Cell, a: Cell) -> Result<Transfer> {
        m.call(goal, &[a])
    }

    /// Calls Goal with two more arguments.
    #[predicate = "call(:Goal, ?A, ?B) is nondet"]
    fn call3(m: &mut Machine, goal: Cell, a: Cell, b: Cell) -> Result<Transfer> {
        m.call(goal, &[a, b])
    }

    /// Calls Goal with three more arguments.
    #[predicate = "call(:Goal, ?A, ?B, ?C) is nondet"]
    fn call4(m: &mut Machine, goal: Cell, a: Cell, b: Cell, c: Cell) -> Result<Transfer> {
        m.call(goal, &[a, b, c])
    }

    /// Calls Goal with four more arguments.
    #[predicate = "call(:Goal, ?A, ?B, ?C, ?D) is nondet"]
    fn call5(m: &mut Machine, goal: Cell, a: Cell, b: Cell, c: Cell, d: Cell) -> Result<Transfer> {
        m.call(goal, &[a, b, c, d])
    }

    /// Calls Goal with the elements of Arguments as more arguments.
    #[predicate = "apply(:Goal, +Arguments) is nondet"]
    fn apply(m: &mut Machine, goal: Cell, arguments: Vec<Cell>) -> Result<Transfer> {
        m.call(goal, &arguments)
    }

    /// Calls Goal. If it throws a ball that unifies with Catcher, undoes it and calls Recovery.
    #[predicate = "catch(:Goal, ?Catcher, :Recovery) is nondet"]
    fn catch(m: &mut Machine, goal: Cell, catcher: Cell, recovery: Cell) -> Result<Transfer> {
        let goal = m.store.new_qualified(m.context, goal)?;
        let recovery = m.store.new_qualified(m.context, recovery)?;
        m.catch(goal, catcher, recovery)
    }

    /// Throws a copy of Ball to the nearest `catch/3` that takes it.
    #[predicate = "throw(+Ball) is erroneous"]
    fn throw(_m: &mut Machine, ball: Cell) -> Result<()> {
        Err(if ball.is_var() { Error::instantiation() } else { Error::ball(ball) })
    }

    /// Throws a ball that was just caught, keeping its backtrace.
    #[predicate = "'$rethrow'(+Ball) is erroneous"]
    fn rethrow(m: &mut Machine, ball: Cell) -> Result<()> {
        Err(m.rethrow(ball))
    }

    /// Ends the goal of a `catch/3`.
    #[predicate = "'$exit_catch'(?Exited) is det"]
    fn exit_catch(m: &mut Machine, exited: Cell) -> Transfer {
        m.exit_catch(exited)
    }

    /// Calls Goal, and then `'$clean_up'/2` with Handler.
    #[predicate = "'$protect'(+Goal, +Handler) is nondet"]
    fn protect(m: &mut Machine, goal: Cell, handler: Cell) -> Transfer {
        m.protect(goal, handler)
    }

    /// Ends the goal of a `'$protect'/2`.
    #[predicate = "'$exit_protected'(+Handler) is det"]
    fn exit_protected(m: &mut Machine, handler: Cell) -> Transfer {
        m.exit_protected(handler)
    }

    /// Level stands for the newest choice point.
    #[predicate = "'$level'(-Level) is det"]
    fn level(m: &mut Machine, level: Cell) -> Result<bool> {
        m.store.unify(level, m.level())
    }

    /// Removes the choice points newer than Level.
    #[predicate = "'$cut'(+Level) is det"]
    fn cut(m: &mut Machine, level: Cell) -> Result<Transfer> {
        level.as_int().map(|_| m.cut(level)).ok_or_else(|| Error::expected("integer", level))
    }

    /// Body is Term converted to the body of a clause.
    #[predicate = "'$body'(+Term, -Body) is det"]
    fn body(m: &mut Machine, term: Cell, body: Cell) -> Result<bool> {
        let converted = m.convert_body(term)?;
        m.store.unify(body, converted)
    }

    /// Does nothing, but like any builtin it lets woken goals run first.
    #[predicate = "'$settle' is det"]
    fn settle(_m: &mut Machine) {}

    /// Ends the run at once.
    #[predicate = "'$halt'(+Status) is erroneous"]
    fn halt(_m: &mut Machine, status: i64) -> Result<()> {
        Err(Error::halt(status.clamp(i32::MIN.into(), i32::MAX.into()) as i32))
    }

    /// Starts collecting solutions for List.
    #[predicate = "'$findall_open'(?List) is det"]
    fn findall_open(m: &mut Machine, list: Cell) -> Result<()> {
        expect_result_list(m, list).map(|()| m.open_bag())
    }

    /// Adds a copy of Solution to the newest collection.
    #[predicate = "'$findall_add'(?Solution) is det"]
    fn findall_add(m: &mut Machine, solution: Cell) -> Result<()> {
        m.add_to_bag(solution)
    }

    /// List has the solutions of the newest collection, and then Tail.
    #[predicate = "'$findall_close'(?List, ?Tail) is semidet"]
    fn findall_close(m: &mut Machine, list: Cell, tail: Cell) -> Result<bool> {
        let solutions = m.close_bag(tail)?;
        crate::builtins::terms::attributes::log_copy(m, solutions)?;
        if tail == Cell::NIL {
            m.store.unify_new(list, solutions)
        } else {
            m.store.unify(list, solutions)
        }
    }

    /// Reclaims the memory of terms that can no longer be reached.
    #[predicate = "garbage_collect is det"]
    fn garbage_collect(m: &mut Machine) -> Transfer {
        m.store.request_collection(true);
        m.call_system(Atom::SOLVE, &[Atom::TRUE.into()])
    }

    /// Like `garbage_collect/0`, and also reclaims unused atoms and erased clauses.
    #[predicate = "garbage_collect_atoms is det"]
    fn garbage_collect_atoms(m: &mut Machine) -> Transfer {
        m.request_full_collection();
        m.call_system(Atom::SOLVE, &[Atom::TRUE.into()])
    }

    /// Makes the collector run every few calls from now on.
    #[predicate = "'$collect_often' is det"]
    fn collect_often(m: &mut Machine) {
        m.collector.runs_often = true;
        m.limits.poll_soon();
    }

    /// Makes machine code for each part of a predicate when it is first called, where that can be done.
    #[predicate = "'$always_native' is det"]
    fn always_native(m: &mut Machine) {
        m.make_all_code_native();
    }

    /// Turns off switches, hash indexes, guarded clauses and the specialising of clauses.
    #[predicate = "'$unindexed' is det"]
    fn unindexed(m: &mut Machine) {
        m.flags.is_unindexed = true;
        m.discard_all_code();
    }
);
