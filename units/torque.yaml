dimension: torque
description: Moment of a force. It has the exponents of energy, and is kept apart from it.
standard: NEWTON_METER
best:
  metric: [MILLINEWTON_METER, NEWTON_METER, KILONEWTON_METER]
  us: [POUND_FORCE_INCH, POUND_FORCE_FOOT]
  imperial: [POUND_FORCE_INCH, POUND_FORCE_FOOT]
units:
  NEWTON_METER:
    symbol: N·m
    aliases: [Nm, N-m]
    equals: NEWTON * METER
    prefixes: [milli, kilo, mega]
  NEWTON_CENTIMETER:
    symbol: N·cm
    aliases: [Ncm]
    equals: NEWTON * CENTIMETER
  NEWTON_MILLIMETER:
    symbol: N·mm
    aliases: [Nmm]
    equals: NEWTON * MILLIMETER
  KILOGRAM_FORCE_METER:
    symbol: kgf·m
    names: [kilogram-force meter, kilogram-force meters]
    equals: KILOGRAM_FORCE * METER
  KILOGRAM_FORCE_CENTIMETER:
    symbol: kgf·cm
    names: [kilogram-force centimeter, kilogram-force centimeters]
    equals: KILOGRAM_FORCE * CENTIMETER
  POUND_FORCE_FOOT:
    symbol: lbf·ft
    names: [pound-force foot, pound-force feet]
    aliases: [lb·ft, lb-ft, lbf-ft, ft·lb, ft-lb, ft-lbs, ft-lbf, pound-foot, pound-feet, foot-pound, foot-pounds]
    informal: [ft lb, ft lbs, ft-lbs, lb ft]
    equals: POUND_FORCE * FOOT
  POUND_FORCE_INCH:
    symbol: lbf·in
    names: [pound-force inch, pound-force inches]
    aliases: [lb·in, lb-in, in·lb, in-lb, in-lbs, inch-pound, inch-pounds]
    informal: [in lb, in lbs, in-lbs, lb in]
    equals: POUND_FORCE * INCH
  OUNCE_FORCE_INCH:
    symbol: ozf·in
    names: [ounce-force inch, ounce-force inches]
    aliases: [oz·in, oz-in]
    equals: OUNCE_FORCE * INCH
