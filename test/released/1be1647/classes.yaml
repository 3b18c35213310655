# The members of each class.
absorbed-dose:
  GRAY: {extends: StandardUnit, symbol: Gy, singular: gray, plural: grays, factor: 1}
  NANOGRAY: {extends: Unit, symbol: nGy, singular: nanogray, plural: nanograys, factor: 1000000000}
  MICROGRAY: {extends: Unit, symbol: µGy, singular: microgray, plural: micrograys, factor: 1000000}
  MILLIGRAY: {extends: Unit, symbol: mGy, singular: milligray, plural: milligrays, factor: 1000}
  CENTIGRAY: {extends: Unit, symbol: cGy, singular: centigray, plural: centigrays, factor: 100}
  DECIGRAY: {extends: Unit, symbol: dGy, singular: decigray, plural: decigrays, factor: 10}
  KILOGRAY: {extends: Unit, symbol: kGy, singular: kilogray, plural: kilograys, factor: 0.001}
  RAD: {extends: Unit, symbol: rd, singular: rad, plural: rads, factor: 100}
  MILLIRAD: {extends: Unit, symbol: mrd, singular: millirad, plural: millirads, otherSymbols: [mrad], factor: 100000}
  KILORAD: {extends: Unit, symbol: krad, singular: kilorad, plural: kilorads, factor: 0.1}
absorbed-dose-rate:
  GRAY_PER_SECOND: {extends: StandardUnit, symbol: Gy/s, singular: gray per second, plural: grays per second, factor: 1}
acceleration:
  METER_PER_SECOND_SQUARED: {extends: StandardUnit, symbol: m/s², singular: meter per second squared, plural: meters per second squared, factor: 1}
  FOOT_PER_SECOND_SQUARED: {extends: Unit, symbol: ft/s², singular: foot per second squared, plural: feet per second squared, factor: 3.2808398950131235, exactFactor: 1250 381}
  STANDARD_GRAVITY: {extends: Unit, symbol: g₀, singular: standard gravity, plural: standard gravities, otherSymbols: [g, gn], otherNames: [g-force], factor: 0.10197162129779283, exactFactor: 20000 196133}
  GALILEO: {extends: Unit, symbol: Gal, singular: galileo, plural: galileos, factor: 100}
  MICROGALILEO: {extends: Unit, symbol: µGal, singular: microgalileo, plural: microgalileos, factor: 100000000}
  MILLIGALILEO: {extends: Unit, symbol: mGal, singular: milligalileo, plural: milligalileos, factor: 100000}
amount-of-substance:
  MOLE: {extends: StandardUnit, symbol: mol, singular: mole, plural: moles, factor: 1}
  FEMTOMOLE: {extends: Unit, symbol: fmol, singular: femtomole, plural: femtomoles, factor: 1000000000000000}
  PICOMOLE: {extends: Unit, symbol: pmol, singular: picomole, plural: picomoles, factor: 1000000000000}
  NANOMOLE: {extends: Unit, symbol: nmol, singular: nanomole, plural: nanomoles, factor: 1000000000}
  MICROMOLE: {extends: Unit, symbol: µmol, singular: micromole, plural: micromoles, factor: 1000000}
  MILLIMOLE: {extends: Unit, symbol: mmol, singular: millimole, plural: millimoles, factor: 1000}
  CENTIMOLE: {extends: Unit, symbol: cmol, singular: centimole, plural: centimoles, factor: 100}
  DECIMOLE: {extends: Unit, symbol: dmol, singular: decimole, plural: decimoles, factor: 10}
  KILOMOLE: {extends: Unit, symbol: kmol, singular: kilomole, plural: kilomoles, factor: 0.001}
  MEGAMOLE: {extends: Unit, symbol: Mmol, singular: megamole, plural: megamoles, factor: 0.000001}
  POUND_MOLE: {extends: Unit, symbol: lbmol, singular: pound-mole, plural: pound-moles, factor: 0.002204622621848776, exactFactor: 100000 45359237}
angle:
  RADIAN: {extends: StandardUnit, symbol: rad, singular: radian, plural: radians, factor: 1}
  NANORADIAN: {extends: Unit, symbol: nrad, singular: nanoradian, plural: nanoradians, factor: 1000000000}
  MICRORADIAN: {extends: Unit, symbol: µrad, singular: microradian, plural: microradians, factor: 1000000}
  MILLIRADIAN: {extends: Unit, symbol: mrad, singular: milliradian, plural: milliradians, factor: 1000}
  DEGREE: {extends: Unit, symbol: °, singular: degree, plural: degrees, otherNames: [deg, degs], factor: 57.29577951308232, exactFactor: 180 1 -1}
  ARCMINUTE: {extends: Unit, symbol: ′, singular: arcminute, plural: arcminutes, otherSymbols: [MOA], otherNames: [arcmin], informal: ["'"], factor: 3437.746770784939, exactFactor: 10800 1 -1}
  ARCSECOND: {extends: Unit, symbol: ″, singular: arcsecond, plural: arcseconds, otherNames: [arcsec], informal: ['"'], factor: 206264.80624709636, exactFactor: 648000 1 -1}
  MILLIARCSECOND: {extends: Unit, symbol: mas, singular: milliarcsecond, plural: milliarcseconds, factor: 206264806.24709636, exactFactor: 648000000 1 -1}
  MICROARCSECOND: {extends: Unit, symbol: µas, singular: microarcsecond, plural: microarcseconds, factor: 206264806247.09634, exactFactor: 648000000000 1 -1}
  REVOLUTION: {extends: Unit, symbol: rev, singular: revolution, plural: revolutions, otherSymbols: [r, turn], otherNames: [turns], factor: 0.15915494309189535, exactFactor: 1 2 -1}
  GRADIAN: {extends: Unit, symbol: gon, singular: gradian, plural: gradians, otherNames: [grad, grads], factor: 63.66197723675813, exactFactor: 200 1 -1}
  NATO_MIL: {extends: Unit, symbol: NATO mil, singular: NATO mil, plural: NATO mils, otherSymbols: [mil, mils], factor: 1018.5916357881301, exactFactor: 3200 1 -1}
angular-acceleration:
  RADIAN_PER_SECOND_SQUARED: {extends: StandardUnit, symbol: rad/s², singular: radian per second squared, plural: radians per second squared, factor: 1}
angular-momentum:
  JOULE_SECOND: {extends: StandardUnit, symbol: J·s, singular: joule second, plural: joule seconds, factor: 1}
angular-speed:
  RADIAN_PER_SECOND: {extends: StandardUnit, symbol: rad/s, singular: radian per second, plural: radians per second, factor: 1}
  DEGREE_PER_SECOND: {extends: Unit, symbol: °/s, singular: degree per second, plural: degrees per second, otherSymbols: [dps], factor: 57.29577951308232, exactFactor: 180 1 -1}
  REVOLUTION_PER_MINUTE: {extends: Unit, symbol: rpm, singular: revolution per minute, plural: revolutions per minute, otherSymbols: [RPM], factor: 9.54929658551372, exactFactor: 30 1 -1}
  REVOLUTION_PER_SECOND: {extends: Unit, symbol: rps, singular: revolution per second, plural: revolutions per second, factor: 0.15915494309189535, exactFactor: 1 2 -1}
apparent-energy:
  VOLT_AMPERE_SECOND: {extends: StandardUnit, symbol: VA·s, singular: volt-ampere second, plural: volt-ampere seconds, factor: 1}
  VOLT_AMPERE_HOUR: {extends: Unit, symbol: VAh, singular: volt-ampere hour, plural: volt-ampere hours, factor: 0.0002777777777777778, exactFactor: 1 3600}
  KILOVOLT_AMPERE_HOUR: {extends: Unit, symbol: kVAh, singular: kilovolt-ampere hour, plural: kilovolt-ampere hours, factor: 2.7777777777777776e-7, exactFactor: 1 3600000}
  MEGAVOLT_AMPERE_HOUR: {extends: Unit, symbol: MVAh, singular: megavolt-ampere hour, plural: megavolt-ampere hours, factor: 2.7777777777777777e-10, exactFactor: 1 3600000000}
apparent-power:
  VOLT_AMPERE: {extends: StandardUnit, symbol: VA, singular: volt-ampere, plural: volt-amperes, factor: 1}
  MILLIVOLT_AMPERE: {extends: Unit, symbol: mVA, singular: millivolt-ampere, plural: millivolt-amperes, factor: 1000}
  KILOVOLT_AMPERE: {extends: Unit, symbol: kVA, singular: kilovolt-ampere, plural: kilovolt-amperes, factor: 0.001}
  MEGAVOLT_AMPERE: {extends: Unit, symbol: MVA, singular: megavolt-ampere, plural: megavolt-amperes, factor: 0.000001}
  GIGAVOLT_AMPERE: {extends: Unit, symbol: GVA, singular: gigavolt-ampere, plural: gigavolt-amperes, factor: 1e-9}
area:
  SQUARE_METER: {extends: StandardUnit, symbol: m², singular: square meter, plural: square meters, otherSymbols: [sq m, sqm], factor: 1}
  SQUARE_MICROMETER: {extends: Unit, symbol: µm², singular: square micrometer, plural: square micrometers, factor: 1000000000000}
  SQUARE_MILLIMETER: {extends: Unit, symbol: mm², singular: square millimeter, plural: square millimeters, otherSymbols: [sq mm], factor: 1000000}
  SQUARE_CENTIMETER: {extends: Unit, symbol: cm², singular: square centimeter, plural: square centimeters, otherSymbols: [sq cm], factor: 10000}
  SQUARE_DECIMETER: {extends: Unit, symbol: dm², singular: square decimeter, plural: square decimeters, factor: 100}
  SQUARE_KILOMETER: {extends: Unit, symbol: km², singular: square kilometer, plural: square kilometers, otherSymbols: [sq km], factor: 0.000001}
  ARE: {extends: Unit, symbol: a, singular: are, plural: ares, factor: 0.01}
  HECTARE: {extends: Unit, symbol: ha, singular: hectare, plural: hectares, factor: 0.0001}
  DUNAM: {extends: Unit, symbol: dunam, singular: dunam, plural: dunams, otherNames: [decare, decares], factor: 0.001}
  BARN: {extends: Unit, symbol: barn, singular: barn, plural: barns, otherSymbols: [b], factor: 1e+28}
  SQUARE_INCH: {extends: Unit, symbol: in², singular: square inch, plural: square inches, otherSymbols: [sq in, sqin], factor: 1550.0031000062, exactFactor: 25000000 16129}
  SQUARE_FOOT: {extends: Unit, symbol: ft², singular: square foot, plural: square feet, otherSymbols: [sq ft, sqft], factor: 10.763910416709722, exactFactor: 1562500 145161}
  SQUARE_YARD: {extends: Unit, symbol: yd², singular: square yard, plural: square yards, otherSymbols: [sq yd], factor: 1.1959900463010802, exactFactor: 1562500 1306449}
  SQUARE_MILE: {extends: Unit, symbol: mi², singular: square mile, plural: square miles, otherSymbols: [sq mi], factor: 3.8610215854244587e-7, exactFactor: 15625 40468564224}
  ACRE: {extends: Unit, symbol: ac, singular: acre, plural: acres, factor: 0.0002471053814671653, exactFactor: 78125 316160658}
  SURVEY_ACRE: {extends: Unit, symbol: survey acre, singular: survey acre, plural: survey acres, factor: 0.0002471043930466279, exactFactor: 15499969 62726400000}
  CIRCULAR_MIL: {extends: Unit, symbol: cmil, singular: circular mil, plural: circular mils, factor: 1973525241.3899848, exactFactor: 100000000000000 16129 -1}
  THOUSAND_CIRCULAR_MIL: {extends: Unit, symbol: kcmil, singular: thousand circular mil, plural: thousand circular mils, otherSymbols: [MCM], factor: 1973525.241389985, exactFactor: 100000000000 16129 -1}
  TSUBO: {extends: Unit, symbol: tsubo, singular: tsubo, plural: tsubo, otherSymbols: [bu], factor: 0.3025}
  SE: {extends: Unit, symbol: se, singular: se, plural: se, factor: 0.010083333333333333, exactFactor: 121 12000}
  CHO: {extends: Unit, symbol: cho, singular: cho, plural: cho, factor: 0.00010083333333333334, exactFactor: 121 1200000}
area-density:
  KILOGRAM_PER_SQUARE_METER: {extends: StandardUnit, symbol: kg/m², singular: kilogram per square meter, plural: kilograms per square meter, factor: 1}
  GRAM_PER_SQUARE_METER: {extends: Unit, symbol: g/m², singular: gram per square meter, plural: grams per square meter, otherSymbols: [gsm], factor: 1000}
  OUNCE_PER_SQUARE_YARD: {extends: Unit, symbol: oz/yd², singular: ounce per square yard, plural: ounces per square yard, factor: 29.493524681643123, exactFactor: 1337803776 45359237}
biological-activity:
  INTERNATIONAL_UNIT: {extends: StandardUnit, symbol: IU, singular: international unit, plural: international units, factor: 1}
  MICROINTERNATIONAL_UNIT: {extends: Unit, symbol: µIU, singular: microinternational unit, plural: microinternational units, factor: 1000000}
  MILLIINTERNATIONAL_UNIT: {extends: Unit, symbol: mIU, singular: milliinternational unit, plural: milliinternational units, factor: 1000}
  KILOINTERNATIONAL_UNIT: {extends: Unit, symbol: kIU, singular: kilointernational unit, plural: kilointernational units, factor: 0.001}
brake-specific-fuel-consumption:
  KILOGRAM_PER_JOULE: {extends: StandardUnit, symbol: kg/J, singular: kilogram per joule, plural: kilograms per joule, factor: 1}
  GRAM_PER_KILOWATT_HOUR: {extends: Unit, symbol: g/kWh, singular: gram per kilowatt-hour, plural: grams per kilowatt-hour, factor: 3600000000}
  POUND_PER_HORSEPOWER_HOUR: {extends: Unit, symbol: lb/(hp·h), singular: pound per horsepower-hour, plural: pounds per horsepower-hour, factor: 5918352.5016}
capacitance:
  FARAD: {extends: StandardUnit, symbol: F, singular: farad, plural: farads, factor: 1}
  FEMTOFARAD: {extends: Unit, symbol: fF, singular: femtofarad, plural: femtofarads, factor: 1000000000000000}
  PICOFARAD: {extends: Unit, symbol: pF, singular: picofarad, plural: picofarads, factor: 1000000000000}
  NANOFARAD: {extends: Unit, symbol: nF, singular: nanofarad, plural: nanofarads, factor: 1000000000}
  MICROFARAD: {extends: Unit, symbol: µF, singular: microfarad, plural: microfarads, factor: 1000000}
  MILLIFARAD: {extends: Unit, symbol: mF, singular: millifarad, plural: millifarads, factor: 1000}
  ABFARAD: {extends: Unit, symbol: abF, singular: abfarad, plural: abfarads, factor: 1e-9}
  STATFARAD: {extends: Unit, symbol: statF, singular: statfarad, plural: statfarads, factor: 898755178736.8176, exactFactor: 22468879468420441 25000}
catalytic-activity:
  KATAL: {extends: StandardUnit, symbol: kat, singular: katal, plural: katals, factor: 1}
  NANOKATAL: {extends: Unit, symbol: nkat, singular: nanokatal, plural: nanokatals, factor: 1000000000}
  MICROKATAL: {extends: Unit, symbol: µkat, singular: microkatal, plural: microkatals, factor: 1000000}
  MILLIKATAL: {extends: Unit, symbol: mkat, singular: millikatal, plural: millikatals, factor: 1000}
  ENZYME_UNIT: {extends: Unit, symbol: U, singular: enzyme unit, plural: enzyme units, factor: 60000000}
charge-density:
  COULOMB_PER_CUBIC_METER: {extends: StandardUnit, symbol: C/m³, singular: coulomb per cubic meter, plural: coulombs per cubic meter, factor: 1}
compressibility:
  RECIPROCAL_PASCAL: {extends: StandardUnit, symbol: Pa⁻¹, singular: reciprocal pascal, plural: reciprocal pascals, factor: 1}
conductance:
  SIEMENS: {extends: StandardUnit, symbol: S, singular: siemens, plural: siemens, otherSymbols: [℧], factor: 1}
  PICOSIEMENS: {extends: Unit, symbol: pS, singular: picosiemens, plural: picosiemens, otherSymbols: [p℧], factor: 1000000000000}
  NANOSIEMENS: {extends: Unit, symbol: nS, singular: nanosiemens, plural: nanosiemens, otherSymbols: [n℧], factor: 1000000000}
  MICROSIEMENS: {extends: Unit, symbol: µS, singular: microsiemens, plural: microsiemens, otherSymbols: [µ℧], factor: 1000000}
  MILLISIEMENS: {extends: Unit, symbol: mS, singular: millisiemens, plural: millisiemens, otherSymbols: [m℧], factor: 1000}
  KILOSIEMENS: {extends: Unit, symbol: kS, singular: kilosiemens, plural: kilosiemens, otherSymbols: [k℧], factor: 0.001}
  MEGASIEMENS: {extends: Unit, symbol: MS, singular: megasiemens, plural: megasiemens, otherSymbols: [M℧], factor: 0.000001}
  MHO: {extends: Unit, symbol: mho, singular: mho, plural: mhos, factor: 1}
  MICROMHO: {extends: Unit, symbol: µmho, singular: micromho, plural: micromhos, factor: 1000000}
  MILLIMHO: {extends: Unit, symbol: mmho, singular: millimho, plural: millimhos, factor: 1000}
  ABMHO: {extends: Unit, symbol: abmho, singular: abmho, plural: abmhos, factor: 1e-9}
  STATMHO: {extends: Unit, symbol: statmho, singular: statmho, plural: statmhos, factor: 898755178736.8176, exactFactor: 22468879468420441 25000}
conductivity:
  SIEMENS_PER_METER: {extends: StandardUnit, symbol: S/m, singular: siemens per meter, plural: siemens per meter, factor: 1}
  MILLISIEMENS_PER_METER: {extends: Unit, symbol: mS/m, singular: millisiemens per meter, plural: millisiemens per meter, factor: 1000}
  DECISIEMENS_PER_METER: {extends: Unit, symbol: dS/m, singular: decisiemens per meter, plural: decisiemens per meter, factor: 10}
  MEGASIEMENS_PER_METER: {extends: Unit, symbol: MS/m, singular: megasiemens per meter, plural: megasiemens per meter, factor: 0.000001}
  SIEMENS_PER_CENTIMETER: {extends: Unit, symbol: S/cm, singular: siemens per centimeter, plural: siemens per centimeter, factor: 0.01}
  MICROSIEMENS_PER_CENTIMETER: {extends: Unit, symbol: µS/cm, singular: microsiemens per centimeter, plural: microsiemens per centimeter, factor: 10000}
  MILLISIEMENS_PER_CENTIMETER: {extends: Unit, symbol: mS/cm, singular: millisiemens per centimeter, plural: millisiemens per centimeter, factor: 10}
current-density:
  AMPERE_PER_SQUARE_METER: {extends: StandardUnit, symbol: A/m², singular: ampere per square meter, plural: amperes per square meter, factor: 1}
  AMPERE_PER_SQUARE_MILLIMETER: {extends: Unit, symbol: A/mm², singular: ampere per square millimeter, plural: amperes per square millimeter, factor: 0.000001}
current-rate:
  AMPERE_PER_SECOND: {extends: StandardUnit, symbol: A/s, singular: ampere per second, plural: amperes per second, factor: 1}
data-rate:
  BYTE_PER_SECOND: {extends: StandardUnit, symbol: B/s, singular: byte per second, plural: bytes per second, otherSymbols: [Bps], factor: 1}
  KILOBYTE_PER_SECOND: {extends: Unit, symbol: kB/s, singular: kilobyte per second, plural: kilobytes per second, otherSymbols: [kBps], factor: 0.001}
  MEGABYTE_PER_SECOND: {extends: Unit, symbol: MB/s, singular: megabyte per second, plural: megabytes per second, otherSymbols: [MBps], factor: 0.000001}
  GIGABYTE_PER_SECOND: {extends: Unit, symbol: GB/s, singular: gigabyte per second, plural: gigabytes per second, otherSymbols: [GBps], factor: 1e-9}
  TERABYTE_PER_SECOND: {extends: Unit, symbol: TB/s, singular: terabyte per second, plural: terabytes per second, otherSymbols: [TBps], factor: 1e-12}
  KIBIBYTE_PER_SECOND: {extends: Unit, symbol: KiB/s, singular: kibibyte per second, plural: kibibytes per second, otherSymbols: [KiBps], factor: 0.0009765625}
  MEBIBYTE_PER_SECOND: {extends: Unit, symbol: MiB/s, singular: mebibyte per second, plural: mebibytes per second, otherSymbols: [MiBps], factor: 9.5367431640625e-7}
  GIBIBYTE_PER_SECOND: {extends: Unit, symbol: GiB/s, singular: gibibyte per second, plural: gibibytes per second, otherSymbols: [GiBps], factor: 9.313225746154785e-10}
  BIT_PER_SECOND: {extends: Unit, symbol: bit/s, singular: bit per second, plural: bits per second, otherSymbols: [bps], factor: 8}
  KILOBIT_PER_SECOND: {extends: Unit, symbol: kbit/s, singular: kilobit per second, plural: kilobits per second, otherSymbols: [kbps], factor: 0.008}
  MEGABIT_PER_SECOND: {extends: Unit, symbol: Mbit/s, singular: megabit per second, plural: megabits per second, otherSymbols: [Mbps], factor: 0.000008}
  GIGABIT_PER_SECOND: {extends: Unit, symbol: Gbit/s, singular: gigabit per second, plural: gigabits per second, otherSymbols: [Gbps], factor: 8e-9}
  TERABIT_PER_SECOND: {extends: Unit, symbol: Tbit/s, singular: terabit per second, plural: terabits per second, otherSymbols: [Tbps], factor: 8e-12}
density:
  KILOGRAM_PER_CUBIC_METER: {extends: StandardUnit, symbol: kg/m³, singular: kilogram per cubic meter, plural: kilograms per cubic meter, factor: 1}
  GRAM_PER_CUBIC_METER: {extends: Unit, symbol: g/m³, singular: gram per cubic meter, plural: grams per cubic meter, factor: 1000}
  MICROGRAM_PER_CUBIC_METER: {extends: Unit, symbol: µg/m³, singular: microgram per cubic meter, plural: micrograms per cubic meter, factor: 1000000000}
  MILLIGRAM_PER_CUBIC_METER: {extends: Unit, symbol: mg/m³, singular: milligram per cubic meter, plural: milligrams per cubic meter, factor: 1000000}
  GRAM_PER_CUBIC_CENTIMETER: {extends: Unit, symbol: g/cm³, singular: gram per cubic centimeter, plural: grams per cubic centimeter, otherSymbols: [g/cc], factor: 0.001}
  GRAM_PER_LITER: {extends: Unit, symbol: g/L, singular: gram per liter, plural: grams per liter, factor: 1}
  NANOGRAM_PER_LITER: {extends: Unit, symbol: ng/L, singular: nanogram per liter, plural: nanograms per liter, factor: 1000000000}
  MICROGRAM_PER_LITER: {extends: Unit, symbol: µg/L, singular: microgram per liter, plural: micrograms per liter, factor: 1000000}
  MILLIGRAM_PER_LITER: {extends: Unit, symbol: mg/L, singular: milligram per liter, plural: milligrams per liter, factor: 1000}
  KILOGRAM_PER_LITER: {extends: Unit, symbol: kg/L, singular: kilogram per liter, plural: kilograms per liter, factor: 0.001}
  GRAM_PER_DECILITER: {extends: Unit, symbol: g/dL, singular: gram per deciliter, plural: grams per deciliter, factor: 0.1}
  MICROGRAM_PER_DECILITER: {extends: Unit, symbol: µg/dL, singular: microgram per deciliter, plural: micrograms per deciliter, factor: 100000}
  MILLIGRAM_PER_DECILITER: {extends: Unit, symbol: mg/dL, singular: milligram per deciliter, plural: milligrams per deciliter, factor: 100}
  GRAM_PER_MILLILITER: {extends: Unit, symbol: g/mL, singular: gram per milliliter, plural: grams per milliliter, factor: 0.001}
  NANOGRAM_PER_MILLILITER: {extends: Unit, symbol: ng/mL, singular: nanogram per milliliter, plural: nanograms per milliliter, factor: 1000000}
  MICROGRAM_PER_MILLILITER: {extends: Unit, symbol: µg/mL, singular: microgram per milliliter, plural: micrograms per milliliter, factor: 1000}
  MILLIGRAM_PER_MILLILITER: {extends: Unit, symbol: mg/mL, singular: milligram per milliliter, plural: milligrams per milliliter, factor: 1}
  POUND_PER_CUBIC_FOOT: {extends: Unit, symbol: lb/ft³, singular: pound per cubic foot, plural: pounds per cubic foot, otherSymbols: [pcf], factor: 0.06242796057614461, exactFactor: 1769802912 28349523125}
  POUND_PER_CUBIC_INCH: {extends: Unit, symbol: lb/in³, singular: pound per cubic inch, plural: pounds per cubic inch, factor: 0.00003612729200008369, exactFactor: 2048383 56699046250}
  POUND_PER_GALLON: {extends: Unit, symbol: lb/gal, singular: pound per gallon, plural: pounds per gallon, otherSymbols: [ppg], factor: 0.008345404452019332, exactFactor: 6145149 736351250}
  GRAIN_PER_GALLON: {extends: Unit, symbol: gr/gal, singular: grain per gallon, plural: grains per gallon, otherSymbols: [gpg], factor: 58.41783116413532, exactFactor: 172064172 2945405}
dose-area-product:
  GRAY_SQUARE_METER: {extends: StandardUnit, symbol: Gy·m², singular: gray square meter, plural: gray square meters, factor: 1}
  GRAY_SQUARE_CENTIMETER: {extends: Unit, symbol: Gy·cm², singular: gray square centimeter, plural: gray square centimeters, factor: 10000}
  MILLIGRAY_SQUARE_CENTIMETER: {extends: Unit, symbol: mGy·cm², singular: milligray square centimeter, plural: milligray square centimeters, factor: 10000000}
  CENTIGRAY_SQUARE_CENTIMETER: {extends: Unit, symbol: cGy·cm², singular: centigray square centimeter, plural: centigray square centimeters, factor: 1000000}
dynamic-viscosity:
  PASCAL_SECOND: {extends: StandardUnit, symbol: Pa·s, singular: pascal second, plural: pascal seconds, factor: 1}
  MICROPASCAL_SECOND: {extends: Unit, symbol: µPa·s, singular: micropascal second, plural: micropascal seconds, factor: 1000000}
  MILLIPASCAL_SECOND: {extends: Unit, symbol: mPa·s, singular: millipascal second, plural: millipascal seconds, factor: 1000}
  POISE: {extends: Unit, symbol: P, singular: poise, plural: poise, factor: 10}
  MILLIPOISE: {extends: Unit, symbol: mP, singular: millipoise, plural: millipoise, factor: 10000}
  CENTIPOISE: {extends: Unit, symbol: cP, singular: centipoise, plural: centipoise, factor: 1000}
  REYN: {extends: Unit, symbol: reyn, singular: reyn, plural: reyns, factor: 0.0001450377377302092, exactFactor: 1290320000 8896443230521}
electric-charge:
  COULOMB: {extends: StandardUnit, symbol: C, singular: coulomb, plural: coulombs, factor: 1}
  FEMTOCOULOMB: {extends: Unit, symbol: fC, singular: femtocoulomb, plural: femtocoulombs, factor: 1000000000000000}
  PICOCOULOMB: {extends: Unit, symbol: pC, singular: picocoulomb, plural: picocoulombs, factor: 1000000000000}
  NANOCOULOMB: {extends: Unit, symbol: nC, singular: nanocoulomb, plural: nanocoulombs, factor: 1000000000}
  MICROCOULOMB: {extends: Unit, symbol: µC, singular: microcoulomb, plural: microcoulombs, factor: 1000000}
  MILLICOULOMB: {extends: Unit, symbol: mC, singular: millicoulomb, plural: millicoulombs, factor: 1000}
  KILOCOULOMB: {extends: Unit, symbol: kC, singular: kilocoulomb, plural: kilocoulombs, factor: 0.001}
  AMPERE_HOUR: {extends: Unit, symbol: Ah, singular: ampere-hour, plural: ampere-hours, otherSymbols: [A-h], otherNames: [amp hour, amp hours], factor: 0.0002777777777777778, exactFactor: 1 3600}
  MICROAMPERE_HOUR: {extends: Unit, symbol: µAh, singular: microampere-hour, plural: microampere-hours, otherSymbols: [µA-h], otherNames: [microamp hour, microamp hours], factor: 277.77777777777777, exactFactor: 2500 9}
  MILLIAMPERE_HOUR: {extends: Unit, symbol: mAh, singular: milliampere-hour, plural: milliampere-hours, otherSymbols: [mA-h], otherNames: [milliamp hour, milliamp hours], factor: 0.2777777777777778, exactFactor: 5 18}
  KILOAMPERE_HOUR: {extends: Unit, symbol: kAh, singular: kiloampere-hour, plural: kiloampere-hours, otherSymbols: [kA-h], otherNames: [kiloamp hour, kiloamp hours], factor: 2.7777777777777776e-7, exactFactor: 1 3600000}
  ELEMENTARY_CHARGE: {extends: Unit, symbol: e, singular: elementary charge, plural: elementary charges, factor: 6241509074460762000, exactFactor: 5000000000000000000000000000 801088317}
  FARADAY: {extends: Unit, symbol: faraday, singular: faraday, plural: faradays, factor: 0.000010364269656262175, exactFactor: 1250000000000 120606665154137523}
  ABCOULOMB: {extends: Unit, symbol: abC, singular: abcoulomb, plural: abcoulombs, factor: 0.1}
  STATCOULOMB: {extends: Unit, symbol: statC, singular: statcoulomb, plural: statcoulombs, otherSymbols: [Fr], otherNames: [franklin], factor: 2997924580}
electric-current:
  AMPERE: {extends: StandardUnit, symbol: A, singular: ampere, plural: amperes, otherNames: [amp, amps], factor: 1}
  FEMTOAMPERE: {extends: Unit, symbol: fA, singular: femtoampere, plural: femtoamperes, otherNames: [femtoamp, femtoamps], factor: 1000000000000000}
  PICOAMPERE: {extends: Unit, symbol: pA, singular: picoampere, plural: picoamperes, otherNames: [picoamp, picoamps], factor: 1000000000000}
  NANOAMPERE: {extends: Unit, symbol: nA, singular: nanoampere, plural: nanoamperes, otherNames: [nanoamp, nanoamps], factor: 1000000000}
  MICROAMPERE: {extends: Unit, symbol: µA, singular: microampere, plural: microamperes, otherNames: [microamp, microamps], factor: 1000000}
  MILLIAMPERE: {extends: Unit, symbol: mA, singular: milliampere, plural: milliamperes, otherNames: [milliamp, milliamps], factor: 1000}
  KILOAMPERE: {extends: Unit, symbol: kA, singular: kiloampere, plural: kiloamperes, otherNames: [kiloamp, kiloamps], factor: 0.001}
  MEGAAMPERE: {extends: Unit, symbol: MA, singular: megaampere, plural: megaamperes, otherNames: [megaamp, megaamps], factor: 0.000001}
  ABAMPERE: {extends: Unit, symbol: abA, singular: abampere, plural: abamperes, otherSymbols: [Bi, biot], factor: 0.1}
  STATAMPERE: {extends: Unit, symbol: statA, singular: statampere, plural: statamperes, factor: 2997924580}
  GILBERT: {extends: Unit, symbol: Gi, singular: gilbert, plural: gilberts, factor: 1.2566370614359172, exactFactor: 2 5 1}
electric-dipole-moment:
  COULOMB_METER: {extends: StandardUnit, symbol: C·m, singular: coulomb meter, plural: coulomb meters, factor: 1}
  DEBYE: {extends: Unit, symbol: debye, singular: debye, plural: debyes, otherSymbols: [D], factor: 2.99792458e+29}
electric-field:
  VOLT_PER_METER: {extends: StandardUnit, symbol: V/m, singular: volt per meter, plural: volts per meter, factor: 1}
  MICROVOLT_PER_METER: {extends: Unit, symbol: µV/m, singular: microvolt per meter, plural: microvolts per meter, factor: 1000000}
  MILLIVOLT_PER_METER: {extends: Unit, symbol: mV/m, singular: millivolt per meter, plural: millivolts per meter, factor: 1000}
  KILOVOLT_PER_METER: {extends: Unit, symbol: kV/m, singular: kilovolt per meter, plural: kilovolts per meter, factor: 0.001}
  MEGAVOLT_PER_METER: {extends: Unit, symbol: MV/m, singular: megavolt per meter, plural: megavolts per meter, factor: 0.000001}
energy:
  JOULE: {extends: StandardUnit, symbol: J, singular: joule, plural: joules, factor: 1}
  FEMTOJOULE: {extends: Unit, symbol: fJ, singular: femtojoule, plural: femtojoules, factor: 1000000000000000}
  PICOJOULE: {extends: Unit, symbol: pJ, singular: picojoule, plural: picojoules, factor: 1000000000000}
  NANOJOULE: {extends: Unit, symbol: nJ, singular: nanojoule, plural: nanojoules, factor: 1000000000}
  MICROJOULE: {extends: Unit, symbol: µJ, singular: microjoule, plural: microjoules, factor: 1000000}
  MILLIJOULE: {extends: Unit, symbol: mJ, singular: millijoule, plural: millijoules, factor: 1000}
  KILOJOULE: {extends: Unit, symbol: kJ, singular: kilojoule, plural: kilojoules, factor: 0.001}
  MEGAJOULE: {extends: Unit, symbol: MJ, singular: megajoule, plural: megajoules, factor: 0.000001}
  GIGAJOULE: {extends: Unit, symbol: GJ, singular: gigajoule, plural: gigajoules, factor: 1e-9}
  TERAJOULE: {extends: Unit, symbol: TJ, singular: terajoule, plural: terajoules, factor: 1e-12}
  PETAJOULE: {extends: Unit, symbol: PJ, singular: petajoule, plural: petajoules, factor: 1e-15}
  EXAJOULE: {extends: Unit, symbol: EJ, singular: exajoule, plural: exajoules, factor: 1e-18}
  WATT_HOUR: {extends: Unit, symbol: Wh, singular: watt-hour, plural: watt-hours, factor: 0.0002777777777777778, exactFactor: 1 3600}
  MILLIWATT_HOUR: {extends: Unit, symbol: mWh, singular: milliwatt-hour, plural: milliwatt-hours, factor: 0.2777777777777778, exactFactor: 5 18}
  KILOWATT_HOUR: {extends: Unit, symbol: kWh, singular: kilowatt-hour, plural: kilowatt-hours, factor: 2.7777777777777776e-7, exactFactor: 1 3600000}
  MEGAWATT_HOUR: {extends: Unit, symbol: MWh, singular: megawatt-hour, plural: megawatt-hours, factor: 2.7777777777777777e-10, exactFactor: 1 3600000000}
  GIGAWATT_HOUR: {extends: Unit, symbol: GWh, singular: gigawatt-hour, plural: gigawatt-hours, factor: 2.777777777777778e-13, exactFactor: 1 3600000000000}
  TERAWATT_HOUR: {extends: Unit, symbol: TWh, singular: terawatt-hour, plural: terawatt-hours, factor: 2.777777777777778e-16, exactFactor: 1 3600000000000000}
  WATT_DAY: {extends: Unit, symbol: Wd, singular: watt-day, plural: watt-days, factor: 0.000011574074074074073, exactFactor: 1 86400}
  KILOWATT_DAY: {extends: Unit, symbol: kWd, singular: kilowatt-day, plural: kilowatt-days, factor: 1.1574074074074074e-8, exactFactor: 1 86400000}
  MEGAWATT_DAY: {extends: Unit, symbol: MWd, singular: megawatt-day, plural: megawatt-days, factor: 1.1574074074074074e-11, exactFactor: 1 86400000000}
  GIGAWATT_DAY: {extends: Unit, symbol: GWd, singular: gigawatt-day, plural: gigawatt-days, factor: 1.1574074074074074e-14, exactFactor: 1 86400000000000}
  ELECTRONVOLT: {extends: Unit, symbol: eV, singular: electronvolt, plural: electronvolts, factor: 6241509074460762000, exactFactor: 5000000000000000000000000000 801088317}
  MILLIELECTRONVOLT: {extends: Unit, symbol: meV, singular: millielectronvolt, plural: millielectronvolts, factor: 6.241509074460763e+21, exactFactor: 5000000000000000000000000000000 801088317}
  KILOELECTRONVOLT: {extends: Unit, symbol: keV, singular: kiloelectronvolt, plural: kiloelectronvolts, factor: 6241509074460763, exactFactor: 5000000000000000000000000 801088317}
  MEGAELECTRONVOLT: {extends: Unit, symbol: MeV, singular: megaelectronvolt, plural: megaelectronvolts, factor: 6241509074460.763, exactFactor: 5000000000000000000000 801088317}
  GIGAELECTRONVOLT: {extends: Unit, symbol: GeV, singular: gigaelectronvolt, plural: gigaelectronvolts, factor: 6241509074.460763, exactFactor: 5000000000000000000 801088317}
  TERAELECTRONVOLT: {extends: Unit, symbol: TeV, singular: teraelectronvolt, plural: teraelectronvolts, factor: 6241509.074460763, exactFactor: 5000000000000000 801088317}
  ERG: {extends: Unit, symbol: erg, singular: erg, plural: ergs, factor: 10000000}
  HARTREE: {extends: Unit, symbol: Eh, singular: hartree, plural: hartrees, factor: 229371227839690370, exactFactor: 500000000000000000000000000000 2179872361103}
  RYDBERG: {extends: Unit, symbol: Ry, singular: rydberg, plural: rydbergs, factor: 458742455679380740, exactFactor: 1000000000000000000000000000000 2179872361103}
  CALORIE: {extends: Unit, symbol: cal, singular: calorie, plural: calories, otherSymbols: [cal_th], factor: 0.2390057361376673, exactFactor: 125 523}
  MEGACALORIE: {extends: Unit, symbol: Mcal, singular: megacalorie, plural: megacalories, otherSymbols: [Mcal_th], factor: 2.390057361376673e-7, exactFactor: 1 4184000}
  GIGACALORIE: {extends: Unit, symbol: Gcal, singular: gigacalorie, plural: gigacalories, otherSymbols: [Gcal_th], factor: 2.390057361376673e-10, exactFactor: 1 4184000000}
  KILOCALORIE: {extends: Unit, symbol: kcal, singular: kilocalorie, plural: kilocalories, otherSymbols: [Cal], otherNames: [food calorie, food calories], factor: 0.0002390057361376673, exactFactor: 1 4184}
  CALORIE_IT: {extends: Unit, symbol: cal_IT, singular: IT calorie, plural: IT calories, factor: 0.23884589662749595, exactFactor: 2500 10467}
  KILOCALORIE_IT: {extends: Unit, symbol: kcal_IT, singular: IT kilocalorie, plural: IT kilocalories, factor: 0.00023884589662749594, exactFactor: 5 20934}
  CALORIE_MEAN: {extends: Unit, symbol: cal_mean, singular: mean calorie, plural: mean calories, factor: 0.23866234528713468, exactFactor: 50000 209501}
  CALORIE_15C: {extends: Unit, symbol: cal₁₅, singular: calorie at 15 °C, plural: calories at 15 °C, otherSymbols: [cal_15], factor: 0.23890295761861532, exactFactor: 5000 20929}
  CALORIE_20C: {extends: Unit, symbol: cal₂₀, singular: calorie at 20 °C, plural: calories at 20 °C, otherSymbols: [cal_20], factor: 0.2391257562352041, exactFactor: 10000 41819}
  BTU: {extends: Unit, symbol: Btu, singular: British thermal unit, plural: British thermal units, otherSymbols: [btu, BTUs, Btu_IT], factor: 0.0009478171203133172, exactFactor: 50000000 52752792631}
  THOUSAND_BTU: {extends: Unit, symbol: kBtu, singular: thousand Btu, plural: thousand Btu, otherSymbols: [kBTU], factor: 9.478171203133172e-7, exactFactor: 50000 52752792631}
  MILLION_BTU: {extends: Unit, symbol: MMBtu, singular: million Btu, plural: million Btu, otherSymbols: [MMBTU], factor: 9.478171203133171e-10, exactFactor: 50 52752792631}
  BTU_THERMOCHEMICAL: {extends: Unit, symbol: Btu_th, singular: thermochemical Btu, plural: thermochemical Btu, factor: 0.0009484514147532975, exactFactor: 22500000 23722880951}
  BTU_MEAN: {extends: Unit, symbol: Btu_mean, singular: mean Btu, plural: mean Btu, factor: 0.0009470862890317937, exactFactor: 100 105587}
  BTU_39F: {extends: Unit, symbol: Btu_39, singular: Btu at 39 °F, plural: Btu at 39 °F, factor: 0.0009436900167033133, exactFactor: 100 105967}
  BTU_59F: {extends: Unit, symbol: Btu_59, singular: Btu at 59 °F, plural: Btu at 59 °F, factor: 0.0009480470231323473, exactFactor: 5 5274}
  BTU_60F: {extends: Unit, symbol: Btu_60, singular: Btu at 60 °F, plural: Btu at 60 °F, factor: 0.0009481548905829256, exactFactor: 25 26367}
  THERM: {extends: Unit, symbol: thm, singular: therm, plural: therms, otherNames: [US therm, US therms], factor: 9.480434279733487e-9, exactFactor: 1 105480400}
  EC_THERM: {extends: Unit, symbol: EC therm, singular: EC therm, plural: EC therms, factor: 9.478133944988911e-9, exactFactor: 1 105506000}
  QUAD: {extends: Unit, symbol: quad, singular: quad, plural: quads, factor: 9.478171203133173e-19, exactFactor: 1 1055055852620000000}
  FOOT_POUND_FORCE: {extends: Unit, symbol: ft·lbf, singular: foot-pound, plural: foot-pounds, otherSymbols: [ft·lb, ft-lb], otherNames: [ft-lbs, ft-lbf], factor: 0.7375621492772654, exactFactor: 2500000000000000 3389544870828501}
  FOOT_POUNDAL: {extends: Unit, symbol: ft·pdl, singular: foot-poundal, plural: foot-poundals, factor: 23.730360404231938, exactFactor: 156250000000000 6584392202157}
  HORSEPOWER_HOUR: {extends: Unit, symbol: hp·h, singular: horsepower-hour, plural: horsepower-hours, otherSymbols: [hph], factor: 3.7250613599861886e-7, exactFactor: 125000000000 335564942212021599}
  TON_OF_TNT: {extends: Unit, symbol: tTNT, singular: ton of TNT, plural: tons of TNT, factor: 2.390057361376673e-10, exactFactor: 1 4184000000}
  KILOTON_OF_TNT: {extends: Unit, symbol: ktTNT, singular: kiloton of TNT, plural: kilotons of TNT, factor: 2.3900573613766733e-13, exactFactor: 1 4184000000000}
  MEGATON_OF_TNT: {extends: Unit, symbol: MtTNT, singular: megaton of TNT, plural: megatons of TNT, factor: 2.390057361376673e-16, exactFactor: 1 4184000000000000}
  TONNE_OF_OIL_EQUIVALENT: {extends: Unit, symbol: toe, singular: tonne of oil equivalent, plural: tonnes of oil equivalent, factor: 2.3884589662749594e-11, exactFactor: 1 41868000000}
  KILOTONNE_OF_OIL_EQUIVALENT: {extends: Unit, symbol: ktoe, singular: kilotonne of oil equivalent, plural: kilotonnes of oil equivalent, factor: 2.3884589662749596e-14, exactFactor: 1 41868000000000}
  MEGATONNE_OF_OIL_EQUIVALENT: {extends: Unit, symbol: Mtoe, singular: megatonne of oil equivalent, plural: megatonnes of oil equivalent, factor: 2.3884589662749593e-17, exactFactor: 1 41868000000000000}
  TONNE_OF_COAL_EQUIVALENT: {extends: Unit, symbol: tce, singular: tonne of coal equivalent, plural: tonnes of coal equivalent, factor: 3.412084237535656e-11, exactFactor: 1 29307600000}
  GASOLINE_GALLON_EQUIVALENT: {extends: Unit, symbol: GGE, singular: gasoline gallon equivalent, plural: gasoline gallon equivalents, factor: 8.241441263248116e-9, exactFactor: 1 121338000}
energy-density:
  JOULE_PER_CUBIC_METER: {extends: StandardUnit, symbol: J/m³, singular: joule per cubic meter, plural: joules per cubic meter, factor: 1}
  MEGAJOULE_PER_CUBIC_METER: {extends: Unit, symbol: MJ/m³, singular: megajoule per cubic meter, plural: megajoules per cubic meter, factor: 0.000001}
  WATT_HOUR_PER_LITER: {extends: Unit, symbol: Wh/L, singular: watt-hour per liter, plural: watt-hours per liter, factor: 2.7777777777777776e-7, exactFactor: 1 3600000}
  BTU_PER_CUBIC_FOOT: {extends: Unit, symbol: Btu/ft³, singular: Btu per cubic foot, plural: Btu per cubic foot, factor: 0.00002683919199318341, exactFactor: 884901456 32970495394375}
energy-economy:
  METER_PER_JOULE: {extends: StandardUnit, symbol: m/J, singular: meter per joule, plural: meters per joule, factor: 1}
  MILE_PER_KILOWATT_HOUR: {extends: Unit, symbol: mi/kWh, singular: mile per kilowatt-hour, plural: miles per kilowatt-hour, factor: 2236.936292054402, exactFactor: 3125000 1397}
  MILE_PER_GALLON_EQUIVALENT: {extends: Unit, symbol: MPGe, singular: mile per gallon equivalent, plural: miles per gallon equivalent, factor: 75395.93772369363, exactFactor: 105328125 1397}
  KILOWATT_HOUR_PER_100_KILOMETERS: {extends: ReciprocalUnit, symbol: kWh/100 km, singular: kilowatt-hour per 100 kilometers, plural: kilowatt-hours per 100 kilometers, otherSymbols: [kWh/100km], factor: 0.027777777777777776, exactFactor: 1 36, reciprocal: true}
  WATT_HOUR_PER_KILOMETER: {extends: ReciprocalUnit, symbol: Wh/km, singular: watt-hour per kilometer, plural: watt-hours per kilometer, factor: 0.2777777777777778, exactFactor: 5 18, reciprocal: true}
entropy:
  JOULE_PER_KELVIN: {extends: StandardUnit, symbol: J/K, singular: joule per kelvin, plural: joules per kelvin, factor: 1}
  KILOJOULE_PER_KELVIN: {extends: Unit, symbol: kJ/K, singular: kilojoule per kelvin, plural: kilojoules per kelvin, factor: 0.001}
equivalent-dose:
  SIEVERT: {extends: StandardUnit, symbol: Sv, singular: sievert, plural: sieverts, factor: 1}
  NANOSIEVERT: {extends: Unit, symbol: nSv, singular: nanosievert, plural: nanosieverts, factor: 1000000000}
  MICROSIEVERT: {extends: Unit, symbol: µSv, singular: microsievert, plural: microsieverts, factor: 1000000}
  MILLISIEVERT: {extends: Unit, symbol: mSv, singular: millisievert, plural: millisieverts, factor: 1000}
  REM: {extends: Unit, symbol: rem, singular: rem, plural: rems, factor: 100}
  MICROREM: {extends: Unit, symbol: µrem, singular: microrem, plural: microrems, factor: 100000000}
  MILLIREM: {extends: Unit, symbol: mrem, singular: millirem, plural: millirems, factor: 100000}
equivalent-dose-rate:
  SIEVERT_PER_SECOND: {extends: StandardUnit, symbol: Sv/s, singular: sievert per second, plural: sieverts per second, factor: 1}
  SIEVERT_PER_HOUR: {extends: Unit, symbol: Sv/h, singular: sievert per hour, plural: sieverts per hour, factor: 3600}
  NANOSIEVERT_PER_HOUR: {extends: Unit, symbol: nSv/h, singular: nanosievert per hour, plural: nanosieverts per hour, factor: 3600000000000}
  MICROSIEVERT_PER_HOUR: {extends: Unit, symbol: µSv/h, singular: microsievert per hour, plural: microsieverts per hour, factor: 3600000000}
  MILLISIEVERT_PER_HOUR: {extends: Unit, symbol: mSv/h, singular: millisievert per hour, plural: millisieverts per hour, factor: 3600000}
fluid-resistance:
  PASCAL_SECOND_PER_CUBIC_METER: {extends: StandardUnit, symbol: Pa·s/m³, singular: pascal second per cubic meter, plural: pascal seconds per cubic meter, factor: 1}
  WOOD_UNIT: {extends: Unit, symbol: WU, singular: Wood unit, plural: Wood units, factor: 1.2501026264094271e-7, exactFactor: 10000 79993432449}
fluidity:
  RECIPROCAL_PASCAL_SECOND: {extends: StandardUnit, symbol: Pa⁻¹·s⁻¹, singular: reciprocal pascal second, plural: reciprocal pascal seconds, factor: 1}
  RHE: {extends: Unit, symbol: rhe, singular: rhe, plural: rhes, factor: 0.1}
force:
  NEWTON: {extends: StandardUnit, symbol: N, singular: newton, plural: newtons, factor: 1}
  PICONEWTON: {extends: Unit, symbol: pN, singular: piconewton, plural: piconewtons, factor: 1000000000000}
  NANONEWTON: {extends: Unit, symbol: nN, singular: nanonewton, plural: nanonewtons, factor: 1000000000}
  MICRONEWTON: {extends: Unit, symbol: µN, singular: micronewton, plural: micronewtons, factor: 1000000}
  MILLINEWTON: {extends: Unit, symbol: mN, singular: millinewton, plural: millinewtons, factor: 1000}
  CENTINEWTON: {extends: Unit, symbol: cN, singular: centinewton, plural: centinewtons, factor: 100}
  DECINEWTON: {extends: Unit, symbol: dN, singular: decinewton, plural: decinewtons, factor: 10}
  DECANEWTON: {extends: Unit, symbol: daN, singular: decanewton, plural: decanewtons, factor: 0.1}
  KILONEWTON: {extends: Unit, symbol: kN, singular: kilonewton, plural: kilonewtons, factor: 0.001}
  MEGANEWTON: {extends: Unit, symbol: MN, singular: meganewton, plural: meganewtons, factor: 0.000001}
  DYNE: {extends: Unit, symbol: dyn, singular: dyne, plural: dynes, factor: 100000}
  GRAM_FORCE: {extends: Unit, symbol: gf, singular: gram-force, plural: grams-force, factor: 101.97162129779282, exactFactor: 20000000 196133}
  KILOGRAM_FORCE: {extends: Unit, symbol: kgf, singular: kilogram-force, plural: kilograms-force, otherSymbols: [kp], otherNames: [kilopond, kiloponds], factor: 0.10197162129779283, exactFactor: 20000 196133}
  TONNE_FORCE: {extends: Unit, symbol: tf, singular: tonne-force, plural: tonnes-force, factor: 0.00010197162129779283, exactFactor: 20 196133}
  POUND_FORCE: {extends: Unit, symbol: lbf, singular: pound-force, plural: pounds-force, informal: [lb, lbs], factor: 0.22480894309971047, exactFactor: 2000000000000 8896443230521}
  OUNCE_FORCE: {extends: Unit, symbol: ozf, singular: ounce-force, plural: ounces-force, factor: 3.5969430895953676, exactFactor: 32000000000000 8896443230521}
  KIP: {extends: Unit, symbol: kip, singular: kip, plural: kips, otherSymbols: [klbf], otherNames: [kipf], factor: 0.00022480894309971047, exactFactor: 2000000000 8896443230521}
  TON_FORCE: {extends: Unit, symbol: tonf, singular: ton-force, plural: tons-force, factor: 0.00011240447154985524, exactFactor: 1000000000 8896443230521}
  POUNDAL: {extends: Unit, symbol: pdl, singular: poundal, plural: poundals, factor: 7.233013851209894, exactFactor: 125000000000 17281869297}
force-per-length:
  NEWTON_PER_METER: {extends: StandardUnit, symbol: N/m, singular: newton per meter, plural: newtons per meter, factor: 1}
  MILLINEWTON_PER_METER: {extends: Unit, symbol: mN/m, singular: millinewton per meter, plural: millinewtons per meter, factor: 1000}
  KILONEWTON_PER_METER: {extends: Unit, symbol: kN/m, singular: kilonewton per meter, plural: kilonewtons per meter, factor: 0.001}
  NEWTON_PER_MILLIMETER: {extends: Unit, symbol: N/mm, singular: newton per millimeter, plural: newtons per millimeter, factor: 0.001}
  DYNE_PER_CENTIMETER: {extends: Unit, symbol: dyn/cm, singular: dyne per centimeter, plural: dynes per centimeter, factor: 1000}
  POUND_FORCE_PER_INCH: {extends: Unit, symbol: lbf/in, singular: pound-force per inch, plural: pounds-force per inch, otherSymbols: [pli], factor: 0.0057101471547326465, exactFactor: 50800000000 8896443230521}
  POUND_FORCE_PER_FOOT: {extends: Unit, symbol: lbf/ft, singular: pound-force per foot, plural: pounds-force per foot, otherSymbols: [plf], factor: 0.06852176585679176, exactFactor: 609600000000 8896443230521}
force-rate:
  NEWTON_PER_SECOND: {extends: StandardUnit, symbol: N/s, singular: newton per second, plural: newtons per second, factor: 1}
frequency:
  HERTZ: {extends: StandardUnit, symbol: Hz, singular: hertz, plural: hertz, factor: 1}
  MICROHERTZ: {extends: Unit, symbol: µHz, singular: microhertz, plural: microhertz, factor: 1000000}
  MILLIHERTZ: {extends: Unit, symbol: mHz, singular: millihertz, plural: millihertz, factor: 1000}
  KILOHERTZ: {extends: Unit, symbol: kHz, singular: kilohertz, plural: kilohertz, factor: 0.001}
  MEGAHERTZ: {extends: Unit, symbol: MHz, singular: megahertz, plural: megahertz, factor: 0.000001}
  GIGAHERTZ: {extends: Unit, symbol: GHz, singular: gigahertz, plural: gigahertz, factor: 1e-9}
  TERAHERTZ: {extends: Unit, symbol: THz, singular: terahertz, plural: terahertz, factor: 1e-12}
  CYCLE_PER_MINUTE: {extends: Unit, symbol: cpm, singular: cycle per minute, plural: cycles per minute, otherSymbols: [rpm, RPM], factor: 60}
  BEAT_PER_MINUTE: {extends: Unit, symbol: bpm, singular: beat per minute, plural: beats per minute, otherSymbols: [BPM], factor: 60}
  FRAME_PER_SECOND: {extends: Unit, symbol: FPS, singular: frame per second, plural: frames per second, otherSymbols: [fps], factor: 1}
fuel-economy:
  METER_PER_CUBIC_METER: {extends: StandardUnit, symbol: m/m³, singular: meter per cubic meter, plural: meters per cubic meter, factor: 1}
  KILOMETER_PER_LITER: {extends: Unit, symbol: km/L, singular: kilometer per liter, plural: kilometers per liter, otherSymbols: [kmpl], factor: 0.000001}
  MILE_PER_GALLON: {extends: Unit, symbol: mpg, singular: mile per gallon, plural: miles per gallon, otherSymbols: [MPG, mi/gal, mpg (U.S.)], factor: 0.0000023521458333333333, exactFactor: 112903 48000000000}
  MILE_PER_IMPERIAL_GALLON: {extends: Unit, symbol: mpg (imp.), singular: mile per imperial gallon, plural: miles per imperial gallon, otherNames: [imp mpg, UK mpg], factor: 0.0000028248093633182216, exactFactor: 454609 160934400000}
  LITER_PER_100_KILOMETERS: {extends: ReciprocalUnit, symbol: L/100 km, singular: liter per 100 kilometers, plural: liters per 100 kilometers, otherSymbols: [L/100km, l/100 km, l/100km], factor: 100000000, reciprocal: true}
  GALLON_PER_100_MILES: {extends: ReciprocalUnit, symbol: gal/100 mi, singular: gallon per 100 miles, plural: gallons per 100 miles, otherSymbols: [gal/100mi], factor: 42514370.7430272, exactFactor: 4800000000000 112903, reciprocal: true}
heat-flux:
  WATT_PER_SQUARE_METER: {extends: StandardUnit, symbol: W/m², singular: watt per square meter, plural: watts per square meter, factor: 1}
  MILLIWATT_PER_SQUARE_METER: {extends: Unit, symbol: mW/m², singular: milliwatt per square meter, plural: milliwatts per square meter, factor: 1000}
  KILOWATT_PER_SQUARE_METER: {extends: Unit, symbol: kW/m², singular: kilowatt per square meter, plural: kilowatts per square meter, factor: 0.001}
  WATT_PER_SQUARE_CENTIMETER: {extends: Unit, symbol: W/cm², singular: watt per square centimeter, plural: watts per square centimeter, factor: 0.0001}
  MICROWATT_PER_SQUARE_CENTIMETER: {extends: Unit, symbol: µW/cm², singular: microwatt per square centimeter, plural: microwatts per square centimeter, factor: 100}
  MILLIWATT_PER_SQUARE_CENTIMETER: {extends: Unit, symbol: mW/cm², singular: milliwatt per square centimeter, plural: milliwatts per square centimeter, factor: 0.1}
  BTU_PER_HOUR_SQUARE_FOOT: {extends: Unit, symbol: Btu/(h·ft²), singular: Btu per hour square foot, plural: Btu per hour square foot, factor: 0.3169983306281505, exactFactor: 16722547200 52752792631}
heat-transfer-coefficient:
  WATT_PER_SQUARE_METER_KELVIN: {extends: StandardUnit, symbol: W/(m²·K), singular: watt per square meter kelvin, plural: watts per square meter kelvin, factor: 1}
  BTU_PER_HOUR_SQUARE_FOOT_FAHRENHEIT: {extends: Unit, symbol: Btu/(h·ft²·°F), singular: Btu per hour square foot degree Fahrenheit, plural: Btu per hour square foot degree Fahrenheit, factor: 0.17611018368230585, exactFactor: 9290304000 52752792631}
illuminance:
  LUX: {extends: StandardUnit, symbol: lx, singular: lux, plural: lux, factor: 1}
  MILLILUX: {extends: Unit, symbol: mlx, singular: millilux, plural: millilux, factor: 1000}
  KILOLUX: {extends: Unit, symbol: klx, singular: kilolux, plural: kilolux, factor: 0.001}
  FOOTCANDLE: {extends: Unit, symbol: fc, singular: footcandle, plural: footcandles, otherNames: [foot-candle, foot-candles], factor: 0.09290304}
  PHOT: {extends: Unit, symbol: ph, singular: phot, plural: phots, factor: 0.0001}
inductance:
  HENRY: {extends: StandardUnit, symbol: H, singular: henry, plural: henries, factor: 1}
  PICOHENRY: {extends: Unit, symbol: pH, singular: picohenry, plural: picohenries, factor: 1000000000000}
  NANOHENRY: {extends: Unit, symbol: nH, singular: nanohenry, plural: nanohenries, factor: 1000000000}
  MICROHENRY: {extends: Unit, symbol: µH, singular: microhenry, plural: microhenries, factor: 1000000}
  MILLIHENRY: {extends: Unit, symbol: mH, singular: millihenry, plural: millihenries, factor: 1000}
  ABHENRY: {extends: Unit, symbol: abH, singular: abhenry, plural: abhenries, factor: 1000000000}
  STATHENRY: {extends: Unit, symbol: statH, singular: stathenry, plural: stathenries, factor: 1.1126500560536185e-12, exactFactor: 25000 22468879468420441}
information:
  BYTE: {extends: StandardUnit, symbol: B, singular: byte, plural: bytes, factor: 1}
  KILOBYTE: {extends: Unit, symbol: kB, singular: kilobyte, plural: kilobytes, factor: 0.001}
  MEGABYTE: {extends: Unit, symbol: MB, singular: megabyte, plural: megabytes, factor: 0.000001}
  GIGABYTE: {extends: Unit, symbol: GB, singular: gigabyte, plural: gigabytes, factor: 1e-9}
  TERABYTE: {extends: Unit, symbol: TB, singular: terabyte, plural: terabytes, factor: 1e-12}
  PETABYTE: {extends: Unit, symbol: PB, singular: petabyte, plural: petabytes, factor: 1e-15}
  EXABYTE: {extends: Unit, symbol: EB, singular: exabyte, plural: exabytes, factor: 1e-18}
  ZETTABYTE: {extends: Unit, symbol: ZB, singular: zettabyte, plural: zettabytes, factor: 1e-21}
  YOTTABYTE: {extends: Unit, symbol: YB, singular: yottabyte, plural: yottabytes, factor: 1e-24}
  KIBIBYTE: {extends: Unit, symbol: KiB, singular: kibibyte, plural: kibibytes, factor: 0.0009765625}
  MEBIBYTE: {extends: Unit, symbol: MiB, singular: mebibyte, plural: mebibytes, factor: 9.5367431640625e-7}
  GIBIBYTE: {extends: Unit, symbol: GiB, singular: gibibyte, plural: gibibytes, factor: 9.313225746154785e-10}
  TEBIBYTE: {extends: Unit, symbol: TiB, singular: tebibyte, plural: tebibytes, factor: 9.094947017729282e-13}
  PEBIBYTE: {extends: Unit, symbol: PiB, singular: pebibyte, plural: pebibytes, factor: 8.881784197001252e-16}
  EXBIBYTE: {extends: Unit, symbol: EiB, singular: exbibyte, plural: exbibytes, factor: 8.673617379884035e-19}
  BIT: {extends: Unit, symbol: bit, singular: bit, plural: bits, otherSymbols: [b], factor: 8}
  KILOBIT: {extends: Unit, symbol: kbit, singular: kilobit, plural: kilobits, otherSymbols: [kb], factor: 0.008}
  MEGABIT: {extends: Unit, symbol: Mbit, singular: megabit, plural: megabits, otherSymbols: [Mb], factor: 0.000008}
  GIGABIT: {extends: Unit, symbol: Gbit, singular: gigabit, plural: gigabits, otherSymbols: [Gb], factor: 8e-9}
  TERABIT: {extends: Unit, symbol: Tbit, singular: terabit, plural: terabits, otherSymbols: [Tb], factor: 8e-12}
  PETABIT: {extends: Unit, symbol: Pbit, singular: petabit, plural: petabits, otherSymbols: [Pb], factor: 8e-15}
  EXABIT: {extends: Unit, symbol: Ebit, singular: exabit, plural: exabits, otherSymbols: [Eb], factor: 8e-18}
  KIBIBIT: {extends: Unit, symbol: Kibit, singular: kibibit, plural: kibibits, otherSymbols: [Kib], factor: 0.0078125}
  MEBIBIT: {extends: Unit, symbol: Mibit, singular: mebibit, plural: mebibits, otherSymbols: [Mib], factor: 0.00000762939453125}
  GIBIBIT: {extends: Unit, symbol: Gibit, singular: gibibit, plural: gibibits, otherSymbols: [Gib], factor: 7.450580596923828e-9}
  TEBIBIT: {extends: Unit, symbol: Tibit, singular: tebibit, plural: tebibits, otherSymbols: [Tib], factor: 7.275957614183426e-12}
  NIBBLE: {extends: Unit, symbol: nibble, singular: nibble, plural: nibbles, factor: 2}
jerk:
  METER_PER_SECOND_CUBED: {extends: StandardUnit, symbol: m/s³, singular: meter per second cubed, plural: meters per second cubed, factor: 1}
kinematic-viscosity:
  SQUARE_METER_PER_SECOND: {extends: StandardUnit, symbol: m²/s, singular: square meter per second, plural: square meters per second, factor: 1}
  STOKES: {extends: Unit, symbol: St, singular: stokes, plural: stokes, factor: 10000}
  CENTISTOKES: {extends: Unit, symbol: cSt, singular: centistokes, plural: centistokes, factor: 1000000}
  SQUARE_FOOT_PER_SECOND: {extends: Unit, symbol: ft²/s, singular: square foot per second, plural: square feet per second, factor: 10.763910416709722, exactFactor: 1562500 145161}
leak-rate:
  PASCAL_CUBIC_METER_PER_SECOND: {extends: StandardUnit, symbol: Pa·m³/s, singular: pascal cubic meter per second, plural: pascal cubic meters per second, factor: 1}
  MILLIBAR_LITER_PER_SECOND: {extends: Unit, symbol: mbar·L/s, singular: millibar liter per second, plural: millibar liters per second, factor: 10}
length:
  INCH: {extends: StandardUnit, symbol: in, singular: inch, plural: inches, otherSymbols: ['"', ″], factor: 1}
  FOOT: {extends: Unit, symbol: ft, singular: foot, plural: feet, otherSymbols: ["'", ′], factor: 0.08333333333333333, exactFactor: 1 12}
  YARD: {extends: Unit, symbol: yd, singular: yard, plural: yards, otherSymbols: [yds], factor: 0.027777777777777776, exactFactor: 1 36}
  MILE: {extends: Unit, symbol: mi, singular: mile, plural: miles, otherNames: [statute mile, statute miles], factor: 0.000015782828282828283, exactFactor: 1 63360}
  METER: {extends: Unit, symbol: m, singular: meter, plural: meters, factor: 0.0254}
  FEMTOMETER: {extends: Unit, symbol: fm, singular: femtometer, plural: femtometers, factor: 25400000000000}
  PICOMETER: {extends: Unit, symbol: pm, singular: picometer, plural: picometers, factor: 25400000000}
  NANOMETER: {extends: Unit, symbol: nm, singular: nanometer, plural: nanometers, factor: 25400000}
  MILLIMETER: {extends: Unit, symbol: mm, singular: millimeter, plural: millimeters, factor: 25.4}
  CENTIMETER: {extends: Unit, symbol: cm, singular: centimeter, plural: centimeters, factor: 2.54}
  DECIMETER: {extends: Unit, symbol: dm, singular: decimeter, plural: decimeters, factor: 0.254}
  DECAMETER: {extends: Unit, symbol: dam, singular: decameter, plural: decameters, factor: 0.00254}
  HECTOMETER: {extends: Unit, symbol: hm, singular: hectometer, plural: hectometers, factor: 0.000254}
  KILOMETER: {extends: Unit, symbol: km, singular: kilometer, plural: kilometers, factor: 0.0000254}
  MEGAMETER: {extends: Unit, symbol: Mm, singular: megameter, plural: megameters, factor: 2.54e-8}
  GIGAMETER: {extends: Unit, symbol: Gm, singular: gigameter, plural: gigameters, factor: 2.54e-11}
  MICROMETER: {extends: Unit, symbol: µm, singular: micrometer, plural: micrometers, otherNames: [micron, microns], factor: 25400}
  ANGSTROM: {extends: Unit, symbol: Å, singular: angstrom, plural: angstroms, otherNames: [ångström, ångströms], factor: 254000000}
  FERMI: {extends: Unit, symbol: fermi, singular: fermi, plural: fermis, factor: 25400000000000}
  MIL: {extends: Unit, symbol: mil, singular: mil, plural: mils, otherSymbols: [thou], factor: 1000}
  MICROINCH: {extends: Unit, symbol: µin, singular: microinch, plural: microinches, factor: 1000000}
  HAND: {extends: Unit, symbol: hh, singular: hand, plural: hands, factor: 0.25}
  LINK: {extends: Unit, symbol: li, singular: link, plural: links, factor: 0.12626262626262627, exactFactor: 25 198}
  ROD: {extends: Unit, symbol: rod, singular: rod, plural: rods, otherSymbols: [rd], otherNames: [perch, perches], factor: 0.005050505050505051, exactFactor: 1 198}
  CHAIN: {extends: Unit, symbol: ch, singular: chain, plural: chains, factor: 0.0012626262626262627, exactFactor: 1 792}
  FURLONG: {extends: Unit, symbol: fur, singular: furlong, plural: furlongs, factor: 0.00012626262626262626, exactFactor: 1 7920}
  LEAGUE: {extends: Unit, symbol: lea, singular: league, plural: leagues, factor: 0.000005260942760942761, exactFactor: 1 190080}
  FATHOM: {extends: Unit, symbol: ftm, singular: fathom, plural: fathoms, factor: 0.013888888888888888, exactFactor: 1 72}
  SHACKLE: {extends: Unit, symbol: shackle, singular: shackle, plural: shackles, factor: 0.000925925925925926, exactFactor: 1 1080}
  CABLE: {extends: Unit, symbol: cable, singular: cable, plural: cables, factor: 0.00013714902807775378, exactFactor: 127 926000}
  NAUTICAL_MILE: {extends: Unit, symbol: nmi, singular: nautical mile, plural: nautical miles, otherSymbols: [NM], factor: 0.000013714902807775378, exactFactor: 127 9260000}
  SCANDINAVIAN_MILE: {extends: Unit, symbol: smi, singular: Scandinavian mile, plural: Scandinavian miles, factor: 0.00000254}
  SURVEY_FOOT: {extends: Unit, symbol: ftUS, singular: survey foot, plural: survey feet, otherNames: [US survey foot, US survey feet], factor: 0.08333316666666667, exactFactor: 499999 6000000}
  SURVEY_FATHOM: {extends: Unit, symbol: survey fathom, singular: survey fathom, plural: survey fathoms, factor: 0.01388886111111111, exactFactor: 499999 36000000}
  SURVEY_ROD: {extends: Unit, symbol: survey rod, singular: survey rod, plural: survey rods, factor: 0.00505049494949495, exactFactor: 499999 99000000}
  SURVEY_CHAIN: {extends: Unit, symbol: survey chain, singular: survey chain, plural: survey chains, factor: 0.0012626237373737374, exactFactor: 499999 396000000}
  SURVEY_MILE: {extends: Unit, symbol: miUS, singular: survey mile, plural: survey miles, otherNames: [US survey mile, US survey miles], factor: 0.000015782796717171717, exactFactor: 499999 31680000000}
  POINT: {extends: Unit, symbol: pt, singular: point, plural: points, factor: 72}
  PICA: {extends: Unit, symbol: pica, singular: pica, plural: picas, factor: 6}
  TWIP: {extends: Unit, symbol: twip, singular: twip, plural: twips, factor: 1440}
  PIXEL: {extends: Unit, symbol: px, singular: pixel, plural: pixels, factor: 96}
  PRINTERS_POINT: {extends: Unit, symbol: printer's point, singular: printer's point, plural: printer's points, factor: 72.2700007227, exactFactor: 1000000 13837}
  PRINTERS_PICA: {extends: Unit, symbol: printer's pica, singular: printer's pica, plural: printer's picas, factor: 6.022500060225001, exactFactor: 250000 41511}
  TEX_POINT: {extends: Unit, symbol: TeX point, singular: TeX point, plural: TeX points, factor: 72.27}
  DIDOT_POINT: {extends: Unit, symbol: dd, singular: Didot point, plural: Didot points, factor: 67.54151542951351, exactFactor: 5080000 75213}
  CICERO: {extends: Unit, symbol: cicero, singular: cicero, plural: ciceros, factor: 5.628459619126127, exactFactor: 1270000 225639}
  ASTRONOMICAL_UNIT: {extends: Unit, symbol: au, singular: astronomical unit, plural: astronomical units, otherSymbols: [AU], factor: 1.6978851290561852e-13, exactFactor: 127 747989353500000}
  LIGHT_YEAR: {extends: Unit, symbol: ly, singular: light-year, plural: light-years, factor: 2.6847821184225234e-18, exactFactor: 127 47303652362904000000}
  PARSEC: {extends: Unit, symbol: pc, singular: parsec, plural: parsecs, factor: 8.231579395188687e-19, exactFactor: 127 484697101068000000000 1}
  KILOPARSEC: {extends: Unit, symbol: kpc, singular: kiloparsec, plural: kiloparsecs, factor: 8.231579395188687e-22, exactFactor: 127 484697101068000000000000 1}
  MEGAPARSEC: {extends: Unit, symbol: Mpc, singular: megaparsec, plural: megaparsecs, factor: 8.231579395188687e-25, exactFactor: 127 484697101068000000000000000 1}
  GIGAPARSEC: {extends: Unit, symbol: Gpc, singular: gigaparsec, plural: gigaparsecs, factor: 8.231579395188687e-28, exactFactor: 127 484697101068000000000000000000 1}
  EARTH_RADIUS: {extends: Unit, symbol: R⊕, singular: Earth radius, plural: Earth radii, factor: 3.9823771969708844e-9, exactFactor: 127 31890500000}
  SOLAR_RADIUS: {extends: Unit, symbol: R☉, singular: solar radius, plural: solar radii, otherSymbols: [R⊙], factor: 3.650998993819175e-11, exactFactor: 127 3478500000000}
  BOHR_RADIUS: {extends: Unit, symbol: a₀, singular: Bohr radius, plural: Bohr radii, otherSymbols: [bohr], factor: 479990435.9805767, exactFactor: 15875000000000000000 33073575659}
  SHAKU: {extends: Unit, symbol: shaku, singular: shaku, plural: shaku, factor: 0.08382}
  CLOTH_SHAKU: {extends: Unit, symbol: cloth shaku, singular: cloth shaku, plural: cloth shaku, otherNames: [kujirajaku], factor: 0.067056}
  RIN: {extends: Unit, symbol: rin, singular: rin, plural: rin, factor: 83.82}
  SUN: {extends: Unit, symbol: sun, singular: sun, plural: sun, factor: 0.8382}
  KEN: {extends: Unit, symbol: ken, singular: ken, plural: ken, factor: 0.01397}
  JO: {extends: Unit, symbol: jo, singular: jo, plural: jo, factor: 0.008382}
  RI: {extends: Unit, symbol: ri, singular: ri, plural: ri, factor: 0.000006467592592592593, exactFactor: 1397 216000000}
level:
  DECIBEL: {extends: StandardUnit, symbol: dB, singular: decibel, plural: decibels, factor: 1}
  BEL: {extends: Unit, symbol: bel, singular: bel, plural: bels, otherSymbols: [B], factor: 0.1}
  NEPER: {extends: Unit, symbol: Np, singular: neper, plural: nepers, factor: 0.11512925464970228, exactFactor: 15625000000000000000000000000000000000 135717025594766196140977787161439088217}
linear-density:
  KILOGRAM_PER_METER: {extends: StandardUnit, symbol: kg/m, singular: kilogram per meter, plural: kilograms per meter, factor: 1}
  POUND_PER_FOOT: {extends: Unit, symbol: lb/ft, singular: pound per foot, plural: pounds per foot, factor: 0.6719689751395068, exactFactor: 30480000 45359237}
  TEX: {extends: Unit, symbol: tex, singular: tex, plural: tex, factor: 1000000}
  DECITEX: {extends: Unit, symbol: dtex, singular: decitex, plural: decitex, factor: 10000000}
  DENIER: {extends: Unit, symbol: den, singular: denier, plural: denier, factor: 9000000}
luminance:
  CANDELA_PER_SQUARE_METER: {extends: StandardUnit, symbol: cd/m², singular: candela per square meter, plural: candelas per square meter, factor: 1}
  NIT: {extends: Unit, symbol: nt, singular: nit, plural: nits, factor: 1}
  STILB: {extends: Unit, symbol: sb, singular: stilb, plural: stilbs, factor: 0.0001}
  APOSTILB: {extends: Unit, symbol: asb, singular: apostilb, plural: apostilbs, factor: 3.141592653589793, exactFactor: 1 1 1}
  LAMBERT: {extends: Unit, symbol: lambert, singular: lambert, plural: lamberts, factor: 0.0003141592653589793, exactFactor: 1 10000 1}
  FOOTLAMBERT: {extends: Unit, symbol: ftL, singular: footlambert, plural: footlamberts, otherNames: [foot-lambert, foot-lamberts], factor: 0.2918635079601587, exactFactor: 145161 1562500 1}
luminous-efficacy:
  LUMEN_PER_WATT: {extends: StandardUnit, symbol: lm/W, singular: lumen per watt, plural: lumens per watt, factor: 1}
luminous-flux:
  LUMEN: {extends: StandardUnit, symbol: lm, singular: lumen, plural: lumens, factor: 1}
luminous-intensity:
  CANDELA: {extends: StandardUnit, symbol: cd, singular: candela, plural: candelas, factor: 1}
  MILLICANDELA: {extends: Unit, symbol: mcd, singular: millicandela, plural: millicandelas, factor: 1000}
magnetic-field-strength:
  AMPERE_PER_METER: {extends: StandardUnit, symbol: A/m, singular: ampere per meter, plural: amperes per meter, factor: 1}
  KILOAMPERE_PER_METER: {extends: Unit, symbol: kA/m, singular: kiloampere per meter, plural: kiloamperes per meter, factor: 0.001}
  OERSTED: {extends: Unit, symbol: Oe, singular: oersted, plural: oersteds, factor: 0.012566370614359173, exactFactor: 1 250 1}
  KILOOERSTED: {extends: Unit, symbol: kOe, singular: kilooersted, plural: kilooersteds, factor: 0.000012566370614359173, exactFactor: 1 250000 1}
magnetic-flux:
  WEBER: {extends: StandardUnit, symbol: Wb, singular: weber, plural: webers, factor: 1}
  MICROWEBER: {extends: Unit, symbol: µWb, singular: microweber, plural: microwebers, factor: 1000000}
  MILLIWEBER: {extends: Unit, symbol: mWb, singular: milliweber, plural: milliwebers, factor: 1000}
  MAXWELL: {extends: Unit, symbol: Mx, singular: maxwell, plural: maxwells, factor: 100000000}
  UNIT_POLE: {extends: Unit, symbol: unit pole, singular: unit pole, plural: unit poles, factor: 7957747.154594767, exactFactor: 25000000 1 -1}
magnetic-flux-density:
  TESLA: {extends: StandardUnit, symbol: T, singular: tesla, plural: teslas, factor: 1}
  PICOTESLA: {extends: Unit, symbol: pT, singular: picotesla, plural: picoteslas, factor: 1000000000000}
  NANOTESLA: {extends: Unit, symbol: nT, singular: nanotesla, plural: nanoteslas, factor: 1000000000}
  MICROTESLA: {extends: Unit, symbol: µT, singular: microtesla, plural: microteslas, factor: 1000000}
  MILLITESLA: {extends: Unit, symbol: mT, singular: millitesla, plural: milliteslas, factor: 1000}
  GAUSS: {extends: Unit, symbol: G, singular: gauss, plural: gauss, factor: 10000}
  MICROGAUSS: {extends: Unit, symbol: µG, singular: microgauss, plural: microgauss, factor: 10000000000}
  MILLIGAUSS: {extends: Unit, symbol: mG, singular: milligauss, plural: milligauss, factor: 10000000}
  KILOGAUSS: {extends: Unit, symbol: kG, singular: kilogauss, plural: kilogauss, factor: 10}
  GAMMA: {extends: Unit, symbol: γ, singular: gamma, plural: gammas, factor: 1000000000}
magnetic-permeability:
  HENRY_PER_METER: {extends: StandardUnit, symbol: H/m, singular: henry per meter, plural: henries per meter, factor: 1}
mass:
  KILOGRAM: {extends: StandardUnit, symbol: kg, singular: kilogram, plural: kilograms, otherSymbols: [kgs], otherNames: [kilo, kilos, kilogramme, kilogrammes], factor: 1}
  GRAM: {extends: Unit, symbol: g, singular: gram, plural: grams, otherNames: [gramme, grammes], factor: 1000}
  FEMTOGRAM: {extends: Unit, symbol: fg, singular: femtogram, plural: femtograms, otherNames: [femtogramme, femtogrammes], factor: 1000000000000000000}
  PICOGRAM: {extends: Unit, symbol: pg, singular: picogram, plural: picograms, otherNames: [picogramme, picogrammes], factor: 1000000000000000}
  NANOGRAM: {extends: Unit, symbol: ng, singular: nanogram, plural: nanograms, otherNames: [nanogramme, nanogrammes], factor: 1000000000000}
  MILLIGRAM: {extends: Unit, symbol: mg, singular: milligram, plural: milligrams, otherNames: [milligramme, milligrammes], factor: 1000000}
  CENTIGRAM: {extends: Unit, symbol: cg, singular: centigram, plural: centigrams, otherNames: [centigramme, centigrammes], factor: 100000}
  DECIGRAM: {extends: Unit, symbol: dg, singular: decigram, plural: decigrams, otherNames: [decigramme, decigrammes], factor: 10000}
  DECAGRAM: {extends: Unit, symbol: dag, singular: decagram, plural: decagrams, otherNames: [decagramme, decagrammes], factor: 100}
  HECTOGRAM: {extends: Unit, symbol: hg, singular: hectogram, plural: hectograms, otherNames: [hectogramme, hectogrammes], factor: 10}
  MEGAGRAM: {extends: Unit, symbol: Mg, singular: megagram, plural: megagrams, otherNames: [megagramme, megagrammes], factor: 0.001}
  GIGAGRAM: {extends: Unit, symbol: Gg, singular: gigagram, plural: gigagrams, otherNames: [gigagramme, gigagrammes], factor: 0.000001}
  MICROGRAM: {extends: Unit, symbol: µg, singular: microgram, plural: micrograms, otherSymbols: [mcg], otherNames: [microgramme, microgrammes], factor: 1000000000}
  TONNE: {extends: Unit, symbol: t, singular: tonne, plural: tonnes, otherNames: [metric ton, metric tons], factor: 0.001}
  KILOTONNE: {extends: Unit, symbol: kt, singular: kilotonne, plural: kilotonnes, factor: 0.000001}
  MEGATONNE: {extends: Unit, symbol: Mt, singular: megatonne, plural: megatonnes, factor: 1e-9}
  GIGATONNE: {extends: Unit, symbol: Gt, singular: gigatonne, plural: gigatonnes, factor: 1e-12}
  POUND: {extends: Unit, symbol: lb, singular: pound, plural: pounds, otherSymbols: [lbs, lbm], factor: 2.2046226218487757, exactFactor: 100000000 45359237}
  KILOPOUND: {extends: Unit, symbol: klb, singular: kilopound, plural: kilopounds, factor: 0.002204622621848776, exactFactor: 100000 45359237}
  OUNCE: {extends: Unit, symbol: oz, singular: ounce, plural: ounces, factor: 35.27396194958041, exactFactor: 1600000000 45359237}
  DRAM: {extends: Unit, symbol: dr, singular: dram, plural: drams, factor: 564.3833911932866, exactFactor: 25600000000 45359237}
  GRAIN: {extends: Unit, symbol: gr, singular: grain, plural: grains, factor: 15432.35835294143, exactFactor: 100000000000 6479891}
  STONE: {extends: Unit, symbol: st, singular: stone, plural: stone, otherNames: [stones], factor: 0.15747304441776971, exactFactor: 50000000 317514659}
  SHORT_HUNDREDWEIGHT: {extends: Unit, symbol: cwt, singular: short hundredweight, plural: short hundredweights, otherNames: [hundredweight, hundredweights], factor: 0.022046226218487758, exactFactor: 1000000 45359237}
  LONG_HUNDREDWEIGHT: {extends: Unit, symbol: long cwt, singular: long hundredweight, plural: long hundredweights, factor: 0.019684130552221214, exactFactor: 6250000 317514659}
  SHORT_TON: {extends: Unit, symbol: ton, singular: short ton, plural: short tons, otherSymbols: [tons, tn], otherNames: [short tn, US ton, US tons], factor: 0.001102311310924388, exactFactor: 50000 45359237}
  LONG_TON: {extends: Unit, symbol: long tn, singular: long ton, plural: long tons, otherNames: [imperial ton, imperial tons], factor: 0.0009842065276110606, exactFactor: 312500 317514659}
  SLUG: {extends: Unit, symbol: slug, singular: slug, plural: slugs, factor: 0.06852176585679176, exactFactor: 609600000000 8896443230521}
  PENNYWEIGHT: {extends: Unit, symbol: dwt, singular: pennyweight, plural: pennyweights, factor: 643.0149313725597, exactFactor: 12500000000 19439673}
  TROY_OUNCE: {extends: Unit, symbol: ozt, singular: troy ounce, plural: troy ounces, otherSymbols: [oz t], factor: 32.15074656862798, exactFactor: 625000000 19439673}
  TROY_POUND: {extends: Unit, symbol: lbt, singular: troy pound, plural: troy pounds, factor: 2.6792288807189983, exactFactor: 156250000 58319019}
  SCRUPLE: {extends: Unit, symbol: scruple, singular: scruple, plural: scruples, factor: 771.6179176470715, exactFactor: 5000000000 6479891}
  APOTHECARY_DRAM: {extends: Unit, symbol: dr ap, singular: apothecary dram, plural: apothecary drams, factor: 257.20597254902384, exactFactor: 5000000000 19439673}
  ASSAY_TON: {extends: Unit, symbol: AT, singular: assay ton, plural: assay tons, factor: 34.285714285714285, exactFactor: 240 7}
  CARAT: {extends: Unit, symbol: ct, singular: carat, plural: carats, factor: 5000}
  FUN: {extends: Unit, symbol: fun, singular: fun, plural: fun, factor: 2666.6666666666665, exactFactor: 8000 3}
  DALTON: {extends: Unit, symbol: Da, singular: dalton, plural: daltons, factor: 6.022140753667369e+26, exactFactor: 25000000000000000000000000000000000000 41513476723}
  KILODALTON: {extends: Unit, symbol: kDa, singular: kilodalton, plural: kilodaltons, factor: 6.022140753667369e+23, exactFactor: 25000000000000000000000000000000000 41513476723}
  MEGADALTON: {extends: Unit, symbol: MDa, singular: megadalton, plural: megadaltons, factor: 602214075366736900000, exactFactor: 25000000000000000000000000000000 41513476723}
  ATOMIC_MASS_UNIT: {extends: Unit, symbol: u, singular: atomic mass unit, plural: atomic mass units, otherSymbols: [amu], factor: 6.022140753667369e+26, exactFactor: 25000000000000000000000000000000000000 41513476723}
  ELECTRON_MASS: {extends: Unit, symbol: mₑ, singular: electron mass, plural: electron masses, factor: 1.0977691042634431e+30, exactFactor: 100000000000000000000000000000000000000000 91093837139}
  EARTH_MASS: {extends: Unit, symbol: M⊕, singular: Earth mass, plural: Earth masses, factor: 1.6744248350691538e-25, exactFactor: 1 5972200000000000000000000}
  SOLAR_MASS: {extends: Unit, symbol: M☉, singular: solar mass, plural: solar masses, otherSymbols: [M⊙], factor: 5.029143888835803e-31, exactFactor: 1 1988410000000000000000000000000}
mass-flow:
  KILOGRAM_PER_SECOND: {extends: StandardUnit, symbol: kg/s, singular: kilogram per second, plural: kilograms per second, factor: 1}
  GRAM_PER_SECOND: {extends: Unit, symbol: g/s, singular: gram per second, plural: grams per second, factor: 1000}
  KILOGRAM_PER_HOUR: {extends: Unit, symbol: kg/h, singular: kilogram per hour, plural: kilograms per hour, factor: 3600}
  TONNE_PER_HOUR: {extends: Unit, symbol: t/h, singular: tonne per hour, plural: tonnes per hour, factor: 3.6}
  POUND_PER_HOUR: {extends: Unit, symbol: lb/h, singular: pound per hour, plural: pounds per hour, otherSymbols: [pph], factor: 7936.6414386555925, exactFactor: 360000000000 45359237}
mass-flux:
  KILOGRAM_PER_SQUARE_METER_SECOND: {extends: StandardUnit, symbol: kg/(m²·s), singular: kilogram per square meter second, plural: kilograms per square meter second, factor: 1}
molality:
  MOLE_PER_KILOGRAM: {extends: StandardUnit, symbol: mol/kg, singular: mole per kilogram, plural: moles per kilogram, otherNames: [molal], factor: 1}
  MILLIMOLE_PER_KILOGRAM: {extends: Unit, symbol: mmol/kg, singular: millimole per kilogram, plural: millimoles per kilogram, otherNames: [millimolal], factor: 1000}
molar-energy:
  JOULE_PER_MOLE: {extends: StandardUnit, symbol: J/mol, singular: joule per mole, plural: joules per mole, factor: 1}
  KILOJOULE_PER_MOLE: {extends: Unit, symbol: kJ/mol, singular: kilojoule per mole, plural: kilojoules per mole, factor: 0.001}
  KILOCALORIE_PER_MOLE: {extends: Unit, symbol: kcal/mol, singular: kilocalorie per mole, plural: kilocalories per mole, factor: 0.0002390057361376673, exactFactor: 1 4184}
molar-flow:
  MOLE_PER_SECOND: {extends: StandardUnit, symbol: mol/s, singular: mole per second, plural: moles per second, factor: 1}
  KILOMOLE_PER_HOUR: {extends: Unit, symbol: kmol/h, singular: kilomole per hour, plural: kilomoles per hour, factor: 3.6}
molar-heat-capacity:
  JOULE_PER_MOLE_KELVIN: {extends: StandardUnit, symbol: J/(mol·K), singular: joule per mole kelvin, plural: joules per mole kelvin, factor: 1}
molar-mass:
  KILOGRAM_PER_MOLE: {extends: StandardUnit, symbol: kg/mol, singular: kilogram per mole, plural: kilograms per mole, factor: 1}
  GRAM_PER_MOLE: {extends: Unit, symbol: g/mol, singular: gram per mole, plural: grams per mole, factor: 1000}
molar-volume:
  CUBIC_METER_PER_MOLE: {extends: StandardUnit, symbol: m³/mol, singular: cubic meter per mole, plural: cubic meters per mole, factor: 1}
  LITER_PER_MOLE: {extends: Unit, symbol: L/mol, singular: liter per mole, plural: liters per mole, factor: 1000}
molarity:
  MOLE_PER_CUBIC_METER: {extends: StandardUnit, symbol: mol/m³, singular: mole per cubic meter, plural: moles per cubic meter, factor: 1}
  MOLAR: {extends: Unit, symbol: M, singular: molar, plural: molar, otherSymbols: [mol/L], factor: 0.001}
  FEMTOMOLAR: {extends: Unit, symbol: fM, singular: femtomolar, plural: femtomolar, otherSymbols: [fmol/L], factor: 1000000000000}
  PICOMOLAR: {extends: Unit, symbol: pM, singular: picomolar, plural: picomolar, otherSymbols: [pmol/L], factor: 1000000000}
  NANOMOLAR: {extends: Unit, symbol: nM, singular: nanomolar, plural: nanomolar, otherSymbols: [nmol/L], factor: 1000000}
  MICROMOLAR: {extends: Unit, symbol: µM, singular: micromolar, plural: micromolar, otherSymbols: [µmol/L], factor: 1000}
  MILLIMOLAR: {extends: Unit, symbol: mM, singular: millimolar, plural: millimolar, otherSymbols: [mmol/L], factor: 1}
  MILLIGRAM_OF_GLUCOSE_PER_DECILITER: {extends: Unit, symbol: mg/dL glucose, singular: milligram of glucose per deciliter, plural: milligrams of glucose per deciliter, factor: 18.01557}
moment-of-inertia:
  KILOGRAM_SQUARE_METER: {extends: StandardUnit, symbol: kg·m², singular: kilogram square meter, plural: kilogram square meters, factor: 1}
  POUND_SQUARE_FOOT: {extends: Unit, symbol: lb·ft², singular: pound square foot, plural: pound square feet, factor: 23.730360404231938, exactFactor: 156250000000000 6584392202157}
momentum:
  NEWTON_SECOND: {extends: StandardUnit, symbol: N·s, singular: newton second, plural: newton seconds, otherSymbols: [Ns], factor: 1}
  KILONEWTON_SECOND: {extends: Unit, symbol: kN·s, singular: kilonewton second, plural: kilonewton seconds, otherSymbols: [kNs], factor: 0.001}
permittivity:
  FARAD_PER_METER: {extends: StandardUnit, symbol: F/m, singular: farad per meter, plural: farads per meter, factor: 1}
  PICOFARAD_PER_METER: {extends: Unit, symbol: pF/m, singular: picofarad per meter, plural: picofarads per meter, factor: 1000000000000}
porous-permeability:
  SQUARE_METER_OF_PERMEABILITY: {extends: StandardUnit, symbol: m² (permeability), singular: square meter of permeability, plural: square meters of permeability, otherSymbols: [m²], factor: 1}
  DARCY: {extends: Unit, symbol: D, singular: darcy, plural: darcys, factor: 1013250000000}
  NANODARCY: {extends: Unit, symbol: nD, singular: nanodarcy, plural: nanodarcys, factor: 1.01325e+21}
  MICRODARCY: {extends: Unit, symbol: µD, singular: microdarcy, plural: microdarcys, factor: 1013250000000000000}
  MILLIDARCY: {extends: Unit, symbol: mD, singular: millidarcy, plural: millidarcys, factor: 1013250000000000}
power:
  WATT: {extends: StandardUnit, symbol: W, singular: watt, plural: watts, factor: 1}
  FEMTOWATT: {extends: Unit, symbol: fW, singular: femtowatt, plural: femtowatts, factor: 1000000000000000}
  PICOWATT: {extends: Unit, symbol: pW, singular: picowatt, plural: picowatts, factor: 1000000000000}
  NANOWATT: {extends: Unit, symbol: nW, singular: nanowatt, plural: nanowatts, factor: 1000000000}
  MICROWATT: {extends: Unit, symbol: µW, singular: microwatt, plural: microwatts, factor: 1000000}
  MILLIWATT: {extends: Unit, symbol: mW, singular: milliwatt, plural: milliwatts, factor: 1000}
  KILOWATT: {extends: Unit, symbol: kW, singular: kilowatt, plural: kilowatts, factor: 0.001}
  MEGAWATT: {extends: Unit, symbol: MW, singular: megawatt, plural: megawatts, factor: 0.000001}
  GIGAWATT: {extends: Unit, symbol: GW, singular: gigawatt, plural: gigawatts, factor: 1e-9}
  TERAWATT: {extends: Unit, symbol: TW, singular: terawatt, plural: terawatts, factor: 1e-12}
  PETAWATT: {extends: Unit, symbol: PW, singular: petawatt, plural: petawatts, factor: 1e-15}
  HORSEPOWER: {extends: Unit, symbol: hp, singular: horsepower, plural: horsepower, otherSymbols: [bhp, HP], otherNames: [mechanical horsepower], factor: 0.0013410220895950279, exactFactor: 50000000000000 37284993579113511}
  METRIC_HORSEPOWER: {extends: Unit, symbol: PS, singular: metric horsepower, plural: metric horsepower, otherSymbols: [hp(M)], factor: 0.0013596216173039043, exactFactor: 800 588399}
  ELECTRIC_HORSEPOWER: {extends: Unit, symbol: hp(E), singular: electric horsepower, plural: electric horsepower, factor: 0.0013404825737265416, exactFactor: 1 746}
  BOILER_HORSEPOWER: {extends: Unit, symbol: hp(S), singular: boiler horsepower, plural: boiler horsepower, factor: 0.00010194199500484225, exactFactor: 2 19619}
  WATER_HORSEPOWER: {extends: Unit, symbol: water horsepower, singular: water horsepower, plural: water horsepower, factor: 0.0013404053117581694, exactFactor: 1000 746043}
  BTU_PER_HOUR: {extends: Unit, symbol: Btu/h, singular: Btu per hour, plural: Btu per hour, otherSymbols: [BTUH], otherNames: [Btuh], factor: 3.4121416331279417, exactFactor: 180000000000 52752792631}
  KILOCALORIE_PER_HOUR: {extends: Unit, symbol: kcal/h, singular: kilocalorie per hour, plural: kilocalories per hour, factor: 0.8604206500956023, exactFactor: 450 523}
  TON_OF_REFRIGERATION: {extends: Unit, symbol: TR, singular: ton of refrigeration, plural: tons of refrigeration, factor: 0.00028434513609399515, exactFactor: 15000000 52752792631}
  SOLAR_LUMINOSITY: {extends: Unit, symbol: L☉, singular: solar luminosity, plural: solar luminosities, otherSymbols: [L⊙], factor: 2.612330198537095e-27, exactFactor: 1 382800000000000000000000000}
  DECIBEL_MILLIWATT: {extends: LogarithmicUnit, symbol: dBm, singular: decibel-milliwatt, plural: decibel-milliwatts, otherSymbols: [dBmW], factor: 1000, base: 10, multiplier: 10}
  DECIBEL_WATT: {extends: LogarithmicUnit, symbol: dBW, singular: decibel-watt, plural: decibel-watts, factor: 1, base: 10, multiplier: 10}
  DECIBEL_SWL: {extends: LogarithmicUnit, symbol: dB SWL, singular: decibel of sound power, plural: decibels of sound power, otherSymbols: [dBSWL], factor: 1000000000000, base: 10, multiplier: 10}
power-density:
  WATT_PER_CUBIC_METER: {extends: StandardUnit, symbol: W/m³, singular: watt per cubic meter, plural: watts per cubic meter, factor: 1}
power-per-length:
  WATT_PER_METER: {extends: StandardUnit, symbol: W/m, singular: watt per meter, plural: watts per meter, factor: 1}
pressure:
  PASCAL: {extends: StandardUnit, symbol: Pa, singular: pascal, plural: pascals, factor: 1}
  MICROPASCAL: {extends: Unit, symbol: µPa, singular: micropascal, plural: micropascals, factor: 1000000}
  MILLIPASCAL: {extends: Unit, symbol: mPa, singular: millipascal, plural: millipascals, factor: 1000}
  DECAPASCAL: {extends: Unit, symbol: daPa, singular: decapascal, plural: decapascals, factor: 0.1}
  HECTOPASCAL: {extends: Unit, symbol: hPa, singular: hectopascal, plural: hectopascals, factor: 0.01}
  KILOPASCAL: {extends: Unit, symbol: kPa, singular: kilopascal, plural: kilopascals, factor: 0.001}
  MEGAPASCAL: {extends: Unit, symbol: MPa, singular: megapascal, plural: megapascals, factor: 0.000001}
  GIGAPASCAL: {extends: Unit, symbol: GPa, singular: gigapascal, plural: gigapascals, factor: 1e-9}
  BAR: {extends: Unit, symbol: bar, singular: bar, plural: bars, factor: 0.00001}
  MICROBAR: {extends: Unit, symbol: µbar, singular: microbar, plural: microbars, factor: 10}
  MILLIBAR: {extends: Unit, symbol: mbar, singular: millibar, plural: millibars, factor: 0.01}
  DECIBAR: {extends: Unit, symbol: dbar, singular: decibar, plural: decibars, factor: 0.0001}
  KILOBAR: {extends: Unit, symbol: kbar, singular: kilobar, plural: kilobars, factor: 1e-8}
  MEGABAR: {extends: Unit, symbol: Mbar, singular: megabar, plural: megabars, factor: 1e-11}
  ATMOSPHERE: {extends: Unit, symbol: atm, singular: atmosphere, plural: atmospheres, factor: 0.000009869232667160129, exactFactor: 1 101325}
  TECHNICAL_ATMOSPHERE: {extends: Unit, symbol: at, singular: technical atmosphere, plural: technical atmospheres, factor: 0.000010197162129779282, exactFactor: 2 196133}
  TORR: {extends: Unit, symbol: Torr, singular: torr, plural: torr, factor: 0.007500616827041697, exactFactor: 152 20265}
  MILLITORR: {extends: Unit, symbol: mTorr, singular: millitorr, plural: millitorr, factor: 7.500616827041697, exactFactor: 30400 4053}
  BARYE: {extends: Unit, symbol: Ba, singular: barye, plural: baryes, factor: 10}
  PSI: {extends: Unit, symbol: psi, singular: pound per square inch, plural: pounds per square inch, otherSymbols: [psia, lbf/in²], factor: 0.0001450377377302092, exactFactor: 1290320000 8896443230521}
  KSI: {extends: Unit, symbol: ksi, singular: kip per square inch, plural: kips per square inch, otherSymbols: [kpsi], factor: 1.4503773773020921e-7, exactFactor: 1290320 8896443230521}
  PSF: {extends: Unit, symbol: psf, singular: pound-force per square foot, plural: pounds-force per square foot, otherSymbols: [lbf/ft²], factor: 0.020885434233150126, exactFactor: 185806080000 8896443230521}
  MILLIMETER_OF_MERCURY: {extends: Unit, symbol: mmHg, singular: millimeter of mercury, plural: millimeters of mercury, otherSymbols: [mm Hg], factor: 0.007500615758456564, exactFactor: 200000000 26664477483}
  CENTIMETER_OF_MERCURY: {extends: Unit, symbol: cmHg, singular: centimeter of mercury, plural: centimeters of mercury, factor: 0.0007500615758456563, exactFactor: 20000000 26664477483}
  INCH_OF_MERCURY: {extends: Unit, symbol: inHg, singular: inch of mercury, plural: inches of mercury, otherSymbols: [in Hg], factor: 0.0002952998330101009, exactFactor: 1000000000 3386388640341}
  FOOT_OF_MERCURY: {extends: Unit, symbol: ftHg, singular: foot of mercury, plural: feet of mercury, factor: 0.00002460831941750841, exactFactor: 250000000 10159165921023}
  MILLIMETER_OF_WATER: {extends: Unit, symbol: mmH₂O, singular: millimeter of water, plural: millimeters of water, otherSymbols: [mmH2O], factor: 0.10197162129779283, exactFactor: 20000 196133}
  CENTIMETER_OF_WATER: {extends: Unit, symbol: cmH₂O, singular: centimeter of water, plural: centimeters of water, otherSymbols: [cmH2O], factor: 0.010197162129779282, exactFactor: 2000 196133}
  METER_OF_WATER: {extends: Unit, symbol: mH₂O, singular: meter of water, plural: meters of water, otherSymbols: [mH2O], factor: 0.00010197162129779283, exactFactor: 20 196133}
  INCH_OF_WATER: {extends: Unit, symbol: inH₂O, singular: inch of water, plural: inches of water, otherSymbols: [inH2O, inWC], factor: 0.004014630759755623, exactFactor: 100000 24908891}
  FOOT_OF_WATER: {extends: Unit, symbol: ftH₂O, singular: foot of water, plural: feet of water, otherSymbols: [ftH2O], factor: 0.0003345525633129686, exactFactor: 25000 74726673}
  CENTIMETER_OF_MERCURY_0C: {extends: Unit, symbol: cmHg (0 °C), singular: centimeter of mercury at 0 °C, plural: centimeters of mercury at 0 °C, factor: 0.0007500637554192106, exactFactor: 50 66661}
  INCH_OF_MERCURY_32F: {extends: Unit, symbol: inHg (32 °F), singular: inch of mercury at 32 °F, plural: inches of mercury at 32 °F, factor: 0.00029530058646696475, exactFactor: 50 169319}
  INCH_OF_MERCURY_60F: {extends: Unit, symbol: inHg (60 °F), singular: inch of mercury at 60 °F, plural: inches of mercury at 60 °F, factor: 0.00029613397100848425, exactFactor: 20 67537}
  CENTIMETER_OF_WATER_4C: {extends: Unit, symbol: cmH₂O (4 °C), singular: centimeter of water at 4 °C, plural: centimeters of water at 4 °C, factor: 0.010197442889221099, exactFactor: 5000 490319}
  INCH_OF_WATER_4C: {extends: Unit, symbol: inH₂O (4 °C), singular: inch of water at 4 °C, plural: inches of water at 4 °C, factor: 0.00401474213311279, exactFactor: 500 124541}
  INCH_OF_WATER_60F: {extends: Unit, symbol: inH₂O (60 °F), singular: inch of water at 60 °F, plural: inches of water at 60 °F, factor: 0.0040186465198521135, exactFactor: 25 6221}
  FOOT_OF_WATER_4C: {extends: Unit, symbol: ftH₂O (4 °C), singular: foot of water at 4 °C, plural: feet of water at 4 °C, factor: 0.000334562292153176, exactFactor: 50 149449}
  PSI_GAUGE: {extends: OffsetUnit, symbol: psig, singular: psi gauge, plural: psi gauge, factor: 0.0001450377377302092, exactFactor: 1290320000 8896443230521, offset: -14.695948775513449, exactOffset: -18677382000000 1270920461503}
  BAR_GAUGE: {extends: OffsetUnit, symbol: barg, singular: bar gauge, plural: bars gauge, otherSymbols: [bar(g)], factor: 0.00001, offset: -1.01325}
  KILOPASCAL_GAUGE: {extends: OffsetUnit, symbol: kPag, singular: kilopascal gauge, plural: kilopascals gauge, otherSymbols: [kPa(g)], factor: 0.001, offset: -101.325}
  DECIBEL_SPL: {extends: LogarithmicUnit, symbol: dB SPL, singular: decibel of sound pressure, plural: decibels of sound pressure, otherSymbols: [dBSPL], factor: 50000, base: 10, multiplier: 20}
pressure-rate:
  PASCAL_PER_SECOND: {extends: StandardUnit, symbol: Pa/s, singular: pascal per second, plural: pascals per second, factor: 1}
radiance:
  WATT_PER_SQUARE_METER_STERADIAN: {extends: StandardUnit, symbol: W/(m²·sr), singular: watt per square meter steradian, plural: watts per square meter steradian, factor: 1}
radiant-exposure:
  JOULE_PER_SQUARE_METER: {extends: StandardUnit, symbol: J/m², singular: joule per square meter, plural: joules per square meter, factor: 1}
  KILOJOULE_PER_SQUARE_METER: {extends: Unit, symbol: kJ/m², singular: kilojoule per square meter, plural: kilojoules per square meter, factor: 0.001}
  MEGAJOULE_PER_SQUARE_METER: {extends: Unit, symbol: MJ/m², singular: megajoule per square meter, plural: megajoules per square meter, factor: 0.000001}
  JOULE_PER_SQUARE_CENTIMETER: {extends: Unit, symbol: J/cm², singular: joule per square centimeter, plural: joules per square centimeter, factor: 0.0001}
  MILLIJOULE_PER_SQUARE_CENTIMETER: {extends: Unit, symbol: mJ/cm², singular: millijoule per square centimeter, plural: millijoules per square centimeter, factor: 0.1}
  KILOWATT_HOUR_PER_SQUARE_METER: {extends: Unit, symbol: kWh/m², singular: kilowatt-hour per square meter, plural: kilowatt-hours per square meter, factor: 2.7777777777777776e-7, exactFactor: 1 3600000}
  LANGLEY: {extends: Unit, symbol: Ly, singular: langley, plural: langleys, factor: 0.00002390057361376673, exactFactor: 1 41840}
radiant-intensity:
  WATT_PER_STERADIAN: {extends: StandardUnit, symbol: W/sr, singular: watt per steradian, plural: watts per steradian, factor: 1}
radiation-exposure:
  COULOMB_PER_KILOGRAM: {extends: StandardUnit, symbol: C/kg, singular: coulomb per kilogram, plural: coulombs per kilogram, factor: 1}
  ROENTGEN: {extends: Unit, symbol: R, singular: roentgen, plural: roentgens, factor: 3875.968992248062, exactFactor: 500000 129}
  MICROROENTGEN: {extends: Unit, symbol: µR, singular: microroentgen, plural: microroentgens, factor: 3875968992.248062, exactFactor: 500000000000 129}
  MILLIROENTGEN: {extends: Unit, symbol: mR, singular: milliroentgen, plural: milliroentgens, factor: 3875968.992248062, exactFactor: 500000000 129}
radioactivity:
  BECQUEREL: {extends: StandardUnit, symbol: Bq, singular: becquerel, plural: becquerels, factor: 1}
  MILLIBECQUEREL: {extends: Unit, symbol: mBq, singular: millibecquerel, plural: millibecquerels, factor: 1000}
  KILOBECQUEREL: {extends: Unit, symbol: kBq, singular: kilobecquerel, plural: kilobecquerels, factor: 0.001}
  MEGABECQUEREL: {extends: Unit, symbol: MBq, singular: megabecquerel, plural: megabecquerels, factor: 0.000001}
  GIGABECQUEREL: {extends: Unit, symbol: GBq, singular: gigabecquerel, plural: gigabecquerels, factor: 1e-9}
  TERABECQUEREL: {extends: Unit, symbol: TBq, singular: terabecquerel, plural: terabecquerels, factor: 1e-12}
  PETABECQUEREL: {extends: Unit, symbol: PBq, singular: petabecquerel, plural: petabecquerels, factor: 1e-15}
  CURIE: {extends: Unit, symbol: Ci, singular: curie, plural: curies, factor: 2.7027027027027027e-11, exactFactor: 1 37000000000}
  PICOCURIE: {extends: Unit, symbol: pCi, singular: picocurie, plural: picocuries, factor: 27.027027027027028, exactFactor: 1000 37}
  NANOCURIE: {extends: Unit, symbol: nCi, singular: nanocurie, plural: nanocuries, factor: 0.02702702702702703, exactFactor: 1 37}
  MICROCURIE: {extends: Unit, symbol: µCi, singular: microcurie, plural: microcuries, factor: 0.000027027027027027027, exactFactor: 1 37000}
  MILLICURIE: {extends: Unit, symbol: mCi, singular: millicurie, plural: millicuries, factor: 2.7027027027027028e-8, exactFactor: 1 37000000}
  KILOCURIE: {extends: Unit, symbol: kCi, singular: kilocurie, plural: kilocuries, factor: 2.7027027027027026e-14, exactFactor: 1 37000000000000}
  RUTHERFORD: {extends: Unit, symbol: Rd, singular: rutherford, plural: rutherfords, factor: 0.000001}
  DISINTEGRATION_PER_MINUTE: {extends: Unit, symbol: dpm, singular: disintegration per minute, plural: disintegrations per minute, factor: 60}
ratio:
  UNITY: {extends: StandardUnit, symbol: unity, singular: unity, plural: unity, factor: 1}
  PERCENT: {extends: Unit, symbol: "%", singular: percent, plural: percent, otherSymbols: [pct], otherNames: [per cent], factor: 100}
  PER_MILLE: {extends: Unit, symbol: ‰, singular: per mille, plural: per mille, otherNames: [permille], factor: 1000}
  BASIS_POINT: {extends: Unit, symbol: bp, singular: basis point, plural: basis points, otherSymbols: [‱], otherNames: [permyriad], factor: 10000}
  PART_PER_MILLION: {extends: Unit, symbol: ppm, singular: part per million, plural: parts per million, factor: 1000000}
  PART_PER_BILLION: {extends: Unit, symbol: ppb, singular: part per billion, plural: parts per billion, factor: 1000000000}
  PART_PER_TRILLION: {extends: Unit, symbol: ppt, singular: part per trillion, plural: parts per trillion, factor: 1000000000000}
  KARAT: {extends: Unit, symbol: Kt, singular: karat, plural: karats, factor: 24}
ratio-rate:
  RECIPROCAL_SECOND: {extends: StandardUnit, symbol: s⁻¹, singular: reciprocal second, plural: reciprocal seconds, factor: 1}
  PERCENT_PER_SECOND: {extends: Unit, symbol: "%/s", singular: percent per second, plural: percent per second, factor: 100}
reactive-energy:
  VAR_SECOND: {extends: StandardUnit, symbol: var·s, singular: var second, plural: var seconds, factor: 1}
  VAR_HOUR: {extends: Unit, symbol: varh, singular: var hour, plural: var hours, factor: 0.0002777777777777778, exactFactor: 1 3600}
  KILOVAR_HOUR: {extends: Unit, symbol: kvarh, singular: kilovar hour, plural: kilovar hours, factor: 2.7777777777777776e-7, exactFactor: 1 3600000}
  MEGAVAR_HOUR: {extends: Unit, symbol: Mvarh, singular: megavar hour, plural: megavar hours, factor: 2.7777777777777777e-10, exactFactor: 1 3600000000}
reactive-power:
  VAR: {extends: StandardUnit, symbol: var, singular: var, plural: vars, otherSymbols: [VAr, VAR], factor: 1}
  KILOVAR: {extends: Unit, symbol: kvar, singular: kilovar, plural: kilovars, otherSymbols: [kVAr, kVAR], factor: 0.001}
  MEGAVAR: {extends: Unit, symbol: Mvar, singular: megavar, plural: megavars, otherSymbols: [MVAr, MVAR], factor: 0.000001}
reciprocal-area:
  RECIPROCAL_SQUARE_METER: {extends: StandardUnit, symbol: m⁻², singular: reciprocal square meter, plural: reciprocal square meters, factor: 1}
reciprocal-length:
  RECIPROCAL_METER: {extends: StandardUnit, symbol: m⁻¹, singular: reciprocal meter, plural: reciprocal meters, factor: 1}
  RECIPROCAL_CENTIMETER: {extends: Unit, symbol: cm⁻¹, singular: reciprocal centimeter, plural: reciprocal centimeters, otherNames: [kayser, kaysers], factor: 0.01}
  DIOPTER: {extends: Unit, symbol: dpt, singular: diopter, plural: diopters, otherNames: [dioptre, dioptres], factor: 1}
  DOT_PER_INCH: {extends: Unit, symbol: dpi, singular: dot per inch, plural: dots per inch, otherSymbols: [ppi, DPI, PPI], factor: 0.0254}
  DOT_PER_CENTIMETER: {extends: Unit, symbol: dpcm, singular: dot per centimeter, plural: dots per centimeter, factor: 0.01}
  DOT_PER_PIXEL: {extends: Unit, symbol: dppx, singular: dot per pixel, plural: dots per pixel, factor: 0.00026458333333333336, exactFactor: 127 480000}
relative-humidity:
  PERCENT_RELATIVE_HUMIDITY: {extends: StandardUnit, symbol: "%RH", singular: percent relative humidity, plural: percent relative humidity, otherSymbols: ["% RH"], factor: 1}
resistance:
  OHM: {extends: StandardUnit, symbol: Ω, singular: ohm, plural: ohms, otherSymbols: [Ohm], factor: 1}
  NANOOHM: {extends: Unit, symbol: nΩ, singular: nanoohm, plural: nanoohms, otherSymbols: [nOhm], factor: 1000000000}
  MICROOHM: {extends: Unit, symbol: µΩ, singular: microohm, plural: microohms, otherSymbols: [µOhm], factor: 1000000}
  MILLIOHM: {extends: Unit, symbol: mΩ, singular: milliohm, plural: milliohms, otherSymbols: [mOhm], factor: 1000}
  GIGAOHM: {extends: Unit, symbol: GΩ, singular: gigaohm, plural: gigaohms, otherSymbols: [GOhm], factor: 1e-9}
  TERAOHM: {extends: Unit, symbol: TΩ, singular: teraohm, plural: teraohms, otherSymbols: [TOhm], factor: 1e-12}
  KILOOHM: {extends: Unit, symbol: kΩ, singular: kiloohm, plural: kiloohms, otherSymbols: [kOhm, kohm], otherNames: [kilohm, kilohms], factor: 0.001}
  MEGAOHM: {extends: Unit, symbol: MΩ, singular: megaohm, plural: megaohms, otherSymbols: [MOhm, Mohm], otherNames: [megohm, megohms], factor: 0.000001}
  ABOHM: {extends: Unit, symbol: abΩ, singular: abohm, plural: abohms, factor: 1000000000}
  STATOHM: {extends: Unit, symbol: statΩ, singular: statohm, plural: statohms, factor: 1.1126500560536185e-12, exactFactor: 25000 22468879468420441}
resistivity:
  OHM_METER: {extends: StandardUnit, symbol: Ω·m, singular: ohm meter, plural: ohm meters, factor: 1}
  NANOOHM_METER: {extends: Unit, symbol: nΩ·m, singular: nanoohm meter, plural: nanoohm meters, factor: 1000000000}
  MICROOHM_METER: {extends: Unit, symbol: µΩ·m, singular: microohm meter, plural: microohm meters, factor: 1000000}
  MILLIOHM_METER: {extends: Unit, symbol: mΩ·m, singular: milliohm meter, plural: milliohm meters, factor: 1000}
  OHM_CENTIMETER: {extends: Unit, symbol: Ω·cm, singular: ohm centimeter, plural: ohm centimeters, factor: 100}
  MICROOHM_CENTIMETER: {extends: Unit, symbol: µΩ·cm, singular: microohm centimeter, plural: microohm centimeters, factor: 100000000}
  KILOOHM_CENTIMETER: {extends: Unit, symbol: kΩ·cm, singular: kiloohm centimeter, plural: kiloohm centimeters, factor: 0.1}
  MEGAOHM_CENTIMETER: {extends: Unit, symbol: MΩ·cm, singular: megaohm centimeter, plural: megaohm centimeters, factor: 0.0001}
  OHM_CIRCULAR_MIL_PER_FOOT: {extends: Unit, symbol: Ω·cmil/ft, singular: ohm circular mil per foot, plural: ohm circular mils per foot, factor: 601530493.5756674, exactFactor: 240000000000 127 -1}
rotational-stiffness:
  NEWTON_METER_PER_RADIAN: {extends: StandardUnit, symbol: N·m/rad, singular: newton meter per radian, plural: newton meters per radian, factor: 1}
rotational-stiffness-per-length:
  NEWTON_METER_PER_RADIAN_METER: {extends: StandardUnit, symbol: N·m/(rad·m), singular: newton meter per radian meter, plural: newton meters per radian meter, factor: 1}
second-moment-of-area:
  METER_TO_THE_FOURTH: {extends: StandardUnit, symbol: m⁴, singular: meter to the fourth, plural: meters to the fourth, factor: 1}
  CENTIMETER_TO_THE_FOURTH: {extends: Unit, symbol: cm⁴, singular: centimeter to the fourth, plural: centimeters to the fourth, factor: 100000000}
  INCH_TO_THE_FOURTH: {extends: Unit, symbol: in⁴, singular: inch to the fourth, plural: inches to the fourth, factor: 2402509.61002883, exactFactor: 625000000000000 260144641}
solid-angle:
  STERADIAN: {extends: StandardUnit, symbol: sr, singular: steradian, plural: steradians, factor: 1}
  SQUARE_DEGREE: {extends: Unit, symbol: deg², singular: square degree, plural: square degrees, otherNames: [sq deg], factor: 3282.8063500117437, exactFactor: 32400 1 -2}
  SPAT: {extends: Unit, symbol: sp, singular: spat, plural: spats, factor: 0.07957747154594767, exactFactor: 1 4 -1}
specific-energy:
  JOULE_PER_KILOGRAM: {extends: StandardUnit, symbol: J/kg, singular: joule per kilogram, plural: joules per kilogram, factor: 1}
  KILOJOULE_PER_KILOGRAM: {extends: Unit, symbol: kJ/kg, singular: kilojoule per kilogram, plural: kilojoules per kilogram, factor: 0.001}
  MEGAJOULE_PER_KILOGRAM: {extends: Unit, symbol: MJ/kg, singular: megajoule per kilogram, plural: megajoules per kilogram, factor: 0.000001}
  WATT_HOUR_PER_KILOGRAM: {extends: Unit, symbol: Wh/kg, singular: watt-hour per kilogram, plural: watt-hours per kilogram, factor: 0.0002777777777777778, exactFactor: 1 3600}
  BTU_PER_POUND: {extends: Unit, symbol: Btu/lb, singular: Btu per pound, plural: Btu per pound, factor: 0.0004299226139294927, exactFactor: 1 2326}
specific-heat-capacity:
  JOULE_PER_KILOGRAM_KELVIN: {extends: StandardUnit, symbol: J/(kg·K), singular: joule per kilogram kelvin, plural: joules per kilogram kelvin, factor: 1}
  KILOJOULE_PER_KILOGRAM_KELVIN: {extends: Unit, symbol: kJ/(kg·K), singular: kilojoule per kilogram kelvin, plural: kilojoules per kilogram kelvin, factor: 0.001}
  BTU_PER_POUND_FAHRENHEIT: {extends: Unit, symbol: Btu/(lb·°F), singular: Btu per pound degree Fahrenheit, plural: Btu per pound degree Fahrenheit, factor: 0.00023884589662749594, exactFactor: 5 20934}
specific-power:
  WATT_PER_KILOGRAM: {extends: StandardUnit, symbol: W/kg, singular: watt per kilogram, plural: watts per kilogram, factor: 1}
specific-volume:
  CUBIC_METER_PER_KILOGRAM: {extends: StandardUnit, symbol: m³/kg, singular: cubic meter per kilogram, plural: cubic meters per kilogram, factor: 1}
specific-weight:
  NEWTON_PER_CUBIC_METER: {extends: StandardUnit, symbol: N/m³, singular: newton per cubic meter, plural: newtons per cubic meter, factor: 1}
  KILONEWTON_PER_CUBIC_METER: {extends: Unit, symbol: kN/m³, singular: kilonewton per cubic meter, plural: kilonewtons per cubic meter, factor: 0.001}
  POUND_FORCE_PER_CUBIC_FOOT: {extends: Unit, symbol: lbf/ft³, singular: pound-force per cubic foot, plural: pounds-force per cubic foot, factor: 0.006365880354264159, exactFactor: 56633693184 8896443230521}
spectral-flux-density:
  WATT_PER_SQUARE_METER_HERTZ: {extends: StandardUnit, symbol: W/(m²·Hz), singular: watt per square meter hertz, plural: watts per square meter hertz, factor: 1}
  JANSKY: {extends: Unit, symbol: Jy, singular: jansky, plural: janskys, factor: 1e+26}
  MICROJANSKY: {extends: Unit, symbol: µJy, singular: microjansky, plural: microjanskys, factor: 1e+32}
  MILLIJANSKY: {extends: Unit, symbol: mJy, singular: millijansky, plural: millijanskys, factor: 1e+29}
speed:
  METER_PER_SECOND: {extends: StandardUnit, symbol: m/s, singular: meter per second, plural: meters per second, factor: 1}
  MILLIMETER_PER_SECOND: {extends: Unit, symbol: mm/s, singular: millimeter per second, plural: millimeters per second, factor: 1000}
  CENTIMETER_PER_SECOND: {extends: Unit, symbol: cm/s, singular: centimeter per second, plural: centimeters per second, factor: 100}
  KILOMETER_PER_SECOND: {extends: Unit, symbol: km/s, singular: kilometer per second, plural: kilometers per second, factor: 0.001}
  METER_PER_MINUTE: {extends: Unit, symbol: m/min, singular: meter per minute, plural: meters per minute, factor: 60}
  MILLIMETER_PER_HOUR: {extends: Unit, symbol: mm/h, singular: millimeter per hour, plural: millimeters per hour, factor: 3600000}
  KILOMETER_PER_HOUR: {extends: Unit, symbol: km/h, singular: kilometer per hour, plural: kilometers per hour, otherSymbols: [kph, kmh], factor: 3.6}
  MILE_PER_HOUR: {extends: Unit, symbol: mph, singular: mile per hour, plural: miles per hour, otherSymbols: [mi/h], factor: 2.2369362920544025, exactFactor: 3125 1397}
  FOOT_PER_SECOND: {extends: Unit, symbol: ft/s, singular: foot per second, plural: feet per second, otherSymbols: [fps], factor: 3.2808398950131235, exactFactor: 1250 381}
  FOOT_PER_MINUTE: {extends: Unit, symbol: ft/min, singular: foot per minute, plural: feet per minute, otherSymbols: [fpm], factor: 196.8503937007874, exactFactor: 25000 127}
  INCH_PER_SECOND: {extends: Unit, symbol: in/s, singular: inch per second, plural: inches per second, otherSymbols: [ips], factor: 39.37007874015748, exactFactor: 5000 127}
  KNOT: {extends: Unit, symbol: kn, singular: knot, plural: knots, otherSymbols: [kt, kts], factor: 1.9438444924406046, exactFactor: 900 463}
  SPEED_OF_LIGHT: {extends: Unit, symbol: c, singular: speed of light, plural: times the speed of light, factor: 3.3356409519815204e-9, exactFactor: 1 299792458}
standard-volume-flow:
  STANDARD_CUBIC_METER_PER_SECOND: {extends: StandardUnit, symbol: Sm³/s, singular: standard cubic meter per second, plural: standard cubic meters per second, otherSymbols: [Sm3/s], factor: 1}
  STANDARD_CUBIC_METER_PER_HOUR: {extends: Unit, symbol: Sm³/h, singular: standard cubic meter per hour, plural: standard cubic meters per hour, otherSymbols: [Sm3/h], factor: 3600}
  STANDARD_LITER_PER_MINUTE: {extends: Unit, symbol: slm, singular: standard liter per minute, plural: standard liters per minute, otherSymbols: [slpm], factor: 60000}
  STANDARD_CUBIC_CENTIMETER_PER_MINUTE: {extends: Unit, symbol: sccm, singular: standard cubic centimeter per minute, plural: standard cubic centimeters per minute, factor: 60000000}
  STANDARD_CUBIC_FOOT_PER_HOUR: {extends: Unit, symbol: scfh, singular: standard cubic foot per hour, plural: standard cubic feet per hour, otherSymbols: [SCFH], factor: 127132.80019735893, exactFactor: 781250000000 6145149}
  STANDARD_CUBIC_FOOT_PER_MINUTE: {extends: Unit, symbol: scfm, singular: standard cubic foot per minute, plural: standard cubic feet per minute, otherSymbols: [SCFM], factor: 2118.8800032893155, exactFactor: 39062500000 18435447}
surface-charge-density:
  COULOMB_PER_SQUARE_METER: {extends: StandardUnit, symbol: C/m², singular: coulomb per square meter, plural: coulombs per square meter, factor: 1}
symbol-rate:
  BAUD: {extends: StandardUnit, symbol: Bd, singular: baud, plural: baud, factor: 1}
  KILOBAUD: {extends: Unit, symbol: kBd, singular: kilobaud, plural: kilobaud, factor: 0.001}
  MEGABAUD: {extends: Unit, symbol: MBd, singular: megabaud, plural: megabaud, factor: 0.000001}
temperature:
  KELVIN: {extends: StandardUnit, symbol: K, singular: kelvin, plural: kelvins, otherSymbols: [degK, °K], factor: 1}
  NANOKELVIN: {extends: Unit, symbol: nK, singular: nanokelvin, plural: nanokelvins, otherSymbols: [ndegK, n°K], factor: 1000000000}
  MICROKELVIN: {extends: Unit, symbol: µK, singular: microkelvin, plural: microkelvins, otherSymbols: [µdegK, µ°K], factor: 1000000}
  MILLIKELVIN: {extends: Unit, symbol: mK, singular: millikelvin, plural: millikelvins, otherSymbols: [mdegK, m°K], factor: 1000}
  CELSIUS: {extends: OffsetUnit, symbol: °C, singular: degree Celsius, plural: degrees Celsius, otherSymbols: [C, degC, ° C], otherNames: [deg C, celsius, centigrade], factor: 1, offset: -273.15}
  FAHRENHEIT: {extends: OffsetUnit, symbol: °F, singular: degree Fahrenheit, plural: degrees Fahrenheit, otherSymbols: [F, degF, ° F], otherNames: [deg F, fahrenheit], factor: 1.8, offset: -459.67}
  RANKINE: {extends: Unit, symbol: °R, singular: degree Rankine, plural: degrees Rankine, otherSymbols: [degR, °Ra], otherNames: [rankine], factor: 1.8}
  REAUMUR: {extends: OffsetUnit, symbol: °Ré, singular: degree Réaumur, plural: degrees Réaumur, otherSymbols: [°Re, degRe], otherNames: [reaumur], factor: 0.8, offset: -218.52}
temperature-difference:
  DELTA_KELVIN: {extends: StandardUnit, symbol: ΔK, singular: delta kelvin, plural: delta kelvins, otherSymbols: [deltaK, Δ°K], factor: 1}
  DELTA_CELSIUS: {extends: Unit, symbol: Δ°C, singular: Celsius degree, plural: Celsius degrees, otherSymbols: [ΔC, deltaC, delta_degC], factor: 1}
  DELTA_FAHRENHEIT: {extends: Unit, symbol: Δ°F, singular: Fahrenheit degree, plural: Fahrenheit degrees, otherSymbols: [ΔF, deltaF, delta_degF], factor: 1.8}
  DELTA_RANKINE: {extends: Unit, symbol: Δ°R, singular: Rankine degree, plural: Rankine degrees, otherSymbols: [deltaR], factor: 1.8}
temperature-gradient:
  KELVIN_PER_METER: {extends: StandardUnit, symbol: K/m, singular: kelvin per meter, plural: kelvins per meter, factor: 1}
temperature-rate:
  KELVIN_PER_SECOND: {extends: StandardUnit, symbol: K/s, singular: kelvin per second, plural: kelvins per second, factor: 1}
thermal-conductivity:
  WATT_PER_METER_KELVIN: {extends: StandardUnit, symbol: W/(m·K), singular: watt per meter kelvin, plural: watts per meter kelvin, otherSymbols: [W/mK], factor: 1}
  BTU_PER_HOUR_FOOT_FAHRENHEIT: {extends: Unit, symbol: Btu/(h·ft·°F), singular: Btu per hour foot degree Fahrenheit, plural: Btu per hour foot degree Fahrenheit, factor: 0.5777893165429981, exactFactor: 30480000000 52752792631}
thermal-expansion:
  RECIPROCAL_KELVIN: {extends: StandardUnit, symbol: K⁻¹, singular: reciprocal kelvin, plural: reciprocal kelvins, factor: 1}
thermal-insulance:
  SQUARE_METER_KELVIN_PER_WATT: {extends: StandardUnit, symbol: m²·K/W, singular: square meter kelvin per watt, plural: square meter kelvins per watt, otherSymbols: [RSI, m²K/W], factor: 1}
  R_VALUE: {extends: Unit, symbol: R-value, singular: R-value, plural: R-values, factor: 5.678263341113488, exactFactor: 52752792631 9290304000}
  CLO: {extends: Unit, symbol: clo, singular: clo, plural: clos, factor: 6.451612903225806, exactFactor: 200 31}
  TOG: {extends: Unit, symbol: tog, singular: tog, plural: togs, factor: 10}
thermal-resistance:
  KELVIN_PER_WATT: {extends: StandardUnit, symbol: K/W, singular: kelvin per watt, plural: kelvins per watt, otherSymbols: [°C/W], factor: 1}
thrust-specific-fuel-consumption:
  KILOGRAM_PER_NEWTON_SECOND: {extends: StandardUnit, symbol: kg/(N·s), singular: kilogram per newton second, plural: kilograms per newton second, factor: 1}
  POUND_PER_POUND_FORCE_HOUR: {extends: Unit, symbol: lb/(lbf·h), singular: pound per pound-force hour, plural: pounds per pound-force hour, factor: 35303.94}
time:
  SECOND: {extends: StandardUnit, symbol: s, singular: second, plural: seconds, otherNames: [sec, secs], factor: 1}
  ATTOSECOND: {extends: Unit, symbol: as, singular: attosecond, plural: attoseconds, otherNames: [attosec, attosecs], factor: 1000000000000000000}
  FEMTOSECOND: {extends: Unit, symbol: fs, singular: femtosecond, plural: femtoseconds, otherNames: [femtosec, femtosecs], factor: 1000000000000000}
  PICOSECOND: {extends: Unit, symbol: ps, singular: picosecond, plural: picoseconds, otherNames: [picosec, picosecs], factor: 1000000000000}
  NANOSECOND: {extends: Unit, symbol: ns, singular: nanosecond, plural: nanoseconds, otherNames: [nanosec, nanosecs], factor: 1000000000}
  KILOSECOND: {extends: Unit, symbol: ks, singular: kilosecond, plural: kiloseconds, otherNames: [kilosec, kilosecs], factor: 0.001}
  MILLISECOND: {extends: Unit, symbol: ms, singular: millisecond, plural: milliseconds, otherSymbols: [msec], otherNames: [msecs, millis], factor: 1000}
  MICROSECOND: {extends: Unit, symbol: µs, singular: microsecond, plural: microseconds, otherSymbols: [µsec], factor: 1000000}
  MINUTE: {extends: Unit, symbol: min, singular: minute, plural: minutes, otherNames: [mins], informal: [m], factor: 0.016666666666666666, exactFactor: 1 60}
  HOUR: {extends: Unit, symbol: h, singular: hour, plural: hours, otherSymbols: [hr, hrs], factor: 0.0002777777777777778, exactFactor: 1 3600}
  DAY: {extends: Unit, symbol: d, singular: day, plural: days, factor: 0.000011574074074074073, exactFactor: 1 86400}
  WEEK: {extends: Unit, symbol: wk, singular: week, plural: weeks, otherSymbols: [wks], informal: [w], factor: 0.0000016534391534391535, exactFactor: 1 604800}
  FORTNIGHT: {extends: Unit, symbol: fortnight, singular: fortnight, plural: fortnights, factor: 8.267195767195768e-7, exactFactor: 1 1209600}
  MONTH: {extends: Unit, symbol: mo, singular: month, plural: months, otherSymbols: [mos], factor: 3.802570537683474e-7, exactFactor: 1 2629800}
  QUARTER: {extends: Unit, symbol: qtr, singular: quarter, plural: quarters, factor: 1.267523512561158e-7, exactFactor: 1 7889400}
  YEAR: {extends: Unit, symbol: yr, singular: year, plural: years, otherSymbols: [a, y, yrs], otherNames: [Julian year, Julian years], factor: 3.168808781402895e-8, exactFactor: 1 31557600}
  DECADE: {extends: Unit, symbol: decade, singular: decade, plural: decades, factor: 3.168808781402895e-9, exactFactor: 1 315576000}
  CENTURY: {extends: Unit, symbol: century, singular: century, plural: centuries, factor: 3.168808781402895e-10, exactFactor: 1 3155760000}
  MILLENNIUM: {extends: Unit, symbol: kyr, singular: millennium, plural: millennia, otherSymbols: [ka], factor: 3.168808781402895e-11, exactFactor: 1 31557600000}
  MEGAYEAR: {extends: Unit, symbol: Myr, singular: megayear, plural: megayears, otherSymbols: [Ma], factor: 3.168808781402895e-14, exactFactor: 1 31557600000000}
  GIGAYEAR: {extends: Unit, symbol: Gyr, singular: gigayear, plural: gigayears, otherSymbols: [Ga], factor: 3.168808781402895e-17, exactFactor: 1 31557600000000000}
  COMMON_YEAR: {extends: Unit, symbol: common year, singular: common year, plural: common years, factor: 3.1709791983764586e-8, exactFactor: 1 31536000}
  GREGORIAN_YEAR: {extends: Unit, symbol: Gregorian year, singular: Gregorian year, plural: Gregorian years, factor: 3.168873850681143e-8, exactFactor: 1 31556952}
  TROPICAL_YEAR: {extends: Unit, symbol: tropical year, singular: tropical year, plural: tropical years, factor: 3.168876540268821e-8, exactFactor: 125 3944615652}
  SIDEREAL_YEAR: {extends: Unit, symbol: sidereal year, singular: sidereal year, plural: sidereal years, factor: 3.168753601131099e-8, exactFactor: 312500 9861921731259}
  SIDEREAL_DAY: {extends: Unit, symbol: sidereal day, singular: sidereal day, plural: sidereal days, factor: 0.000011605762838473523, exactFactor: 50000 4308204527}
  SIDEREAL_HOUR: {extends: Unit, symbol: sidereal hour, singular: sidereal hour, plural: sidereal hours, factor: 0.00027853830812336455, exactFactor: 1200000 4308204527}
  SIDEREAL_MINUTE: {extends: Unit, symbol: sidereal minute, singular: sidereal minute, plural: sidereal minutes, factor: 0.016712298487401873, exactFactor: 72000000 4308204527}
  SIDEREAL_SECOND: {extends: Unit, symbol: sidereal second, singular: sidereal second, plural: sidereal seconds, factor: 1.0027379092441124, exactFactor: 4320000000 4308204527}
  SHAKE: {extends: Unit, symbol: shake, singular: shake, plural: shakes, factor: 100000000}
torque:
  NEWTON_METER: {extends: StandardUnit, symbol: N·m, singular: newton meter, plural: newton meters, otherSymbols: [Nm, N-m], factor: 1}
  MILLINEWTON_METER: {extends: Unit, symbol: mN·m, singular: millinewton meter, plural: millinewton meters, otherSymbols: [mNm, mN-m], factor: 1000}
  KILONEWTON_METER: {extends: Unit, symbol: kN·m, singular: kilonewton meter, plural: kilonewton meters, otherSymbols: [kNm, kN-m], factor: 0.001}
  MEGANEWTON_METER: {extends: Unit, symbol: MN·m, singular: meganewton meter, plural: meganewton meters, otherSymbols: [MNm, MN-m], factor: 0.000001}
  NEWTON_CENTIMETER: {extends: Unit, symbol: N·cm, singular: newton centimeter, plural: newton centimeters, otherSymbols: [Ncm], factor: 100}
  NEWTON_MILLIMETER: {extends: Unit, symbol: N·mm, singular: newton millimeter, plural: newton millimeters, otherSymbols: [Nmm], factor: 1000}
  KILOGRAM_FORCE_METER: {extends: Unit, symbol: kgf·m, singular: kilogram-force meter, plural: kilogram-force meters, factor: 0.10197162129779283, exactFactor: 20000 196133}
  KILOGRAM_FORCE_CENTIMETER: {extends: Unit, symbol: kgf·cm, singular: kilogram-force centimeter, plural: kilogram-force centimeters, factor: 10.197162129779283, exactFactor: 2000000 196133}
  POUND_FORCE_FOOT: {extends: Unit, symbol: lbf·ft, singular: pound-force foot, plural: pound-force feet, otherSymbols: [lb·ft, lb-ft, ft·lb, ft-lb], otherNames: [lbf-ft, ft-lbs, ft-lbf, pound-foot, pound-feet, foot-pound, foot-pounds], factor: 0.7375621492772654, exactFactor: 2500000000000000 3389544870828501}
  POUND_FORCE_INCH: {extends: Unit, symbol: lbf·in, singular: pound-force inch, plural: pound-force inches, otherSymbols: [lb·in, lb-in, in·lb, in-lb], otherNames: [in-lbs, inch-pound, inch-pounds], factor: 8.850745791327185, exactFactor: 10000000000000000 1129848290276167}
  OUNCE_FORCE_INCH: {extends: Unit, symbol: ozf·in, singular: ounce-force inch, plural: ounce-force inches, otherSymbols: [oz·in, oz-in], factor: 141.61193266123496, exactFactor: 160000000000000000 1129848290276167}
torque-per-length:
  NEWTON_METER_PER_METER: {extends: StandardUnit, symbol: N·m/m, singular: newton meter per meter, plural: newton meters per meter, factor: 1}
turbidity:
  NEPHELOMETRIC_TURBIDITY_UNIT: {extends: StandardUnit, symbol: NTU, singular: nephelometric turbidity unit, plural: nephelometric turbidity units, factor: 1}
vapor-permeance:
  KILOGRAM_PER_PASCAL_SECOND_SQUARE_METER: {extends: StandardUnit, symbol: kg/(Pa·s·m²), singular: kilogram per pascal second square meter, plural: kilograms per pascal second square meter, factor: 1}
  PERM: {extends: Unit, symbol: perm, singular: perm, plural: perms, factor: 17478393965.468307, exactFactor: 70786304844557745744 4049931875}
  PERM_23C: {extends: Unit, symbol: perm (23 °C), singular: perm at 23 °C, plural: perms at 23 °C, factor: 17405682955.484966, exactFactor: 400000000000000 22981}
voltage:
  VOLT: {extends: StandardUnit, symbol: V, singular: volt, plural: volts, informal: [VAC, VDC, Vac, Vdc], factor: 1}
  PICOVOLT: {extends: Unit, symbol: pV, singular: picovolt, plural: picovolts, factor: 1000000000000}
  NANOVOLT: {extends: Unit, symbol: nV, singular: nanovolt, plural: nanovolts, factor: 1000000000}
  MICROVOLT: {extends: Unit, symbol: µV, singular: microvolt, plural: microvolts, factor: 1000000}
  MILLIVOLT: {extends: Unit, symbol: mV, singular: millivolt, plural: millivolts, factor: 1000}
  KILOVOLT: {extends: Unit, symbol: kV, singular: kilovolt, plural: kilovolts, factor: 0.001}
  MEGAVOLT: {extends: Unit, symbol: MV, singular: megavolt, plural: megavolts, factor: 0.000001}
  ABVOLT: {extends: Unit, symbol: abV, singular: abvolt, plural: abvolts, factor: 100000000}
  STATVOLT: {extends: Unit, symbol: statV, singular: statvolt, plural: statvolts, factor: 0.0033356409519815205, exactFactor: 500000 149896229}
  DECIBEL_VOLT: {extends: LogarithmicUnit, symbol: dBV, singular: decibel-volt, plural: decibel-volts, factor: 1, base: 10, multiplier: 20}
  DECIBEL_MILLIVOLT: {extends: LogarithmicUnit, symbol: dBmV, singular: decibel-millivolt, plural: decibel-millivolts, factor: 1000, base: 10, multiplier: 20}
  DECIBEL_MICROVOLT: {extends: LogarithmicUnit, symbol: dBµV, singular: decibel-microvolt, plural: decibel-microvolts, factor: 1000000, base: 10, multiplier: 20}
  DECIBEL_UNLOADED: {extends: LogarithmicUnit, symbol: dBu, singular: decibel unloaded, plural: decibels unloaded, factor: 1.2909944487358056, exactFactor: 5000000000000000000000000000000000000000 3872983346207416885179265399782399610833, base: 10, multiplier: 20}
voltage-rate:
  VOLT_PER_SECOND: {extends: StandardUnit, symbol: V/s, singular: volt per second, plural: volts per second, factor: 1}
  VOLT_PER_MICROSECOND: {extends: Unit, symbol: V/µs, singular: volt per microsecond, plural: volts per microsecond, factor: 0.000001}
volume:
  CUBIC_METER: {extends: StandardUnit, symbol: m³, singular: cubic meter, plural: cubic meters, otherSymbols: [cu m, cbm], factor: 1}
  CUBIC_MILLIMETER: {extends: Unit, symbol: mm³, singular: cubic millimeter, plural: cubic millimeters, factor: 1000000000}
  CUBIC_CENTIMETER: {extends: Unit, symbol: cm³, singular: cubic centimeter, plural: cubic centimeters, otherSymbols: [cc], factor: 1000000}
  CUBIC_DECIMETER: {extends: Unit, symbol: dm³, singular: cubic decimeter, plural: cubic decimeters, factor: 1000}
  CUBIC_KILOMETER: {extends: Unit, symbol: km³, singular: cubic kilometer, plural: cubic kilometers, factor: 1e-9}
  LITER: {extends: Unit, symbol: L, singular: liter, plural: liters, otherSymbols: [l], factor: 1000}
  FEMTOLITER: {extends: Unit, symbol: fL, singular: femtoliter, plural: femtoliters, otherSymbols: [fl], factor: 1000000000000000000}
  PICOLITER: {extends: Unit, symbol: pL, singular: picoliter, plural: picoliters, otherSymbols: [pl], factor: 1000000000000000}
  NANOLITER: {extends: Unit, symbol: nL, singular: nanoliter, plural: nanoliters, otherSymbols: [nl], factor: 1000000000000}
  MICROLITER: {extends: Unit, symbol: µL, singular: microliter, plural: microliters, otherSymbols: [µl], factor: 1000000000}
  MILLILITER: {extends: Unit, symbol: mL, singular: milliliter, plural: milliliters, otherSymbols: [ml], factor: 1000000}
  CENTILITER: {extends: Unit, symbol: cL, singular: centiliter, plural: centiliters, otherSymbols: [cl], factor: 100000}
  DECILITER: {extends: Unit, symbol: dL, singular: deciliter, plural: deciliters, otherSymbols: [dl], factor: 10000}
  DECALITER: {extends: Unit, symbol: daL, singular: decaliter, plural: decaliters, otherSymbols: [dal], factor: 100}
  HECTOLITER: {extends: Unit, symbol: hL, singular: hectoliter, plural: hectoliters, otherSymbols: [hl], factor: 10}
  KILOLITER: {extends: Unit, symbol: kL, singular: kiloliter, plural: kiloliters, otherSymbols: [kl], factor: 1}
  MEGALITER: {extends: Unit, symbol: ML, singular: megaliter, plural: megaliters, otherSymbols: [Ml], factor: 0.001}
  GIGALITER: {extends: Unit, symbol: GL, singular: gigaliter, plural: gigaliters, otherSymbols: [Gl], factor: 0.000001}
  STERE: {extends: Unit, symbol: stere, singular: stere, plural: steres, factor: 1}
  CUBIC_INCH: {extends: Unit, symbol: in³, singular: cubic inch, plural: cubic inches, otherSymbols: [cu in], factor: 61023.74409473228, exactFactor: 125000000000 2048383}
  CUBIC_FOOT: {extends: Unit, symbol: ft³, singular: cubic foot, plural: cubic feet, otherSymbols: [cu ft], factor: 35.31466672148859, exactFactor: 1953125000 55306341}
  CUBIC_YARD: {extends: Unit, symbol: yd³, singular: cubic yard, plural: cubic yards, otherSymbols: [cu yd], factor: 1.3079506193143922, exactFactor: 1953125000 1493271207}
  CUBIC_MILE: {extends: Unit, symbol: mi³, singular: cubic mile, plural: cubic miles, factor: 2.3991275857892774e-10, exactFactor: 1953125 8140980127813632}
  GALLON: {extends: Unit, symbol: gal, singular: gallon, plural: gallons, otherSymbols: [gal (U.S.)], otherNames: [US gal, US gallon, US gallons], informal: [Gal], factor: 264.1720523581484, exactFactor: 125000000000 473176473}
  QUART: {extends: Unit, symbol: qt, singular: quart, plural: quarts, otherNames: [US quart, US quarts], factor: 1056.6882094325936, exactFactor: 500000000000 473176473}
  PINT: {extends: Unit, symbol: pt, singular: pint, plural: pints, otherNames: [US pint, US pints], factor: 2113.376418865187, exactFactor: 1000000000000 473176473}
  CUP: {extends: Unit, symbol: cup, singular: cup, plural: cups, otherNames: [US cup, US cups], informal: [c], factor: 4226.752837730374, exactFactor: 2000000000000 473176473}
  GILL: {extends: Unit, symbol: gi, singular: gill, plural: gills, factor: 8453.505675460749, exactFactor: 4000000000000 473176473}
  FLUID_OUNCE: {extends: Unit, symbol: fl oz, singular: fluid ounce, plural: fluid ounces, otherSymbols: [floz, fl. oz., US fl oz], otherNames: [US fluid ounce, US fluid ounces], informal: [oz, ounce, ounces], factor: 33814.022701842994, exactFactor: 16000000000000 473176473}
  FLUID_DRAM: {extends: Unit, symbol: fl dr, singular: fluid dram, plural: fluid drams, factor: 270512.18161474395, exactFactor: 128000000000000 473176473}
  MINIM: {extends: Unit, symbol: minim, singular: minim, plural: minims, factor: 16230730.896884639, exactFactor: 2560000000000000 157725491}
  TABLESPOON: {extends: Unit, symbol: tbsp, singular: tablespoon, plural: tablespoons, otherSymbols: [Tbsp, tbs], factor: 67628.04540368599, exactFactor: 32000000000000 473176473}
  TEASPOON: {extends: Unit, symbol: tsp, singular: teaspoon, plural: teaspoons, factor: 202884.13621105798, exactFactor: 32000000000000 157725491}
  DESSERT_SPOON: {extends: Unit, symbol: dsp, singular: dessert spoon, plural: dessert spoons, factor: 101442.06810552899, exactFactor: 16000000000000 157725491}
  JIGGER: {extends: Unit, symbol: jigger, singular: jigger, plural: jiggers, factor: 22542.681801228664, exactFactor: 32000000000000 1419529419}
  PINCH: {extends: Unit, symbol: pinch, singular: pinch, plural: pinches, factor: 4328194.905835903, exactFactor: 2048000000000000 473176473}
  DROP: {extends: Unit, symbol: gtt, singular: drop, plural: drops, factor: 20000000}
  US_DROP: {extends: Unit, symbol: US drop, singular: US drop, plural: US drops, factor: 19476877.076261565, exactFactor: 3072000000000000 157725491}
  US_LEGAL_CUP: {extends: Unit, symbol: US legal cup, singular: US legal cup, plural: US legal cups, factor: 4166.666666666667, exactFactor: 12500 3}
  METRIC_CUP: {extends: Unit, symbol: metric cup, singular: metric cup, plural: metric cups, factor: 4000}
  METRIC_PINT: {extends: Unit, symbol: metric pint, singular: metric pint, plural: metric pints, factor: 2000}
  METRIC_FLUID_OUNCE: {extends: Unit, symbol: metric fluid ounce, singular: metric fluid ounce, plural: metric fluid ounces, factor: 33333.333333333336, exactFactor: 100000 3}
  METRIC_TABLESPOON: {extends: Unit, symbol: metric tablespoon, singular: metric tablespoon, plural: metric tablespoons, otherNames: [osaji], factor: 66666.66666666667, exactFactor: 200000 3}
  METRIC_TEASPOON: {extends: Unit, symbol: metric teaspoon, singular: metric teaspoon, plural: metric teaspoons, otherNames: [kosaji], factor: 200000}
  AUSTRALIAN_TABLESPOON: {extends: Unit, symbol: Australian tablespoon, singular: Australian tablespoon, plural: Australian tablespoons, factor: 50000}
  JAPANESE_CUP: {extends: Unit, symbol: Japanese cup, singular: Japanese cup, plural: Japanese cups, factor: 5000}
  IMPERIAL_GALLON: {extends: Unit, symbol: imp gal, singular: imperial gallon, plural: imperial gallons, otherSymbols: [gal (imp.)], otherNames: [UK gal, UK gallon, UK gallons], factor: 219.96924829908778, exactFactor: 100000000 454609}
  IMPERIAL_QUART: {extends: Unit, symbol: imp qt, singular: imperial quart, plural: imperial quarts, factor: 879.8769931963511, exactFactor: 400000000 454609}
  IMPERIAL_PINT: {extends: Unit, symbol: imp pt, singular: imperial pint, plural: imperial pints, otherNames: [UK pint, UK pints], factor: 1759.7539863927022, exactFactor: 800000000 454609}
  IMPERIAL_CUP: {extends: Unit, symbol: imperial cup, singular: imperial cup, plural: imperial cups, factor: 3519.5079727854045, exactFactor: 1600000000 454609}
  IMPERIAL_GILL: {extends: Unit, symbol: imp gi, singular: imperial gill, plural: imperial gills, factor: 7039.015945570809, exactFactor: 3200000000 454609}
  IMPERIAL_FLUID_OUNCE: {extends: Unit, symbol: imp fl oz, singular: imperial fluid ounce, plural: imperial fluid ounces, otherSymbols: [UK fl oz], factor: 35195.07972785405, exactFactor: 16000000000 454609}
  IMPERIAL_DESSERT_SPOON: {extends: Unit, symbol: imperial dessert spoon, singular: imperial dessert spoon, plural: imperial dessert spoons, factor: 140780.3189114162, exactFactor: 64000000000 454609}
  IMPERIAL_BUSHEL: {extends: Unit, symbol: imp bu, singular: imperial bushel, plural: imperial bushels, factor: 27.496156037385973, exactFactor: 12500000 454609}
  BUSHEL: {extends: Unit, symbol: bu, singular: bushel, plural: bushels, factor: 28.377593258401745, exactFactor: 6250000000000 220244188543}
  PECK: {extends: Unit, symbol: pk, singular: peck, plural: pecks, factor: 113.51037303360698, exactFactor: 25000000000000 220244188543}
  DRY_QUART: {extends: Unit, symbol: dry qt, singular: dry quart, plural: dry quarts, factor: 908.0829842688559, exactFactor: 200000000000000 220244188543}
  DRY_PINT: {extends: Unit, symbol: dry pt, singular: dry pint, plural: dry pints, factor: 1816.1659685377117, exactFactor: 400000000000000 220244188543}
  OIL_BARREL: {extends: Unit, symbol: bbl, singular: oil barrel, plural: oil barrels, otherNames: [barrel, barrels], factor: 6.289810770432105, exactFactor: 62500000000 9936705933}
  BEER_BARREL: {extends: Unit, symbol: beer barrel, singular: beer barrel, plural: beer barrels, factor: 8.521679108327369, exactFactor: 125000000000 14668470663}
  ACRE_FOOT: {extends: Unit, symbol: ac·ft, singular: acre-foot, plural: acre-feet, otherSymbols: [ac-ft, af], factor: 0.0008107131937899125, exactFactor: 48828125 60228605349}
  BOARD_FOOT: {extends: Unit, symbol: bd ft, singular: board foot, plural: board feet, otherSymbols: [fbm], factor: 423.7760006578631, exactFactor: 7812500000 18435447}
  CORD: {extends: Unit, symbol: cord, singular: cord, plural: cords, factor: 0.2758958337616296, exactFactor: 244140625 884901456}
  REGISTER_TON: {extends: Unit, symbol: register ton, singular: register ton, plural: register tons, factor: 0.3531466672148859, exactFactor: 19531250 55306341}
  SHO: {extends: Unit, symbol: sho, singular: sho, plural: sho, factor: 554.3523531861724, exactFactor: 1331000 2401}
  SAI: {extends: Unit, symbol: sai, singular: sai, plural: sai, factor: 554352.3531861724, exactFactor: 1331000000 2401}
  VOLUME_SHAKU: {extends: Unit, symbol: volume shaku, singular: volume shaku, plural: volume shaku, factor: 55435.23531861724, exactFactor: 133100000 2401}
  JAPANESE_TO: {extends: Unit, symbol: Japanese to, singular: Japanese to, plural: Japanese to, factor: 55.435235318617245, exactFactor: 133100 2401}
  KOKU: {extends: Unit, symbol: koku, singular: koku, plural: koku, factor: 5.543523531861724, exactFactor: 13310 2401}
volume-flow:
  CUBIC_METER_PER_SECOND: {extends: StandardUnit, symbol: m³/s, singular: cubic meter per second, plural: cubic meters per second, otherNames: [cumec, cumecs], factor: 1}
  CUBIC_METER_PER_HOUR: {extends: Unit, symbol: m³/h, singular: cubic meter per hour, plural: cubic meters per hour, factor: 3600}
  LITER_PER_SECOND: {extends: Unit, symbol: L/s, singular: liter per second, plural: liters per second, factor: 1000}
  LITER_PER_MINUTE: {extends: Unit, symbol: L/min, singular: liter per minute, plural: liters per minute, otherSymbols: [lpm], factor: 60000}
  MICROLITER_PER_MINUTE: {extends: Unit, symbol: µL/min, singular: microliter per minute, plural: microliters per minute, otherSymbols: [µlpm], factor: 60000000000}
  MILLILITER_PER_MINUTE: {extends: Unit, symbol: mL/min, singular: milliliter per minute, plural: milliliters per minute, otherSymbols: [mlpm], factor: 60000000}
  LITER_PER_HOUR: {extends: Unit, symbol: L/h, singular: liter per hour, plural: liters per hour, factor: 3600000}
  MILLILITER_PER_HOUR: {extends: Unit, symbol: mL/h, singular: milliliter per hour, plural: milliliters per hour, factor: 3600000000}
  CUBIC_FOOT_PER_SECOND: {extends: Unit, symbol: ft³/s, singular: cubic foot per second, plural: cubic feet per second, otherSymbols: [cfs], factor: 35.31466672148859, exactFactor: 1953125000 55306341}
  CUBIC_FOOT_PER_MINUTE: {extends: Unit, symbol: ft³/min, singular: cubic foot per minute, plural: cubic feet per minute, otherSymbols: [cfm, CFM], factor: 2118.8800032893155, exactFactor: 39062500000 18435447}
  GALLON_PER_MINUTE: {extends: Unit, symbol: gal/min, singular: gallon per minute, plural: gallons per minute, otherSymbols: [gpm, GPM], factor: 15850.323141488905, exactFactor: 2500000000000 157725491}
  GALLON_PER_HOUR: {extends: Unit, symbol: gal/h, singular: gallon per hour, plural: gallons per hour, otherSymbols: [gph], factor: 951019.3884893343, exactFactor: 150000000000000 157725491}
  GALLON_PER_DAY: {extends: Unit, symbol: gal/d, singular: gallon per day, plural: gallons per day, otherSymbols: [gpd], factor: 22824465.32374402, exactFactor: 3600000000000000 157725491}
  MILLION_GALLON_PER_DAY: {extends: Unit, symbol: MGD, singular: million gallons per day, plural: million gallons per day, factor: 22.824465323744022, exactFactor: 3600000000 157725491}
  OIL_BARREL_PER_DAY: {extends: Unit, symbol: bbl/d, singular: barrel per day, plural: barrels per day, otherSymbols: [bpd], factor: 543439.6505653339, exactFactor: 600000000000000 1104078437}
  SVERDRUP: {extends: Unit, symbol: sverdrup, singular: sverdrup, plural: sverdrups, factor: 0.000001}
volume-flux:
  CUBIC_METER_PER_SQUARE_METER_SECOND: {extends: StandardUnit, symbol: m³/(m²·s), singular: cubic meter per square meter second, plural: cubic meters per square meter second, factor: 1}
  LITER_PER_SQUARE_METER_HOUR: {extends: Unit, symbol: L/(m²·h), singular: liter per square meter hour, plural: liters per square meter hour, otherSymbols: [LMH], factor: 3600000}
volume-per-length:
  CUBIC_METER_PER_METER: {extends: StandardUnit, symbol: m³/m, singular: cubic meter per meter, plural: cubic meters per meter, factor: 1}
volumetric-heat-capacity:
  JOULE_PER_CUBIC_METER_KELVIN: {extends: StandardUnit, symbol: J/(m³·K), singular: joule per cubic meter kelvin, plural: joules per cubic meter kelvin, factor: 1}
warping-constant:
  METER_TO_THE_SIXTH: {extends: StandardUnit, symbol: m⁶, singular: meter to the sixth, plural: meters to the sixth, factor: 1}
