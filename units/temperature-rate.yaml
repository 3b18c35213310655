dimension: temperature-rate
description: Change of temperature per time.
standard: KELVIN_PER_SECOND
units:
  KELVIN_PER_SECOND:
    symbol: K/s
    names: [kelvin per second, kelvins per second]
    equals: KELVIN / SECOND
