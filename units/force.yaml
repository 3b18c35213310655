dimension: force
description: Mass times acceleration.
standard: NEWTON
traits: [link]
best:
  metric: [MICRONEWTON, MILLINEWTON, NEWTON, KILONEWTON, MEGANEWTON]
  us: [OUNCE_FORCE, POUND_FORCE, KIP]
  imperial: [OUNCE_FORCE, POUND_FORCE, KIP]
units:
  NEWTON:
    symbol: N
    equals: KILOGRAM * METER / SECOND^2
    prefixes: [pico, nano, micro, milli, centi, deci, deca, kilo, mega]
  DYNE:
    symbol: dyn
    equals: GRAM * CENTIMETER / SECOND^2
  GRAM_FORCE:
    symbol: gf
    names: [gram-force, grams-force]
    equals: GRAM * STANDARD_GRAVITY
  KILOGRAM_FORCE:
    symbol: kgf
    names: [kilogram-force, kilograms-force]
    aliases: [kp, kilopond, kiloponds]
    equals: KILOGRAM * STANDARD_GRAVITY
  TONNE_FORCE:
    symbol: tf
    names: [tonne-force, tonnes-force]
    equals: TONNE * STANDARD_GRAVITY
  POUND_FORCE:
    symbol: lbf
    names: [pound-force, pounds-force]
    informal: [lb, lbs]
    equals: POUND * STANDARD_GRAVITY
  OUNCE_FORCE:
    symbol: ozf
    names: [ounce-force, ounces-force]
    equals: OUNCE * STANDARD_GRAVITY
  KIP:
    aliases: [klbf, kipf]
    equals: 1000 POUND_FORCE
  TON_FORCE:
    symbol: tonf
    names: [ton-force, tons-force]
    equals: 2000 POUND_FORCE
  POUNDAL:
    symbol: pdl
    equals: POUND * FOOT / SECOND^2
