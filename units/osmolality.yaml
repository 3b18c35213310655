dimension: osmolality
description: Osmoles per mass of solvent.
standard: OSMOLE_PER_KILOGRAM
units:
  OSMOLE_PER_KILOGRAM:
    symbol: Osm/kg
    names: [osmole per kilogram, osmoles per kilogram]
    equals: OSMOLE / KILOGRAM
    prefixes: [milli]
    yields: true
