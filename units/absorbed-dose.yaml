dimension: absorbed-dose
description: Radiation energy absorbed per mass.
standard: GRAY
kind: { dose: absorbed }
best:
  metric: [MICROGRAY, MILLIGRAY, GRAY, KILOGRAY]
units:
  GRAY:
    symbol: Gy
    equals: JOULE / KILOGRAM
    prefixes: [nano, micro, milli, centi, deci, kilo]
  RAD:
    symbol: rd
    equals: GRAY / 100
  MILLIRAD:
    symbol: mrd
    aliases: [mrad]
    equals: RAD / 1000
  KILORAD:
    symbol: krad
    equals: 1000 RAD
