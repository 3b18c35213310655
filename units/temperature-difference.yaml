dimension: temperature-difference
description: The gap between two temperatures.
standard: DELTA_KELVIN
units:
  DELTA_KELVIN:
    symbol: ΔK
    aliases: [deltaK, Δ°K]
    equals: KELVIN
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
