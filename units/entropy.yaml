dimension: entropy
description: Entropy and heat capacity.
standard: JOULE_PER_KELVIN
units:
  JOULE_PER_KELVIN:
    symbol: J/K
    names: [joule per kelvin, joules per kelvin]
    equals: JOULE / KELVIN
    prefixes: [kilo]
