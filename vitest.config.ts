import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** The tests that run the built package or the compiler. All the others run the sources, and are the quick ones. */
const SLOW = ['test/{cli,docs,package,types}/**/*.test.ts', 'test/released/{commands,package}.test.ts'];

/** These replace `node:fs` or `Intl`, so they cannot share a worker's loaded modules with other files. */
const MOCKING = ['test/generator/interrupted.test.ts', 'test/runtime/format/usages.test.ts'];

export default defineConfig({
  test: {
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    // Test files share the modules that a worker has loaded, so that the catalogue is read once in each.
    isolate: false,
    globalSetup: 'test/support/scratch-folder.ts',
    testTimeout: 180_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: [...SLOW, ...MOCKING] } },
      { extends: true, test: { name: 'quick-mocking', include: MOCKING, isolate: true } },
      { extends: true, test: { name: 'slow', include: SLOW, globalSetup: 'test/support/build-and-pack.ts' } },
    ],
  },
});
