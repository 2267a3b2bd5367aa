:- module('$limits',
          [ call_with_inference_limit/3, call_with_time_limit/2,
            catch_with_backtrace/3, '$limit_reached'/1
          ]).

/** <module> Calling a goal with a limit on its work
*/

:- meta_predicate
    call_with_inference_limit(0, +, -), call_with_time_limit(+, 0),
    catch_with_backtrace(0, ?, 0).

% The machine calls this between two goals.
'$limit_reached'(inferences) :-
    throw(inference_limit_exceeded).
'$limit_reached'(time) :-
    '$expire_time_limit',
    throw(time_limit_exceeded).

%!  call_with_inference_limit(:Goal, +Limit, -Result) is nondet.
%   Calls Goal, allowing Limit inferences for each solution. Result is `!` if it
%   left no choice point, `true` if it did, or `inference_limit_exceeded`.
call_with_inference_limit(Goal, Limit, Result) :-
    '$inference_deadline'(Deadline),
    Outer = outer(Deadline),
    catch(counted(Goal, Limit, Outer, Outcome), Ball, interrupted(Ball, Outer, Outcome)),
    Result = Outcome.

% Every way out puts back the deadline of the enclosing limit. If that has
% passed too, the machine throws again at the next call.
counted(Goal, Limit, Outer, Outcome) :-
    '$level'(Before),
    '$limit_inferences'(Limit),
    call(Goal),
    '$restore_inference_deadline'(Outer),
    '$level'(After),
    (   Before == After
    ->  !,
        Outcome = !
    ;   Outcome = true
    ;   '$inference_deadline'(Deadline),
        nb_setarg(1, Outer, Deadline),
        '$limit_inferences'(Limit),
        fail
    ).
counted(_, _, Outer, _) :-
    '$restore_inference_deadline'(Outer),
    fail.

interrupted(Ball, Outer, Outcome) :-
    '$restore_inference_deadline'(Outer),
    (   Ball == inference_limit_exceeded
    ->  Outcome = Ball
    ;   '$rethrow'(Ball)
    ).

%!  call_with_time_limit(+Seconds, :Goal) is semidet.
%   Like once/1, but throws `time_limit_exceeded` after Seconds of wall time.
call_with_time_limit(Seconds, Goal) :-
    Time is float(Seconds),
    (   Time > 0
    ->  setup_call_cleanup('$start_time_limit'(Time, Depth),
                           once(Goal),
                           '$end_time_limit'(Depth))
    ;   throw(time_limit_exceeded)
    ).

%!  catch_with_backtrace(:Goal, ?Catcher, :Recovery) is nondet.
%   The same as catch/3, since a backtrace is kept for every exception.
catch_with_backtrace(Goal, Catcher, Recovery) :-
    catch(Goal, Catcher, Recovery).
