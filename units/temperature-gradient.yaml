dimension: temperature-gradient
description: Temperature difference per length.
standard: KELVIN_PER_METER
units:
  KELVIN_PER_METER:
    symbol: K/m
    names: [kelvin per meter, kelvins per meter]
    equals: KELVIN / METER
