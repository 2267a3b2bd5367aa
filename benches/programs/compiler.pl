% Compile a program of N statements to stack code: fold constants, generate code, improve it
% through a peephole, and assemble it. Labels and addresses are variables until the last pass.

run(N) :-
    statements(N, 1, Program),
    phrase(block(Program, _Symbols), Code0),
    peephole(Code0, Code),
    assemble(Code, 0, Size, Words),
    checksum(Words, 0, Sum),
    write(Size-Sum), nl.

% The source program

statements(0, _, []) :- !.
statements(N, Seed0, [Statement|Statements]) :-
    expression(3, Seed0, Seed1, A),
    expression(2, Seed1, Seed, B),
    Kind is Seed mod 3,
    variable(Seed, Name),
    statement(Kind, Name, A, B, Statement),
    M is N - 1,
    statements(M, Seed, Statements).

statement(0, Name, A, _, set(Name, A)).
statement(1, Name, A, B, if(B, [set(Name, A)], [set(Name, B), print(var(Name))])).
statement(2, Name, A, B, while(A, [if(var(Name), [set(Name, B)], [])])).

expression(Depth, Seed0, Seed, E) :-
    Seed1 is Seed0 * 48271 mod 2147483647,
    (   Depth > 0
    ->  Less is Depth - 1,
        I is Seed1 mod 3 + 1,
        arg(I, operators(add, sub, mul), Op),
        E = op(Op, A, B),
        expression(Less, Seed1, Seed2, A),
        expression(Less, Seed2, Seed, B)
    ;   Seed1 mod 2 =:= 0
    ->  K is Seed1 mod 5, E = num(K), Seed = Seed1
    ;   variable(Seed1, Name), E = var(Name), Seed = Seed1
    ).

variable(Seed, Name) :-
    I is Seed mod 11 + 1,
    arg(I, names(a, b, c, i, j, k, n, sum, x, y, z), Name).

% Constant folding

fold(num(K), num(K)).
fold(var(Name), var(Name)).
fold(op(Op, A0, B0), E) :- fold(A0, A), fold(B0, B), combine(Op, A, B, E).

combine(Op, num(A), num(B), num(C)) :- !, apply_op(Op, A, B, C).
combine(mul, _, num(0), num(0)) :- !.
combine(mul, E, num(1), E) :- !.
combine(add, num(0), E, E) :- !.
combine(Op, A, B, op(Op, A, B)).

apply_op(add, A, B, C) :- C is A + B.
apply_op(sub, A, B, C) :- C is A - B.
apply_op(mul, A, B, C) :- C is A * B.

% Code generation. The symbol table is a list with an open end.

block([], _) --> [].
block([S|Ss], Symbols) --> code(S, Symbols), block(Ss, Symbols).

code(set(Name, E), Symbols) --> value(E, Symbols), { slot(Symbols, Name, 0, I) }, [store(I)].
code(print(E), Symbols) --> value(E, Symbols), [print].
code(if(Test, Then, Else), Symbols) -->
    value(Test, Symbols), [unless(Otherwise)],
    block(Then, Symbols), [jump(End), label(Otherwise)],
    block(Else, Symbols), [label(End)].
code(while(Test, Body), Symbols) -->
    [label(Start)], value(Test, Symbols), [unless(End)],
    block(Body, Symbols), [jump(Start), label(End)].

value(E0, Symbols) --> { fold(E0, E) }, push(E, Symbols).

push(num(K), _) --> [const(K)].
push(var(Name), Symbols) --> { slot(Symbols, Name, 0, I) }, [load(I)].
push(op(Op, A, B), Symbols) --> push(A, Symbols), push(B, Symbols), [Op].

slot([Name|_], Name, I, I) :- !.
slot([_|Names], Name, I0, I) :- I1 is I0 + 1, slot(Names, Name, I1, I).

% Peephole

peephole([], []).
peephole([I|Is], Code) :-
    (   improve(I, Is, Better)
    ->  peephole(Better, Code)
    ;   Code = [I|Rest],
        peephole(Is, Rest)
    ).

improve(const(K), [add|Is], [offset(K)|Is]).
improve(const(K), [sub|Is], [offset(Minus)|Is]) :- Minus is -K.
improve(offset(0), Is, Is).
improve(store(I), [load(I)|Is], [dup, store(I)|Is]).
improve(jump(A), [label(B)|Is], [label(B)|Is]) :- A == B.
improve(label(L), [label(L)|Is], [label(L)|Is]).

% Assembly

assemble([], Size, Size, []).
assemble([label(Address)|Is], Address, Size, Words) :- !, assemble(Is, Address, Size, Words).
assemble([I|Is], Address, Size, [Opcode-Operand|Words]) :-
    encoding(I, Opcode, Operand),
    Next is Address + 1,
    assemble(Is, Next, Size, Words).

encoding(const(K), 1, K).
encoding(offset(K), 2, K).
encoding(load(I), 3, I).
encoding(store(I), 4, I).
encoding(jump(L), 5, L).
encoding(unless(L), 6, L).
encoding(add, 7, 0).
encoding(sub, 8, 0).
encoding(mul, 9, 0).
encoding(dup, 10, 0).
encoding(print, 11, 0).

checksum([], Sum, Sum).
checksum([Opcode-Operand|Words], Sum0, Sum) :-
    Sum1 is (Sum0 * 31 + Opcode + 16 * Operand) mod 1000000007,
    checksum(Words, Sum1, Sum).
