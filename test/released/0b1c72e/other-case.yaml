# Symbols in capitals or in small letters, and what each means where its dimension is given.
absorbed-dose-rate:
  GRAY_PER_HOUR: [gy/h, GY/H]
  NANOGRAY_PER_HOUR: [ngy/h, NGY/H]
  MICROGRAY_PER_HOUR: [µgy/h, µGY/H]
  MILLIGRAY_PER_HOUR: [mgy/h, MGY/H]
acceleration:
  METER_PER_SECOND_SQUARED: [M/S²]
angle:
  RADIAN: [RAD]
  NATO_MIL: [MIL, MILS]
angular-acceleration:
  RADIAN_PER_SECOND_SQUARED: [RAD/S²]
angular-momentum:
  JOULE_SECOND: [J·S]
angular-speed:
  RADIAN_PER_SECOND: [RAD/S]
  DEGREE_PER_SECOND: [°/S]
apparent-energy:
  VOLT_AMPERE_SECOND: [VA·S]
area:
  SQUARE_METER: [M²]
  SQUARE_MICROMETER: [µM²]
  SQUARE_KILOMETER: [SQKM]
  ARE: [A]
  SQUARE_YARD: [SQYD]
  SQUARE_MILE: [SQMI]
area-density:
  GRAM_PER_SQUARE_METER: [G/M²]
charge-density:
  COULOMB_PER_CUBIC_METER: [C/M³]
chemical-equivalents:
  EQUIVALENT: [EQ]
  MICROEQUIVALENT: [µEQ]
  MILLIEQUIVALENT: [MEQ]
conductance:
  PICOSIEMENS: [PS]
conductivity:
  SIEMENS_PER_METER: [S/M]
current-density:
  AMPERE_PER_SQUARE_METER: [A/M²]
current-rate:
  AMPERE_PER_SECOND: [A/S]
data-rate:
  BYTE_PER_SECOND: [B/S]
  MEGABYTE_PER_SECOND: [MB/S]
  GIGABYTE_PER_SECOND: [GB/S]
  TERABYTE_PER_SECOND: [TB/S]
  BIT_PER_SECOND: [BIT/S]
  MEGABIT_PER_SECOND: [mbps]
  GIGABIT_PER_SECOND: [gbps]
density:
  GRAM_PER_CUBIC_METER: [G/M³]
  MICROGRAM_PER_CUBIC_METER: [µG/M³]
  GRAM_PER_LITER: [G/L]
  MICROGRAM_PER_LITER: [µG/L]
  GRAM_PER_MILLILITER: [G/ML]
  MICROGRAM_PER_MILLILITER: [µG/ML]
electric-dipole-moment:
  COULOMB_METER: [C·M]
electric-field:
  VOLT_PER_METER: [V/M]
  MICROVOLT_PER_METER: [µV/M]
energy:
  HORSEPOWER_HOUR: [HP·H]
energy-density:
  JOULE_PER_CUBIC_METER: [J/M³]
  MEGAJOULE_PER_CUBIC_METER: [MJ/M³]
energy-economy:
  METER_PER_JOULE: [M/J]
equivalent-concentration:
  EQUIVALENT_PER_LITER: [EQ/L]
  MILLIEQUIVALENT_PER_LITER: [MEQ/L]
force-per-length:
  NEWTON_PER_METER: [N/M]
  MILLINEWTON_PER_METER: [MN/M]
force-rate:
  NEWTON_PER_SECOND: [N/S]
frequency:
  MEGAHERTZ: [MHZ]
fuel-economy:
  METER_PER_CUBIC_METER: [M/M³]
  LITER_PER_KILOMETER: [L/KM]
heat-flux:
  WATT_PER_SQUARE_METER: [W/M²]
  MILLIWATT_PER_SQUARE_METER: [MW/M²]
heat-transfer-coefficient:
  WATT_PER_SQUARE_METER_KELVIN: [W/(M²·K)]
information:
  KILOBYTE: [KB]
  KIBIBYTE: [KIB]
  MEBIBYTE: [MIB]
  GIBIBYTE: [GIB]
  TEBIBYTE: [TIB]
jerk:
  METER_PER_SECOND_CUBED: [M/S³]
kinematic-viscosity:
  SQUARE_METER_PER_SECOND: [M²/S]
length:
  METER: [M]
  MICROMETER: [µM]
magnetic-field-strength:
  AMPERE_PER_METER: [A/M]
magnetic-permeability:
  HENRY_PER_METER: [H/M]
mass:
  GRAM: [G]
  MICROGRAM: [µG]
  ATOMIC_MASS_UNIT: [U]
  TERAGRAM: [tg, TG]
  STICK_OF_BUTTER: [STICK]
mass-flow:
  GRAM_PER_SECOND: [G/S]
  TONNE_PER_HOUR: [T/H]
molarity:
  NANOMOLAR: [NM]
momentum:
  NEWTON_SECOND: [N·S]
osmolality:
  OSMOLE_PER_KILOGRAM: [OSM/KG]
  MILLIOSMOLE_PER_KILOGRAM: [mosm/kg, MOSM/KG]
osmotic-amount:
  MILLIOSMOLE: [mosm, MOSM]
permittivity:
  FARAD_PER_METER: [F/M]
porous-permeability:
  SQUARE_METER_OF_PERMEABILITY: [M²]
power:
  BOILER_HORSEPOWER: [HP(S)]
  BTU_PER_HOUR: [BTU/H]
power-density:
  WATT_PER_CUBIC_METER: [W/M³]
power-per-length:
  WATT_PER_METER: [W/M]
pressure:
  MEGAPASCAL: [MPA]
  TECHNICAL_ATMOSPHERE: [AT]
radiant-exposure:
  JOULE_PER_SQUARE_METER: [J/M²]
  MEGAJOULE_PER_SQUARE_METER: [MJ/M²]
ratio-rate:
  RECIPROCAL_SECOND: [S⁻¹]
  PERCENT_PER_SECOND: ["%/S"]
reactive-energy:
  VAR_SECOND: [VAR·S]
reciprocal-area:
  RECIPROCAL_SQUARE_METER: [M⁻²]
reciprocal-length:
  RECIPROCAL_METER: [M⁻¹]
resistivity:
  OHM_METER: [Ω·M]
  MICROOHM_METER: [µΩ·M]
  MILLIOHM_METER: [MΩ·M]
rotational-stiffness:
  NEWTON_METER_PER_RADIAN: [N·M/RAD]
rotational-stiffness-per-length:
  NEWTON_METER_PER_RADIAN_METER: [N·M/(RAD·M)]
second-moment-of-area:
  METER_TO_THE_FOURTH: [M⁴]
specific-weight:
  NEWTON_PER_CUBIC_METER: [N/M³]
speed:
  METER_PER_SECOND: [M/S]
  CENTIMETER_PER_HOUR: [CM/H]
  INCH_PER_HOUR: [IN/H]
  KILOMETER_PER_HOUR: [KMPH]
  SPEED_OF_LIGHT: [C]
  MINUTE_PER_KILOMETER: [MIN/KM]
  MINUTE_PER_MILE: [MIN/MI, MIN/MILE]
  MINUTE_PER_100_METERS: [MIN/100 M, MIN/100M]
  MINUTE_PER_100_YARDS: [MIN/100 YD, MIN/100YD]
  MINUTE_PER_500_METERS: [MIN/500 M, MIN/500M]
standard-volume-flow:
  STANDARD_CUBIC_METER_PER_HOUR: [NM³/H, NM3/H]
surface-charge-density:
  COULOMB_PER_SQUARE_METER: [C/M²]
temperature:
  CELSIUS: [° c]
  DELISLE: [°de, °DE, degde, DEGDE]
temperature-gradient:
  KELVIN_PER_METER: [K/M]
temperature-rate:
  KELVIN_PER_SECOND: [K/S]
thermal-conductivity:
  WATT_PER_METER_KELVIN: [W/(M·K)]
thermal-insulance:
  SQUARE_METER_KELVIN_PER_WATT: [M²·K/W, M²K/W]
time:
  SECOND: [S]
  PICOSECOND: [PS]
  MILLISECOND: [MS]
  MICROSECOND: [µS]
  HOUR: [H]
  DAY: [D]
  MONTH: [MTH, MTHS]
  MEGAYEAR: [MA]
torque:
  NEWTON_METER: [N·M]
vapor-permeance:
  PERM_23C: [PERM (23 °C)]
voltage-rate:
  VOLT_PER_SECOND: [V/S]
  VOLT_PER_MICROSECOND: [V/µS]
volume:
  CUBIC_METER: [M³]
  DROP: [GTTS]
  HUNDRED_CUBIC_FEET: [hcf]
  BUTTER_STICK: [STICK]
volume-flow:
  CUBIC_METER_PER_SECOND: [M³/S]
  CUBIC_METER_PER_HOUR: [M³/H]
  LITER_PER_SECOND: [L/S]
  LITER_PER_HOUR: [L/H]
  MILLILITER_PER_HOUR: [ML/H]
volume-flux:
  CUBIC_METER_PER_SQUARE_METER_SECOND: [M³/(M²·S)]
  LITER_PER_SQUARE_METER_HOUR: [L/(M²·H)]
volume-per-length:
  CUBIC_METER_PER_METER: [M³/M]
volumetric-heat-capacity:
  JOULE_PER_CUBIC_METER_KELVIN: [J/(M³·K)]
warping-constant:
  METER_TO_THE_SIXTH: [M⁶]
