dimension: volume-per-length
description: The capacity of a pipe or a bore.
standard: CUBIC_METER_PER_METER
units:
  CUBIC_METER_PER_METER:
    symbol: m³/m
    names: [cubic meter per meter, cubic meters per meter]
    equals: CUBIC_METER / METER
