dimension: magnetic-field-strength
description: The H field, and magnetization.
standard: AMPERE_PER_METER
units:
  AMPERE_PER_METER:
    symbol: A/m
    names: [ampere per meter, amperes per meter]
    equals: AMPERE / METER
    prefixes: [kilo]
  OERSTED:
    symbol: Oe
    equals: GILBERT / CENTIMETER
    prefixes: [kilo]
