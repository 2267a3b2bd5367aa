?- format_to_codes('~w', [ab], Codes), write_to_codes(1, More, Tail).
   Codes = [97,98], More = [49|Tail], det.
?- write_term_to_codes('A', Codes, [quoted(true)]).
   Codes = [39,65,39], det.
?- with_output_to_codes(write(a), Codes).
   Codes = [97], det.
?- read_from_codes(`f(X, X)`, T).
   T = f(_A,_A), det.
?- open_codes_stream(`a.`, _S), read(_S, T).
   T = a, det.
