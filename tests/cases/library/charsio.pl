?- format_to_chars('~w', [ab], Codes), atom_to_chars(a, More, Tail).
   Codes = [97,98], More = [97|Tail], det.
?- with_output_to_chars(write(a), Codes).
   Codes = [97], det.
?- read_from_chars(`f(X, X)`, T).
   T = f(_A,_A), det.
