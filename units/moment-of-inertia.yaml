dimension: moment-of-inertia
description: Mass moment of inertia.
standard: KILOGRAM_SQUARE_METER
units:
  KILOGRAM_SQUARE_METER:
    symbol: kg·m²
    equals: KILOGRAM * SQUARE_METER
  POUND_SQUARE_FOOT:
    symbol: lb·ft²
    names: [pound square foot, pound square feet]
    equals: POUND * SQUARE_FOOT
