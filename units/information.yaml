dimension: information
description: Amount of data. SI prefixes are powers of 1000, and binary prefixes powers of 1024.
standard: BYTE
best:
  metric: [BYTE, KILOBYTE, MEGABYTE, GIGABYTE, TERABYTE, PETABYTE, EXABYTE]
  binary: [BYTE, KIBIBYTE, MEBIBYTE, GIBIBYTE, TEBIBYTE, PEBIBYTE, EXBIBYTE]
units:
  BYTE:
    symbol: B
    prefixes: [kilo, mega, giga, tera, peta, exa, zetta, yotta, kibi, mebi, gibi, tebi, pebi, exbi]
  BIT:
    symbol: bit
    aliases: [b]
    factor: 8
    prefixes: [kilo, mega, giga, tera, peta, exa, kibi, mebi, gibi, tebi]
  NIBBLE:
    equals: 4 BIT
