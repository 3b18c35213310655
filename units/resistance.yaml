dimension: resistance
description: Resistance, reactance and impedance.
standard: OHM
traits: [infix, link]
best:
  metric: [MICROOHM, MILLIOHM, OHM, KILOOHM, MEGAOHM, GIGAOHM]
units:
  OHM:
    symbol: Ω
    aliases: [Ohm]
    informal: [R]
    equals: VOLT / AMPERE
    prefixes: [nano, micro, milli, giga, tera]
  KILOOHM:
    symbol: kΩ
    aliases: [kOhm, kohm, kilohm, kilohms]
    informal: [k, K]
    equals: 1000 OHM
  MEGAOHM:
    symbol: MΩ
    aliases: [MOhm, Mohm, megohm, megohms]
    informal: [M, meg]
    equals: 1e6 OHM
  ABOHM:
    symbol: abΩ
    equals: ABVOLT / ABAMPERE
  STATOHM:
    symbol: statΩ
    equals: STATVOLT / STATAMPERE
amend:
  MILLIOHM: { informal: [m] }
