# Where a source that we compare with gives another value for the same name, and why ours stands.
# "NIST" is Special Publication 811 (2008), appendix B.8, as transcribed in the R package NISTunits.
# The tests fail on a disagreement that is missing here, and on an entry that no longer disagrees.

unitsnet:
  - units: [Duration.Year365, Duration.Month30]
    reason: They are 365 and 30 days. Our yr and mo are the Julian year and its twelfth, as a and mo are in UCUM.
  - units: [Length.PrinterPoint, Length.PrinterPica]
    reason: It gives pt and pica to both systems. Ours are the 1/72 in and 1/6 in that NIST calls computer point and pica.
  - units: [Mass.LongHundredweight]
    reason: It gives cwt to both hundredweights. Ours is the short one, 100 lb, like our ton.
  - units: [Volume.MetricTeaspoon]
    reason: Our tsp is the US teaspoon, 4.928922 mL in NIST.
  - units:
      - HeatFlux.CaloriePerSecondSquareCentimeter
      - HeatFlux.KilocaloriePerHourSquareMeter
      - HeatFlux.KilocaloriePerSecondSquareCentimeter
      - VolumetricHeatCapacity.CaloriePerCubicCentimeterDegreeCelsius
      - VolumetricHeatCapacity.KilocaloriePerCubicCentimeterDegreeCelsius
    reason: These use the International Table calorie, though its own cal is thermochemical. Ours is 4.184 J throughout; write cal_IT for the other.
  - units: [HeatTransferCoefficient.CaloriePerHourSquareMeterDegreeCelsius, MolarFlow.MolePerHour]
    reason: The abbreviation has a k that the unit does not. In the SI, k is 1000.
  - units: [SpecificVolume.MillicubicMeterPerKilogram, Volume.HectocubicMeter, Volume.KilocubicMeter]
    reason: It applies the prefix after the power. In the SI a prefix binds first, so km³ is 10⁹ m³.
  - units:
      - Compressibility.InverseKilopascal
      - Compressibility.InverseMegapascal
      - Compressibility.InverseAtmosphere
      - Compressibility.InverseMillibar
      - Compressibility.InverseBar
      - Compressibility.InversePoundForcePerSquareInch
    reason: Its factors are upside down. One per kilopascal is 0.001 per pascal, not 1000.
  - units: [Impulse.PoundFootPerSecond, Impulse.SlugFootPerSecond]
    reason: Off by 0.03%. The pound and the foot are exact, and their product is 0.138255, as NIST has for the poundal.
  - units: [SpecificFuelConsumption.PoundMassPerPoundForceHour, SpecificFuelConsumption.KilogramPerKilogramForceHour]
    reason: Rounded to 28.33. With NIST's standard gravity of 9.80665 m/s², it is 28.32545 g/(kN·s).
  - units: [Pressure.TechnicalAtmosphere]
    reason: It has 98068.06 Pa. NIST has 98066.5 Pa, exactly 1 kgf/cm².
  - units: [Pressure.Torr, LeakRate.TorrLiterPerSecond, PressureChangeRate.MillimeterOfMercuryPerSecond]
    reason: It has 133.3227, 133.3333 and 133.322 Pa. NIST has 133.3224 Pa for both the torr and the millimeter of mercury.
  - units: [Power.BoilerHorsepower]
    reason: It has 9812.5 W. NIST has 9809.50 W.
  - units: [Luminosity.SolarLuminosity]
    reason: It has 3.846e26 W. Ours is the nominal 3.828e26 W, as in CLDR and GNU Units.
  - units: [Mass.SolarMass]
    reason: It has 1.98947e30 kg. GNU Units derives 1.98841e30 kg from the measured GM of the Sun.
  - units:
      - HeatFlux.WattPerSquareFoot
      - KinematicViscosity.SquareFootPerSecond
      - Mass.Stone
      - MassFlow.PoundPerMinute
      - ReciprocalArea.InverseSquareMile
      - RotationalStiffness.PoundForceFootPerDegrees
      - RotationalStiffness.KilopoundForceFootPerDegrees
      - Volume.AcreFoot
      - VolumeFlow.AcreFootPerHour
      - VolumeFlow.AcreFootPerDay
      - VolumeFlow.UkGallonPerHour
      - VolumeFlow.UkGallonPerMinute
      - VolumeFlow.UkGallonPerSecond
    reason: Its factor is rounded to five or six digits. Ours follows from 0.3048 m, 0.45359237 kg and 4.54609 L, which are exact.

cldr:
  - units: [shaku-length, shaku-cloth, rin, sun, ken, jo-jp, ri-jp]
    reason: Its shaku is 4/121 m, which is not the side of its own tsubo, a square of 6 shaku and 400/121 m². GNU Units has 10/33 m, which is.
  - units: [cup-jp]
    reason: It has 100 mL. GNU Units has 200 mL.
  - units: [dessert-spoon, dessert-spoon-imperial]
    reason: It divides a gallon by 2048, which is less than its own teaspoon. Ours are two teaspoons, or two imperial fluid drams.
  - units: [solar-mass]
    reason: It has 1.98847e30 kg. GNU Units derives 1.98841e30 kg from the measured GM of the Sun.

ucum:
  - units: [PHOT ph]
    reason: It has 1e-4 lx. NIST has 1e4 lx, a lumen per square centimeter.
  - units: [TORR Torr, "MILLIMETER_OF_MERCURY mm[Hg]"]
    reason: It rounds both to 133.322 Pa. NIST has 133.3224 Pa.
  - units: [DALTON u, ELECTRONVOLT eV]
    reason: Its constants predate CODATA 2022, in which the electronvolt is exact.
  - units: [ASTRONOMICAL_UNIT AU, PARSEC pc, "BTU_THERMOCHEMICAL [Btu_th]"]
    reason: It has an older or a rounded value. Ours are the exact definitions, and agree with CLDR.

# What CLDR lists as convertible and we do not declare.
absent:
  - units: [beaufort]
    reason: A table of wind speeds, which no factor, offset or logarithm expresses.
  - units: [em, item, night, dot, pixel]
    reason: Each has no fixed size, or nothing to convert to. Our px is the CSS length, and dots per inch are declared.
  - units: [ofhg]
    reason: Half of a name. The columns of mercury are declared whole.

# Declared, but CLDR gives them other exponents.
modelled:
  - units: [hertz]
    reason: CLDR counts revolutions per second. As in the SI, our hertz is one per second.
  - units: [lumen, lux]
    reason: CLDR leaves out the steradian. We keep it, so that lumens are not candelas.
