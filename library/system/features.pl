:- module('$features',
          [ (thread_local)/1, with_mutex/2, thread_self/1, (volatile)/1, (public)/1, noprofile/1,
            license/1, require/1, set_prolog_stack/2,
            '$missing_predicate'/2, '$missing_library'/2
          ]).

/** <module> What SWI-Prolog has and Ponens does not

A program that needs a missing feature is told which. Declarations that change no answer here are
accepted.
*/

:- meta_predicate
    thread_local(:), with_mutex(+, 0).

%!  thread_local(:Indicators) is det.
%   The same as dynamic/1, for there is one thread.
thread_local(Indicators) :-
    dynamic(Indicators).

%!  with_mutex(+Mutex, :Goal) is semidet.
%   Calls Goal once. No other thread can hold Mutex.
with_mutex(_, Goal) :-
    once(Goal).

%!  thread_self(?Thread) is semidet.
%   The only thread is `main`.
thread_self(main).

%!  volatile(+Indicators) is det.
%!  public(+Indicators) is det.
%!  noprofile(+Indicators) is det.
%!  require(+Indicators) is det.
%!  license(+License) is det.
%!  set_prolog_stack(+Stack, +Setting) is det.
%   Advice for SWI-Prolog's saved states, cross-referencer, profiler and memory manager, which has no
%   effect here.
volatile(_).
public(_).
noprofile(_).
require(_).
license(_).
set_prolog_stack(_, _).

% '$missing_predicate'(+Name, -Remark): predicates called Name belong to a feature that is missing.
'$missing_predicate'(Name, Remark) :-
    feature(Remark, _, Names),
    memberchk(Name, Names),
    !.

% '$missing_library'(+Name, -Remark) is the same for `library(Name)`.
'$missing_library'(Folder/_, Remark) :- !,
    '$missing_library'(Folder, Remark).
'$missing_library'(Name, Remark) :-
    feature(Remark, Libraries, _),
    memberchk(Name, Libraries),
    !.

% feature(?Remark, ?Libraries, ?Predicates)
feature('Ponens has no threads',
        [thread, thread_pool, threadutil],
        [ thread_create, thread_join, thread_detach, thread_exit, thread_signal, thread_property,
          thread_send_message, thread_get_message, thread_peek_message, thread_statistics,
          thread_initialization, thread_at_exit, thread_wait, message_queue_create,
          message_queue_destroy, mutex_create, mutex_destroy, mutex_lock, mutex_trylock,
          mutex_unlock, concurrent, concurrent_maplist, concurrent_forall, concurrent_and,
          first_solution, call_in_thread
        ]).
feature('Ponens has no engines',
        [],
        [ engine_create, engine_next, engine_next_reified, engine_post, engine_yield, engine_fetch,
          engine_destroy, engine_self
        ]).
feature('Ponens has no dicts',
        [dicts],
        [ get_dict, get_dict_ex, put_dict, del_dict, is_dict, dict_pairs, dict_create, dict_keys,
          b_set_dict, nb_set_dict, nb_link_dict, select_dict, :<, >:<
        ]).
feature('Ponens cannot load foreign code',
        [shlib, ffi, jpl, janus],
        [use_foreign_library, load_foreign_library, open_shared_object, jpl_new, jpl_call, py_call]).
feature('Ponens has no graphical interface',
        [pce, gui_tracer],
        [gtrace, guitracer, gspy, emacs, manpce, pce_begin_class]).
feature('Ponens has no networking',
        [socket, http, ssl, pengines, redis, stomp],
        [tcp_socket, tcp_connect, http_open, http_get, http_post, http_server, http_handler]).
feature('Ponens has no constraint solver but library(clpfd), for integers',
        [clpb, clpr, clpq, clp, simplex],
        []).
feature('It is in library(clpfd), which a program must import',
        [],
        [#=, #\=, #<, #>, #=<, #>=, ins, labeling, all_different, all_distinct]).
feature('Ponens has no constraint handling rules',
        [chr],
        [chr_constraint]).
feature('Ponens has no regular expressions',
        [pcre],
        [re_match, re_matchsub, re_replace, re_split, re_compile]).
feature('Ponens has no database connections',
        [odbc, prosqlite, bdb, persistency],
        [odbc_connect, odbc_query]).
feature('Ponens has no well-founded semantics, in which an answer can be undefined',
        [wfs],
        [undefined, call_delays, call_residual_program]).
feature('Ponens has no transactions',
        [],
        [transaction, snapshot]).
feature('Ponens has no saved states or packs',
        [qsave, prolog_pack],
        [qsave_program, qcompile, pack_install]).
