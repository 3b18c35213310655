// Measures the built package, and prints the tables of docs/performance.md. Name parts to run only those.
import { cpus } from 'node:os';
import { measureCodes } from './codes.js';
import { compareLibraries } from './convert.js';
import { measureFootprint } from './footprint.js';
import { measureFormatting } from './format.js';
import { measureGenerator } from './generate.js';
import { measureLoops } from './loops.js';
import { measureParsing } from './parse.js';
import { printTargets } from './report.js';
import { measureShapes } from './shapes.js';

const PARTS = {
  loops: measureLoops,
  convert: compareLibraries,
  parse: measureParsing,
  format: measureFormatting,
  codes: measureCodes,
  footprint: measureFootprint,
  generate: measureGenerator,
  shapes: measureShapes,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((name) => name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}`);

console.log(
  `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform}.\n`,
);
for (const name of chosen) await PARTS[name]();
printTargets();
