dimension: specific-heat-capacity
description: Heat capacity or entropy per mass.
standard: JOULE_PER_KILOGRAM_KELVIN
units:
  JOULE_PER_KILOGRAM_KELVIN:
    symbol: J/(kg·K)
    names: [joule per kilogram kelvin, joules per kilogram kelvin]
    equals: JOULE / (KILOGRAM * KELVIN)
    prefixes: [kilo]
  BTU_PER_POUND_FAHRENHEIT:
    symbol: Btu/(lb·°F)
    names: [Btu per pound degree Fahrenheit, Btu per pound degree Fahrenheit]
    equals: BTU / (POUND * FAHRENHEIT)
