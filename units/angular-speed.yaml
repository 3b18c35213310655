dimension: angular-speed
description: Angle per time.
standard: RADIAN_PER_SECOND
units:
  RADIAN_PER_SECOND:
    symbol: rad/s
    names: [radian per second, radians per second]
    equals: RADIAN / SECOND
  DEGREE_PER_SECOND:
    symbol: °/s
    names: [degree per second, degrees per second]
    aliases: [dps]
    equals: DEGREE / SECOND
    codes: { cldr: degree-per-second }
  REVOLUTION_PER_MINUTE:
    symbol: rpm
    names: [revolution per minute, revolutions per minute]
    aliases: [RPM]
    equals: REVOLUTION / MINUTE
  REVOLUTION_PER_SECOND:
    symbol: rps
    names: [revolution per second, revolutions per second]
    equals: REVOLUTION / SECOND
