dimension: chemical-equivalents
description: Moles of charge. How many moles of substance that is depends on the ion, so it does not convert to them.
standard: EQUIVALENT
units:
  EQUIVALENT:
    symbol: Eq
    aliases: [eq]
    prefixes: [micro, milli]
    yields: true
