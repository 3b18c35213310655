// Each source answers one question in its own terms: what is this reading of this unit, in that unit?
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A reading of `reading` is `value` in the unit `unit`, spelt so that unitsmith can read it. */
export interface Claim {
  reading: number;
  value: number;
  unit: string;
}

function product(powers: [string, number][]) {
  return powers.flatMap(([unit, power]) => (power ? [`${unit}^${power}`] : [])).join('·') || 'unity';
}

const ucum = require('@lhncbc/ucum-lhc').UcumLhcUtils.getInstance();

// UCUM holds the mole and the bit as plain numbers.
const UCUM_MOLE = ucum.getSpecifiedUnit('mol', 'validate', false).unit.magnitude_;

export function askUcum(code: string, inverse = false): Claim[] {
  const { unit } = ucum.getSpecifiedUnit(code, 'validate', false);
  if (!unit) throw new Error(`UCUM does not know ${code}`);
  const powers = (names: string[]) =>
    names.map((name, axis) => [name, (unit.dim_.dimVec_[axis] ?? 0) * (inverse ? -1 : 1)]);
  const ours = product([
    ...powers(['m', 's', 'g', 'radian', 'K', 'coulomb', 'cd']),
    // An osmole is a mole to UCUM.
    [/osm/.test(code) ? 'Osm' : 'mol', unit.moleExp_],
    ['Eq', unit.equivalentExp_],
    ['bit', Number(/bit|By/.test(code))],
  ]);
  if (unit.cnv_) {
    const linear = { Cel: 'K', '[degF]': 'K', 'dB[SPL]': 'Pa', 'dB[W]': 'W' }[code] ?? 'V';
    return [3, 40].map((reading) => ({
      reading,
      value: ucum.convertUnitTo(code, reading, linear).toVal,
      unit: linear,
    }));
  }
  const value = unit.magnitude_ / UCUM_MOLE ** (unit.moleExp_ + unit.equivalentExp_);
  return [{ reading: 1, value: inverse ? 1 / value : value, unit: ours }];
}

const cldr = require('cldr-core/supplemental/units.json').supplemental;

export const CLDR_UNITS: string[] = Object.keys(cldr.convertUnits);

/** In CLDR's factors, everything after the slash is a divisor. */
function cldrNumber(text: string): number {
  const [top, bottom = '1'] = text.split('/');
  const factors = (side: string) =>
    side.split('*').reduce((result, term) => {
      const constant = cldr.unitConstants[term.trim()];
      return result * (constant ? cldrNumber(constant._value) : Number(term));
    }, 1);
  return factors(top) / factors(bottom);
}

const CLDR_BASES = { part: 'unity', item: 'mol' };
const CLDR_POWERS = { square: 2, cubic: 3, pow4: 4 };

/** CLDR unit ids and numbers, joined by ` * ` and ` / `. */
export function askCldr(expression: string): Claim[] {
  let [value, offset] = [1, 0];
  const powers: [string, number][] = [];
  for (const [, operator, id] of ` * ${expression}`.matchAll(/ ([*/]) (\S+)/g)) {
    const sign = operator === '*' ? 1 : -1;
    const { _factor = '1', _offset = '0', _baseUnit = '' } = /^\d/.test(id) ? { _factor: id } : cldr.convertUnits[id];
    value *= cldrNumber(_factor) ** sign;
    offset = cldrNumber(_offset);
    let [side, power] = [sign, 1];
    for (const word of _baseUnit.split('-').filter(Boolean)) {
      if (word === 'per') side = -sign;
      else if (word in CLDR_POWERS) power = CLDR_POWERS[word];
      else {
        powers.push([CLDR_BASES[word] ?? word, side * power]);
        if (word === 'item') value /= cldrNumber('item_per_mole') ** (side * power);
        power = 1;
      }
    }
  }
  return (offset ? [3, 40] : [1]).map((reading) => ({
    reading,
    value: reading * value + offset,
    unit: product(powers),
  }));
}

const unitsnet = require('unitsnet-js');

export interface Abbreviation {
  /** `Quantity.Unit`. */
  name: string;
  text: string;
  claims: Claim[];
}

export const UNITSNET_QUANTITIES: string[] = Object.keys(unitsnet).filter((name) => unitsnet[`${name}Units`]);

export function unitsnetUnits(quantity: string): Abbreviation[] {
  const Quantity = unitsnet[quantity];
  // A quantity made without a unit is in its base unit.
  const base = new Quantity(1).toString().slice(2);
  return Object.values(unitsnet[`${quantity}Units`]).map((unit) => ({
    name: `${quantity}.${unit}`,
    text: new Quantity(1).getUnitAbbreviation(unit),
    claims: [3, 40].map((reading) => ({
      reading,
      value: new Quantity(reading, unit).BaseValue,
      unit: base || 'unity',
    })),
  }));
}

export function askUnitsnet(name: string): Claim[] {
  return unitsnetUnits(name.split('.')[0]).find((unit) => unit.name === name).claims;
}

export function askMathjs(name: string): Claim[] {
  const si = require('mathjs').unit(1, name).toSI();
  return [{ reading: 1, value: si.toNumber(), unit: si.formatUnits() }];
}
