dimension: catalytic-activity
description: The rate at which a catalyst converts a substance.
standard: KATAL
units:
  KATAL:
    symbol: kat
    equals: MOLE / SECOND
    prefixes: [nano, micro, milli]
  ENZYME_UNIT:
    symbol: U
    equals: MICROMOLE / MINUTE
