//! The default dialect, read and written again. The expected texts are SWI-Prolog 9's.

use std::fmt;

use super::Dialect;
use super::owned::OwnedView;
use crate::syntax::{Spacing, WriteOptions, write_term};

#[test]
fn options_change_the_form() {
    let (dialect, plain) = (Dialect::new(false), WriteOptions::writeq(false));
    dialect.check(
        WriteOptions { max_depth: 3, ..plain },
        "
        [a,b,c,d] ==> [a,b|...]
        f(g(h(i(j))),b) ==> f(g(h(...)),b)
        a+b+c+d+e ==> ... + ... + d+e
        [[a,b,c],[d,e],f(x)] ==> [[a|...],[...|...]|...]
        ",
    );
    dialect.check(
        WriteOptions { spacing: Spacing::NextArgument, ..plain },
        "f(a,[b,c]):-d,e ==> f(a, [b, c]):-d, e",
    );
    dialect.check(WriteOptions { priority: 599, ..plain }, "a:b ==> (a:b)");
    dialect
        .check(WriteOptions { quoted: false, dotlists: true, ..plain }, "[a,b] ==> .(a,.(b,[]))");
    dialect.check(WriteOptions { unicode_escapes: true, ..plain }, r"'\e' ==> '\u001B'");
    dialect.check(WriteOptions { ignore_ops: true, ..plain }, "[{a,b},- 1] ==> [{','(a,b)},-(1)]");
    assert_eq!(dialect.rewrite("+", &WriteOptions { fullstop: true, nl: true, ..plain }), "+ .\n");
}

#[test]
fn variables_take_the_names_given() {
    let names = |id| (id == 1).then(|| "T".into());
    let options = WriteOptions { variable_names: Some(&names), ..WriteOptions::writeq(false) };
    Dialect::new(false).check(options, "A is B ==> _0 is T");
}

#[test]
fn an_error_of_the_sink_stops_the_writer() {
    struct Full(usize);
    impl fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            self.0 += 1;
            Err(fmt::Error)
        }
    }
    let (dialect, mut sink) = (Dialect::new(false), Full(0));
    let term = dialect.read("[a,b,c]").unwrap().term;
    let options = WriteOptions::write(false);
    let outcome =
        write_term(&mut sink, &OwnedView::default(), (&term).into(), &dialect.operators, &options);
    assert_eq!((outcome, sink.0), (Err(fmt::Error), 1));
}

#[test]
fn writeq_agrees_with_swi_prolog() {
    Dialect::new(false).writeq(
        r#"
        -(1) ==> - 1
        - 1 ==> - 1
        -(-(1)) ==> - - 1
        -(-1) ==> - -1
        -(-(a)) ==> - -a
        -a ==> -a
        -(-) ==> - (-)
        \+a ==> \+a
        \+ (a,b) ==> \+ (a,b)
        \+ [a] ==> \+[a]
        -(a+b) ==> - (a+b)
        -(1^2) ==> - 1^2
        -(1)^2 ==> (- 1)^2
        -1^2 ==> -1^2
        (-a)^2 ==> (-a)^2
        1-(-1) ==> 1- -1
        1 - (-(1)) ==> 1- - 1
        a- - -b ==> a- - -b
        (-)-(-) ==> (-)-(-)
        - - - ==> - - (-)
        - = a ==> (-)=a
        a = - ==> a=(-)
        f(:-) ==> f(:-)
        f(:-, a) ==> f(:-,a)
        f(a:-b) ==> f((a:-b))
        f((a,b)) ==> f((a,b))
        [a:-b] ==> [(a:-b)]
        [-] ==> [-]
        [-|-] ==> [-|-]
        [a|b:-c] ==> [a|(b:-c)]
        [a|b,c] ==> error
        [a|b|c] ==> error
        f(a|b) ==> f((a|b))
        (a|b) ==> a|b
        '|'(a,b,c) ==> '|'(a,b,c)
        f(|) ==> error
        (|) ==> error
        f(',') ==> f(',')
        ','=a ==> (',')=a
        '|'=a ==> ('|')=a
        {a,b} ==> {a,b}
        {-} ==> {-}
        '{}'(a,b) ==> {}(a,b)
        {}(a) ==> {a}
        [](a) ==> [](a)
        a:-b,c;d->e ==> a:-b,c;d->e
        a=b ==> a=b
        a is b ==> a is b
        1 is -1 ==> 1 is -1
        a is (b,c) ==> a is (b,c)
        (a,b) is c ==> (a,b)is c
        f(x) is [a] ==> f(x)is[a]
        a mod b ==> a mod b
        a=(\+b) ==> a=(\+b)
        a= \+ ==> a=(\+)
        a=(dynamic) ==> a=(dynamic)
        dynamic a ==> dynamic a
        dynamic (a,b) ==> dynamic a,b
        dynamic [a] ==> dynamic[a]
        dynamic -1 ==> dynamic-1
        dynamic - a ==> dynamic-a
        dynamic dynamic ==> dynamic (dynamic)
        f(dynamic a,b) ==> f((dynamic a),b)
        dynamic 'A' ==> dynamic'A'
        :- a ==> :-a
        :- dynamic a/1 ==> :-dynamic a/1
        a:b:c ==> a:b:c
        1*(2+3) ==> 1*(2+3)
        1-(2-3) ==> 1-(2-3)
        2** -1 ==> 2** -1
        2**3**4 ==> error
        a=b=c ==> error
        - (1) ==> - 1
        + 1 ==> +1
        +1 ==> +1
        +(1) ==> +1
        * = * ==> (*)=(*)
        * * * ==> (*)*(*)
        \+ \+ a ==> \+ \+a
        1.0e10 ==> 10000000000.0
        1e10 ==> 10000000000.0
        1.0e15 ==> 1.0e+15
        1.0e14 ==> 100000000000000.0
        1.0e-4 ==> 0.0001
        1.0e-5 ==> 1.0e-5
        1.0e100 ==> 1.0e+100
        1.5e300 ==> 1.5e+300
        1.0Inf ==> 1.0Inf
        -1.0Inf ==> -1.0Inf
        1.5NaN ==> 1.5NaN
        1.0e ==> error
        1E5 ==> 100000.0
        1.0e400 ==> error
        1.0e-400 ==> 0.0
        0'a ==> 97
        0'' ==> 39
        0''' ==> 39
        0'\n ==> 10
        0'\s ==> 32
        0'\e ==> 27
        0x1F ==> 31
        0xg ==> error
        0b101 ==> 5
        36'Z ==> 35
        37'a ==> error
        1 000 000 ==> 1000000
        1_000_000 ==> 1000000
        1_ 000 ==> 1000
        1 0 ==> 10
        1r3 ==> 1r3
        2r4 ==> 1r2
        -1r3 ==> -1r3
        1r0 ==> error
        1 - 1r3 ==> 1-1r3
        -(1r3) ==> - 1r3
        1r3^2 ==> 1r3^2
        '\e\0\\x7f\\a\b\t\n\v\f\r' ==> '\x1B\\x0\\x7F\\a\b\t\n\v\f\r'
        '\z' ==> error
        '\x41' ==> 'A'
        '\101' ==> 'A'
        '\u00e9' ==> é
        '\xa0\\x200b\\xad\\x2028\\x85\' ==> '\xA0\\x200B\\xAD\\x2028\\x85\'
        'a\c   b' ==> ab
        'don''t' ==> 'don\'t'
        'a"b`c' ==> 'a"b`c'
        "a'b\"c" ==> "a'b\"c"
        `abc` ==> [97,98,99]
        '' ==> ''
        [] ==> []
        {} ==> {}
        '{}' ==> {}
        ; ==> ;
        (;)-a ==> (;)-a
        f(;) ==> f(;)
        ! ==> !
        '.' ==> '.'
        '/*' ==> '/*'
        //* ==> //*
        X(a) ==> error
        '$VAR'(1) ==> B
        '$VAR'(27) ==> B1
        '$VAR'(-1) ==> S_1
        '$VAR'('Foo') ==> Foo
        '$VAR'(foo) ==> '$VAR'(foo)
        f(a b) ==> error
        f(a ==> error
        f(a,) ==> error
        [a,] ==> error
        a) ==> error
        (a ==> error
        'abc ==> error
        f (a) ==> error
        ⊢ ==> ⊢
        ⊢⊢ ==> ⊢⊢
        ⊢+ ==> ⊢+
        a⊢b ==> error
        → ==> →
        ∀x ==> error
        ¬a ==> error
        × ==> ×
        « ==> «
        “a” ==> error
        – ==> –
        😀 ==> 😀
        '😀a' ==> '😀a'
        € ==> €
        · ==> ·
        a= 'B' ==> a='B'
        'A' is 'B' ==> 'A'is'B'
        "a" is "b" ==> "a"is"b"
        a rdiv b ==> a rdiv b
        (a:-b):-c ==> (a:-b):-c
        a=>b ==> a=>b
        a-->b ==> a-->b
        a*->b ==> a*->b
        $a ==> $a
        $ ==> $
        -(3)*2 ==> - 3*2
        -(2.0) ==> - 2.0
        -(-0.0) ==> - -0.0
        1-2 ==> 1-2
        a- (-) ==> a-(-)
        \ (a) ==> \a
        \a ==> \a
        f(- , a) ==> f(-,a)
        f(- a) ==> f(-a)
        [- | a] ==> [-|a]
        - - a ==> - -a
        -[1] ==> -[1]
        -({a}) ==> - {a}
        /* a /* b */ c */ d ==> d
        -"a" ==> -"a"
        is ==> is
        is is is ==> (is)is(is)
        is(a) ==> is(a)
        - is a ==> (-)is a
        -(is) ==> - (is)
        f(is,a) ==> f(is,a)
        [is] ==> [is]
        0.1 ==> 0.1
        (a,b,c) ==> a,b,c
        a@b ==> error
        ?- a ==> ?-a
        table a,b ==> table a,b
        a:(b:-c) ==> a:(b:-c)
        a=[b] ==> a=[b]
        a is {b} ==> a is {b}
        -(1)+2 ==> - 1+2
        -(a)+2 ==> -a+2
        1=:=2 ==> 1=:=2
        1<2 ==> 1<2
        @(a) ==> @(a)
        a;b ==> a;b
        (a,-) ==> a,(-)
        (-,a) ==> (-),a
        a:- - ==> a:-(-)
        a:- \+b ==> a:- \+b
        a, -1 ==> a,-1
        [a,-1] ==> [a,-1]
        f(-(1)) ==> f(- 1)
        \ 1 ==> \1
        \ -1 ==> \ -1
        -(2^a) ==> - 2^a
        -(2+a) ==> - (2+a)
        -((a,b)^c) ==> - (a,b)^c
        "#,
    );
}
