dimension: information
description: Amount of data. SI prefixes are powers of 1000, and binary prefixes powers of 1024.
standard: BYTE
traits: [countable, pairs]
best:
  metric: [BYTE, KILOBYTE, MEGABYTE, GIGABYTE, TERABYTE, PETABYTE, EXABYTE]
  binary: [BYTE, KIBIBYTE, MEBIBYTE, GIBIBYTE, TEBIBYTE, PEBIBYTE, EXBIBYTE]
units:
  BYTE:
    symbol: B
    prefixes: [kilo, mega, giga, tera, peta, exa, zetta, yotta, kibi, mebi, gibi, tebi, pebi, exbi]
    codes: { cldr: byte }
  BIT:
    symbol: bit
    aliases: [b]
    factor: 8
    prefixes: [kilo, mega, giga, tera, peta, exa, kibi, mebi, gibi, tebi]
    codes: { cldr: bit }
  NIBBLE:
    equals: 4 BIT
  ZEBIBYTE:
    symbol: ZiB
    equals: 2^70 BYTE
    yields: true
  YOBIBYTE:
    symbol: YiB
    equals: 2^80 BYTE
    yields: true
amend:
  KILOBYTE: { ambiguous: [k, K], codes: { cldr: kilobyte } }
  KIBIBYTE: { informal: [Ki, kB, kilobyte, kilobytes], ambiguous: [k, K] }
  MEGABYTE: { ambiguous: [M], codes: { cldr: megabyte } }
  MEBIBYTE: { informal: [Mi, MB, megabyte, megabytes], ambiguous: [M] }
  GIGABYTE: { ambiguous: [G], codes: { cldr: gigabyte } }
  GIBIBYTE: { informal: [Gi, GB, gigabyte, gigabytes], ambiguous: [G] }
  TERABYTE: { ambiguous: [T], codes: { cldr: terabyte } }
  TEBIBYTE: { informal: [Ti, TB, terabyte, terabytes], ambiguous: [T] }
  PETABYTE: { ambiguous: [P], codes: { cldr: petabyte } }
  PEBIBYTE: { informal: [Pi, PB, petabyte, petabytes], ambiguous: [P] }
  EXABYTE: { ambiguous: [E] }
  EXBIBYTE: { informal: [Ei, EB, exabyte, exabytes], ambiguous: [E] }
  KILOBIT: { codes: { cldr: kilobit } }
  MEGABIT: { codes: { cldr: megabit } }
  GIGABIT: { codes: { cldr: gigabit } }
  TERABIT: { codes: { cldr: terabit } }
