dimension: equivalent-dose-rate
description: Equivalent dose per time.
standard: SIEVERT_PER_SECOND
kind: { dose: equivalent }
units:
  SIEVERT_PER_SECOND:
    symbol: Sv/s
    names: [sievert per second, sieverts per second]
    equals: SIEVERT / SECOND
  SIEVERT_PER_HOUR:
    symbol: Sv/h
    names: [sievert per hour, sieverts per hour]
    equals: SIEVERT / HOUR
    prefixes: [nano, micro, milli]
