:- module(prolog_dialect, []).

/** <module> Accepted for compatibility

Programs load this library for expects_dialect/1, which needs no import here. The
libraries in the folder of this name load only when they are asked for.
*/
