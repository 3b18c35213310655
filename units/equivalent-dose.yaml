dimension: equivalent-dose
description: Absorbed dose weighted for its harm.
standard: SIEVERT
kind: { dose: equivalent }
best:
  metric: [NANOSIEVERT, MICROSIEVERT, MILLISIEVERT, SIEVERT]
  us: [MILLIREM, REM]
units:
  SIEVERT:
    symbol: Sv
    equals: JOULE / KILOGRAM
    prefixes: [nano, micro, milli]
  REM:
    symbol: rem
    equals: SIEVERT / 100
    prefixes: [micro, milli]
