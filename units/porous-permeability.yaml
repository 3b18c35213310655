dimension: porous-permeability
description: How readily a porous medium passes a fluid.
standard: SQUARE_METER_OF_PERMEABILITY
units:
  SQUARE_METER_OF_PERMEABILITY:
    symbol: m² (permeability)
    names: [square meter of permeability, square meters of permeability]
    aliases: [m²]
    equals: METER^2
  DARCY:
    symbol: D
    names: [darcy, darcys]
    equals: CENTIPOISE * CENTIMETER^2 / (SECOND * ATMOSPHERE)
    prefixes: [nano, micro, milli]
