import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Problems } from '../../generator/diagnostics/problems.js';
import { searchIn } from '../../generator/page/browser/rank.js';
import { markup } from '../../generator/page/markup.js';
import { page } from '../../generator/page/page.js';
import { lanesFor, scalesOf } from '../../generator/page/scale.js';
import { inlineScript } from '../../generator/page/script.js';
import { section } from '../../generator/page/section.js';
import { builtInCatalogue, loadCatalogue } from '../../generator/pipeline/load.js';
import type { Catalogue } from '../../generator/resolve/catalogue.js';
import { codesByUnit } from '../../generator/resolve/codes/by-unit.js';
import { AWKWARD, AWKWARD_UNITS } from '../support/awkward-units.js';
import { PAPER } from '../support/definitions.js';
import { makeFolder } from '../support/project.js';

const catalogueOf = (yaml: string) =>
  loadCatalogue([join(makeFolder({ 'a.yaml': yaml }), 'a.yaml')], [], new Problems());
const paperWith = (units: string) => catalogueOf(PAPER + units).dimensions.get('paper');
const sectionOf = (catalogue: Catalogue, name: string) =>
  section(catalogue.dimensions.get(name), codesByUnit(catalogue)).source;
const rowOf = (html: string, id: string) => new RegExp(`<tr id="${id}".*?</tr>`).exec(html)[0];
const textOf = (html: string) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replace(/ +/g, ' ')
    .trim();

describe('the reference', () => {
  test("a row has the unit's link, definition, source, spellings and codes", () => {
    const source = sectionOf(
      catalogueOf(`${PAPER}  REAM:
    symbol: rm
    equals: 500 SHEET
    exact: false
    description: One packet.
    source: The mill
    aliases: [rms]
    informal: [pack]
    ambiguous: [r]
    codes: { shop: RM, erp: [P1, P2] }`),
      'paper',
    );
    const row = rowOf(source, 'REAM');
    expect(row).toContain('href="#REAM"');
    expect(textOf(row)).toBe(
      'ream REAM rm 500 sh not exact One packet. Source: The mill reams rms informal pack ambiguous r erp P1 P2 shop RM',
    );
  });

  test('a prefixed unit has its power raised, and the codes that the grammars compose', () => {
    const row = rowOf(sectionOf(builtInCatalogue(), 'temperature'), 'NANOKELVIN');
    expect(row).toContain('10<sup><span class="caret">^</span>−9</sup> K');
    expect(textOf(row)).toContain('cldr nanokelvin ucum nK');
  });

  test('a lone unit has no picture, and no column for what it lacks', () => {
    expect(section(paperWith(''), new Map()).source).not.toMatch(/<figure|Codes/);
  });

  test('a template escapes text once, and leaves markup alone', () => {
    expect(markup`<p title="${`"'`}">${['<&', markup`<b>${0}</b>`, false, '\u202e']}</p>`.source).toBe(
      '<p title="&#34;&#39;">&#60;&#38;<b>0</b>\\u202e</p>',
    );
  });

  test("users' text opens and closes nothing, and the page refers to nothing outside itself", () => {
    const html = page(catalogueOf(AWKWARD_UNITS), AWKWARD);
    expect(html.match(/<\/?script|<!--/gi)).toEqual(['<!--', '<script', '</script']);
    const [body] = html.split('<script>');
    expect(body).not.toMatch(/<img|\u202e|url\(|@import/);
    const ids = Array.from(body.matchAll(/ id="(.*?)"/g), ([, id]) => `#${id}`);
    const targets = Array.from(body.matchAll(/ (?:href|src)="(.*?)"/g), ([, target]) => target);
    expect(targets.filter((target) => !ids.includes(target))).toEqual(['data:,']);
    expect(new Set(ids).size).toBe(ids.length);
  });
});

describe('the picture', () => {
  test('a place is the logarithm of a size, and a unit with no fixed size is named instead', () => {
    const paper = paperWith(`  BOX: { equals: 10000 SHEET }
  SLIP: { factor: 10 }
  PAD: { equals: 50 SHEET }
  THINNESS: { factor: 1, reciprocal: true }`);
    const [{ marks, ticks }] = scalesOf(paper.units);
    expect(ticks.map(({ power }) => power)).toEqual([-1, 0, 1, 2, 3, 4]);
    // log₁₀ 50 is 1.69897.
    expect(marks.map(({ unit, at }) => [unit.id, Number(at.toFixed(4))])).toEqual([
      ['SLIP', 0],
      ['SHEET', 0.2],
      ['PAD', 0.5398],
      ['BOX', 1],
    ]);
    expect(section(paper, new Map()).source).toContain('not drawn: thinness.');
  });

  test('the largest and smallest sizes fit on one axis', () => {
    const [{ marks, ticks }] = scalesOf(paperWith('  A: { factor: 1e300 }\n  B: { factor: 1e-300 }').units);
    expect(marks.map(({ at }) => at)).toEqual([0, 0.5, 1]);
    expect(ticks.map(({ power }) => power)).toEqual([-240, -120, 0, 120, 240]);
  });

  test('many units are shared among axes, each once and in order', () => {
    const { units } = builtInCatalogue().dimensions.get('length');
    const scales = scalesOf(units);
    const ids = scales.flatMap(({ marks }) => marks.map(({ unit }) => unit.id));
    const familiar = ['NANOMETER', 'INCH', 'METER', 'MILE', 'PARSEC'];
    expect(scales.length).toBeGreaterThan(1);
    expect(ids.toSorted()).toEqual(units.map(({ id }) => id).toSorted());
    expect(ids.filter((id) => familiar.includes(id))).toEqual(familiar);
  });

  test('labels that would touch go to higher lanes, and a crowd loses labels instead of growing', () => {
    const at = (...places: number[]) => places.map((place) => ({ text: 'ab', at: place }));
    expect(lanesFor(at(0, 0.01, 0.02, 0.5), 500)).toEqual([0, 1, 2, 0]);
    expect(lanesFor(at(...Array(100).fill(0)), 500).at(-1)).toBeUndefined();
  });
});

describe('the script', () => {
  const script = (files: Record<string, string>) => inlineScript(new Map(Object.entries(files)), 'app/main.ts');

  test('runs each file once, keeps its strings, and leaves out what is not reached', () => {
    const text = `\\${AWKWARD} require('./x.js')`;
    const code = script({
      'app/main.ts': `import type { T } from './types.js'; import { text } from '../index.js'; import '../lib/a.js'; said.push(text);`,
      'index.ts': `export * from './lib/a.js';`,
      'lib/a.ts': `export const text: string = ${JSON.stringify(text)}; said.push('a');`,
      'lib/unused.ts': `said.push('unused');`,
    });
    const said = [];
    runInNewContext(code, { said });
    expect(said).toEqual(['a', text]);
    expect(code).not.toMatch(/unused|<\/?script|<!--/);
  });

  test('names a missing file', () => {
    expect(() => script({ 'app/main.ts': `import './gone.js';` })).toThrow('app/gone.ts');
  });
});

describe('the search', () => {
  const entry = (name: string, symbol: string, place: string, words: string[] = [], notes = '') => ({
    id: name,
    name,
    symbol,
    place,
    words,
    notes,
  });
  const search = searchIn([
    entry('megaliter', 'ML', 'Volume'),
    entry('milliliter', 'mL', 'Volume', ['cc']),
    entry('galileo', 'Gal', 'Acceleration'),
    entry('gallon', 'gal', 'Volume', ['[gal_us]'], 'The wine measure.'),
    entry('square micrometer', 'µm²', 'Area'),
    entry('ångström', 'Å', 'Length'),
  ]);

  test.each([
    ['gal', ['gallon', 'galileo', 'megaliter']],
    ['Gal', ['galileo', 'gallon', 'megaliter']],
    ['mL', ['milliliter', 'megaliter']],
    ['[gal_us]', ['gallon']],
    ['um^2', ['square micrometer']],
    ['angstrom', ['ångström']],
    ['millilitre', ['milliliter']],
    [' volume  wine ', ['gallon']],
    ['.*', []],
    [' ', []],
  ])('%j finds %j', (query, names) => {
    expect(search(query).map(({ name }) => name)).toEqual(names);
  });
});
