dimension: symbol-rate
description: Signal changes per time. The bits in each depend on the code.
standard: BAUD
kind: { events: symbols }
units:
  BAUD:
    symbol: Bd
    names: [baud, baud]
    equals: 1 / SECOND
    prefixes: [kilo, mega]
amend:
  MEGABAUD: { informal: [mbd] }
