import { createRequire } from 'node:module';
import { convert as convert8 } from 'convert';
import { convert } from 'unitsmith';
import { add, div, mul, q, sub } from '../support/oracle.js';

const require = createRequire(import.meta.url);
const convertUnits = require('convert-units');
const unitsnet = require('unitsnet-js');
export const Qty = require('js-quantities');
export const mathjs = require('mathjs');

// Everyday units that all six libraries have: the size in the SI unit, then each library's name for it.
const KINDS = {
  Length: [
    ['0.001', 'mm', 'mm', 'mm', 'mm', 'Millimeter'],
    ['0.01', 'cm', 'cm', 'cm', 'cm', 'Centimeter'],
    ['1', 'm', 'm', 'm', 'm', 'Meter'],
    ['1000', 'km', 'km', 'km', 'km', 'Kilometer'],
    ['0.0254', 'in', 'in', 'in', 'in', 'Inch'],
    ['0.3048', 'ft', 'ft', 'ft', 'ft', 'Foot'],
    ['0.9144', 'yd', 'yd', 'yd', 'yd', 'Yard'],
    ['1609.344', 'mi', 'mi', 'mi', 'mi', 'Mile'],
  ],
  Mass: [
    ['0.001', 'g', 'g', 'g', 'g', 'Gram'],
    ['1', 'kg', 'kg', 'kg', 'kg', 'Kilogram'],
    ['0.45359237', 'lb', 'lb', 'lb', 'lb', 'Pound'],
    ['0.028349523125', 'oz', 'oz', 'oz', 'oz', 'Ounce'],
  ],
  Duration: [
    ['0.001', 'ms', 'ms', 'ms', 'ms', 'Millisecond'],
    ['1', 's', 's', 's', 's', 'Second'],
    ['60', 'min', 'min', 'min', 'minute', 'Minute'],
    ['3600', 'h', 'h', 'h', 'h', 'Hour'],
    ['86400', 'd', 'd', 'day', 'day', 'Day'],
  ],
  Volume: [
    ['0.001', 'mL', 'ml', 'ml', 'ml', 'Milliliter'],
    ['1', 'L', 'l', 'l', 'l', 'Liter'],
    ['3.785411784', 'gal', 'gal', 'gal', 'gal', 'UsGallon'],
  ],
  Temperature: [
    ['1', 'K', 'K', 'tempK', 'K', 'Kelvin'],
    ['1', 'C', 'C', 'tempC', 'degC', 'DegreeCelsius', '273.15'],
    ['5/9', 'F', 'F', 'tempF', 'degF', 'DegreeFahrenheit', '459.67'],
  ],
};

export const PAIRS = Object.entries(KINDS).flatMap(([kind, units]) =>
  units.flatMap((from) =>
    units
      .filter((to) => to !== from)
      .map((to) => ({
        kind,
        from,
        to,
        truth: (x) => sub(div(mul(add(x, q(from[6] ?? '0')), q(from[0])), q(to[0])), q(to[6] ?? '0')),
      })),
  ),
);

interface Library {
  /** Which of a unit's names it takes. */
  column: number;
  call(x: number, from: string, to: string, kind: string): number;
  /** The least program that converts by name. Ours is in size.ts. */
  program?: string;
}

export const LIBRARIES: Record<string, Library> = {
  unitsmith: {
    column: 1,
    call: (x, from, to) => convert(x, from, to),
  },
  convert: {
    column: 1,
    call: (x, from, to) => convert8(x, from).to(to),
    program: "import { convert } from 'convert'; console.log(convert(4, 'ft').to('m'));",
  },
  'convert-units': {
    column: 2,
    call: (x, from, to) => convertUnits(x).from(from).to(to),
    program: "import convert from 'convert-units'; console.log(convert(4).from('ft').to('m'));",
  },
  'js-quantities': {
    column: 3,
    call: (x, from, to) => Qty(x, from).to(to).scalar,
    program: "import Qty from 'js-quantities'; console.log(Qty(4, 'ft').to('m').scalar);",
  },
  mathjs: {
    column: 4,
    call: (x, from, to) => mathjs.unit(x, from).toNumber(to),
    program: "import { unit } from 'mathjs'; console.log(unit(4, 'ft').toNumber('m'));",
  },
  'unitsnet-js': {
    column: 5,
    call: (x, from, to, kind) => new unitsnet[kind](x, from).convert(to),
    program: "import { Length } from 'unitsnet-js'; console.log(Length.FromFeet(4).Meters);",
  },
};
