dimension: specific-power
description: Power per mass.
standard: WATT_PER_KILOGRAM
units:
  WATT_PER_KILOGRAM:
    symbol: W/kg
    names: [watt per kilogram, watts per kilogram]
    equals: WATT / KILOGRAM
