dimension: warping-constant
description: Warping moment of inertia of a cross-section.
standard: METER_TO_THE_SIXTH
units:
  METER_TO_THE_SIXTH:
    symbol: m⁶
    names: [meter to the sixth, meters to the sixth]
    equals: METER^6
