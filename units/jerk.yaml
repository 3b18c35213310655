dimension: jerk
description: Change of acceleration per time.
standard: METER_PER_SECOND_CUBED
units:
  METER_PER_SECOND_CUBED:
    symbol: m/s³
    names: [meter per second cubed, meters per second cubed]
    equals: METER / SECOND^3
