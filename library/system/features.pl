:- module('$features',
          [ (thread_local)/1, with_mutex/2, thread_self/1, (volatile)/1, (public)/1, noprofile/1,
            license/1, require/1, set_prolog_stack/2, non_terminal/1, redefine_system_predicate/1,
            mutex_create/1, mutex_destroy/1, mutex_lock/1, mutex_unlock/1,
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

%!  mutex_create(?Mutex) is det.
%   Mutex is a new name for with_mutex/2, unless it is given.
mutex_create(Mutex) :-
    ( var(Mutex) -> gensym('$mutex', Mutex) ; true ).

%!  mutex_lock(+Mutex) is det.
%!  mutex_unlock(+Mutex) is det.
%!  mutex_destroy(+Mutex) is det.
%   They have no effect, for no other thread can wait for Mutex.
mutex_lock(_).
mutex_unlock(_).
mutex_destroy(_).

%!  redefine_system_predicate(+Head) is det.
%   Has no effect: a program may define any predicate that ISO does not reserve, and no other.
redefine_system_predicate(_).

%!  thread_self(?Thread) is semidet.
%   The only thread is `main`.
thread_self(main).

%!  volatile(+Indicators) is det.
%!  public(+Indicators) is det.
%!  noprofile(+Indicators) is det.
%!  non_terminal(+Indicators) is det.
%!  require(+Indicators) is det.
%!  license(+License) is det.
%!  set_prolog_stack(+Stack, +Setting) is det.
%   Advice for SWI-Prolog's saved states, cross-referencer, profiler and memory manager, which has no
%   effect here.
volatile(_).
public(_).
noprofile(_).
non_terminal(_).
require(_).
license(_).
set_prolog_stack(_, _).

% '$missing_predicate'(+Name, -Remark): predicates called Name belong to a feature that is missing.
'$missing_predicate'(Name, Remark) :-
    feature(Remark, _, Names),
    memberchk(Name, Names),
    !.

% '$missing_library'(+Name, -Remark) is the same for `library(Name)`.
'$missing_library'(Name, Remark) :-
    feature(Remark, Libraries, _),
    memberchk(Name, Libraries),
    !.
'$missing_library'(Folder/_, Remark) :-
    '$missing_library'(Folder, Remark).

% feature(?Remark, ?Libraries, ?Predicates)
feature('Ponens has no threads',
        [thread_pool, threadutil],
        [ thread_create, thread_join, thread_detach, thread_exit, thread_signal, thread_property,
          thread_send_message, thread_get_message, thread_peek_message, thread_statistics,
          thread_initialization, thread_at_exit, thread_wait, message_queue_create,
          message_queue_destroy, mutex_trylock, concurrent_and, first_solution, call_in_thread
        ]).
feature('Ponens has no engines',
        [],
        [ engine_create, engine_next, engine_next_reified, engine_post, engine_yield, engine_fetch,
          engine_destroy, engine_self, lazy_findall
        ]).
feature('Ponens cannot load foreign code',
        [shlib, ffi, jpl, janus],
        [use_foreign_library, load_foreign_library, open_shared_object, jpl_new, jpl_call, py_call]).
feature('Ponens has no graphical interface',
        [pce, gui_tracer],
        [gtrace, guitracer, gspy, emacs, manpce, pce_begin_class]).
feature('Ponens has no readers for XML, HTML or YAML',
        [sgml, sgml_write, xpath, yaml, semweb, rdf],
        [load_xml, load_html, load_structure, xml_write, xpath, yaml_read]).
feature('Ponens has no networking',
        [socket, http, ssl, pengines, redis, stomp, uri, url, www_browser],
        [tcp_socket, tcp_connect, http_open, http_get, http_post, http_server, http_handler]).
feature('Ponens has no constraint solver but library(clpfd), for integers',
        [clpb, clpr, clpq, clp, simplex, bounds],
        []).
feature('It is in library(clpfd), which a program must import',
        [],
        [#=, #\=, #<, #>, #=<, #>=, ins, labeling, all_different, all_distinct]).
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
feature('Ponens has no saved states, and installs no packs',
        [qsave],
        [qsave_program, qcompile, pack_install]).
feature('It is in library(coinduction), which a program must import',
        [],
        [coinductive]).
feature('Ponens has no cryptographic hashes, ciphers or compression',
        [md5, sha, crypto, crypt, hash_stream, uuid, zlib, zip, archive],
        [md5_hash, sha_hash, hash_atom, crypto_data_hash, crypto_n_random_bytes, uuid, gzopen]).
feature('Ponens has no handlers of signals, and no timers',
        [unix, rlimit],
        [on_signal, alarm_at, remove_alarm, wait_for_input]).
feature('Ponens does not show its stack to programs',
        [],
        [ prolog_current_choice, prolog_cut_to, prolog_current_frame, prolog_frame_attribute,
          prolog_choice_attribute, get_prolog_backtrace, print_prolog_backtrace, backtrace
        ]).
feature('Ponens has no cross-referencer, editor or documentation server',
        [ edit, prolog_source, prolog_xref, prolog_clause, prolog_codewalk, prolog_colour,
          test_cover, doc_http, doc_files, doc_latex, sandbox
        ],
        [xref_source, clause_info, show_coverage, doc_server, safe_goal]).
feature('Ponens has no stemmers or phonetic matching',
        [porter_stem, snowball, double_metaphone, isub],
        [porter_stem, tokenize_atom, snowball, double_metaphone]).
feature('Ponens has no interceptors, and no listeners to changes of the program',
        [intercept],
        [intercept, send_signal, prolog_listen]).
feature('Ponens does not show the inside of its tables to programs',
        [tables, increval],
        [get_call, get_calls, get_returns, get_residual, abolish_table_pred]).
feature('Ponens has no trees that change in place; library(hashtable) and library(nb_set) do',
        [nb_rbtrees],
        [nb_rb_insert, nb_rb_get_node]).
feature('Ponens emulates no other dialect',
        [dialect],
        []).
feature('Ponens has no locales',
        [],
        [locale_create, locale_sort, current_locale, setlocale]).
