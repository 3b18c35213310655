dimension: electric-dipole-moment
description: Charge times separation.
standard: COULOMB_METER
units:
  COULOMB_METER:
    symbol: C·m
    equals: COULOMB * METER
  DEBYE:
    aliases: [D]
    equals: 1e-18 STATCOULOMB * CENTIMETER
