% Time stamps and dates.

shown(Format, Stamp, Text) :-
    stamp_date_time(Stamp, Date, 'UTC'),
    format_time(atom(Text), Format, Date).

?- get_time(_Before), sleep(0.01), get_time(_After), float(_Before), _After > _Before.
   true.
?- sleep(-1).
   true.
?- sleep(long).
   error(type_error(float, long)).
?- stamp_date_time(1700000000.5, Date, 'UTC').
   Date = date(2023, 11, 14, 22, 13, 20.5, 0, 'UTC', -).
?- stamp_date_time(0, Date, 3600).
   Date = date(1969, 12, 31, 23, 0, 0.0, 3600, -, -).
?- stamp_date_time(-1, Date, 0).
   Date = date(1969, 12, 31, 23, 59, 59.0, 0, -, -).
?- stamp_date_time(400000000000, Date, 0).
   Date = date(14645, 6, 30, 15, 6, 40.0, 0, -, -).
?- date_time_stamp(date(2024, 2, 29, 12, 30, 15.25, -3600, -, -), Stamp).
   Stamp = 1709206215.25.
?- date_time_stamp(date(2000, 14, 35, 25, -5, 0, 0, -, -), Stamp).
   Stamp = 984012900.0.
?- date_time_stamp(date(-20000, 3, 1, 0, 0, 0, 0, -, -), _Stamp), stamp_date_time(_Stamp, Date, 0).
   Date = date(-20000, 3, 1, 0, 0, 0.0, 0, -, -).
?- stamp_date_time(1700000000, _Date, local), date_time_stamp(_Date, Stamp).
   Stamp = 1700000000.0.
?- date_time_stamp(date(2024, 7, 1), _Stamp), stamp_date_time(_Stamp, _Date, local), date_time_value(date, _Date, Day).
   Day = date(2024, 7, 1).
?- date_time_stamp(today, _).
   error(type_error(time, today)).
?- shown('%F %T', 1700000000, Text).
   Text = '2023-11-14 22:13:20'.
?- shown('%a %A %b %B %d %e %j %y %C', 1699000000, Text).
   Text = 'Fri Friday Nov November 03  3 307 23 20'.
?- shown('%H %I %k %l %M %S %p', 1699000000, Text).
   Text = '08 08  8  8 26 40 AM'.
?- shown('%c|%x|%X|%D|%R|%r|%%', 1699000000, Text).
   Text = 'Fri Nov  3 08:26:40 2023|11/03/23|08:26:40|11/03/23|08:26|08:26:40 AM|%'.
?- shown('%G %V %U %W %u %w %s', 1699000000, Text).
   Text = '2023 44 44 44 5 5 1699000000'.
?- shown('%S.%3f %f', 1.25, Text).
   Text = '01.250 250000'.
?- stamp_date_time(0, _Date, -19800), format_time(string(Text), '%T %z %:z', _Date, posix).
   Text = "05:30:00 +0530 +05:30".
?- format_time(current_output, '%d/%m/%Y', date(2024, 3, 9)).
   output("09/03/2024").
?- stamp_date_time(90061, _Date, 'UTC'), findall(Key = Value, date_time_value(Key, _Date, Value), L).
   L = [year=1970, month=1, day=2, hour=1, minute=1, second=1.0, utc_offset=0, time_zone='UTC', date=date(1970, 1, 2), time=time(1, 1, 1.0)].
?- day_of_the_week(date(2024, 3, 10), Sunday), day_of_the_year(date(2024, 3, 1), Day).
   Sunday = 7, Day = 61.
?- parse_time('2024-03-01T12:00:30.5+01:00', Format, Stamp).
   Format = iso_8601, Stamp = 1709290830.5.
?- parse_time('20240301T1200Z', A), parse_time('2024-061', B), parse_time('2024-W09-5', C), parse_time('2024-03-01', D).
   A = 1709294400.0, B = 1709251200.0, C = 1709251200.0, D = 1709251200.0.
?- parse_time('Fri, 01 Mar 2024 12:00:00 GMT', Format, Stamp).
   Format = rfc_1123, Stamp = 1709294400.0.
?- parse_time(tomorrow, _).
   false.
