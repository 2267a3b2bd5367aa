% For case files that load other files. `scratch(Name)` finds what save/2 has written, in a folder
% that lasts until the run ends.

:- dynamic folder/1.
:- multifile user:file_search_path/2.
:- tmp_file(scratch, Folder), make_directory(Folder), assertz(folder(Folder)).
:- at_halt(remove_folder).

user:file_search_path(scratch, Folder) :- folder(Folder).

path(Name, Path) :-
    folder(Folder),
    atomic_list_concat([Folder, /, Name], Path).

save(Name, Text) :-
    path(Name, Path),
    setup_call_cleanup(open(Path, write, Out, [encoding(octet)]), write(Out, Text), close(Out)).

remove_folder :-
    folder(Folder),
    directory_files(Folder, Names),
    forall(( member(Name, Names), path(Name, Path), exists_file(Path) ), delete_file(Path)),
    delete_directory(Folder).
