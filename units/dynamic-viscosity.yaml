dimension: dynamic-viscosity
description: Resistance to shear.
standard: PASCAL_SECOND
best:
  metric: [MICROPASCAL_SECOND, MILLIPASCAL_SECOND, PASCAL_SECOND]
units:
  PASCAL_SECOND:
    symbol: Pa·s
    equals: PASCAL * SECOND
    prefixes: [micro, milli]
  POISE:
    symbol: P
    names: [poise, poise]
    equals: DYNE * SECOND / CENTIMETER^2
    prefixes: [milli, centi]
  REYN:
    equals: PSI * SECOND
