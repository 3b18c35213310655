import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { makeFolder, output, ROOT } from './project.js';

/** `npm pack` first builds dist/, so this one command gives the slow tests both the build and the tarball. */
export default function setUp({ provide }) {
  const folder = makeFolder();
  output(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder);
  provide('tarball', join(folder, `unitsmith-${manifest.version}.tgz`));
}
