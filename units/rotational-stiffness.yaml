dimension: rotational-stiffness
description: Torque per angle.
standard: NEWTON_METER_PER_RADIAN
units:
  NEWTON_METER_PER_RADIAN:
    symbol: N·m/rad
    names: [newton meter per radian, newton meters per radian]
    equals: NEWTON * METER / RADIAN
