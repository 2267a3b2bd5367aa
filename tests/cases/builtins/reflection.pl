% Asking about predicates and clauses.

colour(red).
colour(X) :- atom_concat(gr, een, X).
colour(_, _).
word --> [].

:- dynamic empty/1.
:- multifile open_ended/0.
:- meta_predicate twice(0).
twice(Goal) :- Goal, Goal.

:- table reach/1.
reach(X) :- reach(X).
reach(start).

?- findall(_A, current_predicate(colour/_A), _L), msort(_L, L).
   L = [1,2].
?- current_predicate(word//0), current_predicate(empty/1), current_predicate(atom_length/2).
   true.
?- assertz(m:own), current_predicate(m:colour/1), \+ current_predicate(m:colour/_).
   true.
?- current_predicate(sum_list/2).
   false.
?- assertz(elsewhere:lonely(1)), current_predicate(M:lonely/A).
   M = elsewhere, A = 1.
?- current_predicate(twice, Head).
   Head = twice(_).
?- current_predicate(Name, word(_, _)).
   Name = word.
?- current_predicate(colour).
   error(type_error(predicate_indicator, colour)).

?- predicate_property(colour(_), number_of_clauses(N)), predicate_property(colour(_), number_of_rules(R)).
   N = 2, R = 1, det.
?- predicate_property(colour(_), line_count(Line)), predicate_property(colour(_), file(_F)), file_base_name(_F, File).
   Line = 3, File = 'reflection.pl'.
?- predicate_property(colour(_), static), predicate_property(empty(_), dynamic),
   predicate_property(open_ended, multifile).
   true.
?- predicate_property(colour(_), built_in) ; predicate_property(append(_, _, _), built_in).
   false.
?- predicate_property(atom(_), built_in), predicate_property((_, _), built_in),
   predicate_property(phrase(_, _), built_in), predicate_property(at_halt(_), built_in).
   true.
?- predicate_property(pairs_keys(_, _), defined), predicate_property(pairs_keys(_, _), imported_from(M)).
   M = pairs.
?- predicate_property(twice(_), meta_predicate(A)), predicate_property(maplist(_, _), meta_predicate(B)).
   A = twice(0), B = maplist(1, ?).
?- predicate_property(no_such_predicate, _).
   false.
?- predicate_property(Head, dynamic), Head = empty(_).
   Head = empty(_).

?- nth_clause(colour(_), N, _Ref), clause(Head, _, _Ref).
   N = 1, Head = colour(red) ; N = 2, Head = colour(_).
?- nth_clause(colour(_), 2, _Ref), nth_clause(Head, N, _Ref), clause_property(_Ref, line_count(Line)).
   Head = colour(_), N = 2, Line = 4.
?- nth_clause(colour(_), 3, _).
   false.
?- nth_clause(colour(_), 1, _Ref), clause_property(_Ref, fact), clause_property(_Ref, predicate(P)).
   P = user:colour/1.
?- assertz(empty(1), _Ref), retract(empty(1)), clause_property(_Ref, erased).
   true.

% A tabled predicate shows the clauses that were written for it.
?- clause(reach(X), Body).
   Body = reach(X) ; X = start, Body = true.
?- nth_clause(reach(_), 2, _Ref), clause(Head, true, _Ref), predicate_property(reach(_), number_of_clauses(N)),
   predicate_property(reach(_), tabled).
   Head = reach(start), N = 2.

?- copy_predicate_clauses(colour/1, hue/1), hue(X).
   X = red ; X = green.
?- compile_predicates([hue/1]), assertz(hue(blue)).
   error(permission_error(modify, static_procedure, _)).
?- abolish(hue, 1), hue(_).
   error(existence_error(procedure, hue/1)).
?- dynamic([fresh/2], []), fresh(_, _).
   false.
?- once(( current_atom(_A), _A == open_ended )).
   true.
