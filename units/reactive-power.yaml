dimension: reactive-power
description: The part of apparent power that does no work.
standard: VAR
kind: { power: reactive }
best:
  metric: [VAR, KILOVAR, MEGAVAR]
units:
  VAR:
    symbol: var
    aliases: [VAr, VAR]
    equals: VOLT * AMPERE
    prefixes: [kilo, mega]
  MILLIVAR:
    symbol: mvar
    equals: VAR / 1000
    yields: true
