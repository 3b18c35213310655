dimension: volume
description: Capacity. Bare names are the US liquid measures.
standard: CUBIC_METER
best:
  metric: [MICROLITER, MILLILITER, LITER, CUBIC_METER]
  us: [TEASPOON, TABLESPOON, FLUID_OUNCE, CUP, PINT, QUART, GALLON]
  imperial: [IMPERIAL_FLUID_OUNCE, IMPERIAL_PINT, IMPERIAL_GALLON]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [CUBIC_METER, CUBIC_CENTIMETER]
    GB US: [CUBIC_FOOT, CUBIC_INCH]
  fluid:
    default: [LITER, MILLILITER]
    GB: [IMPERIAL_GALLON, IMPERIAL_FLUID_OUNCE]
    US: [GALLON, QUART, PINT, CUP, FLUID_OUNCE, TABLESPOON, TEASPOON]
  oil:
    default: [OIL_BARREL]
  vehicle:
    default: [LITER]
    US: [GALLON]
  # Not CLDR's. A region's cup, spoons and pint go by their plain names there.
  cooking:
    default:
      - LITER
      - &milliliter { unit: MILLILITER, from: 50 }
      - &tablespoon { unit: METRIC_TABLESPOON, as: tbsp }
      - &teaspoon { unit: METRIC_TEASPOON, as: tsp }
      - { unit: METRIC_CUP, written: false }
    US: [GALLON, { unit: CUP, from: 0.25 }, TABLESPOON, TEASPOON]
    GB IE:
      - LITER
      - *milliliter
      - *tablespoon
      - *teaspoon
      - { unit: METRIC_CUP, written: false }
      - &imperial { unit: [IMPERIAL_GALLON, IMPERIAL_QUART, IMPERIAL_PINT, IMPERIAL_FLUID_OUNCE], written: false }
    CA NZ ZA: [LITER, &cup { unit: METRIC_CUP, as: cup, from: 0.25 }, *tablespoon, *teaspoon, *imperial]
    AU: [LITER, *cup, { unit: AUSTRALIAN_TABLESPOON, as: tbsp }, *teaspoon, *imperial]
    JP: [LITER, *milliliter, *tablespoon, *teaspoon, { unit: JAPANESE_CUP, written: false }]
# A kitchen rounds coarsely: 2 tablespoons are 25 mL in one book and 30 mL in another.
tolerances: { cooking: 1/5 }
units:
  CUBIC_METER:
    symbol: m³
    aliases: [cu m, cbm]
    ambiguous: [NM3]
    equals: METER^3
  CUBIC_MILLIMETER:
    symbol: mm³
    equals: MILLIMETER^3
  CUBIC_CENTIMETER:
    symbol: cm³
    aliases: [cc]
    equals: CENTIMETER^3
  CUBIC_DECIMETER:
    symbol: dm³
    equals: DECIMETER^3
  CUBIC_KILOMETER:
    symbol: km³
    equals: KILOMETER^3
  LITER:
    symbol: L
    aliases: [l]
    informal: [ltr, ltrs, lt]
    equals: DECIMETER^3
    prefixes: [femto, pico, nano, micro, milli, centi, deci, deca, hecto, kilo, mega, giga]
    codes: { cldr: liter }
  STERE:
    equals: CUBIC_METER
  CUBIC_INCH:
    symbol: in³
    names: [cubic inch, cubic inches]
    aliases: [cu in]
    equals: INCH^3
  CUBIC_FOOT:
    symbol: ft³
    names: [cubic foot, cubic feet]
    aliases: [cu ft]
    informal: [cuft, cf]
    equals: FOOT^3
  CUBIC_YARD:
    symbol: yd³
    aliases: [cu yd]
    equals: YARD^3
  CUBIC_MILE:
    symbol: mi³
    equals: MILE^3
  GALLON:
    symbol: gal
    aliases: [US gal, gal (U.S.), US gallon, US gallons]
    informal: [Gal]
    equals: 231 CUBIC_INCH
    codes: { cldr: gallon }
  QUART:
    symbol: qt
    aliases: [US quart, US quarts]
    equals: GALLON / 4
  PINT:
    symbol: pt
    aliases: [US pint, US pints]
    equals: QUART / 2
  CUP:
    aliases: [US cup, US cups]
    informal: [c, C]
    equals: PINT / 2
  GILL:
    symbol: gi
    equals: PINT / 4
  FLUID_OUNCE:
    symbol: fl oz
    aliases: [floz, fl. oz., US fl oz, US fluid ounce, US fluid ounces, fl ounce, fl ounces]
    informal: [oz, ounce, ounces]
    equals: PINT / 16
    codes: { cldr: fluid-ounce }
  FLUID_DRAM:
    symbol: fl dr
    equals: FLUID_OUNCE / 8
  MINIM:
    equals: FLUID_DRAM / 60
  TABLESPOON:
    symbol: tbsp
    aliases: [Tbsp, tbs, tblsp, tablespoonful, tablespoonfuls]
    informal: [T, tbl, Tb]
    equals: FLUID_OUNCE / 2
  TEASPOON:
    symbol: tsp
    aliases: [teaspoonful, teaspoonfuls]
    informal: [t]
    equals: TABLESPOON / 3
  DESSERT_SPOON:
    symbol: dsp
    equals: 2 TEASPOON
  JIGGER:
    equals: 1.5 FLUID_OUNCE
  PINCH:
    names: [pinch, pinches]
    equals: FLUID_OUNCE / 128
  DROP:
    symbol: gtt
    aliases: [gtts]
    equals: MILLILITER / 20
    description: The metric drop of pharmacy.
  US_DROP:
    names: [US drop, US drops]
    equals: FLUID_OUNCE / 576
  US_LEGAL_CUP:
    names: [US legal cup, US legal cups]
    equals: 240 MILLILITER
    description: The cup of US nutrition labels.
  METRIC_CUP:
    informal: [cup, cups]
    ambiguous: [c, C]
    equals: 250 MILLILITER
    systems: [metric]
  METRIC_PINT:
    equals: 500 MILLILITER
  METRIC_FLUID_OUNCE:
    equals: 30 MILLILITER
  METRIC_TABLESPOON:
    aliases: [osaji]
    informal: [tbsp, Tbsp, tbs, tablespoon, tablespoons]
    ambiguous: [T]
    equals: 15 MILLILITER
    systems: [metric, imperial]
  METRIC_TEASPOON:
    aliases: [kosaji]
    informal: [tsp, teaspoon, teaspoons]
    ambiguous: [t]
    equals: 5 MILLILITER
    systems: [metric, imperial]
  AUSTRALIAN_TABLESPOON:
    names: [Australian tablespoon, Australian tablespoons]
    informal: [tbsp, Tbsp, tbs, tablespoon, tablespoons]
    ambiguous: [T]
    equals: 20 MILLILITER
  JAPANESE_CUP:
    names: [Japanese cup, Japanese cups]
    informal: [cup, cups]
    equals: 200 MILLILITER
  IMPERIAL_GALLON:
    symbol: imp gal
    aliases: [gal (imp.), UK gal, UK gallon, UK gallons]
    informal: [gal, gallon, gallons]
    ambiguous: [Gal]
    equals: 4.54609 LITER
  IMPERIAL_QUART:
    symbol: imp qt
    informal: [qt, quart, quarts]
    equals: IMPERIAL_GALLON / 4
    systems: [imperial]
  IMPERIAL_PINT:
    symbol: imp pt
    aliases: [UK pint, UK pints]
    informal: [pt, pint, pints]
    equals: IMPERIAL_GALLON / 8
  IMPERIAL_CUP:
    informal: [cup, cups]
    ambiguous: [c, C]
    equals: IMPERIAL_PINT / 2
    systems: [imperial]
  IMPERIAL_GILL:
    symbol: imp gi
    informal: [gi, gill, gills]
    equals: IMPERIAL_PINT / 4
    systems: [imperial]
  IMPERIAL_FLUID_OUNCE:
    symbol: imp fl oz
    aliases: [UK fl oz]
    informal: [fl oz, floz, fl. oz., fluid ounce, fluid ounces, fl ounce, fl ounces]
    ambiguous: [oz, ounce, ounces]
    equals: IMPERIAL_PINT / 20
  IMPERIAL_DESSERT_SPOON:
    equals: IMPERIAL_FLUID_OUNCE / 4
  IMPERIAL_BUSHEL:
    symbol: imp bu
    informal: [bu, bushel, bushels]
    equals: 8 IMPERIAL_GALLON
    systems: [imperial]
  BUSHEL:
    symbol: bu
    equals: 2150.42 CUBIC_INCH
  PECK:
    symbol: pk
    equals: BUSHEL / 4
  DRY_QUART:
    symbol: dry qt
    equals: PECK / 8
  DRY_PINT:
    symbol: dry pt
    equals: DRY_QUART / 2
  OIL_BARREL:
    symbol: bbl
    aliases: [barrel, barrels]
    equals: 42 GALLON
  BEER_BARREL:
    equals: 31 GALLON
  ACRE_FOOT:
    symbol: ac·ft
    names: [acre-foot, acre-feet]
    aliases: [ac-ft, af]
    equals: ACRE * FOOT
  BOARD_FOOT:
    symbol: bd ft
    names: [board foot, board feet]
    aliases: [fbm]
    equals: 144 CUBIC_INCH
  CORD:
    equals: 128 CUBIC_FOOT
  REGISTER_TON:
    equals: 100 CUBIC_FOOT
  SHO:
    names: [sho, sho]
    equals: 2401/1331 LITER
    description: The Japanese measure of rice and sake.
  SAI:
    names: [sai, sai]
    equals: SHO / 1000
  VOLUME_SHAKU:
    names: [volume shaku, volume shaku]
    equals: SHO / 100
  JAPANESE_TO:
    names: [Japanese to, Japanese to]
    equals: 10 SHO
  KOKU:
    names: [koku, koku]
    equals: 100 SHO
  HUNDRED_CUBIC_FEET:
    symbol: CCF
    names: [hundred cubic feet, hundred cubic feet]
    aliases: [Ccf, ccf, HCF]
    equals: 100 CUBIC_FOOT
    yields: true
  THOUSAND_CUBIC_FEET:
    symbol: MCF
    names: [thousand cubic feet, thousand cubic feet]
    aliases: [Mcf, mcf]
    equals: 1000 CUBIC_FOOT
    description: The M is the Roman thousand.
    yields: true
  MILLION_CUBIC_FEET:
    symbol: MMCF
    names: [million cubic feet, million cubic feet]
    aliases: [MMcf, mmcf]
    equals: 1e6 CUBIC_FOOT
    yields: true
  BUTTER_STICK:
    symbol: stick
    aliases: [sticks, stick of butter, sticks of butter]
    equals: CUP / 2
    description: The US stick of butter, as its wrapper marks it.
    yields: true
  DASH:
    names: [dash, dashes]
    equals: TEASPOON / 8
    description: The usual measuring spoon. Cooks and bartenders differ.
    exact: false
    source: defydef/unit-converter, src/data/cooking.js
    yields: true
  SMIDGEN:
    equals: TEASPOON / 32
    description: The usual measuring spoon.
    exact: false
    source: defydef/unit-converter, src/data/cooking.js
    yields: true
amend:
  MILLILITER: { codes: { cldr: milliliter } }
