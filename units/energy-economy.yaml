dimension: energy-economy
description: Distance per energy, as for electric vehicles. Consumption is its reciprocal.
standard: METER_PER_JOULE
units:
  METER_PER_JOULE:
    symbol: m/J
    names: [meter per joule, meters per joule]
    equals: METER / JOULE
  MILE_PER_KILOWATT_HOUR:
    symbol: mi/kWh
    names: [mile per kilowatt-hour, miles per kilowatt-hour]
    equals: MILE / KILOWATT_HOUR
  MILE_PER_GALLON_EQUIVALENT:
    symbol: MPGe
    names: [mile per gallon equivalent, miles per gallon equivalent]
    equals: MILE / GASOLINE_GALLON_EQUIVALENT
  KILOWATT_HOUR_PER_100_KILOMETERS:
    symbol: kWh/100 km
    names: [kilowatt-hour per 100 kilometers, kilowatt-hours per 100 kilometers]
    aliases: [kWh/100km]
    equals: KILOWATT_HOUR / (100 KILOMETER)
    reciprocal: true
  WATT_HOUR_PER_KILOMETER:
    symbol: Wh/km
    names: [watt-hour per kilometer, watt-hours per kilometer]
    equals: WATT_HOUR / KILOMETER
    reciprocal: true
