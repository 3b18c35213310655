import type { ts as TS } from 'ts-morph';
import { ts } from './ts-morph.js';

/**
 * ES2020 has no static fields, and the assignments that the compiler would write for them keep every class in a bundle.
 * This makes each class that has them one pure call instead: `const FOOT = Object.assign(class FOOT … {}, { … })`.
 */
export function classesAsCalls({ factory }: TS.TransformationContext): TS.Transformer<TS.SourceFile> {
  const asCall = (statement: TS.Statement): TS.Statement => {
    if (!ts.isClassDeclaration(statement) || !statement.name) return statement;
    const { name, heritageClauses, members } = statement;
    const fields = members.filter(isStaticField);
    if (!fields.length) return statement;
    const others = members.filter((member) => !isStaticField(member));
    const values = fields.map((field) => factory.createPropertyAssignment(field.name, field.initializer));
    const call = factory.createCallExpression(factory.createIdentifier('Object.assign'), undefined, [
      factory.createClassExpression(undefined, name.text, undefined, heritageClauses, others),
      factory.createObjectLiteralExpression(values, true),
    ]);
    ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, ' @__PURE__ ');
    const constant = factory.createVariableDeclaration(name.text, undefined, undefined, call);
    const made = factory.createVariableStatement(
      ts.getModifiers(statement)?.filter(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
      factory.createVariableDeclarationList([constant], ts.NodeFlags.Const),
    );
    return ts.setCommentRange(made, statement);
  };
  return (file) => factory.updateSourceFile(file, file.statements.map(asCall));
}

function isStaticField(member: TS.ClassElement): member is TS.PropertyDeclaration & { initializer: TS.Expression } {
  const isStatic = !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static);
  return isStatic && ts.isPropertyDeclaration(member) && !!member.initializer;
}
