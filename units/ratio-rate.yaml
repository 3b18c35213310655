dimension: ratio-rate
description: Change of a ratio per time, such as a strain rate.
standard: RECIPROCAL_SECOND
units:
  RECIPROCAL_SECOND:
    symbol: s⁻¹
    equals: 1 / SECOND
  PERCENT_PER_SECOND:
    symbol: "%/s"
    names: [percent per second, percent per second]
    equals: PERCENT / SECOND
    codes: { cldr: percent-per-second }
