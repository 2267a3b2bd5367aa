% library(pprint) and library(portray_text).

?- print_term(f('A', [1, 2], "s"), []).
   output("f('A',[1,2],\"s\")").
?- print_term([alpha(one), beta(two), gamma], [right_margin(20)]).
   output("[ alpha(one),\n  beta(two),\n  gamma\n]").
?- print_term(f(alpha(one), beta(two), gamma), [right_margin(20)]).
   output("f(alpha(one),\n  beta(two),\n  gamma)").
?- portray_text(true), print(f(`hello`, [1, 2, 3])), portray_text(false), print(`abc`).
   output("f(`hello`,[1,2,3])[97,98,99]").
?- current_output(_S), print_message_lines(_S, '> ', ['a~w'-[b], nl, c, nl]).
   output("> ab\n> c\n").
