# The values and types of each entry point, beside the classes. Each dimension has one like unitsmith/everyday.
unitsmith: [FormatPart, Locale, LocalePack, ParseResult, PreferredOptions, QuantityOf, QuantitySchema, SchemaIssue, SchemaOptions, SplitOptions, UnitNameOptions, UsageName, Via, ViaOptions, formatRange, formatToParts, parseRange, preferred, quantitySchema, tryParse, unitName]
unitsmith/everyday: [BestOptions, DimensionName, FormatOptions, FormatPart, Locale, LocalePack, LogarithmicUnit, OffsetUnit, ParseOptions, ParseResult, PreferredOptions, Quantity, QuantityOf, QuantitySchema, ReciprocalUnit, SchemaIssue, SchemaOptions, Spelling, SplitOptions, Standard, StandardUnit, SystemName, Unit, UnitClass, UnitError, UnitErrorCode, UnitNameOptions, UsageName, Via, ViaOptions, best, convert, convertAll, converter, dimensions, findUnit, format, formatRange, formatToParts, parse, parseQuantity, parseRange, preferred, quantitySchema, split, tryParse, unit, unitName, unitsOf]
unitsmith/codes: [CodeSystem, cldr, ucum, unece]
unitsmith/vite: [PluginOptions, default, unitsmith]
unitsmith/rollup: [PluginOptions, default, unitsmith]
unitsmith/webpack: [PluginOptions, default, unitsmith]
unitsmith/esbuild: [PluginOptions, default, unitsmith]
