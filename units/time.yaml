dimension: time
description: Duration. The year is the Julian year of 365.25 days, and the month a twelfth of it.
standard: SECOND
homographs: [a]
traits: [link]
best:
  metric: [NANOSECOND, MICROSECOND, MILLISECOND, SECOND, MINUTE, HOUR, DAY, YEAR]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [DAY, HOUR, MINUTE, SECOND, MILLISECOND, MICROSECOND, NANOSECOND]
  media:
    default: [{ unit: [MINUTE, SECOND] }, SECOND]
  person-age:
    default: [{ unit: YEAR, from: 2.5 }, { unit: [YEAR, MONTH] }, MONTH]
units:
  SECOND:
    symbol: s
    aliases: [sec, secs]
    prefixes: [atto, femto, pico, nano, kilo]
    iso8601: TS
    codes: { cldr: second }
  MILLISECOND:
    symbol: ms
    aliases: [msec, msecs, millis]
    informal: [Msec]
    equals: SECOND / 1000
    codes: { cldr: millisecond }
  MICROSECOND:
    symbol: µs
    aliases: [µsec]
    equals: 1e-6 SECOND
    codes: { cldr: microsecond }
  MINUTE:
    symbol: min
    aliases: [mins]
    informal: [m]
    ambiguous: [M]
    equals: 60 SECOND
    subunit: SECOND
    iso8601: TM
    codes: { cldr: minute }
  HOUR:
    symbol: h
    aliases: [hr, hrs]
    equals: 60 MINUTE
    subunit: MINUTE
    iso8601: TH
    codes: { cldr: hour }
  DAY:
    symbol: d
    equals: 24 HOUR
    iso8601: D
    codes: { cldr: day }
  WEEK:
    symbol: wk
    aliases: [wks]
    informal: [w]
    equals: 7 DAY
    systems: [metric]
    iso8601: W
    codes: { cldr: week }
  FORTNIGHT:
    equals: 14 DAY
    systems: [metric]
  MONTH:
    symbol: mo
    aliases: [mos, mth, mths]
    ambiguous: [m, M]
    equals: YEAR / 12
    systems: [metric]
    iso8601: M
    codes: { cldr: month }
  QUARTER:
    symbol: qtr
    equals: YEAR / 4
    systems: [metric]
  YEAR:
    symbol: yr
    aliases: [a, y, yrs, Julian year, Julian years]
    equals: 365.25 DAY
    iso8601: Y
    codes: { cldr: year }
  DECADE:
    equals: 10 YEAR
    systems: [metric]
  CENTURY:
    names: [century, centuries]
    equals: 100 YEAR
    systems: [metric]
  MILLENNIUM:
    symbol: kyr
    names: [millennium, millennia]
    aliases: [ka]
    equals: 1000 YEAR
  MEGAYEAR:
    symbol: Myr
    aliases: [Ma]
    informal: [myr, ma]
    equals: 1e6 YEAR
  GIGAYEAR:
    symbol: Gyr
    aliases: [Ga]
    equals: 1e9 YEAR
  COMMON_YEAR:
    equals: 365 DAY
  GREGORIAN_YEAR:
    names: [Gregorian year, Gregorian years]
    equals: 365.2425 DAY
  TROPICAL_YEAR:
    equals: 365.24219 DAY
    exact: false
    source: UCUM, as shipped in @lhncbc/ucum-lhc 7
  SIDEREAL_YEAR:
    equals: 365.256360417 DAY
    exact: false
    source: GNU Units 2.22, definitions.units
  SIDEREAL_DAY:
    equals: 86164.09054 SECOND
    exact: false
    source: GNU Units 2.22, definitions.units
  SIDEREAL_HOUR:
    equals: SIDEREAL_DAY / 24
  SIDEREAL_MINUTE:
    equals: SIDEREAL_HOUR / 60
  SIDEREAL_SECOND:
    equals: SIDEREAL_MINUTE / 60
  SHAKE:
    equals: 10 NANOSECOND
amend:
  NANOSECOND: { codes: { cldr: nanosecond } }
