// Records what a release added: `tsx test/released/record.ts <its built checkout> <its commit>`. See docs/code-map.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { exportedNames, optionNames } from '../support/compiler.js';
import { makeFolder, output, readFiles, removeFolders } from '../support/project.js';
import { choicesOf, flagsIn, formalSpellings, keysIn, membersOf, wordsOf, writingOf } from './observe.js';
import { additions, folderOf, RELEASES, recorded } from './releases.js';

const [checkout, release] = process.argv.slice(2);
const earlier = RELEASES.slice(0, RELEASES.indexOf(release));
const built = (path) => resolve(checkout, 'dist', path);
const load = (path) => import(`${pathToFileURL(built(path))}`);
const unitsmith = (...args) => output(folderOf(release), process.execPath, built('generator/cli/main.js'), ...args);
const keyed = (keys, valueFor) => Object.fromEntries(keys.map((key) => [key, valueFor(key)]));

const library = await load('generated/index.js');
const allUnits = library.dimensions.flatMap((name) => library.unitsOf(name));
const byUnit = (describe) =>
  keyed(library.dimensions, (name) =>
    Object.fromEntries(library.unitsOf(name).map((unit) => [unit.id, describe(unit)])),
  );

/** Writes the facts that no earlier release has. From `depth` levels down, a value stands on one line. */
function write(name, comment, depth, facts) {
  const inline = (value) =>
    stringify([value], { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 }).slice(1, -2);
  const lines = (mapping, level) =>
    Object.entries(mapping).map(([key, value]) => {
      const start = `${'  '.repeat(level - 1)}${inline(key)}:`;
      if (level === depth) return `${start} ${inline(value)}\n`;
      return Object.keys(value).length ? `${start}\n${lines(value, level + 1).join('')}` : '';
    });
  // The output folder of each release is a case of its own.
  const added = name === 'output' ? facts : additions(facts, recorded(name, earlier));
  if (added) writeFileSync(join(folderOf(release), `${name}.yaml`), `# ${comment}\n${lines(added, 1).join('')}`);
}

write('classes', 'The members of each class.', 2, byUnit(membersOf));

write(
  'order',
  'The order of unitsOf. The first of a dimension is its standard.',
  1,
  keyed(library.dimensions, (name) =>
    library
      .unitsOf(name)
      .map(({ id }) => id)
      .join(' '),
  ),
);

write(
  'writing',
  'What format and best give by default, for the values in observe.ts.',
  2,
  byUnit((unit) => writingOf(library, unit)),
);

write(
  'shared-spellings',
  'Alone, a spelling in classes.yaml means its unit, except these. Null is an error.',
  1,
  keyed(
    allUnits.flatMap((unit) => formalSpellings(unit.id, unit).filter((text) => library.findUnit(text) !== unit)),
    (text) => library.findUnit(text)?.id ?? null,
  ),
);

write(
  'outranked-spellings',
  "Where its dimension is given, an informal spelling means its unit, except these, which are another's formal one.",
  1,
  Object.fromEntries(
    allUnits
      .map((unit) => [unit.id, unit.informal?.filter((text) => library.findUnit(text, unit.dimension) !== unit)])
      .filter(([, texts]) => texts?.length),
  ),
);

function inOtherCase(dimension) {
  const units = library.unitsOf(dimension);
  const symbols = units.flatMap(({ symbol, otherSymbols = [] }) => [symbol, ...otherSymbols]);
  const cased = symbols.flatMap((text) => [text.toLowerCase(), text.replace(/[a-z]/g, (small) => small.toUpperCase())]);
  const texts = [...new Set(cased)].filter((text) => !symbols.includes(text));
  const meaning = (unit) =>
    texts.filter((text) => library.findUnit(text, dimension) === unit && library.findUnit(text) !== unit);
  return Object.fromEntries(units.map((unit) => [unit.id, meaning(unit)]).filter(([, found]) => found.length));
}

write(
  'other-case',
  'Symbols in capitals or in small letters, and what each means where its dimension is given.',
  2,
  keyed(library.dimensions, inOtherCase),
);

const catalogue = [...(await load('generated/api/functions.js')).registry().dimensions.values()];
write(
  'usages',
  'The units that each usage chooses, for the values and regions in observe.ts.',
  2,
  Object.fromEntries(
    catalogue.map(({ name, usages = {} }) => [
      name,
      keyed(Object.keys(usages), (usage) => choicesOf(library, name, usage)),
    ]),
  ),
);

const declarations = {
  unitsmith: 'generated/index.d.ts',
  ...Object.fromEntries(
    ['everyday', 'codes', 'generator', 'vite', 'rollup', 'webpack', 'esbuild'].map((name) => [
      `unitsmith/${name}`,
      `entries/${name}.d.ts`,
    ]),
  ),
};
write(
  'exports',
  'The values and types of each entry point, beside the classes. Each dimension has one like unitsmith/everyday.',
  1,
  keyed(Object.keys(declarations), (name) => exportedNames(built(declarations[name])).filter((id) => /[a-z]/.test(id))),
);

write('entry-points', 'The dimensions of an entry point that has several.', 1, {
  everyday: (await load('entries/everyday.js')).dimensions,
});

write(
  'options',
  'The options of the functions, the generator and the plugin.',
  2,
  keyed(['unitsmith', 'unitsmith/generator', 'unitsmith/vite'], (name) => optionNames(built(declarations[name]))),
);

const packs = {};
for (const file of readdirSync(built('entries/locales')).filter((name) => name.endsWith('.js'))) {
  const { default: pack } = await load(`entries/locales/${file}`);
  packs[pack.tag] = wordsOf(library, pack);
}
write('packs', 'What each pack writes, for the quantities in observe.ts.', 1, packs);

const systems = await load('entries/codes.js');
const { tables } = await load('generated/codes/tables.js');
write(
  'codes',
  'For each system, the code that is written for each unit, and the other codes and atoms that are read.',
  2,
  keyed(Object.keys(systems), (name) => {
    const written = Object.fromEntries(
      allUnits.map((unit) => [unit.id, systems[name].code(unit)]).filter(([, code]) => code),
    );
    const { units, atoms } = tables.find((table) => table.name === name);
    const read = new Set([...units.flatMap(([, ...codes]) => codes), ...atoms.map(([code]) => code)]);
    return { written, read: [...read].filter((code) => !Object.values(written).includes(code)) };
  }),
);

write(
  'flags',
  'The flags of each command. <> marks one that takes a value.',
  1,
  keyed(['init', 'generate', 'convert', 'list', 'docs'], (command) => flagsIn(unitsmith(command, '--help'))),
);

write('keys', 'The keys of a definition file.', 1, {
  keys: keysIn(JSON.parse(readFileSync(built('schema.json'), 'utf8'))),
});

/** A later run goes only by a file's first line. Files whose lines differ only in the path, `{}`, stand together. */
function pathsByFirstLine(format) {
  const out = makeFolder();
  unitsmith('generate', '--out', out, '--format', format, '--locales', 'de');
  const paths = {};
  for (const [path, text] of Object.entries(readFiles(out)).sort()) {
    const line = text.split('\n')[0].replace(path, '{}');
    paths[line] = [...(paths[line] ?? []), path];
  }
  return paths;
}

write(
  'output',
  'The files written for units/, by their first lines. {} stands for the path. cjs has the same files as js.',
  2,
  keyed(['ts', 'js'], pathsByFirstLine),
);
removeFolders();
