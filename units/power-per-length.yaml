dimension: power-per-length
description: Heat flow or power along a line.
standard: WATT_PER_METER
units:
  WATT_PER_METER:
    symbol: W/m
    names: [watt per meter, watts per meter]
    equals: WATT / METER
