dimension: heat-flux
description: "Power per area: heat flux, irradiance and sound intensity."
standard: WATT_PER_SQUARE_METER
units:
  WATT_PER_SQUARE_METER:
    symbol: W/m²
    names: [watt per square meter, watts per square meter]
    equals: WATT / SQUARE_METER
    prefixes: [milli, kilo]
  WATT_PER_SQUARE_CENTIMETER:
    symbol: W/cm²
    names: [watt per square centimeter, watts per square centimeter]
    equals: WATT / SQUARE_CENTIMETER
    prefixes: [micro, milli]
  BTU_PER_HOUR_SQUARE_FOOT:
    symbol: Btu/(h·ft²)
    names: [Btu per hour square foot, Btu per hour square foot]
    equals: BTU / (HOUR * SQUARE_FOOT)
