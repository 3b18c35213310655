dimension: thermal-expansion
description: Relative change of size per temperature difference.
standard: RECIPROCAL_KELVIN
units:
  RECIPROCAL_KELVIN:
    symbol: K⁻¹
    equals: 1 / KELVIN
