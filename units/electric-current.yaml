dimension: electric-current
description: Charge per time; also magnetomotive force.
standard: AMPERE
traits: [pairs]
best:
  metric: [PICOAMPERE, NANOAMPERE, MICROAMPERE, MILLIAMPERE, AMPERE, KILOAMPERE]
units:
  AMPERE:
    symbol: A
    aliases: [amp, amps]
    prefixes: [femto, pico, nano, micro, milli, kilo, mega]
  ABAMPERE:
    symbol: abA
    aliases: [Bi, biot]
    equals: 10 AMPERE
  STATAMPERE:
    symbol: statA
    equals: STATCOULOMB / SECOND
  GILBERT:
    symbol: Gi
    equals: 10 / (4 pi) * AMPERE
