dimension: second-moment-of-area
description: Area moment of inertia of a cross-section.
standard: METER_TO_THE_FOURTH
units:
  METER_TO_THE_FOURTH:
    symbol: m⁴
    names: [meter to the fourth, meters to the fourth]
    equals: METER^4
  CENTIMETER_TO_THE_FOURTH:
    symbol: cm⁴
    names: [centimeter to the fourth, centimeters to the fourth]
    equals: CENTIMETER^4
  INCH_TO_THE_FOURTH:
    symbol: in⁴
    names: [inch to the fourth, inches to the fourth]
    equals: INCH^4
