dimension: speed
description: Distance per time.
standard: METER_PER_SECOND
best:
  metric: [KILOMETER_PER_HOUR]
  us: [MILE_PER_HOUR]
units:
  METER_PER_SECOND:
    symbol: m/s
    names: [meter per second, meters per second]
    equals: METER / SECOND
  MILLIMETER_PER_SECOND:
    symbol: mm/s
    names: [millimeter per second, millimeters per second]
    equals: MILLIMETER / SECOND
  CENTIMETER_PER_SECOND:
    symbol: cm/s
    names: [centimeter per second, centimeters per second]
    equals: CENTIMETER / SECOND
  KILOMETER_PER_SECOND:
    symbol: km/s
    names: [kilometer per second, kilometers per second]
    equals: KILOMETER / SECOND
  METER_PER_MINUTE:
    symbol: m/min
    names: [meter per minute, meters per minute]
    equals: METER / MINUTE
  MILLIMETER_PER_HOUR:
    symbol: mm/h
    names: [millimeter per hour, millimeters per hour]
    equals: MILLIMETER / HOUR
  KILOMETER_PER_HOUR:
    symbol: km/h
    names: [kilometer per hour, kilometers per hour]
    aliases: [kph, kmh]
    equals: KILOMETER / HOUR
  MILE_PER_HOUR:
    symbol: mph
    names: [mile per hour, miles per hour]
    aliases: [mi/h]
    equals: MILE / HOUR
  FOOT_PER_SECOND:
    symbol: ft/s
    names: [foot per second, feet per second]
    aliases: [fps]
    equals: FOOT / SECOND
  FOOT_PER_MINUTE:
    symbol: ft/min
    names: [foot per minute, feet per minute]
    aliases: [fpm]
    equals: FOOT / MINUTE
  INCH_PER_SECOND:
    symbol: in/s
    names: [inch per second, inches per second]
    aliases: [ips]
    equals: INCH / SECOND
  KNOT:
    symbol: kn
    aliases: [kt, kts]
    equals: NAUTICAL_MILE / HOUR
  SPEED_OF_LIGHT:
    symbol: c
    names: [speed of light, times the speed of light]
    equals: 299792458 METER_PER_SECOND
