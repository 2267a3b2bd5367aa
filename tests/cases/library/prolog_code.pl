?- comma_list(((a, b), c), L).
   L = [a,b,c], det.
?- comma_list(C, [a,b,c]), semicolon_list(D, [a,b]).
   C = (a,b,c), D = (a;b), det.
?- mkconj(true, a, A), mkconj(a, b, B), mkdisj(false, a, C).
   A = a, B = (a,b), C = a, det.
?- pi_head(m:p/2, H), pi_head(PI, q(a)), pi_head(r//1, R).
   H = m:p(_,_), PI = q/1, R = r(_,_,_), det.
?- once(extend_goal(m:p(a), [b], G)).
   G = m:p(a,b).
