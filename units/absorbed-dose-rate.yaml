dimension: absorbed-dose-rate
description: Absorbed dose per time.
standard: GRAY_PER_SECOND
units:
  GRAY_PER_SECOND:
    symbol: Gy/s
    names: [gray per second, grays per second]
    equals: GRAY / SECOND
