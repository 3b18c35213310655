dimension: mass-flux
description: Mass flow per area.
standard: KILOGRAM_PER_SQUARE_METER_SECOND
units:
  KILOGRAM_PER_SQUARE_METER_SECOND:
    symbol: kg/(m²·s)
    names: [kilogram per square meter second, kilograms per square meter second]
    equals: KILOGRAM / (SQUARE_METER * SECOND)
