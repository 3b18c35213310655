dimension: permittivity
description: Capacitance per length.
standard: FARAD_PER_METER
units:
  FARAD_PER_METER:
    symbol: F/m
    names: [farad per meter, farads per meter]
    equals: FARAD / METER
    prefixes: [pico]
