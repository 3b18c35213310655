import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cldr, ucum } from '../../generated/codes/index.js';
import { convert, format } from '../../generated/index.js';
import { failure, SEED } from '../support/units.js';
import { attempt } from './attempt.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 2000);

const UCUM_PIECES =
  "m g s k u L mol Cel [degF] B B[V] [pH] %[slope] [IU] [CFU] [pi] deg % 10* 10^ ' . . . / / / ( ) { } {a} [ ] 0 2 -1 +3 99 400";
const CLDR_PIECES =
  'meter kilogram kilo second liter per per square cubic pow4 pow16 100 1e6 1e400 0 celsius hertz mole degree pound force and beaufort';

const fromPieces = (pieces: string, joiner: string) =>
  fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 6 }).map((list) => list.join(joiner));

describe.each([
  ['ucum', ucum, fromPieces(UCUM_PIECES, '')],
  ['cldr', cldr, fromPieces(CLDR_PIECES, '-')],
])('%s', (_, system, likely) => {
  test('any text ends in a result or a UnitError', () => {
    const text = fc.oneof({ weight: 9, arbitrary: likely }, { weight: 1, arbitrary: fc.string({ unit: 'binary' }) });
    let valid = 0;
    const holds = fc.property(text, text, (from, to) => {
      const unit = attempt(() => system.unit(from));
      expect([system.isValid(from), system.find(from)]).toEqual([!!unit, unit]);
      attempt(() => system.convert(2, from, to));
      attempt(() => system.convert(2, from, to, { via: `3 ${from}` }));
      if (!unit) return;
      valid++;
      expect(system.isValid(system.code(unit))).toBe(true);
      expect(system.convert(0.5, from, from)).toBe(0.5);
      attempt(() => format(2, unit));
      attempt(() => convert(2, unit, system.unit(to)));
      attempt(() => (system === ucum ? cldr : ucum).code(unit));
    });
    fc.assert(holds, { seed: SEED, numRuns });
    expect(valid).toBeGreaterThan(numRuns / 40);
  });
});

test.each([
  ['length', ucum, `${'m/m.'.repeat(249)}m/mm`, `${'m.'.repeat(500)}m`, 'longer than 1000'],
  ['length', cldr, `${'part-'.repeat(199)}meter`, `${'day-'.repeat(250)}day`, 'longer than 1000'],
  ['nesting', ucum, `${'('.repeat(32)}m${')'.repeat(32)}`, `${'('.repeat(33)}m${')'.repeat(33)}`, 'more than 32 deep'],
  ['an exponent', ucum, 's400', 's401', 'beyond ±400'],
  ['an exponent', cldr, 'part-per-1e400', 'part-per-1e401', 'beyond ±400'],
  ['digits', ucum, 'Ym20', 'Ym50', 'limits of exact arithmetic'],
  ['digits', cldr, 'pow15-quettameter', `${'pow15-quettameter-'.repeat(3)}meter`, 'limits of exact arithmetic'],
])('there is a limit on %s', (_, system, within, beyond, cause) => {
  expect(failure(() => system.unit(beyond)).message).toContain(cause);
  expect(system.isValid(within)).toBe(true);
});
