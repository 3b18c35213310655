// A program that uses what release 0b1c72e added. It must keep compiling, and running without a failed check.
import {
  best,
  CUP,
  convert,
  convertAll,
  type DimensionName,
  FOOT,
  type FormatOptions,
  type FormatPart,
  format,
  formatRange,
  formatToParts,
  type Locale,
  type LocalePack,
  METER,
  type ParseOptions,
  type ParseResult,
  POUND,
  type PreferredOptions,
  parse,
  parseQuantity,
  parseRange,
  preferred,
  type QuantityOf,
  type QuantitySchema,
  quantitySchema,
  type SchemaIssue,
  type SchemaOptions,
  type Spelling,
  type SplitOptions,
  split,
  tryParse,
  type UnitClass,
  type UnitNameOptions,
  type UsageName,
  unitName,
  type Via,
  type ViaOptions,
} from 'unitsmith';
import { type CodeSystem, cldr, ucum, unece } from 'unitsmith/codes';
import * as everyday from 'unitsmith/everyday';
import { type GenerateOptions, generate } from 'unitsmith/generator';
import * as length from 'unitsmith/length';
import de from 'unitsmith/locales/de';

function same<T>(actual: T, expected: T) {
  if (!Object.is(actual, expected)) throw new Error(`${String(actual)} is not ${String(expected)}`);
}

same<typeof FOOT>(length.FOOT, FOOT);
same<UnitClass>(everyday.unit('m'), METER);
same(length.convert(1, 'ft', 'in'), 12);
same(JSON.stringify(parseQuantity('3 lb')), '{"value":3,"unit":"POUND"}');

const density: Via = '125 g/cup';
const linked: ViaOptions = { via: [{ value: 125, unit: 'g/cup' }] };
same(convert(2, 'cup', 'g', { via: density }), 250);
same(convertAll([1, 2], 'cup', 'g', undefined, linked).join(), '125,250');
same(parse('2 cups', 'g', { via: density }), 250);
same(format(2, 'cup', { to: 'g', via: density }), '250 g');

const reading: ParseOptions = { defaultUnit: 'cup', among: ['mL', CUP, 'pint'], system: 'us' };
same(parse('2', 'pint', reading), 1);
same(parse('2 tbsp', 'mL', { usage: 'cooking', locale: 'en-AU' }), 40);
same(parseRange('2-3 cups', 'cup').join(), '2,3');
const failed: ParseResult = tryParse('5 ft 3 incehs', 'cm');
same([failed.ok, failed.error?.start, failed.error?.end, failed.error?.suggestions].join(), 'false,7,13,inches');

const amount: QuantityOf<'mass' | 'volume'> = parseQuantity('2 lb', { dimension: ['mass', 'volume'] });
same(amount.unit.dimension === 'mass' && convert(amount.value, amount.unit, 'oz'), 32);

const bounds: SchemaOptions = { defaultUnit: 'cm', min: '50 cm', max: 272 };
const height: QuantitySchema = quantitySchema('cm', bounds);
const issue: SchemaIssue | undefined = height['~standard'].validate('3 m').issues?.[0];
same(issue?.code, 'too-large');
same(JSON.stringify(height['~standard'].validate('180')), '{"value":180}');

const usage: UsageName<'length'> = 'person-height';
const french: PreferredOptions<'metric', typeof usage> = { usage, locale: 'fr' };
same(preferred(180, 'cm', french)[1]?.value, 80);
same(format(180, 'cm', { usage, locale: 'en-US' }), '5 ft 11 in');
same(format(20, '°C', { usage: 'weather', locale: 'de-u-mu-fahrenhe' }), '68 °F');
same<UnitClass>(best(1, 'kg', { usage: 'person', locale: 'en-US' }).unit, POUND);

const parts: FormatOptions<string, 'h' | 'min' | 's'> = { to: ['h', 'min', 's'], hideZeros: true, maxParts: 2 };
same(format(3605, 's', parts), '1 h 5 s');
same(format(1.5, 'cup', { fractions: [2], glyphs: true }), '1½ cup');
same(format(5400, 's', { style: 'clock' }), '1:30:00');
same(format(5400, 's', { style: 'iso' }), 'PT1H30M');
same(format(5400, 's', { to: ['h', 'min'], style: 'narrow' }), '1h 30m');
same(formatRange(2, 3, 'cup', { style: 'name' }), '2–3 cups');
const [first]: FormatPart[] = formatToParts(5, 'km');
same(`${first?.type} ${first?.value}`, 'number 5');
const wholeInches: SplitOptions = { step: 1 };
same(split(182.5, 'cm', ['ft', 'in'], wholeInches).join(), '6,0');

const austrian: LocalePack = { ...de, tag: 'de-AT' };
const locale: Locale = austrian;
const one: UnitNameOptions = { locale, count: 1, style: 'name' };
same(unitName('h', one), 'Stunde');
same(format(2, 'h', { locale: de, style: 'short' }), '2 Std.');
same(parse('2 Stunden', 'min', { locale: de }), 120);

function inBoth<D extends DimensionName>(value: number, from: Spelling<D>, to: Spelling<D>): string {
  return `${format(value, from)} (${format(value, from, { to })})`;
}
same(inBoth<'length'>(1, 'ft', 'in'), '1 ft (12 in)');

const systems: CodeSystem[] = [ucum, unece, cldr];
same(systems.map((system) => system.code(POUND)).join(), '[lb_av],LBR,pound');
same(ucum.convert(4.5, '10*3/uL', '10*9/L'), 4.5);
same(ucum.convert(1, 'mmol/L', 'mg/dL', { via: '180 g/mol' }), 18);
same(convert(60, ucum.unit('/min'), 'Hz'), 1);
same<UnitClass | undefined>(unece.find('FOT'), FOOT);
same(cldr.isValid('meter-per-second') && typeof ucum.notice === 'string', true);

const options: GenerateOptions = { paths: [], out: 'out', include: ['mass'], locales: ['de'], format: 'cjs' };
const { ok, errorCount, partlyWritten, imports, changes } = await generate(options);
same(ok && !errorCount && !partlyWritten && !imports?.extension, true);
same(changes.missing.includes('locales/de.js') && changes.missing.includes('codes/index.js'), true);
