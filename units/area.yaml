dimension: area
description: Extent of a surface.
standard: SQUARE_METER
homographs: [a, are]
best:
  metric: [SQUARE_MILLIMETER, SQUARE_CENTIMETER, SQUARE_METER, HECTARE, SQUARE_KILOMETER]
  us: [SQUARE_INCH, SQUARE_FOOT, ACRE, SQUARE_MILE]
  imperial: [SQUARE_INCH, SQUARE_FOOT, ACRE, SQUARE_MILE]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [SQUARE_KILOMETER, HECTARE, SQUARE_METER, SQUARE_CENTIMETER]
    GB US: [SQUARE_MILE, ACRE, SQUARE_FOOT, SQUARE_INCH]
  floor:
    default: [SQUARE_METER]
    CA GB MM US: [SQUARE_FOOT]
  geograph:
    default: [SQUARE_KILOMETER]
    GB US: [SQUARE_MILE]
  land:
    default: [HECTARE]
    GB US: [ACRE]
units:
  SQUARE_METER:
    symbol: m²
    aliases: [sq m, sqm]
    equals: METER^2
  SQUARE_MICROMETER:
    symbol: µm²
    equals: MICROMETER^2
  SQUARE_MILLIMETER:
    symbol: mm²
    aliases: [sq mm]
    equals: MILLIMETER^2
  SQUARE_CENTIMETER:
    symbol: cm²
    aliases: [sq cm]
    equals: CENTIMETER^2
  SQUARE_DECIMETER:
    symbol: dm²
    equals: DECIMETER^2
  SQUARE_KILOMETER:
    symbol: km²
    aliases: [sq km, sqkm]
    equals: KILOMETER^2
  ARE:
    symbol: a
    equals: 100 SQUARE_METER
  HECTARE:
    symbol: ha
    equals: 100 ARE
    codes: { cldr: hectare }
  DUNAM:
    aliases: [decare, decares]
    equals: 1000 SQUARE_METER
  BARN:
    aliases: [b]
    equals: 1e-28 SQUARE_METER
  SQUARE_INCH:
    symbol: in²
    names: [square inch, square inches]
    aliases: [sq in, sqin]
    equals: INCH^2
  SQUARE_FOOT:
    symbol: ft²
    names: [square foot, square feet]
    aliases: [sq ft, sqft]
    informal: [sf, SF]
    equals: FOOT^2
  SQUARE_YARD:
    symbol: yd²
    aliases: [sq yd, sqyd]
    equals: YARD^2
  SQUARE_MILE:
    symbol: mi²
    aliases: [sq mi, sqmi]
    equals: MILE^2
  ACRE:
    symbol: ac
    equals: 43560 SQUARE_FOOT
    codes: { cldr: acre }
  SURVEY_ACRE:
    equals: 43560 SURVEY_FOOT^2
  CIRCULAR_MIL:
    symbol: cmil
    equals: pi/4 MIL^2
  THOUSAND_CIRCULAR_MIL:
    symbol: kcmil
    aliases: [MCM]
    equals: 1000 CIRCULAR_MIL
  TSUBO:
    names: [tsubo, tsubo]
    aliases: [bu]
    equals: KEN^2
    description: The Japanese unit of floor area.
  SE:
    names: [se, se]
    equals: 30 TSUBO
  CHO:
    names: [cho, cho]
    equals: 3000 TSUBO
