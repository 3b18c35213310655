dimension: fuel-economy
description: Distance per volume of fuel. Consumption is its reciprocal.
standard: METER_PER_CUBIC_METER
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [LITER_PER_100_KILOMETERS]
  vehicle-fuel:
    default: [LITER_PER_100_KILOMETERS]
    BR IT JP KR MX MY NL TH TR: [LITER_PER_KILOMETER]
    CA GB: [MILE_PER_IMPERIAL_GALLON]
    US: [MILE_PER_GALLON]
units:
  METER_PER_CUBIC_METER:
    symbol: m/m³
    names: [meter per cubic meter, meters per cubic meter]
    equals: METER / CUBIC_METER
  KILOMETER_PER_LITER:
    symbol: km/L
    names: [kilometer per liter, kilometers per liter]
    aliases: [kmpl]
    equals: KILOMETER / LITER
    codes: { cldr: kilometer-per-liter }
  MILE_PER_GALLON:
    symbol: mpg
    names: [mile per gallon, miles per gallon]
    aliases: [MPG, mi/gal, mpg (U.S.)]
    equals: MILE / GALLON
    codes: { cldr: mile-per-gallon }
  MILE_PER_IMPERIAL_GALLON:
    symbol: mpg (imp.)
    names: [mile per imperial gallon, miles per imperial gallon]
    aliases: [imp mpg, UK mpg]
    informal: [mpg, MPG, mi/gal, mile per gallon, miles per gallon]
    equals: MILE / IMPERIAL_GALLON
    systems: [imperial]
  LITER_PER_100_KILOMETERS:
    symbol: L/100 km
    names: [liter per 100 kilometers, liters per 100 kilometers]
    aliases: [L/100km, l/100 km, l/100km]
    equals: LITER / (100 KILOMETER)
    reciprocal: true
  LITER_PER_KILOMETER:
    symbol: L/km
    names: [liter per kilometer, liters per kilometer]
    equals: LITER / KILOMETER
    reciprocal: true
    codes: { cldr: liter-per-kilometer }
    yields: true
  GALLON_PER_100_MILES:
    symbol: gal/100 mi
    names: [gallon per 100 miles, gallons per 100 miles]
    aliases: [gal/100mi]
    equals: GALLON / (100 MILE)
    reciprocal: true
