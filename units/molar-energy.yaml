dimension: molar-energy
description: Energy per amount of substance.
standard: JOULE_PER_MOLE
traits: [link]
units:
  JOULE_PER_MOLE:
    symbol: J/mol
    names: [joule per mole, joules per mole]
    equals: JOULE / MOLE
    prefixes: [kilo]
  KILOCALORIE_PER_MOLE:
    symbol: kcal/mol
    names: [kilocalorie per mole, kilocalories per mole]
    equals: KILOCALORIE / MOLE
