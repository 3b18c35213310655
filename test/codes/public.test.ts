// Runs only where PUBLIC_FILES names a folder of the published files: see docs/codes.md.
import { describe, expect, test } from 'vitest';
import { cldr, ucum, unece } from '../../generated/codes/index.js';
import { convert } from '../../generated/index.js';
import { relativeError } from '../support/units.js';
import { attempt } from './attempt.js';
import { cldrDisagrees, UNECE_MISPRINTS } from './disagreements.js';
import { csvRows, halfLastPlace, PUBLIC_FILES, printedFactor, readPublic, xmlCases } from './public-files.js';

/** Within the last printed digit, as Rec 20 rounds some factors and cuts others off, and never by more than 0.2%. */
function agrees(actual: number | undefined, decimal: string) {
  const lastPlace = decimal.includes('.') ? (2 * halfLastPlace(decimal)) / Number(decimal) : 0;
  return relativeError(actual, Number(decimal)) <= Math.min(Math.max(lastPlace, 1e-5), 2e-3);
}

describe.skipIf(!PUBLIC_FILES)('the published files', () => {
  test("UCUM's functional tests", () => {
    const cases = xmlCases(readPublic('ucum/UcumFunctionalTests.xml'));
    const validations = cases.filter(({ valid }) => valid);
    const conversions = cases.filter(({ srcUnit }) => srcUnit);
    expect([validations.length, conversions.length]).toEqual([529, 30]);
    expect(validations.filter(({ unit, valid }) => `${ucum.isValid(unit)}` !== valid)).toEqual([]);
    const isRight = ({ value, srcUnit, dstUnit, outcome }: Record<string, string>) => {
      const error = Math.abs(ucum.convert(Number(value), srcUnit, dstUnit) - Number(outcome));
      return error <= Math.max(halfLastPlace(outcome), Math.abs(Number(outcome)) * 1e-15);
    };
    expect(conversions.filter((each) => !isRight(each))).toEqual([]);
  });

  test("UCUM's common codes", () => {
    const codes = csvRows(readPublic('ucum/common_ucum.csv')).map(([, code]) => code);
    expect(codes).toHaveLength(848);
    expect(codes.filter((code) => !ucum.find(code))).toEqual(['Torr']);
  });

  test("CLDR's conversions", () => {
    const lines = readPublic('cldr/unitsTest.txt').match(/^[^#\s].*/gm);
    const rows = lines.map((line) => line.split(';').map((cell) => cell.trim()));
    // The results have six or seven digits.
    const isRight = ([, from, to, , result]: string[]) =>
      relativeError(
        attempt(() => cldr.convert(1000, from, to)),
        Number(result.replaceAll(',', '')),
      ) < 5e-6;
    const differing = rows.filter((row) => !isRight(row));
    expect(rows).toHaveLength(234);
    expect(new Set(differing.map(([, from]) => from))).toEqual(cldrDisagrees());
  });

  test("Recommendation 20's factors", () => {
    const rows = csvRows(readPublic('unece/units-of-measure.csv')).filter(([, code]) => unece.isValid(code));
    const differing = rows.filter(([, code, , , , , factor]) => {
      const { decimal, unit } = printedFactor(factor);
      return (
        factor.trim() &&
        !agrees(
          attempt(() => convert(1, unece.unit(code), unit)),
          decimal,
        )
      );
    });
    expect(rows).toHaveLength(1527);
    expect(rows.filter(([status]) => status)).toEqual([]);
    expect(differing.map(([, code]) => code).sort()).toEqual([...UNECE_MISPRINTS.keys()].sort());
  });
});
