dimension: mass-flow
description: Mass per time.
standard: KILOGRAM_PER_SECOND
traits: [link]
units:
  KILOGRAM_PER_SECOND:
    symbol: kg/s
    names: [kilogram per second, kilograms per second]
    equals: KILOGRAM / SECOND
    codes: { cldr: kilogram-per-second }
  GRAM_PER_SECOND:
    symbol: g/s
    names: [gram per second, grams per second]
    equals: GRAM / SECOND
    codes: { cldr: gram-per-second }
  KILOGRAM_PER_HOUR:
    symbol: kg/h
    names: [kilogram per hour, kilograms per hour]
    equals: KILOGRAM / HOUR
    codes: { cldr: kilogram-per-hour }
  TONNE_PER_HOUR:
    symbol: t/h
    names: [tonne per hour, tonnes per hour]
    equals: TONNE / HOUR
  POUND_PER_HOUR:
    symbol: lb/h
    names: [pound per hour, pounds per hour]
    aliases: [pph]
    equals: POUND / HOUR
    codes: { cldr: pound-per-hour }
