dimension: illuminance
description: Light falling on an area.
standard: LUX
best:
  metric: [MILLILUX, LUX, KILOLUX]
  us: [FOOTCANDLE]
units:
  LUX:
    symbol: lx
    names: [lux, lux]
    equals: LUMEN / METER^2
    prefixes: [milli, kilo]
  FOOTCANDLE:
    symbol: fc
    aliases: [foot-candle, foot-candles]
    equals: LUMEN / FOOT^2
  PHOT:
    symbol: ph
    equals: LUMEN / CENTIMETER^2
