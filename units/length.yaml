dimension: length
description: Distance between two points.
standard: INCH
homographs: [in]
traits: [sides]
best:
  metric: [NANOMETER, MICROMETER, MILLIMETER, CENTIMETER, METER, KILOMETER]
  us: [INCH, FOOT, MILE]
  imperial: [INCH, FOOT, MILE]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [KILOMETER, METER, CENTIMETER]
    GB US: [MILE, FOOT, INCH]
  focal-length:
    default: [MILLIMETER]
  person:
    default: [CENTIMETER]
    CA GB IN US: [INCH]
  person-height:
    default: [CENTIMETER]
    AT BE DZ EG ES FR HK ID IL IT JO MY SA SE TR VN: [{ unit: [METER, CENTIMETER] }]
    CA GB IN US: [{ unit: [FOOT, INCH], from: 3 }, INCH]
  rainfall:
    default: [MILLIMETER]
    BR: [CENTIMETER]
    US: [INCH]
  road:
    default: [{ unit: KILOMETER, from: 0.9 }, METER]
    GB: [{ unit: MILE, from: 0.5 }, YARD]
    SE: [SCANDINAVIAN_MILE, KILOMETER, METER]
    US: [{ unit: MILE, from: 0.5 }, FOOT]
  snowfall:
    default: [CENTIMETER]
    US: [INCH]
  vehicle:
    default: [METER]
    GB US: [{ unit: [FOOT, INCH] }]
  visiblty:
    default: [{ unit: KILOMETER, from: 0.1 }, METER]
    DE NL: [METER]
    GB US: [MILE, FOOT]
units:
  INCH:
    symbol: in
    names: [inch, inches]
    aliases: ['"', ″]
    informal: [ins]
    codes: { cldr: inch }
  FOOT:
    symbol: ft
    names: [foot, feet]
    aliases: ["'", ′]
    equals: 12 INCH
    subunit: INCH
    codes: { cldr: foot }
  YARD:
    systems: [us]
    symbol: yd
    aliases: [yds]
    equals: 3 FOOT
    codes: { cldr: yard }
  MILE:
    symbol: mi
    aliases: [statute mile, statute miles]
    informal: [SM]
    equals: 5280 FOOT
    codes: { cldr: mile }
  METER:
    symbol: m
    informal: [mtr, mtrs]
    factor: 0.0254
    prefixes: [femto, pico, nano, milli, centi, deci, deca, hecto, kilo, mega, giga]
    subunit: CENTIMETER
    codes: { cldr: meter }
    description: The international inch is 25.4 mm exactly.
  MICROMETER:
    symbol: µm
    aliases: [micron, microns]
    equals: 1e-6 METER
  ANGSTROM:
    symbol: Å
    aliases: [ångström, ångströms]
    equals: 1e-10 METER
  FERMI:
    equals: FEMTOMETER
  MIL:
    symbol: mil
    aliases: [thou]
    equals: INCH / 1000
  MICROINCH:
    symbol: µin
    names: [microinch, microinches]
    equals: 1e-6 INCH
  HAND:
    symbol: hh
    equals: 4 INCH
  LINK:
    symbol: li
    equals: CHAIN / 100
  ROD:
    aliases: [rd, perch, perches]
    equals: 16.5 FOOT
  CHAIN:
    symbol: ch
    equals: 66 FOOT
  FURLONG:
    symbol: fur
    equals: 660 FOOT
  LEAGUE:
    symbol: lea
    equals: 3 MILE
  FATHOM:
    symbol: ftm
    equals: 6 FOOT
  SHACKLE:
    equals: 15 FATHOM
  CABLE:
    equals: NAUTICAL_MILE / 10
  NAUTICAL_MILE:
    symbol: nmi
    aliases: [NM]
    equals: 1852 METER
  SCANDINAVIAN_MILE:
    symbol: smi
    names: [Scandinavian mile, Scandinavian miles]
    equals: 10 KILOMETER
  SURVEY_FOOT:
    symbol: ftUS
    names: [survey foot, survey feet]
    aliases: [US survey foot, US survey feet]
    equals: 1200/3937 METER
  SURVEY_FATHOM:
    equals: 6 SURVEY_FOOT
  SURVEY_ROD:
    equals: 16.5 SURVEY_FOOT
  SURVEY_CHAIN:
    equals: 66 SURVEY_FOOT
  SURVEY_MILE:
    symbol: miUS
    aliases: [US survey mile, US survey miles]
    equals: 5280 SURVEY_FOOT
  POINT:
    symbol: pt
    equals: INCH / 72
    description: The desktop publishing and CSS point.
  PICA:
    equals: 12 POINT
  TWIP:
    equals: POINT / 20
  PIXEL:
    symbol: px
    equals: INCH / 96
    description: The CSS reference pixel, not a pixel of any one device.
  PRINTERS_POINT:
    names: [printer's point, printer's points]
    equals: 0.013837 INCH
  PRINTERS_PICA:
    names: [printer's pica, printer's picas]
    equals: 12 PRINTERS_POINT
  TEX_POINT:
    names: [TeX point, TeX points]
    equals: INCH / 72.27
  DIDOT_POINT:
    symbol: dd
    names: [Didot point, Didot points]
    equals: 0.376065 MILLIMETER
    description: The German value; other countries differed in the fourth digit.
    exact: false
    source: GNU Units 2.22, definitions.units
  CICERO:
    equals: 12 DIDOT_POINT
  ASTRONOMICAL_UNIT:
    symbol: au
    aliases: [AU]
    equals: 149597870700 METER
  LIGHT_YEAR:
    symbol: ly
    names: [light-year, light-years]
    equals: SPEED_OF_LIGHT * YEAR
  PARSEC:
    symbol: pc
    equals: 648000/pi ASTRONOMICAL_UNIT
    prefixes: [kilo, mega, giga]
  EARTH_RADIUS:
    symbol: R⊕
    names: [Earth radius, Earth radii]
    equals: 6.3781e6 METER
    description: The nominal equatorial radius.
  SOLAR_RADIUS:
    symbol: R☉
    names: [solar radius, solar radii]
    aliases: [R⊙]
    equals: 6.957e8 METER
    description: The nominal value.
  BOHR_RADIUS:
    symbol: a₀
    names: [Bohr radius, Bohr radii]
    aliases: [bohr]
    equals: 5.29177210544e-11 METER
    exact: false
    source: CODATA 2022
  SHAKU:
    names: [shaku, shaku]
    equals: 10/33 METER
    description: The Japanese foot.
  CLOTH_SHAKU:
    names: [cloth shaku, cloth shaku]
    aliases: [kujirajaku]
    equals: 5/4 SHAKU
  RIN:
    names: [rin, rin]
    equals: SHAKU / 1000
  SUN:
    names: [sun, sun]
    equals: SHAKU / 10
  KEN:
    names: [ken, ken]
    equals: 6 SHAKU
  JO:
    names: [jo, jo]
    equals: 10 SHAKU
  RI:
    names: [ri, ri]
    equals: 12960 SHAKU
  RACK_UNIT:
    informal: [U, RU]
    equals: 1.75 INCH
    yields: true
amend:
  MEGAPARSEC: { informal: [mpc] }
  KILOMETER: { subunit: METER, codes: { cldr: kilometer } }
  MILLIMETER: { codes: { cldr: millimeter } }
  CENTIMETER: { codes: { cldr: centimeter } }
