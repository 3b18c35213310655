import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateFrom, PAPER } from '../support/definitions.js';

/** PAPER, with the unit REAM from line 6 on. */
const ream = (...lines: string[]) => `${PAPER}  REAM:\n${lines.map((line) => `    ${line}\n`).join('')}`;
/** A unit added to a built-in dimension, with its keys from line 4 on. */
const extend = (dimension: string, ...lines: string[]) =>
  `extend: ${dimension}\nunits:\n  MINE:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const usage = (...lines: string[]) =>
  `extend: length\nusages:\n  mine:\n${lines.map((line) => `    ${line}\n`).join('')}`;

// Each row has one fault: the text that must be underlined, and words that the report must hold.
test.each([
  ['an open bracket', ream('aliases: [a, b', 'equals: 500 SHEET'), 'e', 'not closed'],
  ['a usage with an unknown unit', usage('default: [FOTO]'), 'FOTO', 'did you mean FOOT?'],
  ['a usage with no default', usage('US: [FOOT]'), 'mine', 'has no default'],
  ['a region in lower case', usage('default: [METER]', 'us: [FOOT]'), 'us', 'in capitals'],
  ['UK as a region', usage('default: [METER]', 'UK: [FOOT]'), 'UK', 'is GB'],
  ['a region named twice', usage('default US: [METER]', 'CA US: [FOOT]'), 'CA US', 'two lists for US'],
  ['a region with no unit', usage('default: []'), 'default', 'no unit to write'],
  ['an entry that is a list', usage('default: [[FOOT, INCH]]'), '[FOOT, INCH]', 'write { unit:'],
  ['an entry with no unit', usage('default: [{ from: 2 }]'), '{ from: 2 }', 'has no unit'],
  ['entries from small to large', usage('default: [INCH, FOOT, MIL]'), 'FOOT', 'never chosen'],
  ['a last entry above the one before', usage('default: [INCH, FOOT]'), 'FOOT', 'never chosen'],
  ['parts from small to large', usage('default: { unit: [INCH, FOOT] }'), 'FOOT', 'large to small'],
  ['a threshold with a unit', usage('default: { unit: FOOT, from: 3 ft }'), '3 ft', 'without a unit'],
  ['a foreign spelling to write', usage('default: { unit: FOOT, as: yd }'), 'yd', 'cannot be written as'],
  [
    'a scale beside another entry',
    'extend: temperature\nusages:\n  oven:\n    default: [KELVIN, CELSIUS]\n',
    'CELSIUS',
    'only entry',
  ],
  ['a language that is no tag', ream('factor: 2', 'translations: { German: { other: Ries } }'), 'German', 'like de'],
  ['a translation with no other', ream('factor: 2', 'translations: { de: { one: Ries } }'), 'de', 'has no other'],
  ['an unknown plural form', ream('factor: 2', 'translations: { de: { plural: Ries } }'), 'plural', 'the keys here'],
  [
    'a translation that starts with a digit',
    ream('factor: 2', 'translations: { de: { other: 500 Blatt } }'),
    '500 Blatt',
    'digit',
  ],
  ['an open quote', ream('symbol: "'), '"', 'close the quote'],
  ['uneven indentation', `${PAPER}  REAM:\n    symbol: rm\n   equals: 500 SHEET\n`, undefined, 'line this up'],
  ['a colon in plain text', ream('description: a: b', 'factor: 2'), 'a', 'put quotes around'],
  ['a tab as indentation', `${PAPER}\tREAM:\n`, '\t', 'a tab is used as indentation'],
  ['a no-break space as indentation', `${PAPER}\u00a0\u00a0REAM:\n`, '\u00a0', 'no-break'],
  ['a no-break space after a colon', PAPER.replace(': ', ':\u00a0'), undefined, 'no-break'],
  ['a Markdown fence', `\`\`\`yaml\n${PAPER}\`\`\`\n`, undefined, 'remove the Markdown fence'],
  ['a symbol that YAML reserves', ream('symbol: %', 'factor: 2'), '%', 'put quotes around'],
  ['a symbol that is a comment', ream('symbol: #', 'factor: 2'), 'symbol', 'in quotes'],
  ['a tag', ream('symbol: !rm x', 'factor: 2'), 'x', 'as a tag'],
  ['an unknown standard tag', ream('symbol: !!unit x', 'factor: 2'), 'x', 'reads !!unit as a tag'],
  ['an unknown tag on a list', ream('aliases: !!words [x]', 'factor: 2'), '[x]', 'reads !!words as a tag'],
  ['an alias without an anchor', ream('symbol: *rm', 'factor: 2'), '*rm', 'no anchor'],
  ['a merge of text', ream('<<: text'), 'text', 'merges only mappings'],
  ['a key that is a list', ream('[a]: b'), '[a]', 'a key must be text'],
  ['an empty key', `${PAPER}  '':\n`, "''", 'this key is empty'],
  ['a document that is a list', '- paper\n', undefined, 'must hold keys and values'],
  ['an unknown key', ream('simbol: rm', 'factor: 2'), 'simbol', 'did you mean symbol?'],
  ['a unit outside units', `${PAPER}REAM:\n  factor: 2\n`, 'REAM', 'line it up'],
  ['a repeated key', ream('factor: 2', 'factor: 3'), 'factor', 'a.yaml:7:5 note'],
  ['a key repeated in another case', ream('factor: 2', 'Factor: 3'), 'Factor', 'used twice'],
  ['a list for text', ream('symbol: [rm]', 'factor: 2'), '[rm]', 'must be text'],
  ['a list without brackets', ream('aliases: rm, rms', 'factor: 2'), 'rm, rms', 'write [rm, rms]'],
  ['a list without brackets or spaces', ream('names: inch,inches', 'factor: 2'), 'inch,inches', 'write [inch, inches]'],
  ['three names', ream('names: [a, b, c]', 'factor: 2'), '[a, b, c]', 'at most 2'],
  ['a flag that is no flag', ream('exact: maybe', 'factor: 2'), 'maybe', 'true or false'],
  ['a spelling of two lines', ream('symbol: "a\\nb"', 'factor: 2'), '"a\\nb"', 'one line'],
  ['no dimension', 'standard: SHEET\nunits:\n  SHEET:\n', undefined, 'names no dimension'],
  ['a bad dimension name', PAPER.replace('paper', '../Paper'), '../Paper', 'kebab-case'],
  ['a dimension declared twice', `${PAPER}---\ndimension: paper\nstandard: A\nunits: { A: }`, 'paper', 'extend: paper'],
  ['an unknown dimension', extend('lenght', 'factor: 2'), 'lenght', 'did you mean length?'],
  ['a standard beside extend', 'extend: length\nstandard: METER\n', 'METER', 'keeps its name and its standard'],
  ['no standard', PAPER.replace('standard: SHEET\n', ''), 'paper', 'add `standard: SHEET`'],
  ['an unknown standard', PAPER.replace('standard: SHEET', 'standard: SHET'), 'SHET', 'did you mean SHEET?'],
  ['a standard with a factor', `${PAPER}    factor: 2\n`, '2', 'cannot have factor'],
  ['a standard with an offset', `${PAPER}    offset: 5\n`, '5', 'cannot have offset'],
  ['both factor and equals', ream('factor: 1/500', 'equals: 500 SHEET'), '500 SHEET', 'both'],
  ['neither factor nor equals', ream('symbol: rm'), 'REAM', 'neither'],
  ['two kinds of scale', ream('factor: 2', 'offset: 1', 'reciprocal: true'), 'true', 'only one of'],
  ['a misspelt reference', extend('volume', 'equals: 15.5 GALON'), 'GALON', 'did you mean GALLON?'],
  ['a symbol as a reference', extend('length', 'equals: 3 ft'), 'ft', 'did you mean FOOT?'],
  ['an unknown reference', ream('equals: 2 XYZZY_PLUGH'), 'XYZZY_PLUGH', 'unknown unit'],
  [
    'a cycle',
    `${ream('equals: 2 BALE')}  BALE: { equals: 2 BOX }\n  BOX: { equals: 3 REAM }\n`,
    'REAM',
    'REAM → BALE → BOX → REAM',
  ],
  ['a unit that names itself', ream('equals: 2 REAM'), 'REAM', 'REAM → REAM'],
  ['a wrong dimension', extend('speed', 'equals: METER / SECOND^2'), 'METER / SECOND^2', 'wrong dimension'],
  ['a size without a unit', ream('equals: 500'), '500', 'name a unit: 500 SHEET'],
  ['a size upside down', extend('speed', 'equals: MINUTE / MILE'), 'MINUTE / MILE', 'reciprocal: true'],
  ['a unit in a factor', ream('factor: 500 SHEET'), '500 SHEET', 'use equals'],
  ['a size that drops an offset', extend('temperature', 'equals: CELSIUS'), 'CELSIUS', 'not its zero'],
  ['a level in an expression', extend('power', 'equals: 2 DECIBEL_MILLIWATT'), 'DECIBEL_MILLIWATT', 'logarithmic'],
  ['a zero factor', ream('factor: 0'), '0', 'zero'],
  ['a negative factor', ream('factor: -2'), '-2', 'negative'],
  ['a negative size', ream('equals: -2 SHEET'), '-2 SHEET', 'negative'],
  ['a division by zero', ream('factor: 1/0'), '0', 'division by zero'],
  ['a factor too large', ream('factor: 1e350'), '1e350', 'too large'],
  ['a factor too small', ream('factor: 1e-350'), '1e-350', 'too small'],
  ['a decimal comma', ream('factor: 2,54'), ',', 'comma'],
  ['a decimal comma between braces', `${PAPER}  REAM: { factor: 2,54 }\n`, ',', 'comma'],
  ['a space as grouping', ream('equals: 1 000 SHEET'), '1 0', 'side by side'],
  ['a sum', ream('equals: 480 SHEET + 20 SHEET'), '+', 'not expected'],
  ['a fractional exponent', ream('factor: 2^0.5'), '^', 'whole number'],
  ['an open bracket in an expression', ream('factor: 1/(2'), '(', 'never closed'],
  ['an unfinished expression', ream('factor: 1/'), '/', 'missing'],
  ['a log without a multiplier', ream('factor: 1', 'log: { base: 10 }'), 'log', 'needs a base and a multiplier'],
  ['a log to base 1', ream('factor: 2', 'log: { base: 1, multiplier: 10 }'), '1', 'above 1'],
  ['a zero multiplier', ream('factor: 2', 'log: { base: 2, multiplier: 0 }'), '0', 'cannot be zero'],
  ['an unknown prefix', ream('factor: 2', 'prefixes: [killo]'), 'killo', 'did you mean kilo?'],
  ['a prefix on a power', ream('symbol: x²', 'factor: 2', 'prefixes: [kilo]'), 'kilo', 'raised to its power'],
  ['a prefix on a reciprocal', ream('factor: 2', 'reciprocal: true', 'prefixes: [kilo]'), 'kilo', 'no prefixes'],
  ['an id that starts with a digit', `${PAPER}  100KM: { factor: 2 }\n`, '100KM', 'UPPER_SNAKE_CASE'],
  ['an id that is a keyword', `${PAPER}  throw: { factor: 2 }\n`, 'throw', 'UPPER_SNAKE_CASE'],
  ['an id used twice', `${ream('factor: 2')}  REAM: { factor: 3 }\n`, 'REAM', 'a.yaml:6:3 note'],
  [
    'an id that a prefix makes',
    `${PAPER}    prefixes: [kilo]\n  KILOSHEET: { factor: 2 }\n`,
    'KILOSHEET',
    'a.yaml:6:16 note',
  ],
  ['a symbol used twice', ream('symbol: sh', 'factor: 2'), 'sh', 'a.yaml:5:13 note'],
  ['a name used twice, in another case', ream('names: [Sheet, leaves]', 'factor: 2'), 'Sheet', 'both SHEET and REAM'],
  [
    'both mu signs',
    `${PAPER}  A: { symbol: \u00b5x, factor: 2 }\n  B: { symbol: \u03bcx, factor: 3 }\n`,
    '\u03bcx',
    'both A and B',
  ],
  ['an informal spelling used twice', `${PAPER}    informal: x\n  A: { informal: x, factor: 2 }\n`, 'x', 'SHEET and A'],
  ['an ambiguous spelling of two lines', ream('factor: 2', 'ambiguous: "a\\nb"'), '"a\\nb"', 'one line'],
  ['an unknown subunit', ream('factor: 1/500', 'subunit: SHET'), 'SHET', 'did you mean SHEET?'],
  ['a subunit of another dimension', ream('factor: 1/500', 'subunit: INCH'), 'INCH', 'not a unit of paper'],
  ['a subunit that is larger', ream('factor: 2', 'subunit: SHEET'), 'SHEET', 'smaller than its unit'],
  ['a subunit of itself', ream('factor: 2', 'subunit: REAM'), 'REAM', 'smaller than its unit'],
  ['a subunit of an offset unit', ream('factor: 1/2', 'offset: 1', 'subunit: SHEET'), 'SHEET', 'neither is offset'],
  ['a bad system name', ream('factor: 2', 'systems: [US]'), 'US', 'kebab-case'],
  ['a bad designator', ream('factor: 2', 'iso8601: H'), 'H', 'TH, TM or TS'],
  ['a designator used twice', `${PAPER}    iso8601: D\n  A: { iso8601: D, factor: 2 }\n`, 'D', 'both SHEET and A'],
  ['a bad code system', ream('factor: 2', 'codes: { my-erp: R }'), 'my-erp', 'camelCase'],
  ['codes without a system', ream('factor: 2', 'codes: RM'), 'RM', 'keys and values'],
  ['an amendment of a stranger', 'extend: volume\namend:\n  LITRE: { aliases: x }\n', 'LITRE', 'did you mean LITER?'],
  ['an amendment of a size', 'extend: volume\namend:\n  LITER: { factor: 2 }\n', 'factor', 'unknown key'],
  [
    'an amendment that takes a spelling in use',
    `${ream('factor: 2')}amend:\n  REAM: { aliases: sh }\n`,
    'sh',
    'both SHEET and REAM',
  ],
  ['a kind without a family', `${PAPER}kind: absorbed\n`, 'absorbed', 'keys and values'],
  ['a bad kind', `${PAPER}kind: { dose: Absorbed }\n`, 'Absorbed', 'kebab-case'],
  ['a second kind of one family', 'extend: absorbed-dose\nkind: { dose: mine }\n', 'mine', 'already'],
  ['an unknown trait', `${PAPER}traits: [ponts]\n`, 'ponts', 'did you mean points?'],
  ['a stranger in best', `${PAPER}best:\n  trade: [SHEAT]\n`, 'SHEAT', 'did you mean SHEET?'],
  [
    'an offset unit in best',
    `${ream('factor: 2', 'offset: 1')}best:\n  trade: [SHEET, REAM]\n`,
    'REAM',
    'the only one',
  ],
])('%s', async (_, yaml, underlined, words) => {
  const { ok, diagnostics, report, out } = await generateFrom(yaml);
  expect(report).toContain(words);
  expect(diagnostics).toHaveLength(1);
  const { line, column, length } = diagnostics[0].location;
  if (underlined) expect(yaml.split('\n')[line - 1].slice(column - 1, column - 1 + length)).toBe(underlined);
  expect([ok, existsSync(out)]).toEqual([false, false]);
  expect(report).toMatchSnapshot();
});

test('an error shows its place, the line and the likely fix', async () => {
  const yaml = 'extend: volume\n\nunits:\n  KEG:\n    symbol: keg\n    names: [keg, kegs]\n    equals: 15.5 GALON\n';
  expect((await generateFrom({ 'brewing.yaml': yaml })).report).toBe(
    [
      'units/brewing.yaml:7:18 error: unknown unit GALON',
      '  7 |     equals: 15.5 GALON',
      '    |                  ^^^^^ did you mean GALLON?',
    ].join('\n'),
  );
});

test('one run reports every fault of every file, and nothing that only follows from one', async () => {
  const { diagnostics, report } = await generateFrom({
    'a.yaml': `${ream('factor: 0')}  BALE: { equals: 10 REAM }\n  BOX: { colour: red, factor: 2 }\n  BAG: { equals: 2 SHET }\n`,
    'b.yaml': 'dimension: ink\nstandard: DOT\nunits:\n  DOT: [\n',
    'c.yaml': 'dimension: cover\nstandard: COAT\nunits:\n  COAT: { equals: DOT / SHEET }\n  SHEET: { factor: 2 }\n',
  });
  expect(diagnostics.map(({ location }) => `${location.file.at(-6)}:${location.line}`)).toEqual([
    'a:7',
    'a:9',
    'a:10',
    'b:4',
    'c:5',
  ]);
  expect(report).toMatchSnapshot();
});

test.each([
  [{ include: ['lenght'] }, 'did you mean length?'],
  [{ include: 'length' }, 'include must be an array'],
  [{ paths: ['no such folder'] }, 'cannot read no such folder: no such file or directory'],
  [{ paths: [] }, 'no definitions found'],
  [{ paths: 'units' }, 'paths must be an array'],
  [{ out: '' }, 'out must name a folder'],
  [{ format: 'umd' }, 'format must be one of ts, js, cjs'],
  [{ format: 'js', importExtension: 'ts' }, 'cannot import .ts files'],
  [{ outDir: 'x' }, 'unknown option outDir'],
])('generate(%j) returns a diagnostic', async (options, words) => {
  const { ok, report } = await generateFrom(PAPER, options);
  expect(ok).toBe(false);
  expect(report).toContain(words);
});

test("a file's control characters do not reach the terminal", async () => {
  const { report } = await generateFrom(ream('factor: 2', '"\\e[2J": x', 'size: \u202ex'));
  expect(report).toContain('unknown key \\u001b[2J');
  expect(report).toContain('size: �x');
});
