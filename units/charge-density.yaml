dimension: charge-density
description: Charge per volume.
standard: COULOMB_PER_CUBIC_METER
units:
  COULOMB_PER_CUBIC_METER:
    symbol: C/m³
    names: [coulomb per cubic meter, coulombs per cubic meter]
    equals: COULOMB / CUBIC_METER
