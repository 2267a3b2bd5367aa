//! The names that ISO/IEC 13211-1 and its corrigenda reserve. A program may define any other.

/// Each name, with its arities.
#[rustfmt::skip]
const STANDARD: &[(&str, &[usize])] = &[
    // 7.8: control constructs
    ("true", &[0]), ("fail", &[0]), ("!", &[0]), (",", &[2]), (";", &[2]), ("->", &[2]),
    ("call", &[1, 2, 3, 4, 5, 6, 7, 8]), ("catch", &[3]), ("throw", &[1]),
    // Not in the standard, but part of the syntax of clauses.
    ("*->", &[2]), ("|", &[2]), (":", &[2]), (":-", &[1, 2]),
    // 8.2 to 8.5: terms
    ("=", &[2]), ("unify_with_occurs_check", &[2]), ("\\=", &[2]), ("subsumes_term", &[2]),
    ("var", &[1]), ("atom", &[1]), ("integer", &[1]), ("float", &[1]), ("atomic", &[1]),
    ("compound", &[1]), ("nonvar", &[1]), ("number", &[1]), ("callable", &[1]), ("ground", &[1]),
    ("acyclic_term", &[1]), ("@=<", &[2]), ("==", &[2]), ("\\==", &[2]), ("@<", &[2]), ("@>", &[2]),
    ("@>=", &[2]), ("compare", &[3]), ("sort", &[2]), ("keysort", &[2]), ("functor", &[3]),
    ("arg", &[3]), ("=..", &[2]), ("copy_term", &[2]), ("term_variables", &[2]),
    // 8.6, 8.7: arithmetic
    ("is", &[2]), ("=:=", &[2]), ("=\\=", &[2]), ("<", &[2]), ("=<", &[2]), (">", &[2]), (">=", &[2]),
    // 8.8 to 8.10: clauses and solutions
    ("clause", &[2]), ("current_predicate", &[1]), ("asserta", &[1]), ("assertz", &[1]),
    ("retract", &[1]), ("abolish", &[1]), ("retractall", &[1]),
    ("findall", &[3]), ("bagof", &[3]), ("setof", &[3]),
    // 8.11 to 8.14: input and output
    ("current_input", &[1]), ("current_output", &[1]), ("set_input", &[1]), ("set_output", &[1]),
    ("open", &[3, 4]), ("close", &[1, 2]), ("flush_output", &[0, 1]), ("stream_property", &[2]),
    ("at_end_of_stream", &[0, 1]), ("set_stream_position", &[2]),
    ("get_char", &[1, 2]), ("get_code", &[1, 2]), ("peek_char", &[1, 2]), ("peek_code", &[1, 2]),
    ("put_char", &[1, 2]), ("put_code", &[1, 2]), ("nl", &[0, 1]),
    ("get_byte", &[1, 2]), ("peek_byte", &[1, 2]), ("put_byte", &[1, 2]),
    ("read_term", &[2, 3]), ("read", &[1, 2]), ("write_term", &[2, 3]), ("write", &[1, 2]),
    ("writeq", &[1, 2]), ("write_canonical", &[1, 2]), ("op", &[3]), ("current_op", &[3]),
    ("char_conversion", &[2]), ("current_char_conversion", &[2]),
    // 8.15 to 8.17: control, atoms and flags
    ("\\+", &[1]), ("once", &[1]), ("repeat", &[0]), ("false", &[0]),
    ("atom_length", &[2]), ("atom_concat", &[3]), ("sub_atom", &[5]), ("atom_chars", &[2]),
    ("atom_codes", &[2]), ("char_code", &[2]), ("number_chars", &[2]), ("number_codes", &[2]),
    ("set_prolog_flag", &[2]), ("current_prolog_flag", &[2]), ("halt", &[0, 1]),
];

pub fn is_standard(name: &str, arity: usize) -> bool {
    STANDARD.iter().any(|(reserved, arities)| *reserved == name && arities.contains(&arity))
}
