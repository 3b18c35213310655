dimension: spectral-flux-density
description: Power per area and frequency.
standard: WATT_PER_SQUARE_METER_HERTZ
units:
  WATT_PER_SQUARE_METER_HERTZ:
    symbol: W/(m²·Hz)
    names: [watt per square meter hertz, watts per square meter hertz]
    equals: WATT / (SQUARE_METER * HERTZ)
  JANSKY:
    symbol: Jy
    names: [jansky, janskys]
    equals: 1e-26 WATT_PER_SQUARE_METER_HERTZ
    prefixes: [micro, milli]
