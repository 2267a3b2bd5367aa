% ISO/IEC 13211-1, 7.4.2.8: the directive ensure_loaded/1.
% differs(gprolog): it ignores the directive, with a warning

:- ensure_loaded('tests/cases/iso/07_04_loaded.txt').
:- ensure_loaded('tests/cases/iso/07_04_loaded.txt').

?- loaded(X).
   X = once.
