import lhc from '@lhncbc/ucum-lhc';
import { ucum } from 'unitsmith/codes';
import { esbuildSize } from '../support/bundle.js';
import { atLeast, atMost, figure, table } from './report.js';
import { race, typedValues } from './timing.js';

const COUNT = 512;

/** ucum-lhc has a table of common codes, and parses any other on each call. */
const PAIRS = {
  'codes in its table': [
    ['mg/dL', 'g/L'],
    ['10*3/uL', '10*9/L'],
    ['[lb_av]', 'kg'],
    ['Cel', '[degF]'],
    ['mm[Hg]', 'kPa'],
    ['ug/kg/min', 'mg/kg/h'],
  ],
  'other codes': [
    ['km/h', 'm/s'],
    ['kW.h', 'MJ'],
    ['mg{creat}/dL', 'g/L'],
    ['[mi_i]/h', 'km/h'],
    ['[lb_av]/[cft_i]', 'kg/m3'],
    ['dyn.s/cm5', 'Pa.s/m3'],
  ],
};

function timesFor(pairs: string[][]) {
  const values = typedValues(COUNT);
  const theirs = lhc.UcumLhcUtils.getInstance();
  const [from, to] = [0, 1].map((side) => Array.from(values, (_, i) => pairs[i % pairs.length][side]));
  return race(COUNT, {
    ours() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += ucum.convert(values[i], from[i], to[i]);
      return sum;
    },
    theirs() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) sum += theirs.convertUnitTo(from[i], values[i], to[i]).toVal ?? NaN;
      return sum;
    },
  });
}

export function measureCodes() {
  const rows = Object.entries(PAIRS).map(([name, pairs]) => {
    const { ours, theirs } = timesFor(pairs);
    const ratio = atLeast(theirs / ours, 20, '× as fast');
    return [`Time per call, for ${name}`, `${figure(theirs)} ns`, `${figure(ours)} ns`, ratio];
  });
  const ours = esbuildSize("import { ucum } from 'unitsmith/codes'; console.log(ucum.convert(1, 'g', 'kg'));");
  const theirs = esbuildSize(
    "import { UcumLhcUtils } from '@lhncbc/ucum-lhc'; console.log(UcumLhcUtils.getInstance().convertUnitTo('g', 1, 'kg'));",
  );
  const sizes = ['Bundle', `${figure(theirs / 1000)} kB`, `${figure(ours / 1000)} kB`, atMost(ours / theirs, 1, '×')];
  table('Converting UCUM codes', ['Measure', 'ucum-lhc', 'unitsmith', 'Ratio'], [...rows, sizes]);
}
