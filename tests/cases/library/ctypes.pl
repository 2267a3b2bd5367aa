?- is_alpha(0'a), is_digit(0'1), is_space(0'\n), is_upper(0'A), is_csym(0'_), is_punct(0'!).
   true, det.
?- is_alpha(0'_).
   false.
?- is_alpha(0'1).
   false.
?- is_digit(0'a, 16, Weight).
   Weight = 10.
?- to_lower(0'A, L), to_upper(0'a, U), to_upper(0'1, Same).
   L = 97, U = 65, Same = 49, det.
?- upper_lower(U, 0'a), upper_lower(0'B, L).
   U = 65, L = 98, det.
