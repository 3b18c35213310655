dimension: osmotic-amount
description: Moles of dissolved particles. How many moles of substance that is depends on the solute.
standard: OSMOLE
units:
  OSMOLE:
    symbol: Osm
    aliases: [osm]
    prefixes: [milli]
    yields: true
