:- module(language_command, [run_command/3]).

:- use_module(library(language/parser)).
:- use_module(library(language/printer)).
:- use_module(library(types/errors)).

/** <module> A language as a command
*/

%!  run_command(+Module, +Sort, :Checker) is det.
%   Does what the command line asks, and halts unless all went well.
run_command(Module, Sort, Checker) :-
    current_prolog_flag(argv, Arguments),
    partition([Argument]>>sub_atom(Argument, 0, _, _, --), Arguments, Options, Files),
    (   '$default_status'(1)
    ->  halt(1)
    ;   Files \== [], memberchk(Options-How, [[]-result, ['--why']-why])
    ->  include(is_faulty(How, Module, Sort, Checker), Files, Faulty),
        ( Faulty == [] -> true ; halt(1) )
    ;   Files == [], memberchk(Options-Format, [['--rules']-text, ['--latex']-latex, ['--html']-html])
    ->  language:print_rules(Module:Format)
    ;   Arguments == ['--test']
    ->  ( Module:test_properties -> true ; halt(1) )
    ;   ( Arguments == ['--help'] -> Out = user_output, Status = 0 ; Out = user_error, Status = 2 ),
        format(Out, "Arguments: [--why] FILE...  or  --test  or  --rules  or  --latex  or  --html~n", []),
        halt(Status)
    ).

is_faulty(How, Module, Sort, Checker, File) :-
    catch(read_file_to_string(File, Source, []), Error, ( print_message(error, Error), halt(2) )),
    \+ language:check_source(user_error, File, Source, How, Module, Sort, Checker).
