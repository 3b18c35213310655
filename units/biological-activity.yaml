dimension: biological-activity
description: The potency of a vitamin, hormone or vaccine. Its mass depends on the substance, so it does not convert to one.
standard: INTERNATIONAL_UNIT
units:
  INTERNATIONAL_UNIT:
    symbol: IU
    informal: [UI, IE]
    prefixes: [micro, milli, kilo]
