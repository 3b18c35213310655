import type { ParsedNode } from 'yaml';
import type { Problems, Source } from '../diagnostics/problems.js';
import { type DimensionDeclaration, DOCUMENT } from './format.js';
import { parseYaml } from './syntax.js';
import { type Node, type Text, toTrees } from './tree.js';

export interface Declarations {
  readonly documents: readonly DimensionDeclaration[];
  /** The words of files with errors. A reference to one of them may be sound, and is not reported. */
  readonly doubtful: ReadonlySet<string>;
}

export function readDeclarations(sources: readonly Source[], problems: Problems): Declarations {
  const documents: DimensionDeclaration[] = [];
  const doubtful: Set<string> = new Set();
  for (const source of sources) {
    const before: number = problems.errorCount;
    const roots: ParsedNode[] | undefined = parseYaml(source, problems);
    const trees: Node[] | undefined = roots && toTrees(roots, source, problems);
    for (const tree of trees ?? []) {
      if (tree.kind === 'text' && !tree.value) continue;
      const root: Text = { kind: 'text', value: 'a document', place: tree.place };
      const document: DimensionDeclaration | undefined = DOCUMENT.read(tree, root, problems);
      if (document) documents.push(document);
    }
    if (problems.errorCount === before) continue;
    const declaring: RegExp = trees ? /\b([A-Z]\w{0,100}):/g : /([\w-]+)/g;
    for (const [, word] of source.text.matchAll(declaring)) doubtful.add(word as string);
  }
  return { documents, doubtful };
}
