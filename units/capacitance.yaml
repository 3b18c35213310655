dimension: capacitance
description: Charge per voltage.
standard: FARAD
traits: [infix]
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
amend:
  PICOFARAD: { informal: [p] }
  NANOFARAD: { informal: [n] }
  MICROFARAD: { informal: [u, µ] }
