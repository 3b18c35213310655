dimension: kinematic-viscosity
description: Viscosity over density; also diffusivity.
standard: SQUARE_METER_PER_SECOND
units:
  SQUARE_METER_PER_SECOND:
    symbol: m²/s
    names: [square meter per second, square meters per second]
    equals: SQUARE_METER / SECOND
  STOKES:
    symbol: St
    names: [stokes, stokes]
    equals: CENTIMETER^2 / SECOND
    prefixes: [centi]
  SQUARE_FOOT_PER_SECOND:
    symbol: ft²/s
    names: [square foot per second, square feet per second]
    equals: SQUARE_FOOT / SECOND
