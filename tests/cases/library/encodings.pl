% library(utf8) and library(base64).

?- phrase(utf8_codes([0x41, 0xE9, 0x20AC, 0x1F600]), Bytes).
   Bytes = [65, 195, 169, 226, 130, 172, 240, 159, 152, 128].
?- phrase(utf8_codes(Codes), [65, 195, 169, 226, 130, 172, 240, 159, 152, 128]).
   Codes = [0x41, 0xE9, 0x20AC, 0x1F600].
?- maplist(base64, ['', f, fo, foo, "foob"], Encoded).
   Encoded = ['', 'Zg==', 'Zm8=', 'Zm9v', 'Zm9vYg=='].
?- maplist(base64, Plain, ['Zg==', 'Zm8=', 'Zm9vYmFy']).
   Plain = [f, fo, foobar].
?- base64url('??>?', E), base64url(P, E).
   E = 'Pz8-Pw==', P = '??>?'.
?- base64_encoded("\xE9\", E, []), base64_encoded(P, E, []).
   E = "w6k=", P = "\xE9\".
?- base64(_, 'Z!==').
   error(syntax_error(_)).
