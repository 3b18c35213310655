dimension: reciprocal-length
description: Wavenumber, optical power and resolution.
standard: RECIPROCAL_METER
units:
  RECIPROCAL_METER:
    symbol: m⁻¹
    equals: 1 / METER
  RECIPROCAL_CENTIMETER:
    symbol: cm⁻¹
    aliases: [kayser, kaysers]
    equals: 1 / CENTIMETER
  DIOPTER:
    symbol: dpt
    aliases: [dioptre, dioptres]
    equals: 1 / METER
  DOT_PER_INCH:
    symbol: dpi
    names: [dot per inch, dots per inch]
    aliases: [ppi, DPI, PPI]
    equals: 1 / INCH
  DOT_PER_CENTIMETER:
    symbol: dpcm
    names: [dot per centimeter, dots per centimeter]
    equals: 1 / CENTIMETER
  DOT_PER_PIXEL:
    symbol: dppx
    names: [dot per pixel, dots per pixel]
    equals: 1 / PIXEL
