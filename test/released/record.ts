// Records a release: `tsx test/released/record.ts <its built checkout> <folder>`. See docs/code-map.md.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { exportedNames } from '../support/compiler.js';
import { makeFolder, output, readFiles, removeFolders } from '../support/project.js';
import { flagsIn, formalSpellings, membersOf, writingOf } from './observe.js';

const [checkout, folder] = process.argv.slice(2).map((path) => resolve(path));
const library = await import(`${pathToFileURL(join(checkout, 'dist/generated/index.js'))}`);
const project = join(import.meta.dirname, 'format-1');
const unitsmith = (...args) => output(project, process.execPath, join(checkout, 'dist/generator/cli/main.js'), ...args);

const inline = (value) =>
  stringify([value], { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 }).slice(1, -2);
const lines = (entries, indent = '') =>
  entries.map(([key, value]) => `${indent}${inline(key)}: ${inline(value)}\n`).join('');
const sections = (names, entriesOf) =>
  names
    .map((name) => [name, entriesOf(name)])
    .flatMap(([name, entries]) => (entries.length ? `${name}:\n${lines(entries, '  ')}` : []))
    .join('');
const byUnit = (describe) =>
  sections(library.dimensions, (name) => library.unitsOf(name).map((unit) => [unit.id, describe(unit)]));
const write = (name, comment, text) => writeFileSync(join(folder, `${name}.yaml`), `# ${comment}\n${text}`);

write(
  'classes',
  'The members of each class, in the order of unitsOf. The first of a dimension is its standard.',
  byUnit(membersOf),
);
write(
  'writing',
  'What format and best give by default, for the values in observe.ts.',
  byUnit((unit) => writingOf(library, unit)),
);

const all = library.dimensions.flatMap((name) => library.unitsOf(name));
const shared = all.flatMap((unit) => formalSpellings(unit.id, unit).filter((text) => library.findUnit(text) !== unit));
write(
  'shared-spellings',
  'Alone, a spelling in classes.yaml means its unit, except these. Null is an error.',
  lines([...new Set(shared)].map((text) => [text, library.findUnit(text)?.id ?? null])),
);

write(
  'other-case',
  'Symbols in capitals or in small letters, and what each means where its dimension is given.',
  sections(library.dimensions, (name) => {
    const symbols = library.unitsOf(name).flatMap(({ symbol, otherSymbols = [] }) => [symbol, ...otherSymbols]);
    const cased = symbols.flatMap((text) => [
      text.toLowerCase(),
      text.replace(/[a-z]/g, (small) => small.toUpperCase()),
    ]);
    const texts = [...new Set(cased)].filter((text) => !symbols.includes(text));
    return library
      .unitsOf(name)
      .map((unit) => [
        unit.id,
        texts.filter((text) => library.findUnit(text, name) === unit && library.findUnit(text) !== unit),
      ])
      .filter(([, found]) => found.length);
  }),
);

const entryPoints = { unitsmith: 'dist/generated/index.d.ts', 'unitsmith/generator': 'dist/generator/index.d.ts' };
write(
  'exports',
  'The values and types of each entry point, beside the classes.',
  lines(
    Object.entries(entryPoints).map(([name, path]) => [
      name,
      exportedNames(join(checkout, path)).filter((id) => /[a-z]/.test(id)),
    ]),
  ),
);

write(
  'flags',
  'The flags of each command. <> marks one that takes a value.',
  lines(['init', 'generate', 'convert', 'list'].map((command) => [command, flagsIn(unitsmith(command, '--help'))])),
);

write(
  'output',
  'The first line of each file written for format-1/, which is all that a later run goes by.',
  sections(['ts', 'js'], (format) => {
    const out = makeFolder();
    unitsmith('generate', '--out', out, '--format', format);
    return Object.entries(readFiles(out))
      .map(([path, text]) => [path, text.split('\n')[0]])
      .sort();
  }),
);
removeFolders();
