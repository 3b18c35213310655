dimension: amount-of-substance
description: A count of particles, in moles.
standard: MOLE
best:
  metric: [PICOMOLE, NANOMOLE, MICROMOLE, MILLIMOLE, MOLE, KILOMOLE]
units:
  MOLE:
    symbol: mol
    prefixes: [femto, pico, nano, micro, milli, centi, deci, kilo, mega]
  POUND_MOLE:
    symbol: lbmol
    names: [pound-mole, pound-moles]
    equals: MOLE * POUND / GRAM
