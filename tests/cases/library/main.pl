:- use_module(library(main)).

typed:opt_type(v, verbose, boolean).
typed:opt_type(verbose, verbose, boolean).
typed:opt_type(n, count, natural).
typed:opt_type(max_depth, depth, between(1, 9)).
typed:opt_type(mode, mode, oneof([fast,slow])).

?- argv_options([a,'--name=x','--max-depth=3','--no-colour','--all',--,'--b'], Args, Options).
   Args = [a,'--b'], Options = [name(x),max_depth(3),colour(false),all(true)], det.
?- argv_options(typed:['-vn3',a,'--max-depth','2'], Args, Options).
   Args = [a], Options = [verbose(true),count(3),depth(2)], det.
?- argv_options(typed:['--no-verbose','--mode=fast',-], Args, Options).
   Args = [-], Options = [verbose(false),mode(fast)], det.
?- argv_options(typed:['--verbose=off'], Args, Options).
   Args = [], Options = [verbose(false)], det.
?- argv_options(typed:[a,'-v'], Args, Options, [options_after_arguments(false)]).
   Args = [a,'-v'], Options = [], det.
?- argv_options(typed:['-n','0'], _, _, []).
   error(opt_error(value_type(n, natural, '0'))).
?- argv_options(typed:['-n'], _, _, []).
   error(opt_error(missing_value(n, natural))).
?- argv_options(typed:['-x'], _, _, []).
   error(opt_error(unknown_option(typed:x))).
