dimension: force-per-length
description: Line load, spring rate and surface tension.
standard: NEWTON_PER_METER
units:
  NEWTON_PER_METER:
    symbol: N/m
    names: [newton per meter, newtons per meter]
    equals: NEWTON / METER
    prefixes: [milli, kilo]
  NEWTON_PER_MILLIMETER:
    symbol: N/mm
    names: [newton per millimeter, newtons per millimeter]
    equals: NEWTON / MILLIMETER
  DYNE_PER_CENTIMETER:
    symbol: dyn/cm
    names: [dyne per centimeter, dynes per centimeter]
    equals: DYNE / CENTIMETER
  POUND_FORCE_PER_INCH:
    symbol: lbf/in
    names: [pound-force per inch, pounds-force per inch]
    aliases: [pli]
    equals: POUND_FORCE / INCH
  POUND_FORCE_PER_FOOT:
    symbol: lbf/ft
    names: [pound-force per foot, pounds-force per foot]
    aliases: [plf]
    equals: POUND_FORCE / FOOT
