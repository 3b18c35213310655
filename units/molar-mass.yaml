dimension: molar-mass
description: Mass per amount of substance.
standard: KILOGRAM_PER_MOLE
traits: [link]
units:
  KILOGRAM_PER_MOLE:
    symbol: kg/mol
    names: [kilogram per mole, kilograms per mole]
    equals: KILOGRAM / MOLE
  GRAM_PER_MOLE:
    symbol: g/mol
    names: [gram per mole, grams per mole]
    equals: GRAM / MOLE
