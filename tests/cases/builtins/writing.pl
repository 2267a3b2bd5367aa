% Writing terms in the default dialect, and capturing output.

portray(secret(_)) :- write('<hidden>').

shout(Term, _Options) :- atom(Term), upcase_atom(Term, Upper), write(Upper).

?- writeln('a b'), print('a b'), tab(1+1), put_char(x), tab(-1), nl.
   output("a b\n'a b'  x\n").
?- print([1, secret(2), f(secret(3)) - '$VAR'(1)]).
   output("[1,<hidden>,f(<hidden>)-B]").
?- write_term(f(secret(1)), [portray(true)]).
   output("f(<hidden>)").
?- write_term(f(a, 1, [b]), [portray_goal(shout)]).
   output("f(A,1,[B])").
?- write_canonical(f(_X, _, _X, 'A', "s", [1, 2], '$VAR'(1))).
   output("f(A,_,A,'A',\"s\",[1,2],'$VAR'(1))").
?- write_canonical(1 - 2 * -3).
   output("-(1,*(2,-3))").
?- write_canonical({a, b}).
   output("{}(','(a,b))").
?- write_term({a}, [ignore_ops(true), brace_terms(true)]).
   output("{a}").
?- writeq('\e'), write_term('\e', [quoted(true)]).
   output("'\\x1B\\''\\u001B'").
?- write_term(f(a, [b, c]), [spacing(next_argument)]).
   output("f(a, [b, c])").
?- write_term([1, 2, 3, 4, 5, 6], [max_depth(3)]).
   output("[1,2|...]").
?- write_term(f(g(h(i(j)))), [max_depth(3)]).
   output("f(g(h(...)))").
?- write_term((a :- b), [priority(999)]).
   output("(a:-b)").
?- write_term(a, [fullstop(true), nl(true)]).
   output("a.\n").
?- write_term(+, [fullstop(true)]).
   output("+ . ").
?- write(a), write_term(b, [partial(true)]).
   output("a b").
?- write_term(is, [partial(true), priority(699)]), write_term(is, [priority(699)]).
   output("(is)is").
?- write_canonical([é, α]), write_term(α, [quoted(true), quote_non_ascii(true)]).
   output("[é,'α']'α'").
?- write_term(f(_X, _Y), [variable_names(['A' = _X, 'B' = _Y])]).
   output("f(A,B)").
?- write_term('A', [quoted = true, unknown(option)]).
   output("'A'").
?- op(700, xfx, elsewhere:likes), write_term(likes(a, b), [module(elsewhere)]), write(likes(a, b)).
   output("a likes blikes(a,b)").
?- put_attr(_X, colour, red), with_output_to(string(_S), write_term(_X, [attributes(dots)])), sub_string(_S, _, 5, 0, End).
   End = "{...}".
?- write_term(a, [quoted(maybe)]).
   error(type_error(bool, maybe)).
?- write_term(a, [priority(1201)]).
   error(domain_error(operator_priority, 1201)).
?- write_term(_X, [variable_names([lower = _X])]).
   error(domain_error(variable_name, lower)).
?- write_length(f('A'), N, [quoted(true)]).
   N = 6.
?- write_length(abcdef, _, [max_length(3)]).
   false.

% with_output_to/2,3

?- with_output_to(atom(A), write(a+b)).
   A = 'a+b'.
?- with_output_to(string(S), (write(a), with_output_to(atom(Inner), write(b)), write(c))).
   S = "ac", Inner = b.
?- with_output_to(codes(Cs, `z`), write(a)).
   Cs = [97, 122].
?- with_output_to(chars(Cs), (member(X, [a, b]), write(X))).
   Cs = [a], X = a.
?- \+ with_output_to(atom(_), (write(lost), fail)), write(kept).
   output("kept").
?- catch(with_output_to(atom(_), (write(lost), throw(ball))), ball, write(kept)).
   output("kept").
?- with_output_to(string(S), (write(a), write(user_error, b)), [capture([user_error])]).
   S = "ab".
?- current_output(_S), with_output_to(atom(A), with_output_to(_S, write(outer))).
   output("outer"), A = ''.
?- with_output_to(nowhere(_), true).
   error(type_error(output, nowhere(_))).

% Terms as text

?- term_to_atom(f('A', "s", 1 - 2, '$VAR'(1)), A).
   A = 'f(\'A\',"s",1-2,\'$VAR\'(1))'.
?- term_to_atom(T, 'f(X, Y, X)').
   T = f(_V1, _, _V1).
?- term_to_atom(T, '').
   T = end_of_file.
?- term_to_atom(_, 'a b').
   error(syntax_error(operator_expected)).
?- term_string(['A'], S).
   S = "['A']".
?- term_string(T, "a. b.").
   T = a.
?- term_string(T, "f(X)", [variable_names(Names)]).
   T = f(_V1), Names = ['X'=_V1].
?- term_string(f(a, 'B'), S, [spacing(next_argument)]).
   S = "f(a, 'B')".
?- atom_to_term('p(X, Y, X)', T, Bindings).
   T = p(_V1, _V2, _V1), Bindings = ['X'=_V1, 'Y'=_V2].
?- atom_to_term(_, _, _).
   error(instantiation_error).
?- read_term_from_atom('f("a")', T, []).
   T = f("a").
?- catch(term_to_atom(_, 'ab + + '), error(syntax_error(_), string(Text, _)), true).
   true.
