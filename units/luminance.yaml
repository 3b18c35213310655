dimension: luminance
description: Luminous intensity per area.
standard: CANDELA_PER_SQUARE_METER
units:
  CANDELA_PER_SQUARE_METER:
    symbol: cd/m²
    names: [candela per square meter, candelas per square meter]
    equals: CANDELA / SQUARE_METER
  NIT:
    symbol: nt
    equals: CANDELA_PER_SQUARE_METER
  STILB:
    symbol: sb
    equals: CANDELA / CENTIMETER^2
  APOSTILB:
    symbol: asb
    equals: CANDELA / (pi METER^2)
  LAMBERT:
    equals: CANDELA / (pi CENTIMETER^2)
  FOOTLAMBERT:
    symbol: ftL
    aliases: [foot-lambert, foot-lamberts]
    equals: CANDELA / (pi FOOT^2)
