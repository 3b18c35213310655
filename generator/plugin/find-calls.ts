import type { ts as TS } from 'ts-morph';
import { ts } from '../emit/ts-morph.js';

/** An export of another module, under whatever name this one has for it. */
export interface Imported {
  readonly specifier: string;
  readonly name: string;
  /** Where its import declaration ends. */
  readonly declaredUntil: number;
}

/** A call of an imported `convert` with a value and two units, each of them text or an import. */
export interface Call {
  readonly callee: Imported;
  readonly units: readonly [string | Imported, string | Imported];
  /** The places of the call, and of its first argument. */
  readonly start: number;
  readonly valueStart: number;
  readonly valueEnd: number;
  readonly end: number;
  /** From 1, and from 0. */
  readonly line: number;
  readonly column: number;
}

/** The calls in JavaScript or TypeScript. The compiler's own binder says what each name means where it stands. */
export function findCalls(code: string, path: string): Call[] {
  const name = `/module${/\.[cm]?ts$/.test(path) ? '.ts' : '.tsx'}`;
  const file = ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  if (!file.statements.some(ts.isImportDeclaration)) return [];
  const program = programOf(file);
  if (program.getSyntacticDiagnostics(file).length) return [];
  const checker = program.getTypeChecker();
  const calls: Call[] = [];
  // A list in place of recursion, because generated code can nest very deeply.
  const nodes: TS.Node[] = [file];
  for (const node of nodes) {
    const call = ts.isCallExpression(node) ? asCall(node, checker) : undefined;
    if (call) calls.push(call);
    node.forEachChild((child) => void nodes.push(child));
  }
  return calls;
}

function asCall(node: TS.CallExpression, checker: TS.TypeChecker): Call | undefined {
  const [value, ...others] = node.arguments;
  if (!value || ts.isSpreadElement(value) || others.length !== 2) return undefined;
  const callee = imported(bare(node.expression), checker);
  if (callee?.name !== 'convert') return undefined;
  const [from, to] = others
    .map(bare)
    .map((unit) => (ts.isStringLiteralLike(unit) ? unit.text : imported(unit, checker)));
  if (from === undefined || to === undefined) return undefined;
  const start = node.getStart();
  const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(start);
  const places = { start, valueStart: value.getStart(), valueEnd: value.end, end: node.end };
  return { callee, units: [from, to], ...places, line: line + 1, column: character };
}

/** Without brackets, and without what only the type checker reads. */
function bare(node: TS.Expression): TS.Expression {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapped ? bare(node.expression) : node;
}

function imported(node: TS.Expression, checker: TS.TypeChecker): Imported | undefined {
  const [local, member] = ts.isPropertyAccessExpression(node) ? [node.expression, node.name.text] : [node];
  const [binding, rival] = (ts.isIdentifier(local) && checker.getSymbolAtLocation(local)?.declarations) || [];
  if (!binding || rival || ts.isTypeOnlyImportDeclaration(binding)) return undefined;
  const isNamed = ts.isImportSpecifier(binding) && member === undefined;
  const name = isNamed ? (binding.propertyName ?? binding.name).text : ts.isNamespaceImport(binding) && member;
  const declaration = ts.findAncestor(binding, ts.isImportDeclaration);
  if (!name || !declaration || declaration.attributes || !ts.isStringLiteral(declaration.moduleSpecifier))
    return undefined;
  return { specifier: declaration.moduleSpecifier.text, name, declaredUntil: declaration.end };
}

function programOf(file: TS.SourceFile): TS.Program {
  const options = { noLib: true, noResolve: true, types: [], jsx: ts.JsxEmit.Preserve };
  return ts.createProgram([file.fileName], options, {
    getSourceFile: (name) => (name === file.fileName ? file : undefined),
    fileExists: (name) => name === file.fileName,
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => '',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  });
}
