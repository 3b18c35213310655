dimension: magnetic-flux
description: Flux density over an area.
standard: WEBER
best:
  metric: [MICROWEBER, MILLIWEBER, WEBER]
units:
  WEBER:
    symbol: Wb
    equals: VOLT * SECOND
    prefixes: [micro, milli]
  MAXWELL:
    symbol: Mx
    equals: 1e-8 WEBER
  UNIT_POLE:
    equals: 4 pi MAXWELL
