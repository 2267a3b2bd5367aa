:- use_module(library(clpfd)).

% Goals are the constraints left on Term, as said of a Copy of it.
left(Term, Copy, Goals) :-
    copy_term(Term, Copy, Qualified),
    maplist([In, Out]>>strip_module(In, _, Out), Qualified, Goals).

?- X #= 1 + 2 * 3.
   X = 7, det.
?- 7 #= X + 2.
   X = 5, det.
?- 12 #= 3 * X.
   X = 4, det.
?- 13 #= 3 * _.
   false.
?- X #= 2 ^ 100 - 1, X + 1 #= Y * 2 ^ 90.
   X = 1267650600228229401496703205375, Y = 1024.
?- A #= -7 // 2, B #= -7 div 2, C #= -7 rem 2, D #= -7 mod 2.
   A = -3, B = -4, C = -1, D = 1.
?- X #= min(3, -4) + max(1, 2) * abs(-5).
   X = 6.
?- X #= (Y << 2) \/ 1, Y = 3.
   X = 13, Y = 3.
?- X #= popcount(7) + msb(8) + lsb(4) + \ 3.
   X = 4.
?- X #= ?(Y) + #(Y), Y = 2.
   X = 4, Y = 2.
?- E = 1 + 2, X #= E * 2.
   E = 1 + 2, X = 6.
?- _ #= 1 // 0.
   false.
?- _ #= 2 ^ -1.
   false.
?- X #= -1 ^ -3.
   X = -1.

% How far propagation goes.
?- _X * _X #= 144, fd_dom(_X, D).
   D = -12 \/ 12.
?- X * X #= 144, X #> 0.
   X = 12.
?- X ^ 3 #= -27, 2 ^ Y #= 1024.
   X = -3, Y = 10.
?- _X * _ #= 12, fd_dom(_X, D).
   D = -12 .. -1 \/ 1..12.
?- _X #= _Y + 2, _Y in 1..3 \/ 7..9, fd_dom(_X, D).
   D = 3..5 \/ 9..11.
?- _X + _Y #= 1000, _Y in 1..3 \/ 700, fd_dom(_X, D).
   D = 300 \/ 997..999.
?- _X #= 2 * _Y, _Y in 1..3 \/ 7..9, fd_dom(_X, D).
   D = 2..6 \/ 14..18.
?- _X in 1..9, abs(_X - Y) #\= 2, Y = 5, fd_dom(_X, D).
   Y = 5, D = 1..2 \/ 4..6 \/ 8..9.
?- abs(3 - _Y) #= 1, fd_dom(_Y, D).
   D = 2 \/ 4.
?- abs(X - _Y) #> 2, X = 5, fd_dom(_Y, D).
   X = 5, D = inf..2 \/ 8..sup.
?- _X mod 3 #= 1, _X in 0..20, fd_dom(_X, D).
   D = 1..19.
?- _X // 10 #= 4, fd_dom(_X, D).
   D = 40..49.
?- X + Y #= 30, 2 * X + 4 * Y #= 74, [X, Y] ins 0..sup.
   X = 23, Y = 7.
?- 2 * _ + 4 * _ #= 7.
   false.
?- _X #= _Y, _X == _Y.
   true.
?- X #< Y, X = Y.
   false.
?- X #\= Y, X = Y.
   false.
?- _X in 1..5, _Y in 3..8, _X = _Y, fd_dom(_X, D).
   D = 3..5.

% Propagation ends on infinite domains, and goes all the way on finite ones.
?- _X #> _Y, _Y #> _X, _X #> 0.
   true.
?- _X #> _Y * _Y, _Y #> _X * _X, _X #> 1.
   true.
?- [X, Y] ins 0..50000, X #> Y, Y #> X.
   false.
?- [_X, _Y] ins 0..1000000000000, _X #> _Y, call_with_inference_limit(_Y #> _X, 100000, Result).
   Result = inference_limit_exceeded.

% A recursion that builds a chain of unknowns takes linear time.
size([], 0).
size([_|Xs], N) :- N #> 0, N #= M + 1, size(Xs, M).

?- length(_Xs, 3000), call_with_inference_limit(size(_Xs, N), 3000000, _Result).
   N = 3000.

% Other kinds of constraint see the values that propagation finds.
?- freeze(X, write(woken)), X in 1..2, X #> 1.
   output("woken"), X = 2.
?- dif(X, 2), X in 1..2, X #> 1.
   false.

% A copy has constraints of its own.
?- _X in 1..9, _X #< _Y, copy_term(_X-_Y, 5-_B), fd_dom(_B, Copied), fd_dom(_Y, Original).
   Copied = 6..sup, Original = 2..sup.
?- findall(_X-_Y, ( _X in 1..3, _Y #= _X * 2 ), [2-Z]).
   Z = 4.

% Residual goals.
?- _X #> 3, left(_X, X, Goals).
   Goals = [X in 4..sup].
?- _X #= _Y + 2, _Y in 1..3, left(_X-_Y, X-Y, Goals).
   Goals = [Y in 1..3, Y + 2 #= X, X in 3..5].
?- _X #< _Y, left(_X-_Y, X-Y, Goals).
   Goals = [X #=< Y + -1].
?- _X #\= _Y + 1, left(_X-_Y, X-Y, Goals).
   Goals = [X #\= Y + 1].
?- 2 * _X + 3 * _Y #= 12, left(_X-_Y, X-Y, Goals).
   Goals = [2 * X + 3 * Y #= 12].
?- _X * _X #= _Y, left(_X-_Y, X-Y, Goals).
   Goals = [X ^ 2 #= Y, Y in 0..sup].
?- _X #= 3 #<==> _B, left(_X-_B, X-B, Goals).
   Goals = [B in 0..1, X #= 3 #<==> B].
?- all_different([_X, _Y]), left(_X-_Y, X-Y, Goals).
   Goals = [all_different([X, Y])].

% Reification.
?- _X #= 4 #<==> B, _X #\= 4.
   B = 0, det.
?- X #> 3 #==> Y #= 1, X = 5.
   X = 5, Y = 1, det.
?- _X #= 1 #\/ _X #= 3, fd_dom(_X, D).
   D = 1 \/ 3, det.
?- #\ _X in -3..0 \/ 10..80, fd_dom(_X, D).
   D = inf .. -4 \/ 1..9 \/ 81..sup.
?- P #\ Q, P = 1.
   P = 1, Q = 0.
?- 1 // Y #= 1 #<==> B, Y = 0.
   Y = 0, B = 0.
?- tuples_in([[X, Y]], [[1, 2], [3, 4]]) #<==> B, X = 1, Y = 4.
   X = 1, Y = 4, B = 0.
?- zcompare(Order, 2, 1).
   Order = (>), det.
?- zcompare(Order, _X, 3), _X #> 5.
   Order = (>).
?- zcompare(Order, _X, 3), Order = (<), fd_dom(_X, D).
   Order = (<), D = inf..2.

% Errors.
?- _ #= a.
   error(domain_error(clpfd_expression, a)).
?- _ #= 1.5.
   error(domain_error(clpfd_expression, 1.5)).
?- _ #= 7 / 2.
   error(domain_error(clpfd_expression, 7 / 2)).
?- X in 1..3, X = a.
   error(type_error(integer, a)).
?- _ in 1.._.
   error(instantiation_error).
?- _ in sup..3.
   error(domain_error(clpfd_domain, sup..3)).
?- a in 1..3.
   error(type_error(integer, a)).
?- foo ins 1..3.
   error(type_error(list, foo)).
?- _ in 3..1.
   false.
?- 2 #<==> _.
   error(domain_error(clpfd_reifiable_expression, 2)).
?- sum([_], foo, 1).
   error(domain_error(scalar_product_relation, foo)).
?- chain([_, _], #\=).
   error(domain_error(chain_relation, #\=)).

% A compiled constraint means the same whatever its arguments turn out to be.
half(X, Y, Z) :- Z #= X // Y.
same(X, Y) :- X #= Y.
raised(X, Y, Z) :- X ^ Y #= Z.

?- half(7, 2, Z).
   Z = 3, det.
?- half(7, 0, _).
   false.
?- half(3 + 4, 2, 1 + Z).
   Z = 2.
?- half(7, 2, 3.0).
   error(domain_error(clpfd_expression, 3.0)).
?- same(X, 3), same(4, Y), same(1 + 1, 2).
   X = 3, Y = 4.
?- raised(2, -1, _).
   false.
