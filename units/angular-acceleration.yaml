dimension: angular-acceleration
description: Change of angular speed per time.
standard: RADIAN_PER_SECOND_SQUARED
units:
  RADIAN_PER_SECOND_SQUARED:
    symbol: rad/s²
    names: [radian per second squared, radians per second squared]
    equals: RADIAN / SECOND^2
