dimension: radiance
description: Power per solid angle and area.
standard: WATT_PER_SQUARE_METER_STERADIAN
units:
  WATT_PER_SQUARE_METER_STERADIAN:
    symbol: W/(m²·sr)
    names: [watt per square meter steradian, watts per square meter steradian]
    equals: WATT / (SQUARE_METER * STERADIAN)
