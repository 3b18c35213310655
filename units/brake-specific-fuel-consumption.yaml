dimension: brake-specific-fuel-consumption
description: Fuel mass per work done.
standard: KILOGRAM_PER_JOULE
units:
  KILOGRAM_PER_JOULE:
    symbol: kg/J
    names: [kilogram per joule, kilograms per joule]
    equals: KILOGRAM / JOULE
  GRAM_PER_KILOWATT_HOUR:
    symbol: g/kWh
    names: [gram per kilowatt-hour, grams per kilowatt-hour]
    equals: GRAM / KILOWATT_HOUR
  POUND_PER_HORSEPOWER_HOUR:
    symbol: lb/(hp·h)
    names: [pound per horsepower-hour, pounds per horsepower-hour]
    equals: POUND / HORSEPOWER_HOUR
