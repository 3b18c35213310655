dimension: relative-humidity
description: Water vapor as a share of what the air can hold.
standard: PERCENT_RELATIVE_HUMIDITY
units:
  PERCENT_RELATIVE_HUMIDITY:
    symbol: "%RH"
    names: [percent relative humidity, percent relative humidity]
    aliases: ["% RH"]
