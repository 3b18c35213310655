# Format 1, with every key and every way of writing a value. Never edit this project: it stands for users' files.
dimension: paper
description: |
  An amount of paper.
  Counted, not weighed.
source: Trade custom
standard: SHEET
best:
  trade: [REAM, SHEET, QUIRE]
  retail: SHEET
units:
  SHEET:
    symbol: sh
    aliases: [leaf, leaves, shts]
    informal: s
    prefixes: [kilo, Kibi]
  QUIRE:
    factor: 1/25
  REAM: &trade
    symbol: rm
    names: [ream, reams]
    equals: 20 QUIRE
    description: Twenty quires.
    source: Trade custom
  BALE:
    <<: *trade
    symbol: no
    names: bale
    equals: "10 * REAM"
  HANDFUL: { equals: 1.2e1 SHEET, exact: false }
---
dimension: print-speed
standard: SHEET_PER_MINUTE
units:
  SHEET_PER_MINUTE:
    symbol: ppm
    names: [sheet per minute, sheets per minute]
    equals: SHEET / MINUTE
  SECOND_PER_SHEET:
    symbol: spp
    equals: SECOND / SHEET
    reciprocal: yes
---
extend: paper
best:
  trade: [BALE]
units:
  PALLET:
    equals: (2^3 BALE) / 2
