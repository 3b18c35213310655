dimension: temperature
description: A point on a temperature scale. For the gap between two, see temperature-difference.
standard: KELVIN
traits: [points, pairs]
best:
  metric: [CELSIUS]
  us: [FAHRENHEIT]
  imperial: [FAHRENHEIT]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [CELSIUS]
    US: [FAHRENHEIT]
  weather:
    default: [CELSIUS]
    BS BZ KY PR PW US: [FAHRENHEIT]
  # Not CLDR's. An oven's `180 C` is no cups.
  cooking:
    default: [CELSIUS]
    US: [FAHRENHEIT]
units:
  KELVIN:
    symbol: K
    aliases: [degK, °K, degree K, degrees K, degree Kelvin, degrees Kelvin, deg K]
    prefixes: [nano, micro, milli]
    bcp47: kelvin
  CELSIUS:
    symbol: °C
    names: [degree Celsius, degrees Celsius]
    aliases:
      [
        C,
        degC,
        deg C,
        ° C,
        celsius,
        centigrade,
        degree C,
        degrees C,
        degree centigrade,
        degrees centigrade,
        deg Celsius,
      ]
    factor: 1
    zero: 273.15 KELVIN
    bcp47: celsius
    codes: { cldr: celsius }
  FAHRENHEIT:
    symbol: °F
    names: [degree Fahrenheit, degrees Fahrenheit]
    aliases: [F, degF, deg F, ° F, fahrenheit, degree F, degrees F, deg Fahrenheit]
    factor: 9/5
    zero: 459.67 RANKINE
    bcp47: fahrenhe
    codes: { cldr: fahrenheit }
  RANKINE:
    symbol: °R
    names: [degree Rankine, degrees Rankine]
    aliases: [degR, °Ra, rankine]
    factor: 9/5
  REAUMUR:
    symbol: °Ré
    names: [degree Réaumur, degrees Réaumur]
    aliases: [°Re, degRe, reaumur]
    factor: 4/5
    zero: 0 CELSIUS
  DELISLE:
    symbol: °De
    names: [degree Delisle, degrees Delisle]
    aliases: [degDe, delisle]
    description: Counts down from 0 where water boils to 150 where it freezes.
    factor: -3/2
    zero: 100 CELSIUS
    yields: true
