dimension: mass
description: Amount of matter.
standard: KILOGRAM
best:
  metric: [NANOGRAM, MICROGRAM, MILLIGRAM, GRAM, KILOGRAM, TONNE]
  us: [OUNCE, POUND, SHORT_TON]
  imperial: [OUNCE, POUND, STONE, LONG_TON]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [TONNE, KILOGRAM, GRAM, MILLIGRAM, MICROGRAM]
    GB US: [SHORT_TON, POUND, OUNCE]
  person:
    default: [KILOGRAM, GRAM]
    GB: [{ unit: [STONE, POUND] }, { unit: [POUND, OUNCE] }]
    HK: [{ unit: [POUND, OUNCE] }]
    US: [POUND, { unit: [POUND, OUNCE] }]
  # Not CLDR's.
  cooking:
    default: [KILOGRAM, GRAM]
    US: [POUND, OUNCE]
    AT CH DE: [KILOGRAM, GRAM, { unit: METRIC_POUND, written: false }]
# A kitchen rounds coarsely: 2 tablespoons are 25 mL in one book and 30 mL in another.
tolerances: { cooking: 1/5 }
units:
  KILOGRAM:
    symbol: kg
    aliases: [kilo, kilos, kgs, kilogramme, kilogrammes]
    subunit: GRAM
    codes: { cldr: kilogram }
  GRAM:
    symbol: g
    aliases: [gramme, grammes]
    informal: [gm, gms, gr, grs]
    equals: KILOGRAM / 1000
    prefixes: [femto, pico, nano, milli, centi, deci, deca, hecto, mega, giga]
    codes: { cldr: gram }
  MICROGRAM:
    symbol: µg
    aliases: [mcg, microgramme, microgrammes]
    equals: 1e-6 GRAM
  TONNE:
    symbol: t
    aliases: [metric ton, metric tons]
    informal: [ton, tons]
    ambiguous: [MT, mt, T]
    equals: 1000 KILOGRAM
  KILOTONNE:
    symbol: kt
    equals: 1000 TONNE
  MEGATONNE:
    symbol: Mt
    ambiguous: [MT]
    equals: 1e6 TONNE
  GIGATONNE:
    symbol: Gt
    equals: 1e9 TONNE
  POUND:
    symbol: lb
    aliases: [lbs, lbm]
    informal: ["#"]
    equals: 0.45359237 KILOGRAM
    subunit: OUNCE
    codes: { cldr: pound }
  KILOPOUND:
    symbol: klb
    equals: 1000 POUND
  OUNCE:
    symbol: oz
    equals: POUND / 16
    codes: { cldr: ounce }
  DRAM:
    symbol: dr
    equals: OUNCE / 16
  GRAIN:
    symbol: gr
    equals: POUND / 7000
  STONE:
    symbol: st
    names: [stone, stone]
    aliases: [stones]
    equals: 14 POUND
    subunit: POUND
    codes: { cldr: stone }
  SHORT_HUNDREDWEIGHT:
    symbol: cwt
    aliases: [hundredweight, hundredweights]
    equals: 100 POUND
  LONG_HUNDREDWEIGHT:
    symbol: long cwt
    informal: [cwt, hundredweight, hundredweights]
    equals: 112 POUND
    systems: [imperial]
  SHORT_TON:
    symbol: ton
    aliases: [tons, tn, short tn, US ton, US tons]
    equals: 2000 POUND
  LONG_TON:
    symbol: long tn
    aliases: [imperial ton, imperial tons]
    informal: [ton, tons]
    equals: 2240 POUND
  SLUG:
    equals: POUND_FORCE * SECOND^2 / FOOT
  PENNYWEIGHT:
    symbol: dwt
    equals: 24 GRAIN
  TROY_OUNCE:
    symbol: ozt
    aliases: [oz t]
    equals: 480 GRAIN
  TROY_POUND:
    symbol: lbt
    equals: 12 TROY_OUNCE
  SCRUPLE:
    equals: 20 GRAIN
  APOTHECARY_DRAM:
    symbol: dr ap
    equals: 60 GRAIN
  ASSAY_TON:
    symbol: AT
    equals: MILLIGRAM * SHORT_TON / TROY_OUNCE
  CARAT:
    symbol: ct
    equals: 200 MILLIGRAM
  FUN:
    names: [fun, fun]
    equals: 375 MILLIGRAM
    description: A tenth of the Japanese momme.
  DALTON:
    symbol: Da
    equals: 1.66053906892e-27 KILOGRAM
    prefixes: [kilo, mega]
    exact: false
    source: CODATA 2022
  ATOMIC_MASS_UNIT:
    symbol: u
    aliases: [amu]
    equals: DALTON
  ELECTRON_MASS:
    symbol: mₑ
    names: [electron mass, electron masses]
    equals: 9.1093837139e-31 KILOGRAM
    exact: false
    source: CODATA 2022
  EARTH_MASS:
    symbol: M⊕
    names: [Earth mass, Earth masses]
    equals: 5.9722e24 KILOGRAM
    exact: false
    source: Unicode CLDR 48, supplemental/units
  SOLAR_MASS:
    symbol: M☉
    names: [solar mass, solar masses]
    aliases: [M⊙]
    equals: 1.98841e30 KILOGRAM
    exact: false
    source: GNU Units 2.22, definitions.units
  TERAGRAM:
    symbol: Tg
    equals: 1e12 GRAM
    yields: true
  PETAGRAM:
    symbol: Pg
    equals: 1e15 GRAM
    yields: true
  QUINTAL:
    equals: 100 KILOGRAM
    description: The metric quintal.
    yields: true
  METRIC_POUND:
    description: The Pfund of German kitchens and markets.
    equals: 500 GRAM
    yields: true
  STICK_OF_BUTTER:
    symbol: stick
    names: [stick of butter, sticks of butter]
    aliases: [sticks]
    equals: POUND / 4
    description: The US stick.
    yields: true
amend:
  MEGADALTON: { informal: [mda] }
  MILLIGRAM: { aliases: [milligramme, milligrammes] }
