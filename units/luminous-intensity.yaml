dimension: luminous-intensity
description: Light per solid angle.
standard: CANDELA
units:
  CANDELA:
    symbol: cd
    prefixes: [milli]
