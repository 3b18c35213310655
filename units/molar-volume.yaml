dimension: molar-volume
description: Volume per amount of substance.
standard: CUBIC_METER_PER_MOLE
units:
  CUBIC_METER_PER_MOLE:
    symbol: m³/mol
    names: [cubic meter per mole, cubic meters per mole]
    equals: CUBIC_METER / MOLE
  LITER_PER_MOLE:
    symbol: L/mol
    names: [liter per mole, liters per mole]
    equals: LITER / MOLE
