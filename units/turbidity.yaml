dimension: turbidity
description: Cloudiness of a liquid.
standard: NEPHELOMETRIC_TURBIDITY_UNIT
units:
  NEPHELOMETRIC_TURBIDITY_UNIT:
    symbol: NTU
