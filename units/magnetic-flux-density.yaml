dimension: magnetic-flux-density
description: The B field.
standard: TESLA
best:
  metric: [NANOTESLA, MICROTESLA, MILLITESLA, TESLA]
units:
  TESLA:
    symbol: T
    equals: WEBER / METER^2
    prefixes: [pico, nano, micro, milli]
  GAUSS:
    symbol: G
    names: [gauss, gauss]
    equals: 1e-4 TESLA
    prefixes: [micro, milli, kilo]
  GAMMA:
    symbol: γ
    equals: NANOTESLA
