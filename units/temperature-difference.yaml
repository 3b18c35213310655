dimension: temperature-difference
description: The gap between two temperatures.
standard: DELTA_KELVIN
traits: [differences]
best:
  metric: [DELTA_CELSIUS]
  us: [DELTA_FAHRENHEIT]
  imperial: [DELTA_FAHRENHEIT]
# The regions are those of the temperature itself.
usages:
  weather:
    default: [DELTA_CELSIUS]
    BS BZ KY PR PW US: [DELTA_FAHRENHEIT]
units:
  DELTA_KELVIN:
    symbol: ΔK
    aliases: [deltaK, Δ°K]
    equals: KELVIN
    systems: [metric]
  DELTA_CELSIUS:
    symbol: Δ°C
    names: [Celsius degree, Celsius degrees]
    aliases: [ΔC, deltaC, delta_degC]
    equals: DELTA_KELVIN
  DELTA_FAHRENHEIT:
    symbol: Δ°F
    names: [Fahrenheit degree, Fahrenheit degrees]
    aliases: [ΔF, deltaF, delta_degF]
    equals: 5/9 DELTA_KELVIN
  DELTA_RANKINE:
    symbol: Δ°R
    names: [Rankine degree, Rankine degrees]
    aliases: [deltaR]
    equals: 5/9 DELTA_KELVIN
