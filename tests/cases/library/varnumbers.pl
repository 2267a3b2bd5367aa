?- varnumbers(f('$VAR'(0),'$VAR'(1),'$VAR'(0)), T).
   T = f(_A,_,_A), det.
?- varnumbers(f('$VAR'(0),'$VAR'(1)), 1, T).
   T = f('$VAR'(0),_), det.
?- varnumbers_names(f('$VAR'('B'),'$VAR'('A'),'$VAR'('B')), T, Names).
   T = f(_A,_B,_A), Names = ['A'=_B,'B'=_A], det.
?- max_var_number(f('$VAR'(3),'$VAR'(1)), 0, Max).
   Max = 3, det.
?- numbervars(f(X,Y)).
   X = '$VAR'(0), Y = '$VAR'(1), det.
