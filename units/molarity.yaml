dimension: molarity
description: Amount of substance per volume.
standard: MOLE_PER_CUBIC_METER
traits: [link]
best:
  metric: [PICOMOLAR, NANOMOLAR, MICROMOLAR, MILLIMOLAR, MOLAR]
# From the unit preferences of Unicode CLDR 48.
usages:
  blood-glucose:
    default: [MILLIGRAM_OF_GLUCOSE_PER_DECILITER]
    AG AI AO AU BA BG BH BM BN BW BY CA CH CM CN CZ DK DM EE FI FJ GB GD: [{ unit: MILLIMOLAR, as: mmol/L }]
    HK HR HU IE IM IS KE KN KW KZ LC LI LT LU LV ME MG MK MO MS MT MU MY: [{ unit: MILLIMOLAR, as: mmol/L }]
    MZ NA NL NO NZ OM PG RS RU SE SG SI SK TC TO UA UG VC VG VN VU ZA: [{ unit: MILLIMOLAR, as: mmol/L }]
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
