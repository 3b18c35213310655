dimension: compressibility
description: Relative change of volume per pressure.
standard: RECIPROCAL_PASCAL
units:
  RECIPROCAL_PASCAL:
    symbol: Pa⁻¹
    equals: 1 / PASCAL
