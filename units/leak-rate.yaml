dimension: leak-rate
description: Gas throughput, as pressure times volume per time.
standard: PASCAL_CUBIC_METER_PER_SECOND
units:
  PASCAL_CUBIC_METER_PER_SECOND:
    symbol: Pa·m³/s
    names: [pascal cubic meter per second, pascal cubic meters per second]
    equals: PASCAL * CUBIC_METER / SECOND
  MILLIBAR_LITER_PER_SECOND:
    symbol: mbar·L/s
    names: [millibar liter per second, millibar liters per second]
    equals: MILLIBAR * LITER / SECOND
