dimension: volume-flow
description: Volume per time.
standard: CUBIC_METER_PER_SECOND
traits: [link]
best:
  metric: [MILLILITER_PER_MINUTE, LITER_PER_MINUTE, LITER_PER_SECOND, CUBIC_METER_PER_SECOND]
  us: [GALLON_PER_HOUR, GALLON_PER_MINUTE, CUBIC_FOOT_PER_SECOND]
units:
  CUBIC_METER_PER_SECOND:
    symbol: m³/s
    names: [cubic meter per second, cubic meters per second]
    aliases: [cumec, cumecs]
    equals: CUBIC_METER / SECOND
  CUBIC_METER_PER_HOUR:
    symbol: m³/h
    names: [cubic meter per hour, cubic meters per hour]
    equals: CUBIC_METER / HOUR
  LITER_PER_SECOND:
    symbol: L/s
    names: [liter per second, liters per second]
    equals: LITER / SECOND
    codes: { cldr: liter-per-second }
  LITER_PER_MINUTE:
    symbol: L/min
    names: [liter per minute, liters per minute]
    aliases: [lpm]
    equals: LITER / MINUTE
    prefixes: [micro, milli]
    codes: { cldr: liter-per-minute }
  LITER_PER_HOUR:
    symbol: L/h
    names: [liter per hour, liters per hour]
    equals: LITER / HOUR
    prefixes: [milli]
    codes: { cldr: liter-per-hour }
  CUBIC_FOOT_PER_SECOND:
    symbol: ft³/s
    names: [cubic foot per second, cubic feet per second]
    aliases: [cfs]
    equals: CUBIC_FOOT / SECOND
  CUBIC_FOOT_PER_MINUTE:
    symbol: ft³/min
    names: [cubic foot per minute, cubic feet per minute]
    aliases: [cfm, CFM]
    equals: CUBIC_FOOT / MINUTE
  GALLON_PER_MINUTE:
    symbol: gal/min
    names: [gallon per minute, gallons per minute]
    aliases: [gpm, GPM]
    equals: GALLON / MINUTE
    codes: { cldr: gallon-per-minute }
  GALLON_PER_HOUR:
    symbol: gal/h
    names: [gallon per hour, gallons per hour]
    aliases: [gph]
    equals: GALLON / HOUR
    codes: { cldr: gallon-per-hour }
  GALLON_PER_DAY:
    symbol: gal/d
    names: [gallon per day, gallons per day]
    aliases: [gpd]
    equals: GALLON / DAY
    codes: { cldr: gallon-per-day }
  MILLION_GALLON_PER_DAY:
    symbol: MGD
    names: [million gallons per day, million gallons per day]
    equals: 1e6 GALLON / DAY
  OIL_BARREL_PER_DAY:
    symbol: bbl/d
    names: [barrel per day, barrels per day]
    aliases: [bpd]
    equals: OIL_BARREL / DAY
  SVERDRUP:
    equals: 1e6 CUBIC_METER_PER_SECOND
amend:
  MILLILITER_PER_MINUTE: { codes: { cldr: milliliter-per-minute } }
  MILLILITER_PER_HOUR: { codes: { cldr: milliliter-per-hour } }
