dimension: molar-flow
description: Amount of substance per time.
standard: MOLE_PER_SECOND
units:
  MOLE_PER_SECOND:
    symbol: mol/s
    names: [mole per second, moles per second]
    equals: MOLE / SECOND
  KILOMOLE_PER_HOUR:
    symbol: kmol/h
    names: [kilomole per hour, kilomoles per hour]
    equals: KILOMOLE / HOUR
