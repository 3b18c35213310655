dimension: molar-heat-capacity
description: Heat capacity or entropy per amount of substance.
standard: JOULE_PER_MOLE_KELVIN
units:
  JOULE_PER_MOLE_KELVIN:
    symbol: J/(mol·K)
    names: [joule per mole kelvin, joules per mole kelvin]
    equals: JOULE / (MOLE * KELVIN)
