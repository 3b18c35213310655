import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { makeFolder, output, ROOT, tsc, writeFiles } from '../support/project.js';

// 15.5 gallons of 8 pints; 2 × 15.5 × 24; 1.5 × 15.5.
const BREWERY_PRINTS = '[124,true,744,23.25,"2 kegs"]\n';

const install = (folder: string, ...args: string[]) =>
  output(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
const node = (folder: string, ...args: string[]) => output(folder, process.execPath, ...args);

/** What a clone would hold, with the changes that are not yet committed. */
function copyOfCheckout() {
  const folder = makeFolder();
  for (const name of readdirSync(ROOT)) {
    if (!['.git', 'node_modules', 'dist', 'test'].includes(name))
      cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  return folder;
}

describe('the packed package', () => {
  const project = makeFolder();
  const tarball = inject('tarball');

  beforeAll(() => {
    cpSync(join(ROOT, 'test/examples/brewery'), project, { recursive: true });
    install(project, '--save-dev', tarball, `typescript@${manifest.devDependencies.typescript}`);
  });

  test('is clean by publint', async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      strict: true,
    });
    expect(messages).toEqual([]);
  });

  test('has types that match its JavaScript under every resolution', () => {
    const attw = join(ROOT, 'node_modules/@arethetypeswrong/cli/dist/index.js');
    const entries = ['.', 'everyday', 'length', 'codes', 'generator', 'vite', 'webpack'];
    expect(node(project, attw, tarball, '--no-definitely-typed', '--entrypoints', ...entries)).toContain(
      'No problems found',
    );
  });

  test('gives the built-in units and the generator, with types', () => {
    writeFiles(project, {
      'direct.ts': `import { FOOT, KILOGRAM, METER } from 'unitsmith';
        import { generate } from 'unitsmith/generator';
        // @ts-expect-error
        KILOGRAM.convert(FOOT.value(4));
        const { ok, diagnostics } = await generate({ paths: ['nowhere'] });
        console.log(METER.convert(FOOT.value(4)), ok, diagnostics[0].severity);`,
    });
    tsc(project, '--ignoreConfig', '--strict', '--module', 'nodenext', 'direct.ts');
    expect(node(project, 'direct.js')).toBe('1.2191999999999998 false error\n');
  });

  test.runIf(process.features.require_module)('can be required', () => {
    const code =
      "console.log(require('unitsmith').convert(1, 'ft', 'in'), typeof require('unitsmith/generator').generate)";
    expect(node(project, '--input-type=commonjs', '-e', code)).toBe('12 function\n');
  });

  test('has the schema where the init example looks for it', () => {
    output(project, 'npx', '--no', 'unitsmith', 'init');
    const [, link] = /\$schema=(.*)/.exec(readFileSync(join(project, 'units/example.yaml'), 'utf8'));
    expect(JSON.parse(readFileSync(join(project, 'units', link), 'utf8')).properties).toHaveProperty('units');
    writeFiles(project, { 'units/example.yaml': '' });
  });

  test('writes a page with its own dependencies alone', () => {
    output(project, 'npx', '--no', 'unitsmith', 'docs');
    expect(readFileSync(join(project, 'units.html'), 'utf8')).toMatch(/<style>.+id="KEG".+class KEG /s);
  });

  test("generates in a project's prebuild, and is not needed after", () => {
    output(project, 'npm', 'run', 'build');
    output(project, 'npm', 'uninstall', '--no-audit', '--offline', 'unitsmith');
    expect(existsSync(join(project, 'node_modules/unitsmith'))).toBe(false);
    expect(node(project, 'build/main.js')).toBe(BREWERY_PRINTS);
  });
});

test('the package installs from a git URL', () => {
  const [repository, project] = [copyOfCheckout(), makeFolder({ 'package.json': '{}' })];
  const git = (...args: string[]) =>
    output(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    );
  git('init');
  git('add', '.');
  git('commit', '-m', 'Copy');
  install(project, `git+${pathToFileURL(repository)}`);
  expect(
    node(project, '--input-type=module', '-e', "console.log((await import('unitsmith')).convert(1, 'ft', 'in'))"),
  ).toBe('12\n');
  output(project, 'npx', '--no', 'unitsmith', 'generate', '--include', 'mass');
  expect(existsSync(join(project, 'generated/mass.ts'))).toBe(true);
}, 600_000);
