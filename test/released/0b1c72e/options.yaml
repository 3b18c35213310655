# The options of the functions, the generator and the plugin.
unitsmith:
  BestOptions: [among, locale, system, usage]
  FormatOptions: [among, fractions, glyphs, hideZeros, locale, maxParts, maximumFractionDigits, maximumSignificantDigits, minimumFractionDigits, minimumIntegerDigits, minimumSignificantDigits, roundingIncrement, roundingMode, roundingPriority, style, system, to, trailingZeroDisplay, usage, useGrouping, via]
  ViaOptions: [via]
  ParseOptions: [among, defaultUnit, locale, system, usage, via]
  SchemaOptions: [among, defaultUnit, locale, max, min, system, usage, via]
  PreferredOptions: [locale, system, usage]
  UnitNameOptions: [count, locale, style]
  SplitOptions: [step]
unitsmith/generator:
  GenerateOptions: [check, format, importExtension, include, locales, out, paths]
unitsmith/vite:
  PluginOptions: [check, format, importExtension, include, inline, locales, out, paths]
