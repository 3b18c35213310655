dimension: reactive-energy
description: Reactive power over time.
standard: VAR_SECOND
kind: { power: reactive }
units:
  VAR_SECOND:
    symbol: var·s
    equals: VAR * SECOND
  VAR_HOUR:
    symbol: varh
    equals: VAR * HOUR
    prefixes: [kilo, mega]
  MILLIVAR_HOUR:
    symbol: mvarh
    equals: MILLIVAR * HOUR
    yields: true
