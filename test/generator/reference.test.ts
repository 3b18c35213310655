import { expect, test } from 'vitest';
import { generateFrom, PAPER } from '../support/definitions.js';
import { readFiles } from '../support/project.js';

const reference = async (yaml: string, include: string[] = []) =>
  readFiles((await generateFrom(yaml, { include, classesOnly: true })).out)['UNITS.md'];

test("the user's own units come first, and so do their dimensions", async () => {
  const text = await reference('extend: volume\nunits:\n  KEG: { equals: 50 LITER }\n', ['area']);
  expect(text.match(/^## .*|^\| `\w+`/gm).slice(0, 3)).toEqual(['## volume', '| `KEG`', '| `CUBIC_METER`']);
});

// By CommonMark, an address between angle brackets is a link to just that address.
test.each([
  ['https://example.com/wiki/Foo_(bar)?a=1&b=2', '<https://example.com/wiki/Foo_(bar)?a=1&b=2>'],
  ['See http://example.com/~a_b*c, or ask.', 'See <http://example.com/~a_b*c>, or ask.'],
  ['A_B (https://example.com/a_b).', 'A\\_B (<https://example.com/a_b>).'],
  ['https://example.com/a|b<script>', '<https://example.com/a%7Cb>&lt;script&gt;'],
  ['javascript:alert(1) https://', 'javascript:alert(1) https://'],
])('the source %j is written as %j', async (source, written) => {
  expect(await reference(`${PAPER}    source: ${JSON.stringify(source)}\n`)).toContain(`| Source: ${written} |`);
});
