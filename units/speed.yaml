dimension: speed
description: Distance per time.
standard: METER_PER_SECOND
traits: [link]
best:
  metric: [KILOMETER_PER_HOUR]
  us: [MILE_PER_HOUR]
  imperial: [MILE_PER_HOUR]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [KILOMETER_PER_HOUR]
    GB US: [MILE_PER_HOUR]
  rainfall:
    default: [MILLIMETER_PER_HOUR]
    BR: [CENTIMETER_PER_HOUR]
    US: [INCH_PER_HOUR]
  snowfall:
    default: [CENTIMETER_PER_HOUR]
    US: [INCH_PER_HOUR]
  wind:
    default: [KILOMETER_PER_HOUR]
    CN DK FI JP KR NO PL RU SE: [METER_PER_SECOND]
    GB US: [MILE_PER_HOUR]
units:
  METER_PER_SECOND:
    symbol: m/s
    names: [meter per second, meters per second]
    equals: METER / SECOND
    codes: { cldr: meter-per-second }
  MILLIMETER_PER_SECOND:
    symbol: mm/s
    names: [millimeter per second, millimeters per second]
    equals: MILLIMETER / SECOND
    codes: { cldr: millimeter-per-second }
  CENTIMETER_PER_SECOND:
    symbol: cm/s
    names: [centimeter per second, centimeters per second]
    equals: CENTIMETER / SECOND
    codes: { cldr: centimeter-per-second }
  KILOMETER_PER_SECOND:
    symbol: km/s
    names: [kilometer per second, kilometers per second]
    equals: KILOMETER / SECOND
    codes: { cldr: kilometer-per-second }
  METER_PER_MINUTE:
    symbol: m/min
    names: [meter per minute, meters per minute]
    equals: METER / MINUTE
    codes: { cldr: meter-per-minute }
  MILLIMETER_PER_HOUR:
    symbol: mm/h
    names: [millimeter per hour, millimeters per hour]
    equals: MILLIMETER / HOUR
    codes: { cldr: millimeter-per-hour }
  CENTIMETER_PER_HOUR:
    symbol: cm/h
    names: [centimeter per hour, centimeters per hour]
    equals: CENTIMETER / HOUR
    codes: { cldr: centimeter-per-hour }
    yields: true
  INCH_PER_HOUR:
    symbol: in/h
    names: [inch per hour, inches per hour]
    equals: INCH / HOUR
    codes: { cldr: inch-per-hour }
    yields: true
  KILOMETER_PER_HOUR:
    symbol: km/h
    names: [kilometer per hour, kilometers per hour]
    aliases: [kph, kmh, kmph]
    equals: KILOMETER / HOUR
    codes: { cldr: kilometer-per-hour }
  MILE_PER_HOUR:
    symbol: mph
    names: [mile per hour, miles per hour]
    aliases: [mi/h]
    equals: MILE / HOUR
    codes: { cldr: mile-per-hour }
  FOOT_PER_SECOND:
    symbol: ft/s
    names: [foot per second, feet per second]
    aliases: [fps]
    equals: FOOT / SECOND
    codes: { cldr: foot-per-second }
  FOOT_PER_MINUTE:
    symbol: ft/min
    names: [foot per minute, feet per minute]
    aliases: [fpm]
    equals: FOOT / MINUTE
    codes: { cldr: foot-per-minute }
  INCH_PER_SECOND:
    symbol: in/s
    names: [inch per second, inches per second]
    aliases: [ips]
    equals: INCH / SECOND
    codes: { cldr: inch-per-second }
  KNOT:
    symbol: kn
    aliases: [kt, kts]
    equals: NAUTICAL_MILE / HOUR
  SPEED_OF_LIGHT:
    symbol: c
    names: [speed of light, times the speed of light]
    equals: 299792458 METER_PER_SECOND
  MINUTE_PER_KILOMETER:
    symbol: min/km
    names: [minute per kilometer, minutes per kilometer]
    informal: [/km]
    equals: MINUTE / KILOMETER
    reciprocal: true
    yields: true
  MINUTE_PER_MILE:
    symbol: min/mi
    names: [minute per mile, minutes per mile]
    aliases: [min/mile]
    informal: [/mi, /mile]
    equals: MINUTE / MILE
    reciprocal: true
    yields: true
  MINUTE_PER_100_METERS:
    symbol: min/100 m
    names: [minute per 100 meters, minutes per 100 meters]
    aliases: [min/100m]
    informal: [/100 m, /100m]
    equals: MINUTE / (100 METER)
    reciprocal: true
    yields: true
  MINUTE_PER_100_YARDS:
    symbol: min/100 yd
    names: [minute per 100 yards, minutes per 100 yards]
    aliases: [min/100yd]
    informal: [/100 yd, /100yd]
    equals: MINUTE / (100 YARD)
    reciprocal: true
    yields: true
  MINUTE_PER_500_METERS:
    symbol: min/500 m
    names: [minute per 500 meters, minutes per 500 meters]
    aliases: [min/500m]
    informal: [/500 m, /500m]
    equals: MINUTE / (500 METER)
    reciprocal: true
    yields: true
  INCH_PER_MINUTE:
    symbol: ipm
    names: [inch per minute, inches per minute]
    aliases: [IPM]
    equals: INCH / MINUTE
    yields: true
