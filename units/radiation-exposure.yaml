dimension: radiation-exposure
description: Charge freed by radiation per mass of air.
standard: COULOMB_PER_KILOGRAM
units:
  COULOMB_PER_KILOGRAM:
    symbol: C/kg
    names: [coulomb per kilogram, coulombs per kilogram]
    equals: COULOMB / KILOGRAM
  ROENTGEN:
    symbol: R
    equals: 2.58e-4 COULOMB_PER_KILOGRAM
    prefixes: [micro, milli]
