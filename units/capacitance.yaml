dimension: capacitance
description: Charge per voltage.
standard: FARAD
best:
  metric: [PICOFARAD, NANOFARAD, MICROFARAD, MILLIFARAD, FARAD]
units:
  FARAD:
    symbol: F
    equals: COULOMB / VOLT
    prefixes: [femto, pico, nano, micro, milli]
  ABFARAD:
    symbol: abF
    equals: ABCOULOMB / ABVOLT
  STATFARAD:
    symbol: statF
    equals: STATCOULOMB / STATVOLT
