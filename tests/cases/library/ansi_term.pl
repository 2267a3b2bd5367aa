?- with_output_to(string(S), ansi_format([bold, fg(red)], '~w!', [a])).
   S = "a!", det.
