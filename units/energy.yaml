dimension: energy
description: Energy, work and heat.
standard: JOULE
kind: { power: real }
best:
  metric: [NANOJOULE, MICROJOULE, MILLIJOULE, JOULE, KILOJOULE, MEGAJOULE, GIGAJOULE, TERAJOULE, PETAJOULE]
  us: [FOOT_POUND_FORCE, BTU, THERM]
  electric: [MILLIWATT_HOUR, WATT_HOUR, KILOWATT_HOUR, MEGAWATT_HOUR, GIGAWATT_HOUR, TERAWATT_HOUR]
  imperial: [FOOT_POUND_FORCE, BTU, THERM]
# From the unit preferences of Unicode CLDR 48.
usages:
  default:
    default: [KILOWATT_HOUR]
  food:
    default: [KILOCALORIE]
    US: [{ unit: KILOCALORIE, as: Cal }]
units:
  JOULE:
    symbol: J
    aliases: [Ws]
    equals: NEWTON * METER
    prefixes: [femto, pico, nano, micro, milli, kilo, mega, giga, tera, peta, exa]
  WATT_HOUR:
    symbol: Wh
    names: [watt-hour, watt-hours]
    aliases: [Whr]
    equals: WATT * HOUR
    prefixes: [milli, kilo, mega, giga, tera]
  WATT_DAY:
    symbol: Wd
    names: [watt-day, watt-days]
    equals: WATT * DAY
    prefixes: [kilo, mega, giga]
  ELECTRONVOLT:
    symbol: eV
    equals: ELEMENTARY_CHARGE * VOLT
    prefixes: [milli, kilo, mega, giga, tera]
  ERG:
    symbol: erg
    equals: DYNE * CENTIMETER
  HARTREE:
    symbol: Eh
    equals: 4.359744722206e-18 JOULE
    exact: false
    source: CODATA 2022
  RYDBERG:
    symbol: Ry
    equals: HARTREE / 2
  CALORIE:
    symbol: cal
    aliases: [cal_th]
    equals: 4.184 JOULE
    prefixes: [mega, giga]
    description: The thermochemical calorie.
  KILOCALORIE:
    symbol: kcal
    aliases: [Cal, food calorie, food calories]
    informal: [cal, calorie, calories]
    equals: 1000 CALORIE
  CALORIE_IT:
    symbol: cal_IT
    names: [IT calorie, IT calories]
    equals: 4.1868 JOULE
    description: The International Table calorie.
  KILOCALORIE_IT:
    symbol: kcal_IT
    names: [IT kilocalorie, IT kilocalories]
    equals: 1000 CALORIE_IT
  CALORIE_MEAN:
    symbol: cal_mean
    names: [mean calorie, mean calories]
    equals: 4.19002 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  CALORIE_15C:
    symbol: cal₁₅
    names: [calorie at 15 °C, calories at 15 °C]
    aliases: [cal_15]
    equals: 4.1858 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  CALORIE_20C:
    symbol: cal₂₀
    names: [calorie at 20 °C, calories at 20 °C]
    aliases: [cal_20]
    equals: 4.1819 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  BTU:
    symbol: Btu
    names: [British thermal unit, British thermal units]
    aliases: [btu, BTUs, Btu_IT]
    equals: CALORIE_IT * POUND * RANKINE / (GRAM * KELVIN)
    description: The International Table Btu.
  THOUSAND_BTU:
    symbol: kBtu
    names: [thousand Btu, thousand Btu]
    aliases: [kBTU]
    ambiguous: [MBtu, MBTU]
    equals: 1000 BTU
  MILLION_BTU:
    symbol: MMBtu
    names: [million Btu, million Btu]
    aliases: [MMBTU]
    ambiguous: [MBtu, MBTU]
    equals: 1e6 BTU
    description: MBtu is left undeclared, as it means a thousand to some and a million to others.
  BTU_THERMOCHEMICAL:
    symbol: Btu_th
    names: [thermochemical Btu, thermochemical Btu]
    equals: CALORIE * POUND * RANKINE / (GRAM * KELVIN)
  BTU_MEAN:
    symbol: Btu_mean
    names: [mean Btu, mean Btu]
    equals: 1055.87 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  BTU_39F:
    symbol: Btu_39
    names: [Btu at 39 °F, Btu at 39 °F]
    equals: 1059.67 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  BTU_59F:
    symbol: Btu_59
    names: [Btu at 59 °F, Btu at 59 °F]
    equals: 1054.80 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  BTU_60F:
    symbol: Btu_60
    names: [Btu at 60 °F, Btu at 60 °F]
    equals: 1054.68 JOULE
    exact: false
    source: NIST SP 811, appendix B.8
  THERM:
    symbol: thm
    aliases: [US therm, US therms]
    equals: 105480400 JOULE
    description: The US therm.
  EC_THERM:
    names: [EC therm, EC therms]
    equals: 105506000 JOULE
  QUAD:
    equals: 1e15 BTU
  FOOT_POUND_FORCE:
    symbol: ft·lbf
    names: [foot-pound, foot-pounds]
    aliases: [ft·lb, ft-lb, ft-lbs, ft-lbf]
    equals: FOOT * POUND_FORCE
  FOOT_POUNDAL:
    symbol: ft·pdl
    names: [foot-poundal, foot-poundals]
    equals: FOOT * POUNDAL
  HORSEPOWER_HOUR:
    symbol: hp·h
    names: [horsepower-hour, horsepower-hours]
    aliases: [hph]
    equals: HORSEPOWER * HOUR
  TON_OF_TNT:
    symbol: tTNT
    names: [ton of TNT, tons of TNT]
    equals: 1e9 CALORIE
    prefixes: [kilo, mega]
  TONNE_OF_OIL_EQUIVALENT:
    symbol: toe
    names: [tonne of oil equivalent, tonnes of oil equivalent]
    equals: 1e10 CALORIE_IT
    prefixes: [kilo, mega]
  TONNE_OF_COAL_EQUIVALENT:
    symbol: tce
    names: [tonne of coal equivalent, tonnes of coal equivalent]
    equals: 7e9 CALORIE_IT
  GASOLINE_GALLON_EQUIVALENT:
    symbol: GGE
    equals: 33.705 KILOWATT_HOUR
    exact: false
    source: Unicode CLDR 48, supplemental/units
amend:
  MEGATONNE_OF_OIL_EQUIVALENT: { informal: [mtoe] }
  MEGATON_OF_TNT: { informal: [mttnt] }
  MEGAWATT_DAY: { informal: [mwd] }
