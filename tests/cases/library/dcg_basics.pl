:- use_module(library(dcg/basics)).

% Parses a prefix of Text, and gives what is left as a string.
left(Grammar, Text, Left) :-
    string_codes(Text, Codes),
    phrase(Grammar, Codes, Rest),
    string_codes(Left, Rest).

?- left(integer(N), "-12x", Left).
   N = -12, Left = "x", det.
?- left(integer(_), "x", _).
   false.
?- left(number(N), "+1.5e3x", Left).
   N = 1500.0, Left = "x", det.
?- left(number(N), "1.x", Left).
   N = 1, Left = ".x", det.
?- left(float(N), "2.5", Left).
   N = 2.5, Left = "", det.
?- left(xinteger(N), "fFg", Left).
   N = 255, Left = "g", det.
?- left(digits(Ds), "12a", Left).
   Ds = [49,50], Left = "a", det.
?- left(xdigits(Ws), "1az", Left).
   Ws = [1,10], Left = "z", det.
?- left(whites, " \t\na", Left).
   Left = "\na", det.
?- left(blanks, " \t\na", Left).
   Left = "a", det.
?- left(blanks_to_nl, " \n a", Left).
   Left = " a", det.
?- left(blanks_to_nl, " a", _).
   false.
?- left(nonblanks(Cs), "ab c", Left).
   Cs = [97,98], Left = " c", det.
?- left(string(Cs), "ab", Left).
   Cs = [], Left = "ab" ; Cs = [97], Left = "b" ; Cs = [97,98], Left = "".
?- left(string_without(",;", Cs), "ab;c", Left).
   Cs = [97,98], Left = ";c", det.
?- left((eol, eol), "\r\n", Left).
   Left = "", det.
?- left(eos, "a", _).
   false.
?- left(remainder(Cs), "ab", Left).
   Cs = [97,98], Left = "", det.
?- left(alpha_to_lower(C), "Ab", Left).
   C = 97, Left = "b", det.
?- left(prolog_var_name(Name), "_a1+", Left).
   Name = '_a1', Left = "+", det.
?- phrase((atom(a), integer(-1), xinteger(255), number(1.5)), _Codes), string_codes(S, _Codes).
   S = "a-1ff1.5", det.
