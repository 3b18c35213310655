dimension: molality
description: Amount of substance per mass of solvent.
standard: MOLE_PER_KILOGRAM
units:
  MOLE_PER_KILOGRAM:
    symbol: mol/kg
    names: [mole per kilogram, moles per kilogram]
    aliases: [molal]
    equals: MOLE / KILOGRAM
    prefixes: [milli]
