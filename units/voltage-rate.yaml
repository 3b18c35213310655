dimension: voltage-rate
description: Slew rate.
standard: VOLT_PER_SECOND
units:
  VOLT_PER_SECOND:
    symbol: V/s
    names: [volt per second, volts per second]
    equals: VOLT / SECOND
  VOLT_PER_MICROSECOND:
    symbol: V/µs
    names: [volt per microsecond, volts per microsecond]
    equals: VOLT / MICROSECOND
