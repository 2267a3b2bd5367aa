% Only loads the library.

:- use_module(library(clpfd)).
