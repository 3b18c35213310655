# UCUM's case-sensitive codes, each stated through the built-in units. `own` is what `ucum.convert` goes by, where UCUM
# rounds a size or counts a kind differently. Constants that were measured have their present values.
code-systems:
  ucum:
    replaces: true
    grammar: ucum
    notice: >-
      The Unified Code for Units of Measure (UCUM) is copyright 1999-2024, Regenstrief Institute, Inc. All rights
      reserved. It is used under the UCUM License, https://unitsofmeasure.org/license, and is provided "as is", without
      warranties or conditions of any kind.
    prefixes:
      {
        Y: 1e24,
        Z: 1e21,
        E: 1e18,
        P: 1e15,
        T: 1e12,
        G: 1e9,
        M: 1e6,
        k: 1e3,
        h: 1e2,
        da: 10,
        d: 1e-1,
        c: 1e-2,
        m: 1e-3,
        u: 1e-6,
        n: 1e-9,
        p: 1e-12,
        f: 1e-15,
        a: 1e-18,
        z: 1e-21,
        y: 1e-24,
        Ki: 2^10,
        Mi: 2^20,
        Gi: 2^30,
        Ti: 2^40,
      }
    prefixed:
      [
        m,
        s,
        g,
        rad,
        K,
        C,
        cd,
        mol,
        sr,
        Hz,
        N,
        Pa,
        J,
        W,
        A,
        V,
        F,
        Ohm,
        S,
        Wb,
        Cel,
        T,
        H,
        lm,
        lx,
        Bq,
        Gy,
        Sv,
        L,
        l,
        ar,
        t,
        bar,
        u,
        eV,
        pc,
        "[c]",
        "[h]",
        "[k]",
        "[eps_0]",
        "[mu_0]",
        "[e]",
        "[m_e]",
        "[m_p]",
        "[G]",
        "[g]",
        "[ly]",
        gf,
        Ky,
        Gal,
        dyn,
        erg,
        P,
        Bi,
        St,
        Mx,
        G,
        Oe,
        Gb,
        sb,
        Lmb,
        ph,
        Ci,
        R,
        RAD,
        REM,
        cal,
        cal_th,
        cal_IT,
        cal_m,
        "cal_[15]",
        "cal_[20]",
        tex,
        "m[H2O]",
        "m[Hg]",
        eq,
        osm,
        g%,
        kat,
        U,
        "[IU]",
        "[iU]",
        Np,
        B,
        "B[SPL]",
        "B[V]",
        "B[mV]",
        "B[uV]",
        "B[10.nV]",
        "B[W]",
        "B[kW]",
        st,
        mho,
        bit,
        By,
        Bd,
      ]
    atoms:
      # Numbers
      "10*": 10
      "10^": 10
      "[pi]": pi
      "%": PERCENT
      "[ppth]": PER_MILLE
      "[ppm]": PART_PER_MILLION
      "[ppb]": PART_PER_BILLION
      "[pptr]": PART_PER_TRILLION
      "[car_Au]": KARAT
      "[HPF]": 1
      "[LPF]": 100
      "[hnsf'U]": 1
      # Length
      m: METER
      Ao: ANGSTROM
      AU: { equals: ASTRONOMICAL_UNIT, own: 149597870691 METER }
      pc: { equals: PARSEC, own: 3.085678e16 METER }
      "[ly]": LIGHT_YEAR
      "[in_i]": INCH
      "[ft_i]": FOOT
      "[yd_i]": YARD
      "[mi_i]": MILE
      "[fth_i]": FATHOM
      "[nmi_i]": NAUTICAL_MILE
      "[mil_i]": MIL
      "[hd_i]": HAND
      "[ft_us]": SURVEY_FOOT
      "[in_us]": SURVEY_FOOT / 12
      "[mil_us]": SURVEY_FOOT / 12000
      "[yd_us]": 3 SURVEY_FOOT
      "[fth_us]": SURVEY_FATHOM
      "[rd_us]": SURVEY_ROD
      "[ch_us]": SURVEY_CHAIN
      "[lk_us]": SURVEY_CHAIN / 100
      "[rch_us]": 100 SURVEY_FOOT
      "[rlk_us]": 1 SURVEY_FOOT
      "[fur_us]": SURVEY_MILE / 8
      "[mi_us]": SURVEY_MILE
      "[in_br]": 25.39998 MILLIMETER
      "[lk_br]": 7.92 * 25.39998 MILLIMETER
      "[ft_br]": 12 * 25.39998 MILLIMETER
      "[pc_br]": 30 * 25.39998 MILLIMETER
      "[yd_br]": 36 * 25.39998 MILLIMETER
      "[fth_br]": 72 * 25.39998 MILLIMETER
      "[rd_br]": 198 * 25.39998 MILLIMETER
      "[ch_br]": 792 * 25.39998 MILLIMETER
      "[mi_br]": 63360 * 25.39998 MILLIMETER
      "[nmi_br]": 72960 * 25.39998 MILLIMETER
      "[lne]": INCH / 12
      "[pnt]": POINT
      "[pca]": PICA
      "[pnt_pr]": PRINTERS_POINT
      "[pca_pr]": PRINTERS_PICA
      "[pied]": 324.8 MILLIMETER
      "[pouce]": 324.8 MILLIMETER / 12
      "[ligne]": 324.8 MILLIMETER / 144
      "[didot]": 324.8 MILLIMETER / 864
      "[cicero]": 324.8 MILLIMETER / 72
      "[Ch]": MILLIMETER / 3
      "[smoot]": 67 INCH
      Ky: RECIPROCAL_CENTIMETER
      "[diop]": DIOPTER
      "[mesh_i]": 1 / INCH
      # Area
      ar: ARE
      b: BARN
      "[sin_i]": SQUARE_INCH
      "[sft_i]": SQUARE_FOOT
      "[syd_i]": SQUARE_YARD
      "[cml_i]": CIRCULAR_MIL
      "[acr_us]": SURVEY_ACRE
      "[srd_us]": SURVEY_ROD^2
      "[smi_us]": SURVEY_MILE^2
      "[sct]": SURVEY_MILE^2
      "[twp]": 36 SURVEY_MILE^2
      "[acr_br]": 4840 (36 * 25.39998 MILLIMETER)^2
      # Volume
      L: LITER
      l: LITER
      st: STERE
      "[cin_i]": CUBIC_INCH
      "[cft_i]": CUBIC_FOOT
      "[cyd_i]": CUBIC_YARD
      "[bf_i]": BOARD_FOOT
      "[cr_i]": CORD
      "[crd_us]": CORD
      "[gal_us]": GALLON
      "[bbl_us]": OIL_BARREL
      "[qt_us]": QUART
      "[pt_us]": PINT
      "[cup_us]": CUP
      "[gil_us]": GILL
      "[foz_us]": FLUID_OUNCE
      "[tbs_us]": TABLESPOON
      "[tsp_us]": TEASPOON
      "[fdr_us]": FLUID_DRAM
      "[min_us]": MINIM
      "[bu_us]": BUSHEL
      "[gal_wi]": BUSHEL / 8
      "[pk_us]": PECK
      "[dqt_us]": DRY_QUART
      "[dpt_us]": DRY_PINT
      "[cup_m]": US_LEGAL_CUP
      "[foz_m]": METRIC_FLUID_OUNCE
      "[tbs_m]": METRIC_TABLESPOON
      "[tsp_m]": METRIC_TEASPOON
      "[drp]": DROP
      "[gal_br]": IMPERIAL_GALLON
      "[pk_br]": 2 IMPERIAL_GALLON
      "[bu_br]": IMPERIAL_BUSHEL
      "[qt_br]": IMPERIAL_QUART
      "[pt_br]": IMPERIAL_PINT
      "[gil_br]": IMPERIAL_GILL
      "[foz_br]": IMPERIAL_FLUID_OUNCE
      "[fdr_br]": IMPERIAL_FLUID_OUNCE / 8
      "[min_br]": IMPERIAL_FLUID_OUNCE / 480
      # Angle
      rad: RADIAN
      deg: DEGREE
      gon: GRADIAN
      "'": ARCMINUTE
      "''": ARCSECOND
      circ: REVOLUTION
      sr: STERADIAN
      sph: SPAT
      "%[slope]": &slope { own: { equals: RADIAN, tangent: 100 }, note: a slope converts only to an angle }
      "[p'diop]": *slope
      # Time and motion
      s: SECOND
      min: MINUTE
      h: HOUR
      d: DAY
      wk: WEEK
      mo: MONTH
      mo_j: MONTH
      mo_g: GREGORIAN_YEAR / 12
      mo_s: 29.53059 DAY
      a: YEAR
      a_j: YEAR
      a_g: GREGORIAN_YEAR
      a_t: TROPICAL_YEAR
      "[S]": 1e-13 SECOND
      Hz: HERTZ
      "[c]": SPEED_OF_LIGHT
      "[kn_i]": KNOT
      "[kn_br]": 72960 * 25.39998 MILLIMETER / HOUR
      "[g]": STANDARD_GRAVITY
      Gal: GALILEO
      St: STOKES
      "[m/s2/Hz^(1/2)]":
        { own: { equals: METER^2 / SECOND^3, root: 1 }, note: an amplitude converts only to its square }
      # Mass
      g: GRAM
      t: TONNE
      u: DALTON
      "[m_e]": ELECTRON_MASS
      "[m_p]": 1.67262192595e-27 KILOGRAM
      "[gr]": GRAIN
      "[lb_av]": POUND
      "[oz_av]": OUNCE
      "[dr_av]": DRAM
      "[stone_av]": STONE
      "[scwt_av]": SHORT_HUNDREDWEIGHT
      "[lcwt_av]": LONG_HUNDREDWEIGHT
      "[ston_av]": SHORT_TON
      "[lton_av]": LONG_TON
      "[pwt_tr]": PENNYWEIGHT
      "[oz_tr]": TROY_OUNCE
      "[lb_tr]": TROY_POUND
      "[sc_ap]": SCRUPLE
      "[dr_ap]": APOTHECARY_DRAM
      "[oz_ap]": TROY_OUNCE
      "[lb_ap]": TROY_POUND
      "[oz_m]": 28 GRAM
      "[car_m]": CARAT
      tex: TEX
      "[den]": DENIER
      g%: GRAM / DECILITER
      # Force and pressure
      N: NEWTON
      dyn: DYNE
      gf: GRAM_FORCE
      "[lbf_av]": POUND_FORCE
      "[G]": 6.6743e-11 NEWTON METER^2 / KILOGRAM^2
      Pa: PASCAL
      bar: BAR
      atm: ATMOSPHERE
      att: TECHNICAL_ATMOSPHERE
      "[psi]": PSI
      "m[H2O]": METER_OF_WATER
      "[in_i'H2O]": INCH_OF_WATER
      "m[Hg]": { equals: 1000 MILLIMETER_OF_MERCURY, own: 133322 PASCAL }
      "[in_i'Hg]": { equals: INCH_OF_MERCURY, own: 25.4 * 133.322 PASCAL }
      "[PRU]": { equals: MILLIMETER_OF_MERCURY SECOND / MILLILITER, own: 133.322 PASCAL SECOND / MILLILITER }
      "[wood'U]": { equals: WOOD_UNIT, own: 133.322 PASCAL MINUTE / LITER }
      P: POISE
      # Energy and heat
      J: JOULE
      erg: ERG
      eV: ELECTRONVOLT
      cal: CALORIE
      cal_th: CALORIE
      cal_IT: CALORIE_IT
      cal_m: CALORIE_MEAN
      "cal_[15]": CALORIE_15C
      "cal_[20]": CALORIE_20C
      "[Cal]": 1000 CALORIE
      "[Btu_IT]": BTU
      "[Btu_th]": &btu { equals: BTU_THERMOCHEMICAL, own: 1054.35 JOULE }
      "[Btu]": *btu
      "[Btu_m]": BTU_MEAN
      "[Btu_39]": BTU_39F
      "[Btu_59]": BTU_59F
      "[Btu_60]": BTU_60F
      "[h]": 6.62607015e-34 JOULE SECOND
      "[k]": 1.380649e-23 JOULE / KELVIN
      W: WATT
      "[HP]": HORSEPOWER
      K: KELVIN
      Cel: CELSIUS
      "[degF]": FAHRENHEIT
      "[degR]": RANKINE
      "[degRe]": REAUMUR
      # Electricity and magnetism
      A: AMPERE
      Bi: ABAMPERE
      Gb: GILBERT
      C: COULOMB
      "[e]": ELEMENTARY_CHARGE
      V: VOLT
      F: FARAD
      Ohm: OHM
      S: SIEMENS
      mho: MHO
      Wb: WEBER
      Mx: MAXWELL
      T: TESLA
      G: GAUSS
      Oe: OERSTED
      H: HENRY
      "[eps_0]": 8.854187817e-12 FARAD / METER
      "[mu_0]": 4e-7 pi HENRY / METER
      # Light and radiation
      cd: CANDELA
      lm: LUMEN
      lx: LUX
      sb: STILB
      Lmb: LAMBERT
      ph: { note: "UCUM makes a phot 1e-4 lx, and all others 1e4 lx" }
      Bq: BECQUEREL
      Ci: CURIE
      Gy: GRAY
      RAD: RAD
      Sv: SIEVERT
      REM: REM
      R: ROENTGEN
      # Chemistry and medicine
      mol: MOLE
      eq: { equals: EQUIVALENT, note: equivalents and moles differ by the charge of the ion }
      osm: { equals: OSMOLE, own: MOLE }
      kat: KATAL
      U: ENZYME_UNIT
      "[pH]": { equals: MOLAR, log: { base: 10, multiplier: -1 } }
      "[MET]": 3.5 MILLILITER / MINUTE KILOGRAM
      "[hp'_X]": { equals: UNITY, log: { base: 10, multiplier: -1 } }
      "[hp'_C]": { equals: UNITY, log: { base: 100, multiplier: -1 } }
      "[hp'_M]": { equals: UNITY, log: { base: 1000, multiplier: -1 } }
      "[hp'_Q]": { equals: UNITY, log: { base: 50000, multiplier: -1 } }
      # Levels
      B: { equals: BEL, own: { equals: 1, log: { base: 10, multiplier: 1 } } }
      Np: { equals: NEPER, own: { equals: 1, log: { base: e, multiplier: 1 } } }
      "B[SPL]": { equals: 20 MICROPASCAL, log: &amplitude { base: 10, multiplier: 2 } }
      "B[V]": { equals: VOLT, log: *amplitude }
      "B[mV]": { equals: MILLIVOLT, log: *amplitude }
      "B[uV]": { equals: MICROVOLT, log: *amplitude }
      "B[10.nV]": { equals: 10 NANOVOLT, log: *amplitude }
      "B[W]": { equals: WATT, log: { base: 10, multiplier: 1 } }
      "B[kW]": { equals: KILOWATT, log: { base: 10, multiplier: 1 } }
      # Information
      bit: { equals: BIT, own: 1 }
      By: { equals: BYTE, own: 8 }
      Bd: BAUD
      bit_s: { equals: UNITY, log: { base: 2, multiplier: 1 } }
      # Arbitrary units
      "[IU]": { equals: INTERNATIONAL_UNIT, note: &why an arbitrary unit converts only to its own kind }
      "[iU]": { equals: INTERNATIONAL_UNIT, note: *why }
      "[arb'U]": &arbitrary { note: an arbitrary unit converts only to its own kind }
      "[USP'U]": *arbitrary
      "[GPL'U]": *arbitrary
      "[MPL'U]": *arbitrary
      "[APL'U]": *arbitrary
      "[beth'U]": *arbitrary
      "[anti'Xa'U]": *arbitrary
      "[todd'U]": *arbitrary
      "[dye'U]": *arbitrary
      "[smgy'U]": *arbitrary
      "[bdsk'U]": *arbitrary
      "[ka'U]": *arbitrary
      "[knk'U]": *arbitrary
      "[mclg'U]": *arbitrary
      "[tb'U]": *arbitrary
      "[CCID_50]": *arbitrary
      "[TCID_50]": *arbitrary
      "[EID_50]": *arbitrary
      "[PFU]": *arbitrary
      "[FFU]": *arbitrary
      "[CFU]": *arbitrary
      "[IR]": *arbitrary
      "[BAU]": *arbitrary
      "[AU]": *arbitrary
      "[Amb'a'1'U]": *arbitrary
      "[PNU]": *arbitrary
      "[Lf]": *arbitrary
      "[D'ag'U]": *arbitrary
      "[FEU]": *arbitrary
      "[ELU]": *arbitrary
      "[EU]": *arbitrary
      "[NTU]": { equals: NEPHELOMETRIC_TURBIDITY_UNIT, note: *why }
      "[FNU]": *arbitrary
      "[hp_X]": *arbitrary
      "[hp_C]": *arbitrary
      "[hp_M]": *arbitrary
      "[hp_Q]": *arbitrary
      "[kp_X]": *arbitrary
      "[kp_C]": *arbitrary
      "[kp_M]": *arbitrary
      "[kp_Q]": *arbitrary
    # Other units get their codes from their prefixes and definitions. These would get none, or share one.
    codes:
      "1": UNITY
      g/dL: GRAM_PER_DECILITER
      kcal: KILOCALORIE
      har: HECTARE
      mol/L: MOLAR
      "mm[Hg]": MILLIMETER_OF_MERCURY
      "cm[Hg]": CENTIMETER_OF_MERCURY
      "mm[H2O]": MILLIMETER_OF_WATER
      "cm[H2O]": CENTIMETER_OF_WATER
      m2: SQUARE_METER
      m/s: METER_PER_SECOND
      min/km: MINUTE_PER_KILOMETER
      "min/[mi_i]": MINUTE_PER_MILE
      "min/(100.m)": MINUTE_PER_100_METERS
      "min/(100.[yd_i])": MINUTE_PER_100_YARDS
      "min/(500.m)": MINUTE_PER_500_METERS
      N.m: NEWTON_METER
      V.A: VOLT_AMPERE
      "/m": RECIPROCAL_METER
      "/s": RECIPROCAL_SECOND
      "{beats}/min": BEAT_PER_MINUTE
      "{cycles}/min": CYCLE_PER_MINUTE
      "L/(100.km)": LITER_PER_100_KILOMETERS
      "kW.h/(100.km)": KILOWATT_HOUR_PER_100_KILOMETERS
      W.h/km: WATT_HOUR_PER_KILOMETER
      "[gal_us]/(100.[mi_i])": GALLON_PER_100_MILES
      "dB[SPL]": DECIBEL_SPL
      "dB[W]": DECIBEL_WATT
      "dB[V]": DECIBEL_VOLT
      "dB[mV]": DECIBEL_MILLIVOLT
      "dB[uV]": DECIBEL_MICROVOLT
