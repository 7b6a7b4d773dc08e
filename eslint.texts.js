// The rule under "A text" in CONTRIBUTING.md.

const shownAttributes = /^(alt|aria-label|confirm|description|detail|done|label|lead|placeholder|title|verb)$/;
const word = /\p{L}{2}/u;
const sentence = /^\s*\p{Lu}\p{Ll}+([\s.,…?]|$)|\p{Ll} \p{Ll}+[.?…]$/u;

/** A key's name or a header's is compared or looked for, and a thrown error is not shown as it is. */
const isForProgram = ({ type, callee }) =>
  type === 'BinaryExpression' || type === 'NewExpression' || /^(includes|startsWith)$/.test(callee?.property?.name);

const noLiteralText = {
  meta: { messages: { literal: 'A text of the portal belongs in domain/languages/messages/. Show it with t().' } },
  create(context) {
    const report = (node) => context.report({ node, messageId: 'literal' });
    return {
      JSXText: (node) => word.test(node.value) && report(node),
      Literal(node) {
        if (typeof node.value !== 'string' || isForProgram(node.parent)) return;
        const isShown = node.parent.type === 'JSXAttribute' && shownAttributes.test(node.parent.name.name);
        if ((isShown ? word : sentence).test(node.value)) report(node);
      },
      TemplateLiteral(node) {
        if (!isForProgram(node.parent) && node.quasis.some(({ value }) => sentence.test(value.raw))) report(node);
      },
    };
  },
};

export const textRules = {
  files: ['web/{account,answers,appeals,applicant,components,languages,layout,messages,vendor}/**/*.{ts,tsx}'],
  ignores: ['web/layout/console-layout.tsx'],
  plugins: { portal: { rules: { 'no-literal-text': noLiteralText } } },
  rules: { 'portal/no-literal-text': 'error' },
};
