?- option(a(X), [b(1),a(2),a(3)]).
   X = 2, det.
?- option(a(X), [a=1]).
   X = 1, det.
?- option(a(3), [a(2),a(3)]).
   false.
?- option(a(X), [b(1)], default).
   X = default, det.
?- select_option(a(X), [b(2),a=1,c(3)], Rest).
   X = 1, Rest = [b(2),c(3)], det.
?- select_option(a(X), [b(2)], Rest, default).
   X = default, Rest = [b(2)], det.
?- merge_options([b(1),a=2], [c(1),a(3)], L).
   L = [a(2),b(1),c(1)], det.
?- merge_options([], [c=1,a(3)], L).
   L = [c(1),a(3)], det.
?- meta_options(==(a), m:[a(x),b(y)], L).
   L = [a(m:x),b(y)], det.
