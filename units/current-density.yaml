dimension: current-density
description: Current per area.
standard: AMPERE_PER_SQUARE_METER
units:
  AMPERE_PER_SQUARE_METER:
    symbol: A/m²
    names: [ampere per square meter, amperes per square meter]
    equals: AMPERE / SQUARE_METER
  AMPERE_PER_SQUARE_MILLIMETER:
    symbol: A/mm²
    names: [ampere per square millimeter, amperes per square millimeter]
    equals: AMPERE / SQUARE_MILLIMETER
