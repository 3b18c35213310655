dimension: vapor-permeance
description: Water vapor flow per area and pressure difference.
standard: KILOGRAM_PER_PASCAL_SECOND_SQUARE_METER
units:
  KILOGRAM_PER_PASCAL_SECOND_SQUARE_METER:
    symbol: kg/(Pa·s·m²)
    names: [kilogram per pascal second square meter, kilograms per pascal second square meter]
    equals: KILOGRAM / (PASCAL * SECOND * SQUARE_METER)
  PERM:
    equals: GRAIN / (HOUR * FOOT^2 * INCH_OF_MERCURY)
    description: The US perm, at 0 °C.
  PERM_23C:
    symbol: perm (23 °C)
    names: [perm at 23 °C, perms at 23 °C]
    equals: 5.74525e-11 KILOGRAM_PER_PASCAL_SECOND_SQUARE_METER
    exact: false
    source: NIST SP 811, appendix B.8
