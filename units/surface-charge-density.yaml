dimension: surface-charge-density
description: Charge per area; also electric flux density.
standard: COULOMB_PER_SQUARE_METER
units:
  COULOMB_PER_SQUARE_METER:
    symbol: C/m²
    names: [coulomb per square meter, coulombs per square meter]
    equals: COULOMB / SQUARE_METER
