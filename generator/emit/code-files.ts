import type { Catalogue, ResolvedSystem } from '../resolve/catalogue.js';
import { GRAMMARS } from '../resolve/codes/systems.js';
import { toTable } from '../resolve/codes/to-table.js';
import type { Module } from './layout.js';
import { Code, commentText, literal, prettyLiteral } from './literals.js';
import { constant, exportedConstant, exporting, importing } from './statements.js';

/** The tables of the code systems, and the entry point that binds them to the classes. Nothing else imports either. */
export function codeFiles({ codeSystems }: Catalogue): Module[] {
  const systems = [...(codeSystems?.values() ?? [])];
  return systems.length ? [tablesFile(systems), codesIndex(systems)] : [];
}

function tablesFile(systems: readonly ResolvedSystem[]): Module {
  const grammars = new Set(systems.flatMap((system) => grammarOf(system) ?? []));
  const tables = systems.map((system) =>
    exportedConstant(`${system.name}Table`, 'CodeTable', tableLiteral(system), commentText(system.notice)),
  );
  const all = exportedConstant(
    'tables',
    'readonly CodeTable[]',
    `[${systems.map(({ name }) => `${name}Table`).join(', ')}]`,
  );
  return {
    path: 'codes/tables',
    origin: 'all definitions',
    statements: [importing('../runtime/codes', ['type CodeTable', ...grammars]), ...tables, all],
  };
}

function codesIndex(systems: readonly ResolvedSystem[]): Module {
  const names = systems.map(({ name }) => name);
  const bind = (name: string): string => `/* @__PURE__ */ createCodeSystem(registry, ${name}Table)`;
  return {
    path: 'codes/index',
    origin: 'all definitions',
    statements: [
      importing('../api/functions', ['registry']),
      importing('../runtime/codes', ['type CodeSystem', 'createCodeSystem']),
      importing(
        './tables',
        names.map((name) => `${name}Table`),
      ),
      ...names.map((name) => constant(`${name}Codes`, 'CodeSystem', bind(name), `The ${name} codes.`)),
      // A system may be named by a reserved word, which can be exported but not declared.
      exporting(undefined, ['type CodeSystem', ...names.map((name) => `${name}Codes as ${name}`)]),
    ],
  };
}

/** With each row on a line. */
function tableLiteral(system: ResolvedSystem): string {
  const members = Object.entries(toTable(system)).map(([key, value]) => {
    if (key === 'grammar') return [key, new Code(`${grammarOf(system)}`)];
    return [key, Array.isArray(value) ? value.map((row) => new Code(literal(row))) : value];
  });
  return prettyLiteral(Object.fromEntries(members));
}

/** Its name in the runtime. */
function grammarOf({ grammar }: ResolvedSystem): string | undefined {
  const [name] = [...GRAMMARS].find(([, known]) => known === grammar) ?? [];
  return name && `${name}Grammar`;
}
