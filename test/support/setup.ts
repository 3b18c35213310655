import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The command-line and package tests run dist/, so it must match the sources. All scratch folders share one parent. */
export default function setUp() {
  execSync('npm run --silent build', { stdio: 'inherit' });
  const folder = mkdtempSync(join(tmpdir(), 'unitsmith-test-'));
  process.env.UNITSMITH_TEST_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
