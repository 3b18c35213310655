import type { LocalePack } from '../runtime/pack.js';
import type { Link } from './layout.js';
import { block, propertyName, quote } from './literals.js';

/** The `!` keeps it in a minified bundle. */
export const PACK_NOTICE: string = '/*! Has names from CLDR, © Unicode, Inc. SPDX-License-Identifier: Unicode-3.0 */';

/** The TypeScript of `locales/<tag>`. It imports no value, so it adds nothing but itself to a bundle. */
export function packFile({ tag, region, units }: LocalePack, link: Link): string {
  const dimensions = Object.entries(units).map(([name, entries]) => {
    const rows = Object.entries(entries).map(([id, text]) => `${id}: ${quote(text)}`);
    return `${propertyName(name)}: ${block('{}', rows)}`;
  });
  const members = [
    `tag: ${quote(tag)}`,
    ...(region ? [`region: ${quote(region)}`] : []),
    `units: ${block('{}', dimensions)}`,
  ];
  return [
    `import type { LocalePack } from '${link('../runtime/pack')}';`,
    `${PACK_NOTICE}\nconst pack: LocalePack = ${block('{}', members)};`,
    'export default pack;\n',
  ].join('\n\n');
}
