dimension: energy-density
description: Energy per volume.
standard: JOULE_PER_CUBIC_METER
traits: [link]
units:
  JOULE_PER_CUBIC_METER:
    symbol: J/m³
    names: [joule per cubic meter, joules per cubic meter]
    equals: JOULE / CUBIC_METER
    prefixes: [mega]
  WATT_HOUR_PER_LITER:
    symbol: Wh/L
    names: [watt-hour per liter, watt-hours per liter]
    equals: WATT_HOUR / LITER
  BTU_PER_CUBIC_FOOT:
    symbol: Btu/ft³
    names: [Btu per cubic foot, Btu per cubic foot]
    equals: BTU / CUBIC_FOOT
amend:
  MEGAJOULE_PER_CUBIC_METER: { informal: [mj/m³] }
