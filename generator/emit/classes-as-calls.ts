import type { ts as TS } from 'ts-morph';
import { ts } from './ts-morph.js';

/**
 * Makes each derived class the result of a pure call, which every bundler can drop. ES2020 has no static fields, and
 * the assignments that the compiler writes for them look like side effects. webpack also keeps any class that `extends`.
 */
export function classesAsCalls({ factory }: TS.TransformationContext): TS.Transformer<TS.SourceFile> {
  const asCall = (statement: TS.Statement): TS.Statement => {
    if (!ts.isClassDeclaration(statement) || !statement.name) return statement;
    const { name, heritageClauses, members } = statement;
    if (!heritageClauses) return statement;
    const others = members.filter((member) => !isStaticField(member));
    const bare = factory.createClassExpression(undefined, name.text, undefined, heritageClauses, others);
    const values = members
      .filter(isStaticField)
      .map((field) => factory.createPropertyAssignment(field.name, field.initializer));
    const whole = values.length
      ? factory.createCallExpression(factory.createIdentifier('Object.assign'), undefined, [
          bare,
          factory.createObjectLiteralExpression(values, true),
        ])
      : bare;
    const make = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, whole);
    const call = factory.createCallExpression(make, undefined, []);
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
