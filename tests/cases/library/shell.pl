% differs(swipl): ls/0 prints a message, in columns

?- tmp_file(cd, _New), make_directory(_New), working_directory(_Old, _Old), cd(_New),
   forall(member(_File, ['b.txt', 'a.pl', '.hidden']), ( tell(_File), told )),
   ls, ls('*.txt'), cd(_Old), delete_directory_and_contents(_New).
   output("a.pl\nb.txt\nb.txt\n").
