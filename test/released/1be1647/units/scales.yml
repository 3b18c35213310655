extend: temperature
units:
  ROMER:
    symbol: °Rø
    factor: 21/40
    offset: -135.90375
---
extend: frequency
units:
  CENTS_FROM_A:
    symbol: ct
    equals: 440 HERTZ
    log: { base: 2, multiplier: 1200 }
  FOLDS:
    equals: HERTZ
    log: { base: e, multiplier: 1 }
---
extend: angle
units:
  SEXTANT:
    equals: pi/3 RADIAN
---
# Ids and spellings that a later catalogue may want for itself.
extend: volume
units:
  KEG:
    symbol: keg
    equals: 15.5 GALLON
  DASH:
    names: [dash, dashes]
    equals: MILLILITER
  STICK:
    aliases: [CCF]
    informal: [T]
    equals: 100 MILLILITER
