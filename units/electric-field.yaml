dimension: electric-field
description: Voltage per length.
standard: VOLT_PER_METER
units:
  VOLT_PER_METER:
    symbol: V/m
    names: [volt per meter, volts per meter]
    equals: VOLT / METER
    prefixes: [micro, milli, kilo, mega]
