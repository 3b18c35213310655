dimension: resistivity
description: Resistance times area per length.
standard: OHM_METER
units:
  OHM_METER:
    symbol: Ω·m
    equals: OHM * METER
    prefixes: [nano, micro, milli]
  OHM_CENTIMETER:
    symbol: Ω·cm
    equals: OHM * CENTIMETER
    prefixes: [micro, kilo, mega]
  OHM_CIRCULAR_MIL_PER_FOOT:
    symbol: Ω·cmil/ft
    names: [ohm circular mil per foot, ohm circular mils per foot]
    equals: OHM * CIRCULAR_MIL / FOOT
