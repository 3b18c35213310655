dimension: heat-transfer-coefficient
description: Heat flux per temperature difference, the U-value.
standard: WATT_PER_SQUARE_METER_KELVIN
units:
  WATT_PER_SQUARE_METER_KELVIN:
    symbol: W/(m²·K)
    names: [watt per square meter kelvin, watts per square meter kelvin]
    equals: WATT / (SQUARE_METER * KELVIN)
  BTU_PER_HOUR_SQUARE_FOOT_FAHRENHEIT:
    symbol: Btu/(h·ft²·°F)
    names: [Btu per hour square foot degree Fahrenheit, Btu per hour square foot degree Fahrenheit]
    equals: BTU / (HOUR * SQUARE_FOOT * FAHRENHEIT)
