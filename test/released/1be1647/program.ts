// A program written against release 1be1647. It must keep compiling, and running without a failed check.
import {
  type BestOptions,
  best,
  CELSIUS,
  convert,
  convertAll,
  converter,
  DECIBEL_MILLIWATT,
  type DimensionName,
  dimensions,
  FOOT,
  type FormatOptions,
  findUnit,
  format,
  INCH,
  LITER_PER_100_KILOMETERS,
  LogarithmicUnit,
  METER,
  OffsetUnit,
  type ParseOptions,
  parse,
  parseQuantity,
  type Quantity,
  ReciprocalUnit,
  type Spelling,
  type Standard,
  StandardUnit,
  type SystemName,
  split,
  Unit,
  type UnitClass,
  UnitError,
  type UnitErrorCode,
  unit,
  unitsOf,
} from 'unitsmith';
import {
  type Changes,
  type Diagnostic,
  type GenerateOptions,
  type GenerateResult,
  generate,
  type Location,
  renderDiagnostic,
} from 'unitsmith/generator';

function same<T>(actual: T, expected: T) {
  if (!Object.is(actual, expected)) throw new Error(`${String(actual)} is not ${String(expected)}`);
}

function codeOf(call: () => unknown): UnitErrorCode | undefined {
  try {
    call();
  } catch (error) {
    if (error instanceof UnitError && error.name === 'UnitError') return error.code;
  }
  return undefined;
}

const inches: Standard<'length'> = FOOT.value(4);
same<number>(inches, 48);
same<number>(FOOT.convert(inches), 4);
same<null>(FOOT.value(null), null);
same<'FOOT'>(FOOT.id, 'FOOT');
same<typeof INCH>(FOOT.standard, INCH);
same<typeof INCH>(INCH.standard.standard, INCH);
same(INCH.prototype instanceof StandardUnit && CELSIUS.prototype instanceof OffsetUnit, true);
same(LITER_PER_100_KILOMETERS.prototype instanceof ReciprocalUnit, true);
same(DECIBEL_MILLIWATT.prototype instanceof LogarithmicUnit, true);

// A class of one's own is a unit too, and so is an object of the same shape.
class SMOOT extends Unit {
  static readonly id = 'SMOOT';
  static readonly symbol = 'smoot';
  static readonly singular = 'smoot';
  static readonly plural = 'smoots';
  static readonly factor = 0.015625;
  static readonly dimension = 'length';
  static readonly standard = INCH;
}
const { id, symbol, singular, plural, factor, dimension, standard } = SMOOT;
const plain: UnitClass<'length'> = {
  id,
  symbol,
  singular,
  plural,
  factor,
  dimension,
  standard,
  value: Unit.value,
  convert: Unit.convert,
};
same(convert(1, SMOOT, 'in'), 64);
same(converter(plain, INCH)(1), 64);
same(format(2, SMOOT, { style: 'name' }), '2 smoots');
same<UnitClass>(best(128, 'in', { among: [SMOOT, INCH] }).unit, SMOOT);
same<UnitClass>(unit(SMOOT), SMOOT);

const name: DimensionName = 'length';
const spelling: Spelling<'length'> = 'yd';
const any: Spelling = 'kg';
const typed: string = any;
same(dimensions.includes(name), true);
same<number>(convert(1, spelling, FOOT), 3);
same<bigint>(convert(20n, 'h', 'min'), 1200n);
same<undefined>(convert(undefined, 'h', 'min'), undefined);
same(convert(1, 'in/min', 'mm/h'), 1524);
same([1, 2].map(converter(FOOT, INCH)).join(), '12,24');
same(convertAll([1, 2], 'ft', 'in', new Float64Array(2)).join(), '12,24');
same<UnitClass<'length'>>(unit('m'), METER);
same<UnitClass | undefined>(findUnit(typed, 'length'), undefined);
same<UnitClass | undefined>(unitsOf(FOOT)[0], INCH);

const reading: ParseOptions = { locale: 'de' };
const quantity: Quantity<'length'> = parseQuantity('1,5 ft', { ...reading, dimension: 'length' });
const made: Quantity = { value: 1, unit: METER };
same(convert(quantity.value, quantity.unit, 'in'), 18);
same(format(made.value, made.unit), '1 m');
same(parse('4,5 kg', 'g', reading), 4500);
same(parse(`5'11"`, INCH), 71);

const system: SystemName = 'us';
const choosing: BestOptions<SystemName, 'ft' | 'mi'> = { system, among: ['ft', 'mi'] };
const writing: FormatOptions<SystemName, 'ft'> = { to: 'ft', style: 'name', locale: 'en', maximumFractionDigits: 1 };
same(best(3218.688, 'm', choosing).value, 2);
same(format(18, 'in', writing), '1.5 feet');
same(format(63, 'in', { to: [FOOT, INCH] }), '5 ft 3 in');
same(format(1.5, 'h', { style: 'name', locale: 'de' }), '1,5 Stunden');
same(split(63, 'in', [FOOT, INCH]).join(), '5,3');

same(
  codeOf(() => unit('pt')),
  'ambiguous-unit',
);
same(
  codeOf(() => parse('1 apple', 'm')),
  'unknown-unit',
);
same(
  codeOf(() => convert(1, typed, 'm')),
  'incompatible-units',
);
same(
  codeOf(() => parse('1,5 m', 'm')),
  'invalid-quantity',
);
same(
  codeOf(() => convert(1n, 'B', 'KiB')),
  'inexact',
);
same(new UnitError('inexact', 'mine').message, 'mine');

const options: GenerateOptions = {
  paths: [],
  out: 'out',
  include: ['mass'],
  check: false,
  format: 'js',
  importExtension: 'js',
};
const result: GenerateResult = await generate(options);
const changes: Changes = result.changes;
same(result.ok && result.dimensionCount === 1 && result.unitCount > 30 && !result.diagnostics.length, true);
same(changes.missing.includes('mass.js'), true);
same([...changes.changed, ...changes.leftOver, ...changes.unchanged].length, 0);

const location: Location = { file: 'a.yaml', line: 1, column: 2, length: 1, excerpt: 'abc' };
const diagnostic: Diagnostic = { severity: 'warning', message: 'odd', hint: 'look', location };
same(renderDiagnostic(diagnostic), 'a.yaml:1:2 warning: odd\n  1 | abc\n    |  ^ look');
