dimension: volume-flux
description: Volume flow per area.
standard: CUBIC_METER_PER_SQUARE_METER_SECOND
units:
  CUBIC_METER_PER_SQUARE_METER_SECOND:
    symbol: m³/(m²·s)
    names: [cubic meter per square meter second, cubic meters per square meter second]
    equals: CUBIC_METER / (SQUARE_METER * SECOND)
  LITER_PER_SQUARE_METER_HOUR:
    symbol: L/(m²·h)
    names: [liter per square meter hour, liters per square meter hour]
    aliases: [LMH]
    equals: LITER / (SQUARE_METER * HOUR)
