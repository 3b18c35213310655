dimension: pressure
description: Pressure and stress. Gauge units read zero at one standard atmosphere.
standard: PASCAL
homographs: [at]
traits: [pairs]
best:
  metric: [MICROPASCAL, MILLIPASCAL, PASCAL, KILOPASCAL, MEGAPASCAL, GIGAPASCAL]
  us: [PSI, KSI]
  imperial: [PSI, KSI]
# From the unit preferences of Unicode CLDR 48.
usages:
  baromtrc:
    default: [HECTOPASCAL]
    BR EG GB IL TH: [MILLIBAR]
    MX RU: [MILLIMETER_OF_MERCURY]
    US: [INCH_OF_MERCURY]
  default:
    default: [MEGAPASCAL, PASCAL]
    GB US: [PSI]
units:
  PASCAL:
    symbol: Pa
    equals: NEWTON / METER^2
    prefixes: [micro, milli, deca, hecto, kilo, mega, giga]
  BAR:
    symbol: bar
    equals: 100 KILOPASCAL
    prefixes: [micro, milli, deci, kilo, mega]
  ATMOSPHERE:
    symbol: atm
    equals: 101325 PASCAL
  TECHNICAL_ATMOSPHERE:
    symbol: at
    informal: [kg/cm²]
    equals: KILOGRAM_FORCE / CENTIMETER^2
  TORR:
    symbol: Torr
    names: [torr, torr]
    equals: ATMOSPHERE / 760
    prefixes: [milli]
  BARYE:
    symbol: Ba
    equals: DYNE / CENTIMETER^2
  PSI:
    symbol: psi
    names: [pound per square inch, pounds per square inch]
    aliases: [psia, lbf/in²]
    informal: [lb/in², lbs/in²]
    equals: POUND_FORCE / INCH^2
  KSI:
    symbol: ksi
    names: [kip per square inch, kips per square inch]
    aliases: [kpsi]
    equals: KIP / INCH^2
  PSF:
    symbol: psf
    names: [pound-force per square foot, pounds-force per square foot]
    aliases: [lbf/ft²]
    equals: POUND_FORCE / FOOT^2
  MILLIMETER_OF_MERCURY:
    symbol: mmHg
    names: [millimeter of mercury, millimeters of mercury]
    aliases: [mm Hg]
    equals: 13.5951 GRAM / CENTIMETER^3 * STANDARD_GRAVITY * MILLIMETER
    description: Conventional, as are the other columns with no temperature in their name.
  CENTIMETER_OF_MERCURY:
    symbol: cmHg
    names: [centimeter of mercury, centimeters of mercury]
    equals: 10 MILLIMETER_OF_MERCURY
  INCH_OF_MERCURY:
    symbol: inHg
    names: [inch of mercury, inches of mercury]
    aliases: [in Hg]
    equals: 25.4 MILLIMETER_OF_MERCURY
  FOOT_OF_MERCURY:
    symbol: ftHg
    names: [foot of mercury, feet of mercury]
    equals: 12 INCH_OF_MERCURY
  MILLIMETER_OF_WATER:
    symbol: mmH₂O
    names: [millimeter of water, millimeters of water]
    aliases: [mmH2O]
    equals: GRAM / CENTIMETER^3 * STANDARD_GRAVITY * MILLIMETER
  CENTIMETER_OF_WATER:
    symbol: cmH₂O
    names: [centimeter of water, centimeters of water]
    aliases: [cmH2O]
    equals: 10 MILLIMETER_OF_WATER
  METER_OF_WATER:
    symbol: mH₂O
    names: [meter of water, meters of water]
    aliases: [mH2O]
    equals: 1000 MILLIMETER_OF_WATER
  INCH_OF_WATER:
    symbol: inH₂O
    names: [inch of water, inches of water]
    aliases: [inH2O, inWC]
    equals: 25.4 MILLIMETER_OF_WATER
  FOOT_OF_WATER:
    symbol: ftH₂O
    names: [foot of water, feet of water]
    aliases: [ftH2O]
    equals: 12 INCH_OF_WATER
  CENTIMETER_OF_MERCURY_0C:
    symbol: cmHg (0 °C)
    names: [centimeter of mercury at 0 °C, centimeters of mercury at 0 °C]
    equals: 1333.22 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  INCH_OF_MERCURY_32F:
    symbol: inHg (32 °F)
    names: [inch of mercury at 32 °F, inches of mercury at 32 °F]
    equals: 3386.38 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  INCH_OF_MERCURY_60F:
    symbol: inHg (60 °F)
    names: [inch of mercury at 60 °F, inches of mercury at 60 °F]
    equals: 3376.85 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  CENTIMETER_OF_WATER_4C:
    symbol: cmH₂O (4 °C)
    names: [centimeter of water at 4 °C, centimeters of water at 4 °C]
    equals: 98.0638 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  INCH_OF_WATER_4C:
    symbol: inH₂O (4 °C)
    names: [inch of water at 4 °C, inches of water at 4 °C]
    equals: 249.082 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  INCH_OF_WATER_60F:
    symbol: inH₂O (60 °F)
    names: [inch of water at 60 °F, inches of water at 60 °F]
    equals: 248.84 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  FOOT_OF_WATER_4C:
    symbol: ftH₂O (4 °C)
    names: [foot of water at 4 °C, feet of water at 4 °C]
    equals: 2988.98 PASCAL
    exact: false
    source: NIST SP 811, appendix B.8
  PSI_GAUGE:
    symbol: psig
    names: [psi gauge, psi gauge]
    equals: PSI
    zero: 1 ATMOSPHERE
  BAR_GAUGE:
    symbol: barg
    names: [bar gauge, bars gauge]
    aliases: [bar(g)]
    equals: BAR
    zero: 1 ATMOSPHERE
  KILOPASCAL_GAUGE:
    symbol: kPag
    names: [kilopascal gauge, kilopascals gauge]
    aliases: [kPa(g)]
    equals: KILOPASCAL
    zero: 1 ATMOSPHERE
  DECIBEL_SPL:
    symbol: dB SPL
    names: [decibel of sound pressure, decibels of sound pressure]
    aliases: [dBSPL]
    equals: 20 MICROPASCAL
    log: { base: 10, multiplier: 20 }
  CENTIBAR:
    symbol: cbar
    equals: BAR / 100
    yields: true
amend:
  MEGAPASCAL: { informal: [Mpa, MPA] }
  MILLIBAR: { informal: [mb] }
