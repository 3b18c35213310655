dimension: level
description: A gain or a loss. Levels against a fixed reference, like dBm, are in the dimension of that reference.
standard: DECIBEL
units:
  DECIBEL:
    symbol: dB
  BEL:
    aliases: [B]
    equals: 10 DECIBEL
  NEPER:
    symbol: Np
    equals: 8.685889638065036553022578378332101645888 DECIBEL
    description: 20 / ln 10 decibels, here to 40 digits.
