// One small program for every toolchain, run against the package and against a generated module.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const BREWING = readFileSync(join(ROOT, 'test/examples/brewery/units/brewing.yaml'), 'utf8');

const CALLS: [call: string, result: unknown][] = [
  ['Math.round(PINT.convert(GALLON.value(2)))', 16],
  ["convert(2, 'gal', 'L')", 7.570823568],
  ["String(convert(BigInt(3), 'L', 'mL'))", '3000'],
  ['converter(GALLON, PINT)(0.1)', 0.8],
  ["parse('1 gal 2 pints', 'pt')", 10],
  ["parse('1½ Liters', 'mL')", 1500],
  ["tryParse('3 apples', 'L').ok", false],
  ["format(1500, 'mL', { to: 'best', style: 'name' })", '1.5 liters'],
  ["format(12345.678, 'L', { maximumFractionDigits: 1 })", '12,345.7 L'],
  ["split(10, 'pt', ['gal', 'pt'])", [1, 2]],
  ["unit('gal') === GALLON", true],
  ["codeOf(() => convert(1, 'nothing' as string, 'L'))", 'unknown-unit'],
];

export const SAMPLE_RESULTS = CALLS.map(([, result]) => result);

/** TypeScript that exports `results`. */
export function sample(from: string) {
  return `import { convert, converter, format, GALLON, PINT, parse, split, tryParse, UnitError, unit } from '${from}';

function codeOf(call: () => unknown) {
  try {
    return call();
  } catch (error) {
    return error instanceof UnitError ? error.code : String(error);
  }
}

export const results = [${CALLS.map(([call]) => call).join(', ')}];
`;
}

/** What create-next-app writes. */
export const NEXT_OPTIONS = {
  target: 'ES2017',
  lib: ['dom', 'dom.iterable', 'esnext'],
  allowJs: true,
  skipLibCheck: true,
  strict: false,
  noEmit: true,
  esModuleInterop: true,
  module: 'esnext',
  moduleResolution: 'bundler',
  resolveJsonModule: true,
  isolatedModules: true,
  jsx: 'react-jsx',
};
