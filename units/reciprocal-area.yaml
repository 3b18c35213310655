dimension: reciprocal-area
description: A count per area.
standard: RECIPROCAL_SQUARE_METER
units:
  RECIPROCAL_SQUARE_METER:
    symbol: m⁻²
    equals: 1 / METER^2
