// Builds the example project's module with Vite, and runs it in headless Chromium. Set CHROMIUM if it is not on PATH.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, preview } from 'vite';
import { BIN, makeFolder, output, ROOT, removeFolders } from '../support/project.js';

const root = makeFolder({
  // The policy forbids eval and new Function.
  'index.html': `<!doctype html><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'self'">
    <script type="module" src="/page.ts"></script><body></body>`,
  'page.ts': `import { convert, convertAll, format, KEG, PINT, parse } from './generated/index.js';
    document.body.textContent = JSON.stringify([
      Math.round(PINT.convert(KEG.value(1))),
      convert(2, 'keg/h', 'gal/d'),
      String(convert(20n, 'h', 'min')),
      [...convertAll([1, 2], KEG, 'gal')],
      parse('1,5 kegs', 'gal', { locale: 'de' }),
      format(1500, 'mL', { to: 'best', style: 'name', locale: 'de' }),
    ]);`,
});

try {
  cpSync(join(ROOT, 'test/examples/brewery/units'), join(root, 'units'), { recursive: true });
  output(root, process.execPath, BIN, 'generate', '--include', 'time');
  await build({ root, logLevel: 'warn' });
  const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
  const { stdout } = await promisify(execFile)(
    process.env.CHROMIUM ?? 'chromium',
    [
      '--headless',
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--user-data-dir=${makeFolder()}`,
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--dump-dom',
      server.resolvedUrls.local[0],
    ],
    { timeout: 120_000 },
  ).finally(() => server.close());
  const shown = /<body>(.*?)\s*<\/body>/s.exec(stdout)?.[1];
  assert.equal(shown, JSON.stringify([124, 744, '1200', [15.5, 31], 23.25, '1,5 Liter']));
  console.log(`Chromium ran the Vite build, and it showed ${shown}`);
} finally {
  removeFolders();
}
