% Results that cannot fit are refused at once.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is 10 ** (10**12).
   error(resource_error(_)).
?- X is 2 ^ (10**30).
   error(resource_error(_)).
?- X is 2r3 ** (10**12).
   error(resource_error(_)).
% differs(swipl): it truncates the count
?- X is 1 << 10**12.
   error(resource_error(_)).
% differs(swipl): it loses the sign, and refuses to shift zero
?- X is -1 >> 10**30, Y is 0 << 10**30.
   X = -1, Y = 0.
% differs(swipl): it converts each operand to a float
?- X is 10**400 / (4 * 10**399), Y is round(log10(10**400)).
   X = 2.5, Y = 400.
