:- module(queue, [empty/1, push/3, pop/3, each/2, op(700, xfx, holds), (holds)/2]).

:- meta_predicate each(1, +).

%!  empty(?Queue) is semidet.
%   Queue has no items.
empty(queue([], [])).

%!  push(+Item, +Queue0, -Queue) is det.
%   Adds Item at the back.
push(Item, queue(Front, Back), queue(Front, [Item|Back])).

%!  pop(-Item, +Queue0, -Queue) is semidet.
%   Takes Item from the front.
pop(Item, Queue, queue(Rest, [])) :- items(Queue, [Item|Rest]).

%!  each(:Goal, +Queue) is semidet.
%   Calls Goal on every item, from the front.
each(Goal, Queue) :- items(Queue, Items), maplist(Goal, Items).

%!  holds(+Queue, ?Item) is nondet.
%   Item is in Queue.
Queue holds Item :- items(Queue, Items), member(Item, Items).

items(queue(Front, Back), Items) :- reverse(Back, Last), append(Front, Last, Items).
