dimension: acceleration
description: Change of speed per time.
standard: METER_PER_SECOND_SQUARED
units:
  METER_PER_SECOND_SQUARED:
    symbol: m/s²
    names: [meter per second squared, meters per second squared]
    equals: METER / SECOND^2
  FOOT_PER_SECOND_SQUARED:
    symbol: ft/s²
    names: [foot per second squared, feet per second squared]
    equals: FOOT / SECOND^2
  STANDARD_GRAVITY:
    symbol: g₀
    names: [standard gravity, standard gravities]
    aliases: [g, gn, g-force]
    equals: 9.80665 METER_PER_SECOND_SQUARED
  GALILEO:
    symbol: Gal
    equals: CENTIMETER / SECOND^2
    prefixes: [micro, milli]
