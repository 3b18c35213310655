dimension: apparent-power
description: Voltage times current in an AC circuit.
standard: VOLT_AMPERE
kind: { power: apparent }
best:
  metric: [VOLT_AMPERE, KILOVOLT_AMPERE, MEGAVOLT_AMPERE]
units:
  VOLT_AMPERE:
    symbol: VA
    names: [volt-ampere, volt-amperes]
    equals: VOLT * AMPERE
    prefixes: [milli, kilo, mega, giga]
