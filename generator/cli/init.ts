import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reason } from '../diagnostics/reason.js';
import { PACKAGE_ROOT } from '../package/root.js';
import { DEFAULT_PATH } from '../pipeline/options.js';
import { foldersFrom } from '../read/folders-from.js';
import { BAD_INPUT, DONE } from './status.js';

const example = (schema: string): string => `# yaml-language-server: $schema=${schema}

# Add units to a built-in dimension. \`npx unitsmith list volume\` shows the ids of its units.
extend: volume
only: [LITER, MILLILITER, GALLON, PINT]   # without this line, your module has them all
units:
  KEG:                       # the id and class name, in UPPER_SNAKE_CASE
    symbol: keg
    equals: 15.5 GALLON      # its size, through your own units or any built-in one
checks:                      # values that you know; generate stops if one is wrong
  - 1 KEG = 58.67 LITER
---
# yaml-language-server: $schema=${schema}

# Or start a dimension of your own.
dimension: paper             # in kebab-case
description: An amount of paper.
standard: SHEET              # the unit that the others are measured against
best:                        # what best() and format() choose from
  trade: [SHEET, QUIRE, REAM]
units:
  SHEET:
    symbol: sh
  QUIRE:
    names: [quire, quires]   # singular and plural; these are also the defaults
    factor: 1/25             # how many of this unit make one standard
  REAM:
    symbol: rm
    aliases: [rms]
    equals: 20 QUIRE
checks:
  - 1 REAM = 500 SHEET
`;

export function init(): number {
  const path = join(DEFAULT_PATH, 'example.yaml');
  try {
    mkdirSync(DEFAULT_PATH, { recursive: true });
    writeFileSync(path, example(schemaLink(DEFAULT_PATH)), { flag: 'wx' });
  } catch (error) {
    console.error(`error: cannot create ${path}: ${reason(error)}`);
    return BAD_INPUT;
  }
  console.log(`Wrote ${path}. Edit it, then run \`unitsmith generate\`.`);
  return DONE;
}

/** A workspace may keep the package in any folder above. A link there outlasts the versioned path that it leads to. */
function schemaLink(folder: string): string {
  const installed = foldersFrom(folder).map((above) => join(above, 'node_modules/unitsmith'));
  const path = relative(folder, join(installed.find(existsSync) ?? PACKAGE_ROOT, 'dist/schema.json'));
  return isAbsolute(path) ? pathToFileURL(path).href : encodeURI(path.replaceAll('\\', '/'));
}
