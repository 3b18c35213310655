dimension: density
description: "Mass per volume: density and mass concentration."
standard: KILOGRAM_PER_CUBIC_METER
traits: [link]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [KILOGRAM_PER_CUBIC_METER]
units:
  KILOGRAM_PER_CUBIC_METER:
    symbol: kg/m³
    names: [kilogram per cubic meter, kilograms per cubic meter]
    equals: KILOGRAM / CUBIC_METER
  GRAM_PER_CUBIC_METER:
    symbol: g/m³
    names: [gram per cubic meter, grams per cubic meter]
    equals: GRAM / CUBIC_METER
    prefixes: [micro, milli]
  GRAM_PER_CUBIC_CENTIMETER:
    symbol: g/cm³
    names: [gram per cubic centimeter, grams per cubic centimeter]
    aliases: [g/cc]
    equals: GRAM / CUBIC_CENTIMETER
  GRAM_PER_LITER:
    symbol: g/L
    names: [gram per liter, grams per liter]
    equals: GRAM / LITER
    prefixes: [nano, micro, milli, kilo]
    codes: { cldr: gram-per-liter }
  GRAM_PER_DECILITER:
    symbol: g/dL
    names: [gram per deciliter, grams per deciliter]
    equals: GRAM / DECILITER
    prefixes: [micro, milli]
  GRAM_PER_MILLILITER:
    symbol: g/mL
    names: [gram per milliliter, grams per milliliter]
    equals: GRAM / MILLILITER
    prefixes: [nano, micro, milli]
    codes: { cldr: gram-per-milliliter }
  POUND_PER_CUBIC_FOOT:
    symbol: lb/ft³
    names: [pound per cubic foot, pounds per cubic foot]
    aliases: [pcf]
    equals: POUND / CUBIC_FOOT
  POUND_PER_CUBIC_INCH:
    symbol: lb/in³
    names: [pound per cubic inch, pounds per cubic inch]
    equals: POUND / CUBIC_INCH
  POUND_PER_GALLON:
    symbol: lb/gal
    names: [pound per gallon, pounds per gallon]
    aliases: [ppg]
    equals: POUND / GALLON
    codes: { cldr: pound-per-gallon }
  GRAIN_PER_GALLON:
    symbol: gr/gal
    names: [grain per gallon, grains per gallon]
    aliases: [gpg]
    equals: GRAIN / GALLON
amend:
  KILOGRAM_PER_LITER: { codes: { cldr: kilogram-per-liter } }
