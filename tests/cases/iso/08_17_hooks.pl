% ISO/IEC 13211-1, 8.17: implementation-defined hooks.

% 8.17.1 set_prolog_flag/2

?- set_prolog_flag(unknown, fail), current_prolog_flag(unknown, V), set_prolog_flag(unknown, error).
   V = fail.
?- set_prolog_flag(_, off).
   error(instantiation_error).
?- set_prolog_flag(debug, _).
   error(instantiation_error).
?- set_prolog_flag(5, decimals).
   error(type_error(atom, 5)).
?- set_prolog_flag(date, 'July 1988').
   error(domain_error(prolog_flag, date)).
?- set_prolog_flag(debug, trace).
   error(domain_error(flag_value, debug+trace)).
?- set_prolog_flag(max_arity, 40).
   error(permission_error(modify, flag, max_arity)).

% 8.17.2 current_prolog_flag/2

?- current_prolog_flag(debug, off).
   true.
?- current_prolog_flag(debug, on).
   false.
?- current_prolog_flag(F, V), F == unknown.
   F = unknown, V = error.
?- current_prolog_flag(5, _).
   error(type_error(atom, 5)).
?- current_prolog_flag(date, _).
   error(domain_error(prolog_flag, date)).

% 8.17.4 halt/1

?- halt(_).
   error(instantiation_error).
?- halt(a).
   error(type_error(integer, a)).
?- halt(1.0).
   error(type_error(integer, 1.0)).
