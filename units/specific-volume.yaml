dimension: specific-volume
description: Volume per mass.
standard: CUBIC_METER_PER_KILOGRAM
units:
  CUBIC_METER_PER_KILOGRAM:
    symbol: m³/kg
    names: [cubic meter per kilogram, cubic meters per kilogram]
    equals: CUBIC_METER / KILOGRAM
