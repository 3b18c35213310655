dimension: electric-charge
description: Current over time.
standard: COULOMB
best:
  metric: [PICOCOULOMB, NANOCOULOMB, MICROCOULOMB, MILLICOULOMB, COULOMB, KILOCOULOMB]
  battery: [MILLIAMPERE_HOUR, AMPERE_HOUR]
units:
  COULOMB:
    symbol: C
    equals: AMPERE * SECOND
    prefixes: [femto, pico, nano, micro, milli, kilo]
  AMPERE_HOUR:
    symbol: Ah
    names: [ampere-hour, ampere-hours]
    aliases: [A-h, amp hour, amp hours]
    equals: AMPERE * HOUR
    prefixes: [micro, milli, kilo]
  ELEMENTARY_CHARGE:
    symbol: e
    equals: 1.602176634e-19 COULOMB
  FARADAY:
    equals: 6.02214076e23 ELEMENTARY_CHARGE
  ABCOULOMB:
    symbol: abC
    equals: 10 COULOMB
  STATCOULOMB:
    symbol: statC
    aliases: [Fr, franklin]
    equals: COULOMB * METER_PER_SECOND / (10 SPEED_OF_LIGHT)
amend:
  MILLIAMPERE_HOUR: { informal: [Mah] }
