dimension: rotational-stiffness-per-length
description: Torque per angle and length.
standard: NEWTON_METER_PER_RADIAN_METER
units:
  NEWTON_METER_PER_RADIAN_METER:
    symbol: N·m/(rad·m)
    names: [newton meter per radian meter, newton meters per radian meter]
    equals: NEWTON * METER / (RADIAN * METER)
