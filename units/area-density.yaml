dimension: area-density
description: Mass per area.
standard: KILOGRAM_PER_SQUARE_METER
units:
  KILOGRAM_PER_SQUARE_METER:
    symbol: kg/m²
    names: [kilogram per square meter, kilograms per square meter]
    equals: KILOGRAM / SQUARE_METER
  GRAM_PER_SQUARE_METER:
    symbol: g/m²
    names: [gram per square meter, grams per square meter]
    aliases: [gsm]
    equals: GRAM / SQUARE_METER
  OUNCE_PER_SQUARE_YARD:
    symbol: oz/yd²
    names: [ounce per square yard, ounces per square yard]
    equals: OUNCE / SQUARE_YARD
