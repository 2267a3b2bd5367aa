//! Time stamps and calendar dates.
//!
//! A stamp counts seconds since 1970 began in UTC. A date is
//! `date(Year, Month, Day, Hour, Minute, Second, Offset, Zone, Summer)`, with the offset in seconds
//! west of Greenwich.

use std::time::Duration;

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::fmt::strtime::BrokenDownTime;
use jiff::tz::{Offset, TimeZone};

use crate::builtins::io::sinks::Destination;
use crate::builtins::io::streams::ttyflush;
use crate::builtins::text::Text;
use crate::host::Host;
use crate::machine::{Argument, Machine, builtins};
use crate::platform::{self, Instant};
use crate::store::{Cell, Error, Result};
use crate::term::{Atom, Number};

/// The calendar repeats after this many years and seconds, which brings every date into range.
const CYCLE_YEARS: i64 = 400;
const CYCLE_SECONDS: f64 = 146_097.0 * DAY_SECONDS;
const DAY_SECONDS: f64 = 86_400.0;

/// How long `sleep/1` may take to notice an interrupt.
const NAP: Duration = Duration::from_millis(10);

builtins!(
    /// Stamp is the time now, in seconds since 1970.
    #[predicate = "get_time(-Stamp) is det"]
    fn get_time(m: &mut Machine, stamp: Cell) -> Result<bool> {
        m.store.unify_number(stamp, platform::unix_time().as_secs_f64())
    }

    /// Waits for this many Seconds, unless an interrupt or a time limit comes first.
    #[predicate = "sleep(+Seconds) is det"]
    fn sleep(m: &mut Machine, seconds: Seconds) -> Result<()> {
        ttyflush(m)?;
        let wanted = Duration::try_from_secs_f64(seconds.0.max(0.0)).unwrap_or(Duration::MAX);
        let start = Instant::now();
        while let Some(left) = wanted.checked_sub(start.elapsed())
            && !m.limits.notice_signals()
        {
            platform::sleep(left.min(NAP));
        }
        Ok(())
    }

    /// Date is the `date/9` of Stamp in Zone: `local`, `'UTC'`, or seconds west of Greenwich.
    #[predicate = "stamp_date_time(+Stamp, -Date, ?Zone) is det"]
    fn stamp_date_time(m: &mut Machine, stamp: Seconds, date: Cell, zone: Cell) -> Result<bool> {
        let (local, utc, none) = (m.store.atom("local"), m.store.atom("UTC"), Atom::MINUS.into());
        let (moment, cycles) = moment(stamp.0.floor())?;
        let [offset, name, summer] = match zone {
            _ if m.store.unify(zone, local)? => describe_local(m, moment)?,
            _ if zone == utc => [Cell::count(0), utc, none],
            _ => [zone, none, none],
        };
        let time = read_offset(m, offset)?.to_datetime(moment);
        let year = m.store.new_int(i64::from(time.year()) + cycles * CYCLE_YEARS)?;
        let [month, day, hour, minute] =
            [time.month(), time.day(), time.hour(), time.minute()].map(|n| Cell::count(n as usize));
        let second = m.store.new_float(f64::from(time.second()) + (stamp.0 - stamp.0.floor()))?;
        let fields = [year, month, day, hour, minute, second, offset, name, summer];
        let found = m.store.new_term("date", &fields)?;
        m.store.unify(date, found)
    }

    /// Stamp is the time of a `date/9` or `date/3`, whose fields may run over, as month 14 does.
    /// Without an offset the date is local, and gets its offset, zone and summer time filled in.
    #[predicate = "date_time_stamp(+Date, -Stamp) is det"]
    fn date_time_stamp(m: &mut Machine, date: Date, stamp: Cell) -> Result<bool> {
        if date.offset.is_none()
            && let Some(unknown) = date.zone_fields
        {
            for (field, value) in unknown.into_iter().zip(describe_local(m, moment(date.stamp)?.0)?)
            {
                if m.store.deref(field).is_var() {
                    m.store.unify(field, value)?;
                }
            }
        }
        m.store.unify_number(stamp, date.stamp)
    }

    /// Writes a stamp or a date to Output, as for format/3, with the directives of C's `strftime`.
    /// `%Nf` is N digits of the fraction of the second, and `%:z` an offset with a colon.
    #[predicate = "format_time(+Output, +Format, +Time) is det"]
    fn format_time(m: &mut Machine, output: Destination, format: Text, time: Cell) -> Result<bool> {
        let Date { stamp, offset, zone_fields } = match m.store.number(time) {
            Some(_) => Date { stamp: Seconds::read(m, time)?.0, offset: None, zone_fields: None },
            None => Date::read(m, time)?,
        };
        let zone = offset.map_or_else(|| local_zone(m), TimeZone::fixed);
        let name =
            zone_fields.and_then(|[_, name, _]| name.as_atom()).filter(|&n| n != Atom::MINUS);
        let text = show(&format.0, stamp, zone, name.map(|name| m.store.name(name).as_str()))?;
        output.send(m, &text)
    }

    /// The same as format_time/3: the names of days and months are always those of Locale `posix`.
    #[predicate = "format_time(+Output, +Format, +Time, +Locale) is det"]
    fn format_time_in(
        m: &mut Machine,
        output: Destination,
        format: Text,
        time: Cell,
        locale: Atom,
    ) -> Result<bool> {
        match m.store.name(locale).as_str() {
            "posix" | "current" => format_time(m, output, format, time),
            _ => Err(Error::domain("locale", locale)),
        }
    }
);

/// Any number, as a float.
pub struct Seconds(pub f64);

impl Argument for Seconds {
    fn read(m: &mut Machine, term: Cell) -> Result<Seconds> {
        Ok(Seconds(match m.store.number(term).ok_or_else(|| Error::expected("float", term))? {
            Number::Int(value) => value as f64,
            Number::Big(value) => value.to_f64().value(),
            Number::Rational(value) => value.to_f64().value(),
            Number::Float(value) => value,
        }))
    }
}

struct Date {
    stamp: f64,
    /// `None` for local time.
    offset: Option<Offset>,
    /// The last three arguments of a `date/9`.
    zone_fields: Option<[Cell; 3]>,
}

impl Argument for Date {
    fn read(m: &mut Machine, term: Cell) -> Result<Date> {
        let (name, zero) = (m.store.atoms.intern("date"), Cell::count(0));
        let (fields, zone_fields) =
            match (m.store.unpack(term, name), m.store.unpack::<9>(term, name)) {
                (Some([year, month, day]), _) => ([year, month, day, zero, zero, zero], None),
                (_, Some([fields @ .., offset, zone, summer])) => {
                    (fields, Some([offset, zone, summer]))
                }
                _ => return Err(Error::expected("time", term)),
            };
        let wall_clock = wall_clock(m, fields)?;
        let offset = match zone_fields {
            Some([offset, ..]) if !offset.is_var() => Some(read_offset(m, offset)?),
            Some([_, zone, _]) if zone == m.store.atom("UTC") => Some(Offset::UTC),
            _ => None,
        };
        let east = match offset {
            Some(offset) => offset,
            None => {
                let (zone, time) = (local_zone(m), Offset::UTC.to_datetime(moment(wall_clock)?.0));
                let meant = zone.to_timestamp(time).map_err(out_of_range)?;
                let ahead = time.duration_since(Offset::UTC.to_datetime(meant));
                Offset::from_seconds(ahead.as_secs() as i32).map_err(out_of_range)?
            }
        };
        Ok(Date { stamp: wall_clock - f64::from(east.seconds()), offset, zone_fields })
    }
}

/// The stamp that a date and time would have in UTC. Unbound fields have their least value.
fn wall_clock(m: &mut Machine, [year, month, day, hour, minute, second]: [Cell; 6]) -> Result<f64> {
    let year = i128::from(i64::read(m, year)?);
    let mut field = |cell, least| Ok::<_, Error>(Option::<i64>::read(m, cell)?.unwrap_or(least));
    let months = year * 12 + i128::from(field(month, 1)?) - 1;
    let rest = (field(day, 1)? as f64 - 1.0) * DAY_SECONDS
        + field(hour, 0)? as f64 * 3600.0
        + field(minute, 0)? as f64 * 60.0
        + Option::<Seconds>::read(m, second)?.map_or(0.0, |second| second.0);
    let cycle = i128::from(CYCLE_YEARS) * 12;
    let (cycles, months) = (months.div_euclid(cycle), months.rem_euclid(cycle));
    let start = DateTime::new((months / 12) as i16, (months % 12 + 1) as i8, 1, 0, 0, 0, 0)
        .and_then(|start| Offset::UTC.to_timestamp(start))
        .map_err(out_of_range)?;
    Ok(cycles as f64 * CYCLE_SECONDS + start.as_second() as f64 + rest)
}

/// The whole second of `stamp`, moved into range by this many cycles of the calendar.
fn moment(stamp: f64) -> Result<(Timestamp, i64)> {
    // Beyond this, a float does not tell seconds apart.
    if stamp.is_nan() || stamp.abs() > 2f64.powi(53) {
        return Err(out_of_range(()));
    }
    let cycles = (stamp / CYCLE_SECONDS).trunc();
    let cycles = cycles - cycles.clamp(-18.0, 18.0);
    let moment = Timestamp::from_second((stamp - cycles * CYCLE_SECONDS).floor() as i64);
    Ok((moment.map_err(out_of_range)?, cycles as i64))
}

fn out_of_range<Cause>(_: Cause) -> Error {
    Error::representation("time")
}

fn read_offset(m: &mut Machine, west: Cell) -> Result<Offset> {
    let east = i32::try_from(i64::read(m, west)?.saturating_neg()).ok();
    east.and_then(|east| Offset::from_seconds(east).ok())
        .ok_or_else(|| Error::domain("timezone", west))
}

/// A program that may not look at its host lives in UTC.
fn local_zone(m: &mut Machine) -> TimeZone {
    let Ok(host) = Host::access(m, "environment", "TZ") else { return TimeZone::UTC };
    let name = host.variable("TZ");
    TimeZone::try_system_with_tz_env(name.as_ref().map(|name| name.as_encoded_bytes()))
        .unwrap_or(TimeZone::UTC)
}

/// The offset, the zone's name, and whether it is summer time.
fn describe_local(m: &mut Machine, moment: Timestamp) -> Result<[Cell; 3]> {
    let zone = local_zone(m);
    let info = zone.to_offset_info(moment);
    let west = m.store.new_int((-info.offset().seconds()).into())?;
    Ok([west, m.store.atom(info.abbreviation()), info.dst().is_dst().into()])
}

/// The text for `format_time/3`. `name` is that of the zone, if the date gives one.
fn show(format: &str, stamp: f64, zone: TimeZone, name: Option<&str>) -> Result<String> {
    let (moment, cycles) = moment(stamp)?;
    let zoned = moment.to_zoned_datetime(zone);
    let (time, year) =
        (BrokenDownTime::from(&zoned), i64::from(zoned.year()) + cycles * CYCLE_YEARS);
    let plain = |directives: &str| {
        time.to_string(directives).map_err(|_| Error::domain("format_time_directive", directives))
    };
    let mut text = String::new();
    let mut rest = format;
    while let Some(start) = rest.find('%') {
        text.push_str(&rest[..start]);
        let after = rest[start + 1..].trim_start_matches(|c| "0123456789:EO-_^".contains(c));
        let flags = rest[start + 1..rest.len() - after.len()].trim_end_matches(['E', 'O']);
        let mut chars = after.chars();
        let letter = chars.next().unwrap_or(' ');
        text += &match (letter, name) {
            ('c' | '+', _) => format!("{} {year}", plain("%a %b %e %T")?),
            ('x' | 'D', _) => format!("{}{:02}", plain("%m/%d/")?, year.rem_euclid(100)),
            ('X', _) => plain("%T")?,
            ('r', _) => plain("%I:%M:%S %p")?,
            ('F', _) => format!("{year}{}", plain("-%m-%d")?),
            ('Y', _) => year.to_string(),
            ('y', _) => format!("{:02}", year.rem_euclid(100)),
            ('s', _) => stamp.floor().to_string(),
            ('Z', Some(name)) => name.into(),
            ('f', _) => {
                let digits = flags.parse::<u8>().unwrap_or(6).into();
                let fraction = format!("{:.digits$}", stamp - stamp.floor());
                // Rounding must not carry into the second.
                fraction.strip_prefix("0.").map_or_else(|| "9".repeat(digits), String::from)
            }
            _ => plain(&format!("%{flags}{letter}"))?,
        };
        rest = chars.as_str();
    }
    Ok(text + rest)
}
