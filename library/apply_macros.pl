:- module(apply_macros, []).

/** <module> Accepted for compatibility

Elsewhere this library compiles calls of maplist/N and its kin in line. That changes no answer, and loading it
here has no effect.
*/
