dimension: thermal-conductivity
description: Heat flow per length and temperature difference.
standard: WATT_PER_METER_KELVIN
units:
  WATT_PER_METER_KELVIN:
    symbol: W/(m·K)
    names: [watt per meter kelvin, watts per meter kelvin]
    aliases: [W/mK]
    equals: WATT / (METER * KELVIN)
  BTU_PER_HOUR_FOOT_FAHRENHEIT:
    symbol: Btu/(h·ft·°F)
    names: [Btu per hour foot degree Fahrenheit, Btu per hour foot degree Fahrenheit]
    equals: BTU / (HOUR * FOOT * FAHRENHEIT)
