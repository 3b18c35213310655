import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** All the folders that tests make share one parent, which goes when the run ends. Each project calls this. */
export default function setUp() {
  if (process.env.UNITSMITH_TEST_FOLDER) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'unitsmith-test-'));
  process.env.UNITSMITH_TEST_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
