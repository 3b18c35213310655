dimension: molarity
description: Amount of substance per volume.
standard: MOLE_PER_CUBIC_METER
traits: [link]
best:
  metric: [PICOMOLAR, NANOMOLAR, MICROMOLAR, MILLIMOLAR, MOLAR]
units:
  MOLE_PER_CUBIC_METER:
    symbol: mol/m³
    names: [mole per cubic meter, moles per cubic meter]
    equals: MOLE / CUBIC_METER
  MOLAR:
    symbol: M
    names: [molar, molar]
    aliases: [mol/L]
    equals: MOLE / LITER
    prefixes: [femto, pico, nano, micro, milli]
  MILLIGRAM_OF_GLUCOSE_PER_DECILITER:
    symbol: mg/dL glucose
    names: [milligram of glucose per deciliter, milligrams of glucose per deciliter]
    equals: MILLIGRAM / DECILITER / (180.1557 GRAM / MOLE)
    exact: false
    source: Unicode CLDR 48, supplemental/units
