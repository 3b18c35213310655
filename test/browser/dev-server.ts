// Drives a Vite dev server that has the plugin, in headless Chromium. Set CHROMIUM if that is not on PATH.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, type TestContext, test } from 'node:test';
import type { Browser, Page } from 'playwright-core';
import { createServer } from 'vite';
import { pluginFor } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.js';
import { PAPER } from '../support/definitions.js';
import { type Files, makeFolder, removeFolders, writeFiles } from '../support/project.js';

let browser: Browser;

before(async () => {
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  removeFolders();
});

const ream = (size: string) => ({ 'units/paper.yaml': `${PAPER}  REAM:\n    equals: ${size}\n` });

async function serve(t: TestContext, files: Files) {
  const root = makeFolder({
    'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script><output></output>',
    'src/main.ts': `import { convert } from './units';
      document.querySelector('output').textContent = String(convert(2, 'ream', 'sh'));`,
    ...files,
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.cache'),
    plugins: [await pluginFor('Vite', root, { out: 'src/units' })],
    server: { host: '127.0.0.1', port: 0 },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  t.after(async () => {
    await page.close();
    await server.close();
  });
  await server.listen();
  await page.goto(server.resolvedUrls.local[0]);
  return { page, save: (changed: Files) => writeFiles(root, changed) };
}

async function shows(page: Page, text: string) {
  await page.locator('vite-error-overlay').waitFor({ state: 'detached' });
  await page.getByText(text, { exact: true }).waitFor();
}

async function showsTheTypo(page: Page) {
  const overlay = page.locator('vite-error-overlay');
  await overlay.locator('.message-body', { hasText: /unknown unit SHEAT.*did you mean SHEET/s }).waitFor();
  assert.match(await overlay.locator('.file').textContent(), /units[\\/]paper\.yaml:7:17$/);
}

test('a change reaches the page, an error reaches the overlay, and the server goes on', async (t) => {
  const { page, save } = await serve(t, ream('500 SHEET'));
  await shows(page, '1000');
  save(ream('480 SHEET'));
  await shows(page, '960');
  save(ream('480 SHEAT'));
  await showsTheTypo(page);
  await page.reload();
  await showsTheTypo(page);
  // The module comes out as it was, so only the plugin can clear the overlay.
  save(ream('480 SHEET'));
  await shows(page, '960');
  save({ 'units/more/quire.yaml': 'extend: paper\nunits:\n  QUIRE: { equals: 24 SHEAT }\n' });
  await page.locator('vite-error-overlay .file', { hasText: 'quire.yaml:3' }).waitFor();
});

test('a server that starts with an error shows it, and recovers', async (t) => {
  const { page, save } = await serve(t, ream('500 SHEAT'));
  await showsTheTypo(page);
  save(ream('500 SHEET'));
  await shows(page, '1000');
});

test('definitions that are added after the start are found', async (t) => {
  const { page, save } = await serve(t, {});
  await page.locator('vite-error-overlay').waitFor();
  save(ream('500 SHEET'));
  await shows(page, '1000');
});
