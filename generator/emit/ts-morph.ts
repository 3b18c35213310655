import { createRequire } from 'node:module';

// ts-morph is CommonJS. An `import` of it first scans its whole source for exports, which is a tenth of a typical run.
export const { Project, printStructure, StructureKind, ts }: typeof import('ts-morph') = createRequire(import.meta.url)(
  'ts-morph',
);
