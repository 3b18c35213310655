import { createRequire } from 'node:module';
import { dirname } from 'node:path';

// The package resolves its own name, which works from the sources and from dist/ alike.
const require = createRequire(import.meta.url);

export const PACKAGE_ROOT: string = dirname(require.resolve('unitsmith/package.json'));
export const VERSION: string = require('unitsmith/package.json').version;
