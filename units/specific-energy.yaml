dimension: specific-energy
description: Energy per mass.
standard: JOULE_PER_KILOGRAM
traits: [link]
units:
  JOULE_PER_KILOGRAM:
    symbol: J/kg
    names: [joule per kilogram, joules per kilogram]
    equals: JOULE / KILOGRAM
    prefixes: [kilo, mega]
  WATT_HOUR_PER_KILOGRAM:
    symbol: Wh/kg
    names: [watt-hour per kilogram, watt-hours per kilogram]
    equals: WATT_HOUR / KILOGRAM
  BTU_PER_POUND:
    symbol: Btu/lb
    names: [Btu per pound, Btu per pound]
    equals: BTU / POUND
amend:
  MEGAJOULE_PER_KILOGRAM: { informal: [mj/kg] }
