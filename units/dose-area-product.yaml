dimension: dose-area-product
description: Absorbed dose times the area exposed.
standard: GRAY_SQUARE_METER
kind: { dose: absorbed }
units:
  GRAY_SQUARE_METER:
    symbol: Gy·m²
    equals: GRAY * SQUARE_METER
  GRAY_SQUARE_CENTIMETER:
    symbol: Gy·cm²
    equals: GRAY * SQUARE_CENTIMETER
    prefixes: [milli, centi]
