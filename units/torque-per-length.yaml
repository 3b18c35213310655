dimension: torque-per-length
description: Moment per length.
standard: NEWTON_METER_PER_METER
units:
  NEWTON_METER_PER_METER:
    symbol: N·m/m
    names: [newton meter per meter, newton meters per meter]
    equals: NEWTON * METER / METER
