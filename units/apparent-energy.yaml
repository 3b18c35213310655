dimension: apparent-energy
description: Apparent power over time.
standard: VOLT_AMPERE_SECOND
kind: { power: apparent }
units:
  VOLT_AMPERE_SECOND:
    symbol: VA·s
    names: [volt-ampere second, volt-ampere seconds]
    equals: VOLT * AMPERE * SECOND
  VOLT_AMPERE_HOUR:
    symbol: VAh
    names: [volt-ampere hour, volt-ampere hours]
    equals: VOLT * AMPERE * HOUR
    prefixes: [kilo, mega]
amend:
  MEGAVOLT_AMPERE_HOUR: { informal: [mvah] }
