dimension: force-rate
description: Change of force per time.
standard: NEWTON_PER_SECOND
units:
  NEWTON_PER_SECOND:
    symbol: N/s
    names: [newton per second, newtons per second]
    equals: NEWTON / SECOND
