dimension: luminous-flux
description: Light from a source.
standard: LUMEN
units:
  LUMEN:
    symbol: lm
    equals: CANDELA * STERADIAN
