import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reason } from '../diagnostics/reason.js';
import { DEFAULT_PATH } from '../options.js';
import { BAD_INPUT, DONE } from './status.js';

const EXAMPLE = `# yaml-language-server: $schema=../node_modules/unitsmith/dist/schema.json

# Add units to a built-in dimension. That brings the whole dimension into your module.
extend: volume
units:
  KEG:                       # the id and class name, in UPPER_SNAKE_CASE
    symbol: keg
    equals: 15.5 GALLON      # its size, through your own units or any built-in one
---
# yaml-language-server: $schema=../node_modules/unitsmith/dist/schema.json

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
`;

export function init(): number {
  const path = join(DEFAULT_PATH, 'example.yaml');
  try {
    mkdirSync(DEFAULT_PATH, { recursive: true });
    writeFileSync(path, EXAMPLE, { flag: 'wx' });
  } catch (error) {
    console.error(`error: cannot create ${path}: ${reason(error)}`);
    return BAD_INPUT;
  }
  console.log(`Wrote ${path}. Edit it, then run \`unitsmith generate\`.`);
  return DONE;
}
