// What `npm start` shows: a few conversions, made by importing the generated module.
import { convert, converter, FOOT, format, INCH, METER, parse } from '../../generated/index.js';

const examples = {
  'METER.convert(INCH.value(159.625))': METER.convert(INCH.value(159.625)),
  "convert(1, 'ft', 'in')": convert(1, 'ft', 'in'),
  "convert(98.6, '°F', '°C')": convert(98.6, '°F', '°C'),
  "convert(1, 'lb/ft³', 'kg/m^3')": convert(1, 'lb/ft³', 'kg/m^3'),
  '[1, 4].map(converter(FOOT, METER))': [1, 4].map(converter(FOOT, METER)),
  "parse('5 ft 3 in', 'cm')": parse('5 ft 3 in', 'cm'),
  "format(5500, 'm', { to: 'best' })": format(5500, 'm', { to: 'best' }),
};

for (const [call, result] of Object.entries(examples)) console.log(call.padEnd(37), result);
