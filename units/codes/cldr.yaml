# The simple unit identifiers of Unicode CLDR, each stated through the built-in units. `own` is what `cldr.convert` goes
# by, where CLDR counts a kind differently. The sizes that it has wrong are in test/catalogue/disagreements.yaml.
code-systems:
  cldr:
    replaces: true
    grammar: cldr
    prefixes:
      {
        quetta: 1e30,
        ronna: 1e27,
        yotta: 1e24,
        zetta: 1e21,
        exa: 1e18,
        peta: 1e15,
        tera: 1e12,
        giga: 1e9,
        mega: 1e6,
        kilo: 1e3,
        hecto: 1e2,
        deka: 10,
        deci: 1e-1,
        centi: 1e-2,
        milli: 1e-3,
        micro: 1e-6,
        nano: 1e-9,
        pico: 1e-12,
        femto: 1e-15,
        atto: 1e-18,
        zepto: 1e-21,
        yocto: 1e-24,
        ronto: 1e-27,
        quecto: 1e-30,
        kibi: 2^10,
        mebi: 2^20,
        gibi: 2^30,
        tebi: 2^40,
        pebi: 2^50,
        exbi: 2^60,
        zebi: 2^70,
        yobi: 2^80,
      }
    atoms:
      acre: ACRE
      ampere: AMPERE
      arc-minute: ARCMINUTE
      arc-second: ARCSECOND
      astronomical-unit: ASTRONOMICAL_UNIT
      atmosphere: ATMOSPHERE
      bar: BAR
      barrel: OIL_BARREL
      beaufort: { note: "the Beaufort scale is a table of speeds, which is not supported" }
      becquerel: BECQUEREL
      bit: BIT
      british-thermal-unit: BTU_THERMOCHEMICAL
      british-thermal-unit-it: BTU
      bu-jp: TSUBO
      bushel: BUSHEL
      byte: BYTE
      calorie: CALORIE
      calorie-it: CALORIE_IT
      candela: CANDELA
      carat: CARAT
      celsius: CELSIUS
      century: CENTURY
      chain: CHAIN
      cho: CHO
      coulomb: COULOMB
      cup: CUP
      cup-imperial: IMPERIAL_CUP
      cup-jp: JAPANESE_CUP
      cup-metric: METRIC_CUP
      dalton: DALTON
      day: DAY
      day-person: DAY
      decade: DECADE
      degree: DEGREE
      dessert-spoon: DESSERT_SPOON
      dessert-spoon-imperial: IMPERIAL_DESSERT_SPOON
      dot: 1
      dram: FLUID_DRAM
      drop: US_DROP
      dunam: DUNAM
      earth-mass: EARTH_MASS
      earth-radius: EARTH_RADIUS
      electronvolt: ELECTRONVOLT
      em: { note: an em has no fixed size }
      fahrenheit: FAHRENHEIT
      farad: FARAD
      fathom: FATHOM
      fluid-ounce: FLUID_OUNCE
      fluid-ounce-imperial: IMPERIAL_FLUID_OUNCE
      fluid-ounce-metric: METRIC_FLUID_OUNCE
      foodcalorie: 1000 CALORIE
      foot: FOOT
      fortnight: FORTNIGHT
      fun: FUN
      furlong: FURLONG
      g-force: STANDARD_GRAVITY
      gallon: GALLON
      gallon-imperial: IMPERIAL_GALLON
      gasoline-energy-density: GASOLINE_GALLON_EQUIVALENT / GALLON
      grain: GRAIN
      gram: GRAM
      gray: GRAY
      hectare: HECTARE
      henry: HENRY
      hertz: { equals: HERTZ, own: REVOLUTION / SECOND }
      horsepower: HORSEPOWER
      hour: HOUR
      inch: INCH
      item: 1
      jigger: JIGGER
      jo-jp: JO
      joule: JOULE
      karat: KARAT
      katal: { equals: KATAL, own: 6.02214076e23 / SECOND }
      kelvin: KELVIN
      ken: KEN
      kilogram-force: KILOGRAM_FORCE
      knot: KNOT
      koku: KOKU
      kosaji: METRIC_TEASPOON
      light-speed: SPEED_OF_LIGHT
      light-year: LIGHT_YEAR
      liter: LITER
      lumen: { equals: LUMEN, own: CANDELA }
      lux: { equals: LUX, own: CANDELA / METER^2 }
      meter: METER
      mile: MILE
      mile-scandinavian: SCANDINAVIAN_MILE
      minute: MINUTE
      mole: { equals: MOLE, own: 6.02214076e23 }
      month: MONTH
      month-person: MONTH
      nautical-mile: NAUTICAL_MILE
      newton: NEWTON
      night: { note: a night has no fixed length }
      ofglucose: { equals: MOLE / (180.1557 GRAM), own: 6.02214076e23 / (180.1557 GRAM) }
      ofhg: MILLIMETER_OF_MERCURY / MILLIMETER
      ohm: OHM
      osaji: METRIC_TABLESPOON
      ounce: OUNCE
      ounce-troy: TROY_OUNCE
      parsec: PARSEC
      part: UNITY
      pascal: PASCAL
      percent: PERCENT
      permille: PER_MILLE
      permyriad: BASIS_POINT
      pinch: PINCH
      pint: PINT
      pint-imperial: IMPERIAL_PINT
      pint-metric: METRIC_PINT
      pixel: 1
      point: POINT
      pound: POUND
      pound-force: POUND_FORCE
      quart: QUART
      quart-imperial: IMPERIAL_QUART
      quarter: QUARTER
      radian: RADIAN
      rankine: RANKINE
      revolution: REVOLUTION
      ri-jp: RI
      rin: RIN
      rod: ROD
      sai: SAI
      se-jp: SE
      second: SECOND
      shaku: VOLUME_SHAKU
      shaku-cloth: CLOTH_SHAKU
      shaku-length: SHAKU
      siemens: SIEMENS
      sievert: SIEVERT
      slug: SLUG
      solar-luminosity: SOLAR_LUMINOSITY
      solar-mass: SOLAR_MASS
      solar-radius: SOLAR_RADIUS
      steradian: STERADIAN
      stone: STONE
      sun: SUN
      tablespoon: TABLESPOON
      teaspoon: TEASPOON
      tesla: TESLA
      therm-us: THERM
      to-jp: JAPANESE_TO
      ton: SHORT_TON
      tonne: TONNE
      volt: VOLT
      watt: WATT
      weber: WEBER
      week: WEEK
      week-person: WEEK
      yard: YARD
      year: YEAR
      year-person: YEAR
    # The identifiers that CLDR has deprecated. Three of them would mean something else if they were read literally.
    aliases:
      inch-hg: inch-ofhg
      liter-per-100kilometers: liter-per-100-kilometer
      meter-per-second-squared: meter-per-square-second
      metric-ton: tonne
      milligram-per-deciliter: milligram-ofglucose-per-deciliter
      millimeter-of-mercury: millimeter-ofhg
      part-per-million: part-per-1e6
      permillion: part-per-1e6
      portion: part
      portion-per-1e9: part-per-1e9
      pound-foot: pound-force-foot
      pound-per-square-inch: pound-force-per-square-inch
    # Other units get their codes from their prefixes and definitions. These would get none, or share one.
    codes:
      "square-meter": SQUARE_METER
      "meter-per-second": METER_PER_SECOND
      "minute-per-kilometer": MINUTE_PER_KILOMETER
      "minute-per-mile": MINUTE_PER_MILE
      "minute-per-100-meter": MINUTE_PER_100_METERS
      "minute-per-100-yard": MINUTE_PER_100_YARDS
      "minute-per-500-meter": MINUTE_PER_500_METERS
      "newton-meter": NEWTON_METER
      "pound-force-foot": POUND_FORCE_FOOT
      "pound-force-per-square-inch": PSI
      "millimeter-ofhg": MILLIMETER_OF_MERCURY
      "inch-ofhg": INCH_OF_MERCURY
      "part-per-1e6": PART_PER_MILLION
      "part-per-1e9": PART_PER_BILLION
      "mole-per-liter": MOLAR
      "milligram-ofglucose-per-deciliter": MILLIGRAM_OF_GLUCOSE_PER_DECILITER
      "milligram-per-100-milliliter": MILLIGRAM_PER_DECILITER
      "liter-per-100-kilometer": LITER_PER_100_KILOMETERS
      "kilowatt-hour-per-100-kilometer": KILOWATT_HOUR_PER_100_KILOMETERS
      "watt-hour-per-kilometer": WATT_HOUR_PER_KILOMETER
      "gallon-per-100-mile": GALLON_PER_100_MILES
      "dot-per-inch": DOT_PER_INCH
      "pixel-per-inch": DOT_PER_INCH
      "dot-per-centimeter": DOT_PER_CENTIMETER
      "pixel-per-centimeter": DOT_PER_CENTIMETER
      "per-second": RECIPROCAL_SECOND
      "per-meter": RECIPROCAL_METER
