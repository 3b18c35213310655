import { CUBIC_METER, convert, converter, format, KEG, PINT, parse } from './units/index.js';

console.log(
  JSON.stringify([
    converter(KEG, PINT)(1),
    KEG.standard === CUBIC_METER && CUBIC_METER.standard === CUBIC_METER,
    convert(2, 'keg/h', 'gal/d'),
    parse('1½ kegs', 'gal'),
    format(31, 'gal', { to: KEG, style: 'name' }),
  ]),
);
