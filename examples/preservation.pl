% An evaluator with a bug in it, and the property that finds the bug: a step keeps a term's type.
%
%     ponens examples/preservation.pl -e 'unsound(Term, Type)'

type(true, bool).
type(false, bool).
type(zero, nat).
type(succ(E), nat) :-
    type(E, nat).
type(if(Cond, Then, Else), T) :-
    type(Cond, bool),
    type(Then, T),
    type(Else, T).
type(pair(L, R), A * B) :-
    type(L, A),
    type(R, B).
type(fst(E), A) :-
    type(E, A * _).
type(snd(E), B) :-
    type(E, _ * B).

step(succ(E), succ(Next)) :- step(E, Next).
step(if(true, Then, _), Then).
step(if(false, _, Else), Else).
step(if(Cond, Then, Else), if(Next, Then, Else)) :- step(Cond, Next).
step(pair(L, R), pair(Next, R)) :- step(L, Next).
step(pair(L, R), pair(L, Next)) :- step(R, Next).
step(fst(pair(L, _)), L).
step(fst(E), fst(Next)) :- step(E, Next).
step(snd(pair(_, R)), R).
step(snd(E), fst(Next)) :- step(E, Next).       % The bug: it should be snd(Next).

preserved(Term, Type) :-
    forall(step(Term, Next), type(Next, Type)).

% The typing rules make the test cases, smallest first.
unsound(Term, Type) :-
    counterexample(type(Term, Type), preserved(Term, Type)).
