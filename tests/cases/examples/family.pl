:- ensure_loaded('examples/family.pl').

?- grandparent(Who, zeus).
   Who = uranus ; Who = gaia.
?- mother(Who, zeus).
   Who = rhea.
?- sibling(hera, Who).
   Who = zeus.
?- ancestor(uranus, Who).
   Who = cronus ; Who = zeus ; Who = hera.
