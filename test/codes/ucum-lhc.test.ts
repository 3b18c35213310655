// UCUM as the US National Library of Medicine's library has it. The atoms and prefixes are taken from there.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ucum } from '../../generated/codes/index.js';
import { format } from '../../generated/index.js';
import { ALL_UNITS, relativeError, SEED } from '../support/units.js';
import { attempt } from './attempt.js';
import { LHC_DISAGREES } from './disagreements.js';

const require = createRequire(import.meta.url);
const { UcumLhcUtils, UnitTables } = require('@lhncbc/ucum-lhc');
const lhc = UcumLhcUtils.getInstance();

const ATOMS = Object.values(UnitTables.getInstance().unitCodes_).filter(({ source_ }) => source_ === 'UCUM');
const PREFIXES = require('@lhncbc/ucum-lhc/source-cjs/prefixTables.js')
  .PrefixTables.getInstance()
  .allPrefixesByCode()
  .map(({ code_ }) => code_);
const takesPrefixes = ({ isMetric_, isBase_ }) => isMetric_ || isBase_;
const isValidThere = (code: string) => lhc.validateUnitString(code).status === 'valid';

/** The code of the base units with the same exponents, as ucum-lhc works them out. */
function inBaseUnits(code: string) {
  const { dim_, moleExp_, equivalentExp_ } = lhc.getSpecifiedUnit(code, 'validate').unit;
  const powers = [...Array.from({ length: 7 }, (_, axis) => dim_.dimVec_?.[axis]), moleExp_, equivalentExp_];
  const bases = ['m', 's', 'g', 'rad', 'K', 'C', 'cd', 'mol', 'eq'];
  return bases.flatMap((base, axis) => (powers[axis] ? base + powers[axis] : [])).join('.') || '1';
}

/** How far apart the two are in converting a code to base units; Infinity if only one has an answer. */
function gap(code: string) {
  const target = inBaseUnits(code).replace(/^(\D+)1$/, '$1');
  const [ours, theirs] = [attempt(() => ucum.convert(3, code, target)), lhc.convertUnitTo(code, 3, target).toVal];
  if (ours === undefined || theirs == null) return ours === undefined && theirs == null ? 0 : Infinity;
  return relativeError(ours, theirs);
}

test('every atom has the same size, or is listed', () => {
  const gaps = ATOMS.map(({ csCode_ }) => [csCode_, gap(csCode_)]).filter(([, size]) => size > 1e-12);
  expect(ATOMS.length).toBeGreaterThan(300);
  expect(gaps.map(([code]) => code).sort()).toEqual([...LHC_DISAGREES.keys()].sort());
  expect(gaps.filter(([code, size]) => size > LHC_DISAGREES.get(code))).toEqual([]);
});

test('the same atoms take prefixes', () => {
  const known = ATOMS.filter(({ csCode_ }) => csCode_ !== 'Torr');
  const differing = known.filter((atom) => ucum.isValid(`Y${atom.csCode_}`) !== !!takesPrefixes(atom));
  expect(differing.map(({ csCode_ }) => csCode_)).toEqual([]);
});

test('seeded compound codes have the same size', () => {
  const plain = ATOMS.filter(
    ({ csCode_, isSpecial_, isArbitrary_ }) => !isSpecial_ && !isArbitrary_ && !LHC_DISAGREES.has(csCode_),
  );
  const symbol = fc
    .tuple(fc.constantFrom(...plain), fc.constantFrom(...PREFIXES), fc.boolean())
    .map(([atom, prefix, isPrefixed]) => (isPrefixed && takesPrefixes(atom) ? prefix : '') + atom.csCode_);
  const simple = fc
    .tuple(symbol, fc.constantFrom('', '', '2', '-1', '-2'), fc.constantFrom('', '', '', '{a}'))
    .map((parts) => parts.join(''));
  const joined = (component: fc.Arbitrary<string>, maxLength: number) =>
    fc
      .array(fc.tuple(fc.constantFrom('.', '/'), component), { minLength: 1, maxLength })
      .map((parts) => parts.flat().join('').slice(1));
  const component = fc.oneof(
    { weight: 6, arbitrary: simple },
    { weight: 1, arbitrary: fc.constantFrom('8', '100', '10*3', '10*-6') },
    { weight: 1, arbitrary: joined(simple, 2).map((code) => `(${code})`) },
  );
  const code = fc.tuple(fc.constantFrom('', '', '', '/'), joined(component, 3)).map((parts) => parts.join(''));
  const codes = fc.sample(code, { seed: SEED, numRuns: 1500 });
  expect(codes.filter((each) => !ucum.isValid(each) || !isValidThere(each))).toEqual([]);
  expect(codes.filter((each) => gap(each) > 1e-12)).toEqual([]);
});

test('every code that we write is valid there', () => {
  const expressions = ['mg/kg/d', 'kg/(m·s²)', '°C/h', '1/min', 'L/(50 km)', 'µmol/(min·g)', 'ft³/lb', 'mmHg·min/L'];
  const written = [...ALL_UNITS.flatMap((unit) => ucum.code(unit) ?? []), ...expressions.map(ucum.code)];
  expect(written.length).toBeGreaterThan(750);
  // UCUM 2.2 added [NTU], and version 7 of the library does not have it yet.
  expect(written.filter((code) => !isValidThere(code))).toEqual(['[NTU]']);
});

test('every atom is written with a unit after its number', () => {
  const known = ATOMS.map(({ csCode_ }) => csCode_).filter((code) => ucum.isValid(code));
  expect(known.length).toBeGreaterThan(250);
  expect(known.filter((code) => !/^7\.4 ?\S/.test(format(7.4, ucum.unit(code))))).toEqual([]);
});
