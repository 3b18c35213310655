# Every key that release 0b1c72e added to format 1. Never edit this project: it stands for users' files.
extend: volume
units:
  KEG:
    symbol: keg
    equals: 50 LITER
    ambiguous: [barrel]
    subunit: CAN
    systems: [trade]
    codes: { erp: [K01, K1] }
    translations:
      de: { symbol: Fass, one: Fass, other: Fässer }
      ar: { zero: برميل, one: برميل, two: برميلان, few: براميل, many: برميلًا, other: برميل }
  CAN: { equals: LITER / 2, systems: [trade], yields: false }
amend:
  LITER:
    names: [litre, litres]
    aliases: [ltr]
    informal: [lt.]
    ambiguous: [big one]
    subunit: MILLILITER
    systems: [trade]
    codes: { erp: L01 }
    translations:
      de: { symbol: Ltr, one: Liter, other: Liter }
      ar: { zero: لتر, one: لتر, two: لتران, few: لترات, many: لترًا, other: لتر }
  IMPERIAL_GALLON: { symbol: gal, takes: [gal, gallon, gallons] }
  GALLON: { symbol: US gal, names: [US gallon, US gallons] }
usages:
  cellar:
    default: [{ unit: [KEG, CAN], from: 2 }, { unit: LITER, as: ltr }, { unit: GALLON, written: false }]
    GB IE: IMPERIAL_GALLON
---
dimension: work
standard: TICK
kind: { effort: planned }
traits: [infix, link]
units:
  TICK: { iso8601: TS }
  SHIFT: { equals: 60 TICK, subunit: TICK }
amend:
  SHIFT: { iso8601: TM }
---
# Two facts that follow from names alone: -u-mu- finds a scale by its id, and a kibi unit rules out milli.
dimension: warmth
standard: KELVIN
traits: [points]
usages:
  default: { default: [KELVIN] }
units:
  KELVIN:
  FAHRENHEIT: { factor: 9/5, offset: -459.67 }
---
dimension: memory
standard: CELL
units:
  CELL: { symbol: cl, prefixes: [mega] }
  KIBICELL: { equals: 1024 CELL }
---
code-systems:
  erp:
    notice: For internal use.
    codes:
      PAL: 12 KEG
      LVL: { equals: LITER, log: { base: 10, multiplier: 10 } }
      OLD: { equals: 2 LITER, own: 3 LITER }
      BOX: { note: a box has no fixed size }
      SLP: { equals: LITER, own: { equals: LITER, tangent: 100 } }
      SQR: { equals: LITER, own: { equals: LITER, root: 2 } }
      DEC: { equals: LITER, own: { equals: LITER, log: { base: 10, multiplier: 1 } } }
  cldr:
    replaces: true
    grammar: cldr
    prefixes: { kilo: 1000 }
    prefixed: [tick]
    atoms:
      tick: TICK
      level: { equals: TICK, log: { base: 10, multiplier: 10 } }
      old: { equals: 2 TICK, own: 3 TICK }
      box: { note: a box has no fixed size }
      slope: { equals: TICK, own: { equals: TICK, tangent: 100 } }
      root: { equals: TICK, own: { equals: TICK, root: 2 } }
      decade: { equals: TICK, own: { equals: TICK, log: { base: 10, multiplier: 1 } } }
