dimension: inductance
description: Magnetic flux per current.
standard: HENRY
traits: [infix]
best:
  metric: [NANOHENRY, MICROHENRY, MILLIHENRY, HENRY]
units:
  HENRY:
    symbol: H
    names: [henry, henries]
    equals: WEBER / AMPERE
    prefixes: [pico, nano, micro, milli]
  ABHENRY:
    symbol: abH
    names: [abhenry, abhenries]
    equals: ABOHM * SECOND
  STATHENRY:
    symbol: statH
    names: [stathenry, stathenries]
    equals: STATOHM * SECOND
amend:
  NANOHENRY: { informal: [n] }
  MICROHENRY: { informal: [u, µ] }
