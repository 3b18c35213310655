dimension: standard-volume-flow
description: Gas flow as volume at reference conditions. Conversion assumes the same conditions on both sides, though trades differ on them.
standard: STANDARD_CUBIC_METER_PER_SECOND
units:
  STANDARD_CUBIC_METER_PER_SECOND:
    symbol: Sm³/s
    names: [standard cubic meter per second, standard cubic meters per second]
    aliases: [Sm3/s]
  STANDARD_CUBIC_METER_PER_HOUR:
    symbol: Sm³/h
    names: [standard cubic meter per hour, standard cubic meters per hour]
    aliases: [Sm3/h, Nm³/h, Nm3/h]
    equals: STANDARD_CUBIC_METER_PER_SECOND * SECOND / HOUR
  STANDARD_LITER_PER_MINUTE:
    symbol: slm
    names: [standard liter per minute, standard liters per minute]
    aliases: [slpm]
    equals: STANDARD_CUBIC_METER_PER_SECOND * LITER_PER_MINUTE / CUBIC_METER_PER_SECOND
  STANDARD_CUBIC_CENTIMETER_PER_MINUTE:
    symbol: sccm
    names: [standard cubic centimeter per minute, standard cubic centimeters per minute]
    equals: STANDARD_LITER_PER_MINUTE / 1000
  STANDARD_CUBIC_FOOT_PER_HOUR:
    symbol: scfh
    names: [standard cubic foot per hour, standard cubic feet per hour]
    aliases: [SCFH]
    equals: STANDARD_CUBIC_FOOT_PER_MINUTE / 60
  STANDARD_CUBIC_FOOT_PER_MINUTE:
    symbol: scfm
    names: [standard cubic foot per minute, standard cubic feet per minute]
    aliases: [SCFM]
    equals: STANDARD_LITER_PER_MINUTE * CUBIC_FOOT / LITER
