% The classes of characters.

?- char_type(é, alpha), char_type('1', alnum), char_type('_', csymf), char_type('\t', white).
   true.
?- char_type('1', alpha).
   false.
?- code_type(0'a, lower), code_type(a, lower), char_type(0'a, lower), char_type("a", lower).
   true.
?- findall(_C, (between(0, 127, _N), char_code(_C, _N), char_type(_C, punct)), _L), atom_chars(A, _L).
   A = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'.
?- findall(_C, (between(0, 255, _C), code_type(_C, space)), L).
   L = [9, 10, 11, 12, 13, 32].
?- findall(_C, (between(0, 127, _C), code_type(_C, prolog_symbol)), _L), atom_codes(A, _L).
   A = '#$&*+-./:<=>?@\\^~'.
?- findall(_C, (between(0, 255, _C), code_type(_C, graph)), _L), length(_L, N).
   N = 190.
?- char_type('A', prolog_var_start), char_type(λ, prolog_atom_start).
   true.
?- char_type(C, digit(W)).
   C = '0', W = 0 ;
   C = '1', W = 1 ;
   C = '2', W = 2 ;
   C = '3', W = 3 ;
   C = '4', W = 4 ;
   C = '5', W = 5 ;
   C = '6', W = 6 ;
   C = '7', W = 7 ;
   C = '8', W = 8 ;
   C = '9', W = 9.
?- code_type(C, white).
   C = 9 ; C = 32.
?- char_type(C, digit(5)).
   C = '5'.
?- char_type(_, digit(12)).
   false.
?- char_type('F', xdigit(W)).
   W = 15.
?- char_type(C, xdigit(10)).
   C = a.
?- code_type(0x663, decimal(W)).
   W = 3.
?- char_type(a, lower(U)).
   U = 'A'.
?- code_type(0'a, lower(U)).
   U = 65.
?- char_type(C, lower('A')).
   C = a.
?- char_type(_, lower(a)).
   false.
?- char_type('É', upper(L)).
   L = é.
?- char_type(C, upper(é)).
   C = 'É'.
?- char_type(a, upper(_)).
   false.
?- char_type(a, to_lower(U)).
   U = 'A'.
?- char_type('A', to_upper(L)).
   L = a.
?- char_type(C, to_lower('A')).
   C = a.
?- char_type(C, to_upper(a)).
   C = 'A'.
?- char_type(C, to_upper('1')).
   C = '1'.
?- char_type('A', to_lower(a)).
   false.
?- char_type(C, end_of_file).
   C = end_of_file.
?- code_type(C, end_of_file).
   C = -1.
?- code_type(-1, alpha).
   false.
?- setof(_T, code_type(0'1, _T), Types).
   Types = [alnum, ascii, csym, decimal, digit, graph, print, prolog_identifier_continue, decimal(1), digit(1), to_lower(49), to_upper(49), xdigit(1)].
?- setof(_T, char_type(a, _T), Types).
   Types = [alnum, alpha, ascii, csym, csymf, graph, lower, print, prolog_atom_start, prolog_identifier_continue, lower('A'), to_lower('A'), to_upper(a), xdigit(10)].
?- char_type(_, _).
   error(instantiation_error).
?- char_type(ab, alpha).
   error(type_error(character, ab)).
?- char_type(a, vowel).
   error(type_error(char_type, vowel)).
?- code_type(-2, alpha).
   error(type_error(character, -2)).
?- code_type(0x110000, alpha).
   error(domain_error(character, 1114112)).
?- char_type('(', paren(Close)), char_type(Open, paren(']')), \+ char_type(')', paren(_)).
   Close = ')', Open = '['.
