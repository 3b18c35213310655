dimension: fluid-resistance
description: Pressure drop per volume flow.
standard: PASCAL_SECOND_PER_CUBIC_METER
units:
  PASCAL_SECOND_PER_CUBIC_METER:
    symbol: Pa·s/m³
    names: [pascal second per cubic meter, pascal seconds per cubic meter]
    equals: PASCAL * SECOND / CUBIC_METER
  WOOD_UNIT:
    symbol: WU
    names: [Wood unit, Wood units]
    equals: MILLIMETER_OF_MERCURY * MINUTE / LITER
