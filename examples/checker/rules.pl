% The typing rules of the language in main.rs. Each expression comes as `at(Span, Form)`, where
% Span is the range of its text.

type(Env, at(_, Form), T) :-
    form(Env, Form, T).

form(_, number(_), int).
form(_, truth(_), bool).
form(Env, name(X), T) :-
    memberchk(X-Found, Env),
    T = Found.
form(Env, add(L, R), int) :-
    type(Env, L, int),
    type(Env, R, int).
form(Env, if(Cond, Then, Else), T) :-
    type(Env, Cond, bool),
    type(Env, Then, T),
    type(Env, Else, T).
form(Env, let(X, Value, Body), T) :-
    type(Env, Value, A),
    type([X-A|Env], Body, T).
