// Drives the page of `unitsmith docs`, opened from disk with no network, in headless Chromium.
// Set CHROMIUM if that is not on PATH, and SCREENSHOTS to a folder to keep a picture of each layout.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, type TestContext, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { AWKWARD, AWKWARD_UNITS } from '../support/awkward-units.js';
import { launchChromium } from '../support/chromium.js';
import { BIN, makeFolder, output, ROOT, removeFolders } from '../support/project.js';

const WIDE = { width: 1280, height: 800 };
const PHONE = { width: 320, height: 700 };

let browser: Browser;
let builtIn: string;

function pageOf(folder: string, ...args: string[]) {
  output(folder, process.execPath, BIN, 'docs', ...args);
  return pathToFileURL(join(folder, 'units.html')).href;
}

before(async () => {
  builtIn = pageOf(makeFolder(), '--include', 'all');
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  removeFolders();
});

/** The test fails if the page logs or throws anything, or asks for anything but itself. */
async function open(t: TestContext, url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ viewport: WIDE, offline: true, ...options });
  const faults: string[] = [];
  page.on('console', (message) => faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  return page;
}

const result = (page: Page, id: string) => page.textContent(`#_results li:has([href="#${id}"]) p`);
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const focused = (page: Page) =>
  page.evaluate(() => document.activeElement.getAttribute('href') ?? document.activeElement.id);

async function assertInView(page: Page, selector: string) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const { y } = await page.locator(selector).boundingBox();
  assert.ok(y >= 0 && y < page.viewportSize().height / 2, `${selector} is at ${y}`);
}

test('the converter answers each key, in every unit of the dimension', async (t) => {
  const page = await open(t, builtIn);
  await page.fill('#_quantity', '');
  await page.keyboard.type('6');
  assert.equal(await page.textContent('#_status'), 'Add a unit after the number.');
  await page.keyboard.type(' ft');
  assert.equal(await result(page, 'CENTIMETER'), '182.88 cm');
  await page.keyboard.type(' 3 in');
  assert.equal(await result(page, 'CENTIMETER'), '190.5 cm');
  assert.equal(await page.textContent('#_status'), 'Read as 75 inches · length');
  assert.equal(await page.locator('#_results li').count(), await page.locator('#length tbody tr').count());
});

test('numbers keep their whole digits, their powers and their gaps', async (t) => {
  const page = await open(t, builtIn);
  for (const [text, id, shown] of [
    ['1 TiB', 'BYTE', '1,099,511,627,776 B'],
    ['1 in', 'FOOT', '0.08333333333 ft'],
    ['1 nm', 'KILOMETER', '1 × 10^−12 km'],
    ['-40 °C', 'FAHRENHEIT', '-40 °F'],
    ['-3 W', 'DECIBEL_MILLIWATT', 'no value in dBm'],
    ['2-3 cups', 'TABLESPOON', '32 to 48 tbsp'],
  ]) {
    await page.fill('#_quantity', text);
    assert.equal(await result(page, id), shown);
  }
});

test('an error is marked in place, and its suggestion mends the text', async (t) => {
  const page = await open(t, builtIn);
  await page.fill('#_quantity', ' 2  kilogarms 5 g');
  assert.equal(await page.innerHTML('#_marks'), ' 2  <mark>kilogarms</mark> 5 g');
  assert.equal(await page.getAttribute('#_quantity', 'aria-invalid'), 'true');
  assert.equal(await page.locator('#_results li').count(), 0);
  await press(page, '2 kilograms 5 g');
  assert.equal(await result(page, 'GRAM'), '2,005 g');
  assert.equal(await page.innerHTML('#_marks'), '');
});

test('the mark follows a text that is longer than its field', async (t) => {
  const page = await open(t, builtIn, { viewport: PHONE });
  await page.fill('#_quantity', '');
  await page.keyboard.type('2 miles 3 furlongs 4 yards 5 zorps');
  await page.waitForFunction(() => {
    const [mark, field] = ['mark', '#_quantity'].map((each) => document.querySelector(each).getBoundingClientRect());
    return Math.abs(mark.right - field.right) < 3;
  });
});

test('another dimension or another decimal mark is offered', async (t) => {
  const page = await open(t, builtIn);
  await page.fill('#_quantity', '1,5 kg');
  await press(page, 'Read numbers like 1.234,5');
  assert.equal(await result(page, 'GRAM'), '1.500 g');
  await page.fill('#_quantity', '10-12 m');
  await press(page, 'Read as time');
  assert.equal(await result(page, 'SECOND'), '600 to 720 s');
});

test('a dimension that a button chose lasts until the text is of another', async (t) => {
  const page = await open(t, builtIn);
  await page.fill('#_quantity', '72 F');
  await press(page, 'Read as temperature');
  await page.fill('#_quantity', '212 F');
  assert.equal(await result(page, 'CELSIUS'), '100 °C');
  await page.fill('#_quantity', '1 mile in km');
  assert.equal(await page.textContent('#_status'), 'Read as 1 mile · length = 1.609344 kilometers');
});

test('a code finds its unit', async (t) => {
  const page = await open(t, builtIn);
  for (const code of ['[lb_av]', 'LBR']) {
    await page.fill('#_search', code);
    assert.equal(await page.getAttribute('#_matches a', 'href'), '#POUND');
  }
});

test('the keyboard reaches the converter, the search and a unit', async (t) => {
  const page = await open(t, builtIn);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  assert.equal(await focused(page), '_quantity');
  await page.fill('#_quantity', '3 m');
  await page.keyboard.type('/s');
  assert.equal(await result(page, 'KILOMETER_PER_HOUR'), '10.8 km/h');
  for (const key of ['Tab', '/']) await page.keyboard.press(key);
  await page.keyboard.type('nmi');
  await page.keyboard.press('ArrowDown');
  assert.equal(await focused(page), '#NAUTICAL_MILE');
  await page.keyboard.press('Escape');
  assert.equal(await page.inputValue('#_search'), '');
  await page.keyboard.type('furlong');
  for (let time = 0; time < 2; time++) {
    await page.keyboard.press('Enter');
    await page.waitForSelector('#FURLONG a:focus');
    await assertInView(page, '#FURLONG');
    await page.keyboard.press('/');
  }
});

for (const viewport of [WIDE, PHONE]) {
  test(`a link leads to its unit at ${viewport.width} px`, async (t) => {
    const page = await open(t, `${builtIn}#TABLESPOON`, { viewport });
    await assertInView(page, '#TABLESPOON');
    await page.click('#_results [href="#YARD"]');
    await page.waitForSelector('#YARD:target');
    await assertInView(page, '#YARD');
  });

  test(`light and dark follow the system at ${viewport.width} px`, async (t) => {
    const page = await open(t, builtIn, { viewport });
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const [ink, paper] = await page.evaluate(() =>
        ['color', 'backgroundColor'].map((name) => Number(/\d+/.exec(getComputedStyle(document.body)[name])[0])),
      );
      assert.ok((colorScheme === 'light' ? paper - ink : ink - paper) > 180);
      const folder = process.env.SCREENSHOTS;
      if (folder) await page.screenshot({ path: join(folder, `${viewport.width}-${colorScheme}.png`) });
    }
  });
}

// 760 px is about the least at which the pictures take their wide layout.
for (const width of [PHONE.width, 760, WIDE.width]) {
  test(`nothing sticks out, and no label is hidden or covered, at ${width} px`, async (t) => {
    const page = await open(t, builtIn, { viewport: { width, height: 800 } });
    await page.addStyleTag({ content: '.dimension { content-visibility: visible }' });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    const clashes = await page.$$eval('.scale', (scales) =>
      scales.flatMap((scale) => {
        const labels = [...scale.querySelectorAll('a, .tick')];
        const boxes = labels.map((label) => label.getBoundingClientRect());
        const covered = boxes.map((a, position) =>
          boxes.slice(0, position).some((b) => a.top === b.top && a.left < b.right && b.left < a.right),
        );
        return labels.flatMap((label, position) =>
          covered[position] || !boxes[position].width ? label.outerHTML : [],
        );
      }),
    );
    assert.deepEqual(clashes, []);
  });
}

test("a user's page converts the user's units, and no others", async (t) => {
  const page = await open(t, pageOf(makeFolder(), join(ROOT, 'test/examples/brewery/units')));
  await page.fill('#_quantity', '2 kegs');
  assert.equal(await result(page, 'GALLON'), '31 gal');
  await page.fill('#_quantity', '2 kg');
  assert.match(await page.textContent('#_status'), /^Unknown unit "kg"/);
});

test("users' text stays text", async (t) => {
  const page = await open(t, pageOf(makeFolder({ 'units/a.yaml': AWKWARD_UNITS }), '--title', AWKWARD));
  await page.fill('#_quantity', '24 pl');
  assert.equal(await result(page, 'AWKWARD'), '2 <b>');
  assert.equal(await page.textContent('#_results [href="#AWKWARD"]'), '</script>s');
  await page.fill('#_search', 'onerror');
  assert.equal(await page.textContent('#_matches [href="#AWKWARD"]'), `${AWKWARD}Top<b>`);
  await page.fill('#_quantity', `${AWKWARD} 1`);
  assert.equal(await page.textContent('#_marks'), `${AWKWARD} 1`);
  assert.deepEqual([await page.title(), await page.textContent('#AWKWARD a')], [AWKWARD, AWKWARD]);
  assert.equal(await page.locator('img').count(), 0);
});

test('the reference can be read without JavaScript', async (t) => {
  const page = await open(t, `${builtIn}#FOOT`, { javaScriptEnabled: false });
  assert.equal(await page.textContent('#FOOT .definition-cell'), '12 in');
  assert.deepEqual([await page.isVisible('#FOOT'), await page.isVisible('#_quantity')], [true, false]);
});

test("after init, the page opens on the user's units, and the search box converts a quantity", async (t) => {
  const folder = makeFolder();
  output(folder, process.execPath, BIN, 'init');
  const page = await open(t, pageOf(folder));
  assert.equal(await page.inputValue('#_quantity'), '2 quires');
  assert.equal(await page.getAttribute('#volume tbody tr', 'id'), 'KEG');
  await page.fill('#_search', '2 kegs');
  assert.equal(await page.textContent('#_found'), 'Converted');
  assert.equal(await result(page, 'GALLON'), '31 gal');
  assert.equal(await page.evaluate(() => document.activeElement.id), '_search');
  await page.fill('#_search', '2 keggs');
  assert.equal(await page.textContent('#_found'), 'No matches');
});
