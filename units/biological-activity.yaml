dimension: biological-activity
description: The potency of a vitamin, hormone or vaccine. Its mass depends on the substance, so it does not convert to one.
standard: INTERNATIONAL_UNIT
units:
  INTERNATIONAL_UNIT:
    symbol: IU
    informal: [UI, IE]
    prefixes: [micro, milli, kilo]
  MILLION_INTERNATIONAL_UNITS:
    symbol: million IU
    names: [million international units, million international units]
    ambiguous: [MIU]
    equals: 1e6 INTERNATIONAL_UNIT
    yields: true
amend:
  # In a laboratory's capitals MIU is mIU, and on a prescription it is a million.
  MILLIINTERNATIONAL_UNIT: { ambiguous: [MIU] }
