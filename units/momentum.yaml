dimension: momentum
description: Momentum and impulse.
standard: NEWTON_SECOND
units:
  NEWTON_SECOND:
    symbol: N·s
    aliases: [Ns]
    equals: NEWTON * SECOND
    prefixes: [kilo]
