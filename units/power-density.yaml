dimension: power-density
description: Power per volume.
standard: WATT_PER_CUBIC_METER
units:
  WATT_PER_CUBIC_METER:
    symbol: W/m³
    names: [watt per cubic meter, watts per cubic meter]
    equals: WATT / CUBIC_METER
