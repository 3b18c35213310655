dimension: conductance
description: Conductance, susceptance and admittance.
standard: SIEMENS
best:
  metric: [NANOSIEMENS, MICROSIEMENS, MILLISIEMENS, SIEMENS]
units:
  SIEMENS:
    symbol: S
    names: [siemens, siemens]
    aliases: [℧]
    equals: AMPERE / VOLT
    prefixes: [pico, nano, micro, milli, kilo, mega]
  MHO:
    symbol: mho
    equals: SIEMENS
    prefixes: [micro, milli]
  ABMHO:
    equals: 1 / ABOHM
  STATMHO:
    equals: 1 / STATOHM
