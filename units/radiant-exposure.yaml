dimension: radiant-exposure
description: "Energy per area: irradiation and fluence."
standard: JOULE_PER_SQUARE_METER
units:
  JOULE_PER_SQUARE_METER:
    symbol: J/m²
    names: [joule per square meter, joules per square meter]
    equals: JOULE / SQUARE_METER
    prefixes: [kilo, mega]
  JOULE_PER_SQUARE_CENTIMETER:
    symbol: J/cm²
    names: [joule per square centimeter, joules per square centimeter]
    equals: JOULE / SQUARE_CENTIMETER
    prefixes: [milli]
  KILOWATT_HOUR_PER_SQUARE_METER:
    symbol: kWh/m²
    names: [kilowatt-hour per square meter, kilowatt-hours per square meter]
    equals: KILOWATT_HOUR / SQUARE_METER
  LANGLEY:
    symbol: Ly
    equals: CALORIE / CENTIMETER^2
