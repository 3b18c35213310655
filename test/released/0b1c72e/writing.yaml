# What format and best give by default, for the values in observe.ts.
absorbed-dose-rate:
  GRAY_PER_HOUR: "1 Gy/h | -1,234.568 Gy/h | 1.5E-7 Gy/h | 2 grays per hour | 0.00002 Gy/h | 0.75 Gy/h | 1,500 Gy/h | 40,000,000,000 Gy/h | GRAY_PER_HOUR"
  NANOGRAY_PER_HOUR: "1 nGy/h | -1,234.568 nGy/h | 1.5E-7 nGy/h | 2 nanograys per hour | 0.00002 nGy/h | 0.75 nGy/h | 1,500 nGy/h | 40,000,000,000 nGy/h | NANOGRAY_PER_HOUR"
  MICROGRAY_PER_HOUR: "1 µGy/h | -1,234.568 µGy/h | 1.5E-7 µGy/h | 2 micrograys per hour | 0.00002 µGy/h | 0.75 µGy/h | 1,500 µGy/h | 40,000,000,000 µGy/h | MICROGRAY_PER_HOUR"
  MILLIGRAY_PER_HOUR: "1 mGy/h | -1,234.568 mGy/h | 1.5E-7 mGy/h | 2 milligrays per hour | 0.00002 mGy/h | 0.75 mGy/h | 1,500 mGy/h | 40,000,000,000 mGy/h | MILLIGRAY_PER_HOUR"
chemical-equivalents:
  EQUIVALENT: "1 Eq | -1,234.568 Eq | 1.5E-7 Eq | 2 equivalents | 0.00002 Eq | 0.75 Eq | 1,500 Eq | 40,000,000,000 Eq | EQUIVALENT"
  MICROEQUIVALENT: "1 µEq | -1,234.568 µEq | 1.5E-7 µEq | 2 microequivalents | 0.00002 µEq | 0.75 µEq | 1,500 µEq | 40,000,000,000 µEq | MICROEQUIVALENT"
  MILLIEQUIVALENT: "1 mEq | -1,234.568 mEq | 1.5E-7 mEq | 2 milliequivalents | 0.00002 mEq | 0.75 mEq | 1,500 mEq | 40,000,000,000 mEq | MILLIEQUIVALENT"
equivalent-concentration:
  EQUIVALENT_PER_LITER: "1 Eq/L | -1,234.568 Eq/L | 1.5E-7 Eq/L | 2 equivalents per liter | 0.00002 Eq/L | 0.75 Eq/L | 1,500 Eq/L | 40,000,000,000 Eq/L | EQUIVALENT_PER_LITER"
  MILLIEQUIVALENT_PER_LITER: "1 mEq/L | -1,234.568 mEq/L | 1.5E-7 mEq/L | 2 milliequivalents per liter | 0.00002 mEq/L | 0.75 mEq/L | 1,500 mEq/L | 40,000,000,000 mEq/L | MILLIEQUIVALENT_PER_LITER"
fuel-economy:
  LITER_PER_KILOMETER: "1 L/km | -1,234.568 L/km | 1.5E-7 L/km | 2 liters per kilometer | 0.00002 L/km | 0.75 L/km | 1,500 L/km | 40,000,000,000 L/km | LITER_PER_KILOMETER"
length:
  RACK_UNIT: "1 rack unit | -1,234.568 rack unit | 1.5E-7 rack unit | 2 rack units | 889 nm | 3.33375 cm | 66.675 m | 1,778,000 km | NANOMETER CENTIMETER METER KILOMETER"
mass:
  TERAGRAM: "1 Tg | -1,234.568 Tg | 1.5E-7 Tg | 2 teragrams | 20 t | 750,000 t | 1,500,000,000 t | 4E16 t | TONNE"
  PETAGRAM: "1 Pg | -1,234.568 Pg | 1.5E-7 Pg | 2 petagrams | 20,000 t | 750,000,000 t | 1,500,000,000,000 t | 4E19 t | TONNE"
  QUINTAL: "1 quintal | -1,234.568 quintal | 1.5E-7 quintal | 2 quintals | 2 g | 75 kg | 150 t | 4,000,000,000 t | GRAM KILOGRAM TONNE"
  STICK_OF_BUTTER: "1 stick | -1,234.568 stick | 1.5E-7 stick | 2 sticks of butter | 2.26796 mg | 85.0486 g | 170.097 kg | 4,535,923.7 t | MILLIGRAM GRAM KILOGRAM TONNE"
osmolality:
  OSMOLE_PER_KILOGRAM: "1 Osm/kg | -1,234.568 Osm/kg | 1.5E-7 Osm/kg | 2 osmoles per kilogram | 0.00002 Osm/kg | 0.75 Osm/kg | 1,500 Osm/kg | 40,000,000,000 Osm/kg | OSMOLE_PER_KILOGRAM"
  MILLIOSMOLE_PER_KILOGRAM: "1 mOsm/kg | -1,234.568 mOsm/kg | 1.5E-7 mOsm/kg | 2 milliosmoles per kilogram | 0.00002 mOsm/kg | 0.75 mOsm/kg | 1,500 mOsm/kg | 40,000,000,000 mOsm/kg | MILLIOSMOLE_PER_KILOGRAM"
osmotic-amount:
  OSMOLE: "1 Osm | -1,234.568 Osm | 1.5E-7 Osm | 2 osmoles | 0.00002 Osm | 0.75 Osm | 1,500 Osm | 40,000,000,000 Osm | OSMOLE"
  MILLIOSMOLE: "1 mOsm | -1,234.568 mOsm | 1.5E-7 mOsm | 2 milliosmoles | 0.00002 mOsm | 0.75 mOsm | 1,500 mOsm | 40,000,000,000 mOsm | MILLIOSMOLE"
speed:
  CENTIMETER_PER_HOUR: "1 cm/h | -1,234.568 cm/h | 1.5E-7 cm/h | 2 centimeters per hour | 2E-10 km/h | 0.0000075 km/h | 0.015 km/h | 400,000 km/h | KILOMETER_PER_HOUR"
  INCH_PER_HOUR: "1 in/h | -1,234.568 in/h | 1.5E-7 in/h | 2 inches per hour | 5.08E-10 km/h | 0.00001905 km/h | 0.0381 km/h | 1,016,000 km/h | KILOMETER_PER_HOUR"
  MINUTE_PER_KILOMETER: "1 min/km | -1,234.568 min/km | 1.5E-7 min/km | 2 minutes per kilometer | 3,000,000 km/h | 80 km/h | 0.04 km/h | 1.5E-9 km/h | KILOMETER_PER_HOUR"
  MINUTE_PER_MILE: "1 min/mi | -1,234.568 min/mi | 1.5E-7 min/mi | 2 minutes per mile | 4,828,032 km/h | 128.748 km/h | 0.0643738 km/h | 2.41402E-9 km/h | KILOMETER_PER_HOUR"
  MINUTE_PER_100_METERS: "1 min/100 m | -1,234.568 min/100 m | 1.5E-7 min/100 m | 2 minutes per 100 meters | 300,000 km/h | 8 km/h | 0.004 km/h | 1.5E-10 km/h | KILOMETER_PER_HOUR"
  MINUTE_PER_100_YARDS: "1 min/100 yd | -1,234.568 min/100 yd | 1.5E-7 min/100 yd | 2 minutes per 100 yards | 274,320 km/h | 7.3152 km/h | 0.0036576 km/h | 1.3716E-10 km/h | KILOMETER_PER_HOUR"
  MINUTE_PER_500_METERS: "1 min/500 m | -1,234.568 min/500 m | 1.5E-7 min/500 m | 2 minutes per 500 meters | 1,500,000 km/h | 40 km/h | 0.02 km/h | 7.5E-10 km/h | KILOMETER_PER_HOUR"
temperature:
  DELISLE: "1 °De | -1,234.568 °De | 1.5E-7 °De | 2 degrees Delisle | 0.00002 °De | 0.75 °De | 1,500 °De | 40,000,000,000 °De | DELISLE"
volume:
  HUNDRED_CUBIC_FEET: "1 CCF | -1,234.568 CCF | 1.5E-7 CCF | 2 hundred cubic feet | 56.6337 mL | 2.12376 m³ | 4,247.527 m³ | 113,267,386,368 m³ | MILLILITER CUBIC_METER"
  THOUSAND_CUBIC_FEET: "1 MCF | -1,234.568 MCF | 1.5E-7 MCF | 2 thousand cubic feet | 566.337 mL | 21.2376 m³ | 42,475.27 m³ | 1,132,673,863,680 m³ | MILLILITER CUBIC_METER"
  MILLION_CUBIC_FEET: "1 MMCF | -1,234.568 MMCF | 1.5E-7 MMCF | 2 million cubic feet | 566.337 L | 21,237.635 m³ | 42,475,269.888 m³ | 1.13267E15 m³ | LITER CUBIC_METER"
  BUTTER_STICK: "1 stick | -1,234.568 stick | 1.5E-7 stick | 2 butter sticks | 2.36588 µL | 88.7206 mL | 177.441 L | 4,731,764.73 m³ | MICROLITER MILLILITER LITER CUBIC_METER"
  DASH: "1 dash | -1,234.568 dash | 1.5E-7 dash | 2 dashes | 0.0123223 µL | 462.086 µL | 924.173 mL | 24,644.608 m³ | MICROLITER MILLILITER CUBIC_METER"
  SMIDGEN: "1 smidgen | -1,234.568 smidgen | 1.5E-7 smidgen | 2 smidgens | 0.00308058 µL | 115.522 µL | 231.043 mL | 6,161.152 m³ | MICROLITER MILLILITER CUBIC_METER"
