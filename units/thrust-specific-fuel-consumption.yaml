dimension: thrust-specific-fuel-consumption
description: Fuel mass flow per thrust.
standard: KILOGRAM_PER_NEWTON_SECOND
units:
  KILOGRAM_PER_NEWTON_SECOND:
    symbol: kg/(N·s)
    names: [kilogram per newton second, kilograms per newton second]
    equals: KILOGRAM / (NEWTON * SECOND)
  POUND_PER_POUND_FORCE_HOUR:
    symbol: lb/(lbf·h)
    names: [pound per pound-force hour, pounds per pound-force hour]
    equals: POUND / (POUND_FORCE * HOUR)
