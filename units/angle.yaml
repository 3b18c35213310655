dimension: angle
description: Plane angle. It is a base dimension, so rad/s is not Hz.
standard: RADIAN
best:
  metric: [ARCSECOND, ARCMINUTE, DEGREE]
traits: [sides, compass]
units:
  RADIAN:
    symbol: rad
    prefixes: [nano, micro, milli]
  DEGREE:
    symbol: °
    aliases: [deg, degs]
    equals: pi/180 RADIAN
    subunit: ARCMINUTE
    codes: { cldr: degree }
  ARCMINUTE:
    symbol: ′
    aliases: [arcmin, MOA]
    informal: ["'"]
    equals: DEGREE / 60
    subunit: ARCSECOND
  ARCSECOND:
    symbol: ″
    aliases: [arcsec]
    informal: ['"']
    equals: ARCMINUTE / 60
  MILLIARCSECOND:
    symbol: mas
    equals: ARCSECOND / 1000
  MICROARCSECOND:
    symbol: µas
    equals: 1e-6 ARCSECOND
  REVOLUTION:
    symbol: rev
    aliases: [r, turn, turns]
    equals: 2 pi RADIAN
  GRADIAN:
    symbol: gon
    aliases: [grad, grads]
    equals: REVOLUTION / 400
  NATO_MIL:
    names: [NATO mil, NATO mils]
    aliases: [mil, mils]
    equals: REVOLUTION / 6400
