import ts from 'typescript';

// The rule about writes under "Folders" in docs/architecture.md.
// TypeScript refuses an unknown property only in an object that is written in place, not in a variable, a result or a spread.

/** A misspelt column that is required is already reported as missing. */
const isOptionalColumn = ({ flags, declarations = [] }) =>
  flags & ts.SymbolFlags.Optional &&
  declarations.some((declaration) => declaration.getSourceFile().fileName.endsWith('/entities.ts'));

const alternativesOf = (type) => (type.isUnion() ? type.types : [type]);

const knownColumns = {
  meta: { messages: { unknown: 'The table that this is written to has no column "{{name}}".' } },
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const propertiesOf = (type) =>
      alternativesOf(checker.getAwaitedType(type) ?? type)
        .map((each) => (checker.isArrayType(each) ? checker.getTypeArguments(each)[0] : each))
        .flatMap(alternativesOf)
        .flatMap((each) => each.getProperties());

    function check(node) {
      const expression = esTreeNodeToTSNodeMap.get(node);
      const expectedType = checker.getContextualType(expression);
      const columns = expectedType ? propertiesOf(expectedType) : [];
      if (!columns.some(isOptionalColumn)) return;
      const names = new Set(columns.map(({ name }) => name));
      for (const { name } of propertiesOf(checker.getTypeAtLocation(expression))) {
        if (!names.has(name)) context.report({ node, messageId: 'unknown', data: { name } });
      }
    }
    return {
      'CallExpression > .arguments, Property > .value, ReturnStatement > *, VariableDeclarator > .init': check,
      'ArrowFunctionExpression[expression=true] > .body': check,
    };
  },
};

export const columnRules = {
  files: ['{db,files,services}/**/*.ts'],
  plugins: { db: { rules: { 'known-columns': knownColumns } } },
  rules: { 'db/known-columns': 'error' },
};
