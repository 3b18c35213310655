dimension: specific-weight
description: Weight per volume.
standard: NEWTON_PER_CUBIC_METER
units:
  NEWTON_PER_CUBIC_METER:
    symbol: N/m³
    names: [newton per cubic meter, newtons per cubic meter]
    equals: NEWTON / CUBIC_METER
    prefixes: [kilo]
  POUND_FORCE_PER_CUBIC_FOOT:
    symbol: lbf/ft³
    names: [pound-force per cubic foot, pounds-force per cubic foot]
    equals: POUND_FORCE / CUBIC_FOOT
