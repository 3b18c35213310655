dimension: angular-momentum
description: Angular momentum and action.
standard: JOULE_SECOND
units:
  JOULE_SECOND:
    symbol: J·s
    equals: JOULE * SECOND
