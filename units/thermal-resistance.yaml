dimension: thermal-resistance
description: Temperature difference per heat flow.
standard: KELVIN_PER_WATT
units:
  KELVIN_PER_WATT:
    symbol: K/W
    names: [kelvin per watt, kelvins per watt]
    aliases: [°C/W]
    equals: KELVIN / WATT
