dimension: current-rate
description: Change of current per time.
standard: AMPERE_PER_SECOND
units:
  AMPERE_PER_SECOND:
    symbol: A/s
    names: [ampere per second, amperes per second]
    equals: AMPERE / SECOND
