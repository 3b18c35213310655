dimension: volumetric-heat-capacity
description: Heat capacity per volume.
standard: JOULE_PER_CUBIC_METER_KELVIN
units:
  JOULE_PER_CUBIC_METER_KELVIN:
    symbol: J/(m³·K)
    names: [joule per cubic meter kelvin, joules per cubic meter kelvin]
    equals: JOULE / (CUBIC_METER * KELVIN)
