# The members of each class.
absorbed-dose-rate:
  GRAY_PER_HOUR: {extends: Unit, symbol: Gy/h, singular: gray per hour, plural: grays per hour, factor: 3600}
  NANOGRAY_PER_HOUR: {extends: Unit, symbol: nGy/h, singular: nanogray per hour, plural: nanograys per hour, factor: 3600000000000}
  MICROGRAY_PER_HOUR: {extends: Unit, symbol: µGy/h, singular: microgray per hour, plural: micrograys per hour, factor: 3600000000}
  MILLIGRAY_PER_HOUR: {extends: Unit, symbol: mGy/h, singular: milligray per hour, plural: milligrays per hour, factor: 3600000}
angle:
  DEGREE: {subunit: ARCMINUTE, cldr: degree}
  ARCMINUTE: {subunit: ARCSECOND}
angular-speed:
  DEGREE_PER_SECOND: {cldr: degree-per-second}
apparent-energy:
  MEGAVOLT_AMPERE_HOUR: {informal: [mvah]}
area:
  SQUARE_KILOMETER: {otherSymbols: [sqkm]}
  HECTARE: {cldr: hectare}
  SQUARE_FOOT: {informal: [sf, SF]}
  SQUARE_YARD: {otherSymbols: [sqyd]}
  SQUARE_MILE: {otherSymbols: [sqmi]}
  ACRE: {cldr: acre}
biological-activity:
  INTERNATIONAL_UNIT: {informal: [UI, IE]}
capacitance:
  PICOFARAD: {informal: [p]}
  NANOFARAD: {informal: [n]}
  MICROFARAD: {informal: [u, µ]}
chemical-equivalents:
  EQUIVALENT: {extends: StandardUnit, symbol: Eq, singular: equivalent, plural: equivalents, factor: 1, otherSymbols: [eq]}
  MICROEQUIVALENT: {extends: Unit, symbol: µEq, singular: microequivalent, plural: microequivalents, factor: 1000000, otherSymbols: [µeq]}
  MILLIEQUIVALENT: {extends: Unit, symbol: mEq, singular: milliequivalent, plural: milliequivalents, factor: 1000, otherSymbols: [meq]}
data-rate:
  BYTE_PER_SECOND: {cldr: byte-per-second}
  KILOBYTE_PER_SECOND: {cldr: kilobyte-per-second}
  MEGABYTE_PER_SECOND: {cldr: megabyte-per-second}
  GIGABYTE_PER_SECOND: {cldr: gigabyte-per-second}
  TERABYTE_PER_SECOND: {cldr: terabyte-per-second}
  BIT_PER_SECOND: {cldr: bit-per-second}
  KILOBIT_PER_SECOND: {cldr: kilobit-per-second}
  MEGABIT_PER_SECOND: {informal: [mbps], cldr: megabit-per-second}
  GIGABIT_PER_SECOND: {informal: [gbps], cldr: gigabit-per-second}
  TERABIT_PER_SECOND: {cldr: terabit-per-second}
density:
  GRAM_PER_LITER: {cldr: gram-per-liter}
  KILOGRAM_PER_LITER: {cldr: kilogram-per-liter}
  GRAM_PER_MILLILITER: {cldr: gram-per-milliliter}
  POUND_PER_GALLON: {cldr: pound-per-gallon}
electric-charge:
  MILLIAMPERE_HOUR: {informal: [Mah]}
energy:
  MEGAWATT_DAY: {informal: [mwd]}
  KILOCALORIE: {informal: [cal, calorie, calories]}
  THOUSAND_BTU: {ambiguous: [MBtu, MBTU]}
  MILLION_BTU: {ambiguous: [MBtu, MBTU]}
  MEGATON_OF_TNT: {informal: [mttnt]}
  MEGATONNE_OF_OIL_EQUIVALENT: {informal: [mtoe]}
energy-density:
  MEGAJOULE_PER_CUBIC_METER: {informal: [mj/m³]}
equivalent-concentration:
  EQUIVALENT_PER_LITER: {extends: StandardUnit, symbol: Eq/L, singular: equivalent per liter, plural: equivalents per liter, factor: 1}
  MILLIEQUIVALENT_PER_LITER: {extends: Unit, symbol: mEq/L, singular: milliequivalent per liter, plural: milliequivalents per liter, factor: 1000}
frequency:
  MEGAHERTZ: {informal: [Mhz, MHZ]}
fuel-economy:
  KILOMETER_PER_LITER: {cldr: kilometer-per-liter}
  MILE_PER_GALLON: {cldr: mile-per-gallon}
  MILE_PER_IMPERIAL_GALLON: {informal: [mpg, MPG, mi/gal, mile per gallon, miles per gallon], systems: [imperial]}
  LITER_PER_KILOMETER: {extends: ReciprocalUnit, symbol: L/km, singular: liter per kilometer, plural: liters per kilometer, factor: 1000000, cldr: liter-per-kilometer, reciprocal: true}
inductance:
  NANOHENRY: {informal: [n]}
  MICROHENRY: {informal: [u, µ]}
information:
  BYTE: {cldr: byte}
  KILOBYTE: {ambiguous: [k, K], cldr: kilobyte}
  MEGABYTE: {ambiguous: [M], cldr: megabyte}
  GIGABYTE: {ambiguous: [G], cldr: gigabyte}
  TERABYTE: {ambiguous: [T], cldr: terabyte}
  PETABYTE: {ambiguous: [P], cldr: petabyte}
  EXABYTE: {ambiguous: [E]}
  KIBIBYTE: {informal: [Ki, kB, kilobyte, kilobytes], ambiguous: [k, K]}
  MEBIBYTE: {informal: [Mi, MB, megabyte, megabytes], ambiguous: [M]}
  GIBIBYTE: {informal: [Gi, GB, gigabyte, gigabytes], ambiguous: [G]}
  TEBIBYTE: {informal: [Ti, TB, terabyte, terabytes], ambiguous: [T]}
  PEBIBYTE: {informal: [Pi, PB, petabyte, petabytes], ambiguous: [P]}
  EXBIBYTE: {informal: [Ei, EB, exabyte, exabytes], ambiguous: [E]}
  BIT: {cldr: bit}
  KILOBIT: {cldr: kilobit}
  MEGABIT: {cldr: megabit}
  GIGABIT: {cldr: gigabit}
  TERABIT: {cldr: terabit}
length:
  INCH: {informal: [ins], cldr: inch}
  FOOT: {subunit: INCH, cldr: foot}
  YARD: {systems: [us], cldr: yard}
  MILE: {informal: [SM], cldr: mile}
  METER: {informal: [mtr, mtrs], subunit: CENTIMETER, cldr: meter}
  MILLIMETER: {cldr: millimeter}
  CENTIMETER: {cldr: centimeter}
  KILOMETER: {subunit: METER, cldr: kilometer}
  MEGAPARSEC: {informal: [mpc]}
  RACK_UNIT: {extends: Unit, symbol: rack unit, singular: rack unit, plural: rack units, factor: 0.5714285714285714, exactFactor: 4 7, informal: [U, RU]}
linear-density:
  KILOGRAM_PER_METER: {cldr: kilogram-per-meter}
  POUND_PER_FOOT: {cldr: pound-per-foot}
mass:
  KILOGRAM: {subunit: GRAM, cldr: kilogram}
  GRAM: {informal: [gm, gms, gr, grs], cldr: gram}
  TONNE: {informal: [ton, tons], ambiguous: [MT, mt, T]}
  MEGATONNE: {ambiguous: [MT]}
  POUND: {informal: ["#"], subunit: OUNCE, cldr: pound}
  OUNCE: {cldr: ounce}
  STONE: {subunit: POUND, cldr: stone}
  LONG_HUNDREDWEIGHT: {informal: [cwt, hundredweight, hundredweights], systems: [imperial]}
  LONG_TON: {informal: [ton, tons]}
  MEGADALTON: {informal: [mda]}
  TERAGRAM: {extends: Unit, symbol: Tg, singular: teragram, plural: teragrams, factor: 1e-9}
  PETAGRAM: {extends: Unit, symbol: Pg, singular: petagram, plural: petagrams, factor: 1e-12}
  QUINTAL: {extends: Unit, symbol: quintal, singular: quintal, plural: quintals, factor: 0.01}
  STICK_OF_BUTTER: {extends: Unit, symbol: stick, singular: stick of butter, plural: sticks of butter, factor: 8.818490487395103, exactFactor: 400000000 45359237, otherNames: [sticks]}
mass-flow:
  KILOGRAM_PER_SECOND: {cldr: kilogram-per-second}
  GRAM_PER_SECOND: {cldr: gram-per-second}
  KILOGRAM_PER_HOUR: {cldr: kilogram-per-hour}
  POUND_PER_HOUR: {cldr: pound-per-hour}
osmolality:
  OSMOLE_PER_KILOGRAM: {extends: StandardUnit, symbol: Osm/kg, singular: osmole per kilogram, plural: osmoles per kilogram, factor: 1}
  MILLIOSMOLE_PER_KILOGRAM: {extends: Unit, symbol: mOsm/kg, singular: milliosmole per kilogram, plural: milliosmoles per kilogram, factor: 1000}
osmotic-amount:
  OSMOLE: {extends: StandardUnit, symbol: Osm, singular: osmole, plural: osmoles, factor: 1, otherNames: [osm]}
  MILLIOSMOLE: {extends: Unit, symbol: mOsm, singular: milliosmole, plural: milliosmoles, factor: 1000, otherNames: [milliosm]}
pressure:
  MEGAPASCAL: {informal: [Mpa, MPA]}
  MILLIBAR: {informal: [mb]}
  TECHNICAL_ATMOSPHERE: {informal: [kg/cm²]}
  PSI: {informal: [lb/in², lbs/in²]}
radioactivity:
  PETABECQUEREL: {informal: [pbq]}
ratio:
  PERCENT: {cldr: percent}
ratio-rate:
  PERCENT_PER_SECOND: {cldr: percent-per-second}
reactive-energy:
  MEGAVAR_HOUR: {} # mvarh was informal, which read a millivar-hour 10^9 times too large.
reactive-power:
  MEGAVAR: {} # mvar was informal, which read a millivar 10^9 times too large.
resistance:
  OHM: {informal: [R]}
  KILOOHM: {informal: [k, K]}
  MEGAOHM: {informal: [M, meg]}
specific-energy:
  MEGAJOULE_PER_KILOGRAM: {informal: [mj/kg]}
speed:
  METER_PER_SECOND: {cldr: meter-per-second}
  MILLIMETER_PER_SECOND: {cldr: millimeter-per-second}
  CENTIMETER_PER_SECOND: {cldr: centimeter-per-second}
  KILOMETER_PER_SECOND: {cldr: kilometer-per-second}
  METER_PER_MINUTE: {cldr: meter-per-minute}
  MILLIMETER_PER_HOUR: {cldr: millimeter-per-hour}
  CENTIMETER_PER_HOUR: {extends: Unit, symbol: cm/h, singular: centimeter per hour, plural: centimeters per hour, factor: 360000, cldr: centimeter-per-hour}
  INCH_PER_HOUR: {extends: Unit, symbol: in/h, singular: inch per hour, plural: inches per hour, factor: 141732.28346456692, exactFactor: 18000000 127, cldr: inch-per-hour}
  KILOMETER_PER_HOUR: {otherSymbols: [kmph], cldr: kilometer-per-hour}
  MILE_PER_HOUR: {cldr: mile-per-hour}
  FOOT_PER_SECOND: {cldr: foot-per-second}
  FOOT_PER_MINUTE: {cldr: foot-per-minute}
  INCH_PER_SECOND: {cldr: inch-per-second}
  MINUTE_PER_KILOMETER: {extends: ReciprocalUnit, symbol: min/km, singular: minute per kilometer, plural: minutes per kilometer, factor: 16.666666666666668, exactFactor: 50 3, informal: [/km], reciprocal: true}
  MINUTE_PER_MILE: {extends: ReciprocalUnit, symbol: min/mi, singular: minute per mile, plural: minutes per mile, factor: 26.8224, otherSymbols: [min/mile], informal: [/mi, /mile], reciprocal: true}
  MINUTE_PER_100_METERS: {extends: ReciprocalUnit, symbol: min/100 m, singular: minute per 100 meters, plural: minutes per 100 meters, factor: 1.6666666666666667, exactFactor: 5 3, otherSymbols: [min/100m], informal: [/100 m, /100m], reciprocal: true}
  MINUTE_PER_100_YARDS: {extends: ReciprocalUnit, symbol: min/100 yd, singular: minute per 100 yards, plural: minutes per 100 yards, factor: 1.524, otherSymbols: [min/100yd], informal: [/100 yd, /100yd], reciprocal: true}
  MINUTE_PER_500_METERS: {extends: ReciprocalUnit, symbol: min/500 m, singular: minute per 500 meters, plural: minutes per 500 meters, factor: 8.333333333333334, exactFactor: 25 3, otherSymbols: [min/500m], informal: [/500 m, /500m], reciprocal: true}
standard-volume-flow:
  STANDARD_CUBIC_METER_PER_HOUR: {otherSymbols: [Nm³/h, Nm3/h]}
symbol-rate:
  MEGABAUD: {informal: [mbd]}
temperature:
  KELVIN: {otherNames: [degree K, degrees K, degree Kelvin, degrees Kelvin, deg K]}
  NANOKELVIN: {otherNames: [nanodegree K, nanodegrees K, nanodegree Kelvin, nanodegrees Kelvin, nanodeg K]}
  MICROKELVIN: {otherNames: [microdegree K, microdegrees K, microdegree Kelvin, microdegrees Kelvin, microdeg K]}
  MILLIKELVIN: {otherNames: [millidegree K, millidegrees K, millidegree Kelvin, millidegrees Kelvin, millideg K]}
  CELSIUS: {otherNames: [degree C, degrees C, degree centigrade, degrees centigrade, deg Celsius], cldr: celsius}
  FAHRENHEIT: {otherNames: [degree F, degrees F, deg Fahrenheit], cldr: fahrenheit}
  DELISLE: {extends: OffsetUnit, symbol: °De, singular: degree Delisle, plural: degrees Delisle, factor: -1.5, otherSymbols: [degDe], otherNames: [delisle], offset: 559.725}
time:
  SECOND: {iso8601: TS, cldr: second}
  NANOSECOND: {cldr: nanosecond}
  MILLISECOND: {informal: [Msec], cldr: millisecond}
  MICROSECOND: {cldr: microsecond}
  MINUTE: {ambiguous: [M], subunit: SECOND, iso8601: TM, cldr: minute}
  HOUR: {subunit: MINUTE, iso8601: TH, cldr: hour}
  DAY: {iso8601: D, cldr: day}
  WEEK: {systems: [metric], iso8601: W, cldr: week}
  FORTNIGHT: {systems: [metric]}
  MONTH: {otherSymbols: [mth, mths], ambiguous: [m, M], systems: [metric], iso8601: M, cldr: month}
  QUARTER: {systems: [metric]}
  YEAR: {iso8601: Y, cldr: year}
  DECADE: {systems: [metric]}
  CENTURY: {systems: [metric]}
  MEGAYEAR: {informal: [myr, ma]}
torque:
  POUND_FORCE_FOOT: {informal: [ft lb, ft lbs, ft-lbs, lb ft]}
  POUND_FORCE_INCH: {informal: [in lb, in lbs, in-lbs, lb in]}
volume:
  CUBIC_METER: {ambiguous: [NM3]}
  LITER: {informal: [ltr, ltrs, lt], cldr: liter}
  MILLILITER: {cldr: milliliter}
  CUBIC_FOOT: {informal: [cuft, cf]}
  GALLON: {cldr: gallon}
  CUP: {informal: [C]}
  FLUID_OUNCE: {otherNames: [fl ounce, fl ounces], cldr: fluid-ounce}
  TABLESPOON: {otherNames: [tblsp, tablespoonful, tablespoonfuls], informal: [T, tbl, Tb]}
  TEASPOON: {otherNames: [teaspoonful, teaspoonfuls], informal: [t]}
  DROP: {otherSymbols: [gtts]}
  METRIC_CUP: {informal: [cup, cups], ambiguous: [c, C], systems: [metric]}
  METRIC_TABLESPOON: {informal: [tbsp, Tbsp, tbs, tablespoon, tablespoons], ambiguous: [T], systems: [metric, imperial]}
  METRIC_TEASPOON: {informal: [tsp, teaspoon, teaspoons], ambiguous: [t], systems: [metric, imperial]}
  AUSTRALIAN_TABLESPOON: {informal: [tbsp, Tbsp, tbs, tablespoon, tablespoons], ambiguous: [T]}
  JAPANESE_CUP: {informal: [cup, cups]}
  IMPERIAL_GALLON: {informal: [gal, gallon, gallons], ambiguous: [Gal]}
  IMPERIAL_QUART: {informal: [qt, quart, quarts], systems: [imperial]}
  IMPERIAL_PINT: {informal: [pt, pint, pints]}
  IMPERIAL_CUP: {informal: [cup, cups], ambiguous: [c, C], systems: [imperial]}
  IMPERIAL_GILL: {informal: [gi, gill, gills], systems: [imperial]}
  IMPERIAL_FLUID_OUNCE: {informal: [fl oz, floz, fl. oz., fluid ounce, fluid ounces, fl ounce, fl ounces], ambiguous: [oz, ounce, ounces]}
  IMPERIAL_BUSHEL: {informal: [bu, bushel, bushels], systems: [imperial]}
  HUNDRED_CUBIC_FEET: {extends: Unit, symbol: CCF, singular: hundred cubic feet, plural: hundred cubic feet, factor: 0.3531466672148859, exactFactor: 19531250 55306341, otherSymbols: [Ccf, ccf, HCF]}
  THOUSAND_CUBIC_FEET: {extends: Unit, symbol: MCF, singular: thousand cubic feet, plural: thousand cubic feet, factor: 0.03531466672148859, exactFactor: 1953125 55306341, otherSymbols: [Mcf, mcf]}
  MILLION_CUBIC_FEET: {extends: Unit, symbol: MMCF, singular: million cubic feet, plural: million cubic feet, factor: 0.00003531466672148859, exactFactor: 15625 442450728, otherSymbols: [MMcf, mmcf]}
  BUTTER_STICK: {extends: Unit, symbol: stick, singular: butter stick, plural: butter sticks, factor: 8453.505675460749, exactFactor: 4000000000000 473176473, otherNames: [sticks, stick of butter, sticks of butter]}
  DASH: {extends: Unit, symbol: dash, singular: dash, plural: dashes, factor: 1623073.0896884638, exactFactor: 256000000000000 157725491}
  SMIDGEN: {extends: Unit, symbol: smidgen, singular: smidgen, plural: smidgens, factor: 6492292.358753855, exactFactor: 1024000000000000 157725491}
volume-flow:
  LITER_PER_SECOND: {cldr: liter-per-second}
  LITER_PER_MINUTE: {cldr: liter-per-minute}
  MILLILITER_PER_MINUTE: {cldr: milliliter-per-minute}
  LITER_PER_HOUR: {cldr: liter-per-hour}
  MILLILITER_PER_HOUR: {cldr: milliliter-per-hour}
  GALLON_PER_MINUTE: {cldr: gallon-per-minute}
  GALLON_PER_HOUR: {cldr: gallon-per-hour}
  GALLON_PER_DAY: {cldr: gallon-per-day}
