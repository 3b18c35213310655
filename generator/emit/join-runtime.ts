// The runtime is written as many small files, and a module gets it as four. No two of the small files declare the
// same name at their top level, so joining them is putting one after another, and nothing is renamed.
import { posix } from 'node:path';
import { compareText } from '../diagnostics/problems.js';
import { importing, print } from './statements.js';
import { ts } from './ts-morph.js';

export type RuntimePart = keyof typeof PARTS;

/** Each part has the files that it picks, and all that those import, unless an earlier part has it. */
const PARTS = {
  unit: {
    summary: 'The base classes of the unit classes.',
    picks: (path: string): boolean => path === 'unit.ts',
  },
  exact: {
    summary: 'Exact arithmetic, with `converter` and the base class of logarithmic units.',
    picks: (path: string): boolean => path === 'convert/converter.ts' || path === 'exact/logarithmic-unit.ts',
  },
  functions: {
    summary: 'The code of every function that takes a spelling. api/functions binds it to the units.',
    picks: (path: string): boolean => !path.startsWith('codes/'),
  },
  codes: {
    summary: 'The code for code systems, such as UCUM. codes/index binds it to the units.',
    picks: (): boolean => true,
  },
};

interface SourceFile {
  /** Without its imports. */
  readonly body: string;
  /** A name starts with `type` if only its type is used. */
  readonly imports: readonly { readonly path: string; readonly names: readonly string[] }[];
}

/** The TypeScript of each part, given that of each source file by its path within the runtime. */
export function joinRuntime(sources: ReadonlyMap<string, string>): Map<RuntimePart, string> {
  const files = new Map([...sources].map(([path, text]) => [path, withoutImports(path, text)]));
  const owners = ownersOf(files);
  const parts = (Object.keys(PARTS) as RuntimePart[]).map((part): [RuntimePart, string] => {
    const own = [...owners].flatMap(([path, owner]) => {
      const file = files.get(path);
      return file && owner === part ? [[path, file] as const] : [];
    });
    const imports = importsFromOtherParts(
      part,
      own.flatMap(([, file]) => file.imports),
      owners,
    );
    const sections = own.map(([path, { body }]) => `// ======== ${path} ========\n\n${body}`);
    return [part, [`// ${PARTS[part].summary}\n`, ...(imports ? [imports] : []), ...sections].join('\n')];
  });
  return new Map(parts);
}

/** The part that has each file. A file is listed after all that it imports. */
function ownersOf(files: ReadonlyMap<string, SourceFile>): Map<string, RuntimePart> {
  const owners = new Map<string, RuntimePart>();
  const add = (path: string, part: RuntimePart): void => {
    if (owners.has(path)) return;
    for (const imported of files.get(path)?.imports ?? []) add(imported.path, part);
    owners.set(path, part);
  };
  for (const [part, { picks }] of Object.entries(PARTS)) {
    for (const path of [...files.keys()].sort(compareText).filter(picks)) add(path, part as RuntimePart);
  }
  return owners;
}

function importsFromOtherParts(
  part: RuntimePart,
  imports: SourceFile['imports'],
  owners: ReadonlyMap<string, RuntimePart>,
): string {
  const statements = Object.keys(PARTS).flatMap((other) => {
    const all = new Set(imports.flatMap(({ path, names }) => (owners.get(path) === other ? names : [])));
    // A class may be a value in one file and only a type in another.
    const names = [...all].filter((name) => !name.startsWith('type ') || !all.has(name.slice('type '.length)));
    return other !== part && names.length ? importing(`./${other}`, names.sort(compareText)) : [];
  });
  return print(statements);
}

function withoutImports(path: string, text: string): SourceFile {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const declarations = file.statements.filter(ts.isImportDeclaration);
  const imports = declarations.map(({ moduleSpecifier, importClause }) => {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || bindings.elements.some(({ propertyName }) => propertyName)) {
      throw new Error(`${path} has an import that cannot be joined. The runtime imports by name, and renames nothing`);
    }
    const specifier = moduleSpecifier.getText(file).slice(1, -1);
    return {
      path: posix.join(posix.dirname(path), specifier.replace(/\.js$/, '.ts')),
      names: bindings.elements.map(
        ({ name, isTypeOnly }) => (importClause.isTypeOnly || isTypeOnly ? 'type ' : '') + name.text,
      ),
    };
  });
  const [start, end] = [declarations[0]?.getStart(file) ?? 0, declarations.at(-1)?.end ?? 0];
  const opening = text.slice(0, start).trim();
  return { body: (opening && `${opening}\n\n`) + text.slice(end).trimStart(), imports };
}
