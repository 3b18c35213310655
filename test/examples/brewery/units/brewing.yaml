extend: volume
units:
  KEG:
    symbol: keg
    equals: 15.5 GALLON
---
dimension: bitterness
standard: BITTERNESS_UNIT
units:
  BITTERNESS_UNIT:
    symbol: IBU
    equals: MILLIGRAM / LITER
  HOP_OUNCE:
    symbol: hoz
    equals: OUNCE / KEG
