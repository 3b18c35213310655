dimension: linear-density
description: Mass per length.
standard: KILOGRAM_PER_METER
traits: [link]
units:
  KILOGRAM_PER_METER:
    symbol: kg/m
    names: [kilogram per meter, kilograms per meter]
    equals: KILOGRAM / METER
    codes: { cldr: kilogram-per-meter }
  POUND_PER_FOOT:
    symbol: lb/ft
    names: [pound per foot, pounds per foot]
    equals: POUND / FOOT
    codes: { cldr: pound-per-foot }
  TEX:
    symbol: tex
    names: [tex, tex]
    equals: GRAM / KILOMETER
    prefixes: [deci]
  DENIER:
    symbol: den
    names: [denier, denier]
    equals: GRAM / (9000 METER)
