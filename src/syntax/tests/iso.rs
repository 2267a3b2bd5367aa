//! The corners of ISO syntax, with results as the standard and its corrigenda define them.

use super::Dialect;

fn iso() -> Dialect {
    Dialect::new(true)
}

#[test]
fn quoted_atoms() {
    iso().writeq(
        r#"
        '\n' ==> '\n'
        ' ==> error
        '⏎' ==> error
        '\⏎' ==> ''
        'a\⏎  b' ==> 'a  b'
        '\ ' ==> error
        '\7\\a\b\t' ==> '\a\a\b\t'
        '\0\\33\' ==> '\0\\33\'
        '\141\\x61\' ==> aa
        '\141' ==> error
        '\x61' ==> error
        '\9' ==> error
        '\e' ==> error
        '\s' ==> error
        '\ca' ==> error
        '\u0061' ==> error
        '\77777777777\' ==> error
        '\'\`\"\"' ==> '''`""'
        '\\' ==> \
        '.' ==> '.'
        '.+' ==> .+
        '/*' ==> '/*'
        //* ==> //*
        '*/' ==> */
        f(;,'|',';;',',') ==> f(;,'|',';;',',')
        "a""b" ==> [97,34,98]
        `a` ==> error
        "#,
    );
    assert!(iso().read("'\t'").is_err());
    assert!(iso().read("0'\t").is_err());
}

#[test]
fn numbers() {
    iso().writeq(
        r"
        0''' ==> 39
        0'' ==> error
        0'\' ==> 39
        [0' ] ==> [32]
        0'\x41\ ==> 65
        0'\⏎+'1 ==> 0+1
        1'\⏎+'1 ==> 1+1
        0b101+0o17+0xfF ==> 5+15+255
        0X1 ==> error
        2'1 ==> error
        1_000 ==> error
        1 000 ==> error
        1e10 ==> error
        1.0E2 ==> 100.0
        1.0Inf ==> error
        1r3 ==> error
        1. 0 ==> 1
        - 1 ==> -1
        '-'1 ==> -1
        - /* /* */ 1 ==> -1
        -/**/1 ==> error
        ",
    );
    iso().op(9, "xf", "e").op(9, "yfx", "bop").op(9, "xf", "").canonical(
        r"
        1e-9 ==> -(e(1),9)
        1.0e- 9 ==> -(e(1.0),9)
        1.0e ==> e(1.0)
        0bop 2 ==> bop(0,2)
        (0'') ==> ''(0)
        ",
    );
}

#[test]
fn operators_as_atoms() {
    iso().writeq(
        r"
        - ==> -
        [-|-] ==> [-|-]
        f(:-,:-) ==> f(:-,:-)
        {-} ==> {-}
        (-)-(-) ==> (-)-(-)
        -(-) ==> - (-)
        - - ==> error
        - = - ==> error
        * = * ==> error
        [- = a] ==> error
        (a,-) ==> error
        \+ (-) ==> \+ (-)
        [a,b|,] ==> error
        f(|) ==> error
        (a|b) ==> error
        ",
    );
}

#[test]
fn priorities_and_brackets() {
    iso().writeq(
        r"
        -(1) ==> - (1)
        -(-(1)) ==> - - (1)
        -(-1) ==> - -1
        -(1^2) ==> - (1^2)
        -(1*2) ==> - (1*2)
        -(a^2) ==> -a^2
        -(-(a)) ==> - -a
        -(1)^2 ==> (- (1))^2
        -1^2 ==> -1^2
        1-(-1) ==> 1- -1
        -[-] ==> -[-]
        +{a} ==> +{a}
        \+((a,b)) ==> \+ (a,b)
        a*(b+c) ==> a*(b+c)
        1 = \+1 ==> error
        f(a:-b) ==> error
        [a:-b] ==> error
        f((a:-b)) ==> f((a:-b))
        :- :- a ==> error
        a=b=c ==> error
        [ ](1) ==> [](1)
        { }(1) ==> {1}
        '.'(a,[]) ==> [a]
        '$VAR'(27) ==> B1
        '$VAR'(-1) ==> '$VAR'(-1)
        '$VAR'('A') ==> '$VAR'('A')
        ",
    );
    iso().canonical("[a,{1}] ==> '.'(a,'.'({}(1),[]))");
    iso().op(1105, "xfy", "|").writeq("a-->b,c|d ==> a-->b,c | d");
}

#[test]
fn operators_of_one_priority() {
    let dialect =
        ["fy", "yf", "xfy", "yfx"].iter().fold(iso(), |dialect, op| dialect.op(9, op, op));
    dialect.canonical(
        "
        fy 1 yf ==> fy(yf(1))
        fy 1 yfx 2 ==> fy(yfx(1,2))
        1 xfy 2 yf ==> xfy(1,yf(2))
        1 xfy 2 yfx 3 ==> xfy(1,yfx(2,3))
        1 yfx 2 xfy 3 ==> error
        fy yf ==> error
        ",
    );
    dialect.writeq(
        "
        fy(yf(1)) ==> fy 1 yf
        yf(fy(1)) ==> (fy 1)yf
        yfx(fy(1),2) ==> (fy 1)yfx 2
        yf(xfy(1,2)) ==> (1 xfy 2)yf
        ",
    );
    iso().op(9, "fy", "f").op(9, "yf", "f").op(9, "xf", "f ").writeq(
        "
        f f 0 ==> 0 f f
        f(f) ==> (f)f
        f f ==> error
        'f '(0) ==> 0 'f '
        ",
    );
}
