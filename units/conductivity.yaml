dimension: conductivity
description: The inverse of resistivity.
standard: SIEMENS_PER_METER
units:
  SIEMENS_PER_METER:
    symbol: S/m
    names: [siemens per meter, siemens per meter]
    equals: SIEMENS / METER
    prefixes: [milli, deci, mega]
  SIEMENS_PER_CENTIMETER:
    symbol: S/cm
    names: [siemens per centimeter, siemens per centimeter]
    equals: SIEMENS / CENTIMETER
    prefixes: [micro, milli]
