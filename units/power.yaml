dimension: power
description: "Energy per time: also heat flow, radiant flux, luminosity and leak rate."
standard: WATT
traits: [link]
kind: { power: real }
best:
  metric: [PICOWATT, NANOWATT, MICROWATT, MILLIWATT, WATT, KILOWATT, MEGAWATT, GIGAWATT, TERAWATT]
  us: [HORSEPOWER]
  imperial: [HORSEPOWER]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [GIGAWATT, MEGAWATT, KILOWATT, WATT, MILLIWATT]
  engine:
    default: [KILOWATT]
    GB US: [HORSEPOWER]
units:
  WATT:
    symbol: W
    equals: JOULE / SECOND
    prefixes: [femto, pico, nano, micro, milli, kilo, mega, giga, tera, peta]
  HORSEPOWER:
    symbol: hp
    names: [horsepower, horsepower]
    aliases: [bhp, HP, mechanical horsepower]
    equals: 550 FOOT * POUND_FORCE / SECOND
  METRIC_HORSEPOWER:
    symbol: PS
    names: [metric horsepower, metric horsepower]
    aliases: [hp(M)]
    equals: 75 KILOGRAM_FORCE * METER / SECOND
  ELECTRIC_HORSEPOWER:
    symbol: hp(E)
    names: [electric horsepower, electric horsepower]
    equals: 746 WATT
  BOILER_HORSEPOWER:
    symbol: hp(S)
    names: [boiler horsepower, boiler horsepower]
    equals: 9809.50 WATT
    exact: false
    source: NIST SP 811, appendix B.8
  WATER_HORSEPOWER:
    names: [water horsepower, water horsepower]
    equals: 746.043 WATT
    exact: false
    source: NIST SP 811, appendix B.8
  BTU_PER_HOUR:
    symbol: Btu/h
    names: [Btu per hour, Btu per hour]
    aliases: [Btuh, BTUH]
    equals: BTU / HOUR
  KILOCALORIE_PER_HOUR:
    symbol: kcal/h
    names: [kilocalorie per hour, kilocalories per hour]
    equals: KILOCALORIE / HOUR
  TON_OF_REFRIGERATION:
    symbol: TR
    names: [ton of refrigeration, tons of refrigeration]
    equals: 12000 BTU / HOUR
  SOLAR_LUMINOSITY:
    symbol: L☉
    names: [solar luminosity, solar luminosities]
    aliases: [L⊙]
    equals: 3.828e26 WATT
    description: The nominal value.
  DECIBEL_MILLIWATT:
    symbol: dBm
    names: [decibel-milliwatt, decibel-milliwatts]
    aliases: [dBmW]
    equals: MILLIWATT
    log: { base: 10, multiplier: 10 }
  DECIBEL_WATT:
    symbol: dBW
    names: [decibel-watt, decibel-watts]
    equals: WATT
    log: { base: 10, multiplier: 10 }
  DECIBEL_SWL:
    symbol: dB SWL
    names: [decibel of sound power, decibels of sound power]
    aliases: [dBSWL]
    equals: PICOWATT
    log: { base: 10, multiplier: 10 }
