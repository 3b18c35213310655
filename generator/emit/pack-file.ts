import type { LocalePack } from '../runtime/pack.js';
import type { Module } from './layout.js';
import { prettyLiteral } from './literals.js';
import { constant, importing } from './statements.js';

/** The `!` keeps it in a minified bundle. */
export const PACK_NOTICE: string = '/*! Has names from CLDR, © Unicode, Inc. SPDX-License-Identifier: Unicode-3.0 */';

/** It imports no value, so it adds nothing but itself to a bundle. */
export function packFile({ tag, region, units }: LocalePack): Module {
  const pack = prettyLiteral({ tag, ...(region && { region }), units });
  return {
    path: `locales/${tag}`,
    origin: 'CLDR and all definitions',
    statements: [
      importing('../runtime/functions', ['type LocalePack']),
      `${PACK_NOTICE}\n${constant('pack', 'LocalePack', pack)}`,
      'export default pack;',
    ],
  };
}
