dimension: luminous-efficacy
description: Light per power.
standard: LUMEN_PER_WATT
units:
  LUMEN_PER_WATT:
    symbol: lm/W
    names: [lumen per watt, lumens per watt]
    equals: LUMEN / WATT
