import { literal } from '../emit/literals.js';
import { PACK_NOTICE } from '../emit/pack-file.js';
import { cldrNames, LOCALES, namesPath } from '../locales/cldr-names.js';
import { makePack } from '../locales/make-pack.js';
import type { Catalogue } from '../resolve/catalogue.js';

const DECLARATIONS = `import type { LocalePack } from '../../generated/runtime/functions.js';
declare const pack: LocalePack;
export default pack;
`;

export const PACK_ENTRIES: readonly string[] = LOCALES.map((tag) => `locales/${tag}`);

/** By their paths in dist/: the package's packs, and the names that the generator makes users' packs from. */
export function packFiles(catalogue: Catalogue): [path: string, text: string][] {
  return LOCALES.flatMap((tag) => {
    const pack = literal(makePack(catalogue, tag));
    return [
      [namesPath(tag), JSON.stringify(cldrNames(tag))],
      [`entries/locales/${tag}.d.ts`, DECLARATIONS],
      [`entries/locales/${tag}.js`, `${PACK_NOTICE}\nexport default ${pack};\n`],
      [
        `entries/locales/${tag}.cjs`,
        `${PACK_NOTICE}\nObject.defineProperty(exports,"__esModule",{value:true});exports.default=${pack};\n`,
      ],
    ];
  });
}
