dimension: ratio
description: "A plain number: a share, a mass or volume fraction, or a strain."
standard: UNITY
units:
  UNITY:
    names: [unity, unity]
    aliases: ["1"]
    equals: 1
  PERCENT:
    symbol: "%"
    names: [percent, percent]
    aliases: [per cent, pct]
    equals: 1/100
    codes: { cldr: percent }
  PER_MILLE:
    symbol: ‰
    names: [per mille, per mille]
    aliases: [permille]
    equals: 1/1000
  BASIS_POINT:
    symbol: bp
    aliases: [‱, permyriad]
    equals: 1/10000
  PART_PER_MILLION:
    symbol: ppm
    names: [part per million, parts per million]
    equals: 1e-6
  PART_PER_BILLION:
    symbol: ppb
    names: [part per billion, parts per billion]
    equals: 1e-9
  PART_PER_TRILLION:
    symbol: ppt
    names: [part per trillion, parts per trillion]
    equals: 1e-12
  KARAT:
    symbol: Kt
    equals: 1/24
    description: The purity of gold.
