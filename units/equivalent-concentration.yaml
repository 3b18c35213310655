dimension: equivalent-concentration
description: Chemical equivalents per volume.
standard: EQUIVALENT_PER_LITER
units:
  EQUIVALENT_PER_LITER:
    symbol: Eq/L
    names: [equivalent per liter, equivalents per liter]
    equals: EQUIVALENT / LITER
    prefixes: [milli]
    yields: true
