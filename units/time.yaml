dimension: time
description: Duration. The year is the Julian year of 365.25 days, and the month a twelfth of it.
standard: SECOND
best:
  metric: [NANOSECOND, MICROSECOND, MILLISECOND, SECOND, MINUTE, HOUR, DAY, YEAR]
units:
  SECOND:
    symbol: s
    aliases: [sec, secs]
    prefixes: [atto, femto, pico, nano, kilo]
  MILLISECOND:
    symbol: ms
    aliases: [msec, msecs, millis]
    equals: SECOND / 1000
  MICROSECOND:
    symbol: µs
    aliases: [µsec]
    equals: 1e-6 SECOND
  MINUTE:
    symbol: min
    aliases: [mins]
    informal: [m]
    equals: 60 SECOND
  HOUR:
    symbol: h
    aliases: [hr, hrs]
    equals: 60 MINUTE
  DAY:
    symbol: d
    equals: 24 HOUR
  WEEK:
    symbol: wk
    aliases: [wks]
    informal: [w]
    equals: 7 DAY
  FORTNIGHT:
    equals: 14 DAY
  MONTH:
    symbol: mo
    aliases: [mos]
    equals: YEAR / 12
  QUARTER:
    symbol: qtr
    equals: YEAR / 4
  YEAR:
    symbol: yr
    aliases: [a, y, yrs, Julian year, Julian years]
    equals: 365.25 DAY
  DECADE:
    equals: 10 YEAR
  CENTURY:
    names: [century, centuries]
    equals: 100 YEAR
  MILLENNIUM:
    symbol: kyr
    names: [millennium, millennia]
    aliases: [ka]
    equals: 1000 YEAR
  MEGAYEAR:
    symbol: Myr
    aliases: [Ma]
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
