dimension: solid-angle
description: The share of a sphere that something fills, seen from its center.
standard: STERADIAN
units:
  STERADIAN:
    symbol: sr
    equals: RADIAN^2
  SQUARE_DEGREE:
    symbol: deg²
    aliases: [sq deg]
    equals: DEGREE^2
  SPAT:
    symbol: sp
    equals: 4 pi STERADIAN
