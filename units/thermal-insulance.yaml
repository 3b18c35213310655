dimension: thermal-insulance
description: Temperature difference per heat flux, the R-value.
standard: SQUARE_METER_KELVIN_PER_WATT
units:
  SQUARE_METER_KELVIN_PER_WATT:
    symbol: m²·K/W
    names: [square meter kelvin per watt, square meter kelvins per watt]
    aliases: [RSI, m²K/W]
    equals: SQUARE_METER * KELVIN / WATT
  R_VALUE:
    names: [R-value, R-values]
    equals: FOOT^2 * FAHRENHEIT * HOUR / BTU
    description: The US R-value.
  CLO:
    equals: 0.155 SQUARE_METER_KELVIN_PER_WATT
  TOG:
    equals: 0.1 SQUARE_METER_KELVIN_PER_WATT
