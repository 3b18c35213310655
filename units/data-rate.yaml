dimension: data-rate
description: Data per time.
standard: BYTE_PER_SECOND
traits: [countable]
best:
  metric: [BIT_PER_SECOND, KILOBIT_PER_SECOND, MEGABIT_PER_SECOND, GIGABIT_PER_SECOND, TERABIT_PER_SECOND]
  bytes: [BYTE_PER_SECOND, KILOBYTE_PER_SECOND, MEGABYTE_PER_SECOND, GIGABYTE_PER_SECOND, TERABYTE_PER_SECOND]
  binary: [BYTE_PER_SECOND, KIBIBYTE_PER_SECOND, MEBIBYTE_PER_SECOND, GIBIBYTE_PER_SECOND]
units:
  BYTE_PER_SECOND:
    symbol: B/s
    names: [byte per second, bytes per second]
    aliases: [Bps]
    equals: BYTE / SECOND
    prefixes: [kilo, mega, giga, tera, kibi, mebi, gibi]
    codes: { cldr: byte-per-second }
  BIT_PER_SECOND:
    symbol: bit/s
    names: [bit per second, bits per second]
    aliases: [bps]
    equals: BIT / SECOND
    prefixes: [kilo, mega, giga, tera]
    codes: { cldr: bit-per-second }
amend:
  MEGABIT_PER_SECOND: { informal: [mbps], codes: { cldr: megabit-per-second } }
  GIGABIT_PER_SECOND: { informal: [gbps], codes: { cldr: gigabit-per-second } }
  KILOBYTE_PER_SECOND: { codes: { cldr: kilobyte-per-second } }
  MEGABYTE_PER_SECOND: { codes: { cldr: megabyte-per-second } }
  GIGABYTE_PER_SECOND: { codes: { cldr: gigabyte-per-second } }
  TERABYTE_PER_SECOND: { codes: { cldr: terabyte-per-second } }
  KILOBIT_PER_SECOND: { codes: { cldr: kilobit-per-second } }
  TERABIT_PER_SECOND: { codes: { cldr: terabit-per-second } }
