dimension: radioactivity
description: Decays per time.
standard: BECQUEREL
kind: { events: decays }
best:
  metric: [BECQUEREL, KILOBECQUEREL, MEGABECQUEREL, GIGABECQUEREL, TERABECQUEREL]
  us: [PICOCURIE, NANOCURIE, MICROCURIE, MILLICURIE, CURIE]
units:
  BECQUEREL:
    symbol: Bq
    equals: 1 / SECOND
    prefixes: [milli, kilo, mega, giga, tera, peta]
  CURIE:
    symbol: Ci
    equals: 3.7e10 BECQUEREL
    prefixes: [pico, nano, micro, milli, kilo]
  RUTHERFORD:
    symbol: Rd
    equals: 1e6 BECQUEREL
  DISINTEGRATION_PER_MINUTE:
    symbol: dpm
    names: [disintegration per minute, disintegrations per minute]
    equals: 1 / MINUTE
amend:
  PETABECQUEREL: { informal: [pbq] }
