dimension: fluidity
description: The inverse of dynamic viscosity.
standard: RECIPROCAL_PASCAL_SECOND
units:
  RECIPROCAL_PASCAL_SECOND:
    symbol: Pa⁻¹·s⁻¹
    equals: 1 / PASCAL_SECOND
  RHE:
    equals: 1 / POISE
