dimension: voltage
description: Electric potential, AC or DC.
standard: VOLT
traits: [infix, pairs]
best:
  metric: [NANOVOLT, MICROVOLT, MILLIVOLT, VOLT, KILOVOLT, MEGAVOLT]
units:
  VOLT:
    symbol: V
    informal: [VAC, VDC, Vac, Vdc]
    equals: WATT / AMPERE
    prefixes: [pico, nano, micro, milli, kilo, mega]
  ABVOLT:
    symbol: abV
    equals: 1e-8 VOLT
  STATVOLT:
    symbol: statV
    equals: ERG / STATCOULOMB
  DECIBEL_VOLT:
    symbol: dBV
    names: [decibel-volt, decibel-volts]
    equals: VOLT
    log: { base: 10, multiplier: 20 }
  DECIBEL_MILLIVOLT:
    symbol: dBmV
    names: [decibel-millivolt, decibel-millivolts]
    equals: MILLIVOLT
    log: { base: 10, multiplier: 20 }
  DECIBEL_MICROVOLT:
    symbol: dBµV
    names: [decibel-microvolt, decibel-microvolts]
    equals: MICROVOLT
    log: { base: 10, multiplier: 20 }
  DECIBEL_UNLOADED:
    symbol: dBu
    names: [decibel unloaded, decibels unloaded]
    equals: 0.7745966692414833770358530799564799221666 VOLT
    log: { base: 10, multiplier: 20 }
    description: The reference puts 1 mW into 600 Ω. It is the square root of 0.6 V², here to 40 decimals.
