% copy_term/3 and call_residue_vars/2.

?- copy_term(f(X, Y, X), Copy, Goals).
   Copy = f(_A,_,_A), Goals = [].
?- put_attr(_X, colour, red), copy_term(f(_X), Copy, Goals).
   Copy = f(_A), Goals = [put_attr(_A,colour,red)].
?- freeze(_X, fail), copy_term(_X, Copy, Goals), Copy = 1.
   Copy = 1, Goals = [freeze(1,user:fail)].
?- dif(_X, a), copy_term(_X, Copy, Goals).
   Goals = [dif(Copy,a)].

lost :- freeze(_, true).

?- call_residue_vars((lost, garbage_collect), _Vars), length(_Vars, N).
   N = 1.
?- call_residue_vars((freeze(X, true), X = 1), Vars).
   X = 1, Vars = [].
?- freeze(_X, true), call_residue_vars(true, Vars).
   Vars = [].
?- call_residue_vars((lost, call_residue_vars(lost, _In)), _Out), length(_In, I), length(_Out, O).
   I = 1, O = 2.
?- freeze(_X, true), call_residue_vars(copy_term(_X, _Y), [_Z]), _Z == _Y.
   true.
