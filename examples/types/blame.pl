% The four ML algorithms reject the same programs, but blame different places.
%
%     ponens examples/types/blame.pl -e 'blame("not (if true then 1 else 2)")'
%
% W types a function and its argument, and then finds that they do not fit. J does
% the same, and points at the argument. M carries the expected type down to the
% leaf that breaks it. Wand's algorithm stops at the first equation that fails.

:- use_module(library(types/errors)).
:- use_module(library(types/ml)).

blame(Source) :-
    format("~t~6|~w~n", [Source]),
    forall(member(Algorithm, [w, j, m, wand]), blame(Algorithm, Source)).

blame(Algorithm, Source) :-
    catch(( ml_type(Algorithm, Source, _), format("~w~t~6|no error~n", [Algorithm]) ),
          error(source_error(Cause, From-To), _),
          underline(Algorithm, From, To, Cause)).

underline(Algorithm, From, To, Cause) :-
    Width is To - From,
    source_error_text(Cause, Text),
    format("~w~t~6|~*c~*c ~w~n", [Algorithm, From, 0'\s, Width, 0'^, Text]).
