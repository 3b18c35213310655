dimension: pressure-rate
description: Change of pressure per time.
standard: PASCAL_PER_SECOND
units:
  PASCAL_PER_SECOND:
    symbol: Pa/s
    names: [pascal per second, pascals per second]
    equals: PASCAL / SECOND
