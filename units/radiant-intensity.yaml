dimension: radiant-intensity
description: Power per solid angle.
standard: WATT_PER_STERADIAN
units:
  WATT_PER_STERADIAN:
    symbol: W/sr
    names: [watt per steradian, watts per steradian]
    equals: WATT / STERADIAN
