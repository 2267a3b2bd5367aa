:- module(check, []).

/** <module> A name for programs to import

check/0 and list_undefined/0 are built in.
*/
