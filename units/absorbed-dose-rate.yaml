dimension: absorbed-dose-rate
description: Absorbed dose per time.
standard: GRAY_PER_SECOND
kind: { dose: absorbed }
units:
  GRAY_PER_SECOND:
    symbol: Gy/s
    names: [gray per second, grays per second]
    equals: GRAY / SECOND
  GRAY_PER_HOUR:
    symbol: Gy/h
    names: [gray per hour, grays per hour]
    equals: GRAY / HOUR
    prefixes: [nano, micro, milli]
    yields: true
