// The rules under "Folders" in docs/architecture.md.
import { dirname, relative, resolve, sep } from 'node:path';

/** What each layer may import of ours. `cli` may import every layer. */
export const layers = {
  domain: [],
  runtime: ['domain'],
  db: ['domain'],
  files: ['domain', 'db', 'runtime'],
  providers: ['domain', 'runtime'],
  services: ['domain', 'db', 'files', 'providers', 'runtime'],
  workflows: ['domain'],
  outbox: ['domain', 'db', 'runtime'],
  activities: ['domain', 'db', 'files', 'providers', 'runtime', 'services'],
  worker: ['domain', 'db', 'files', 'providers', 'runtime', 'services', 'workflows', 'outbox', 'activities'],
  api: ['domain', 'db', 'files', 'providers', 'runtime', 'services', 'outbox'],
  cli: [
    'domain',
    'db',
    'files',
    'providers',
    'runtime',
    'services',
    'workflows',
    'outbox',
    'activities',
    'worker',
    'api',
    'client',
  ],
  client: [],
  web: ['client'],
};

const partlyAllowed = {
  workflows: { activities: { allowTypeImports: true } },
  runtime: { workflows: { except: 'ids.js' } },
  outbox: { workflows: { except: 'ids.js', allowTypeImports: true } },
  web: { domain: { except: 'languages/.+' } },
};

/** The subjects of each layer that is split by them. A subject may import only those before it. */
const subjectOrder = {
  domain:
    'languages accounts files privacy policy review matching sanctions checks applications vendors messages appeals imports mail events webhooks',
  db: 'accounts policy languages mail matching files events checks sanctions applications vendors messages appeals imports webhooks privacy',
  services:
    'accounts mail policy review checks vendors applications messages appeals registers sanctions files imports webhooks privacy',
  activities: 'mail applications vendors appeals registers sanctions files imports webhooks privacy',
};

const onlyPackages = (names, message) => ({ regex: `^(?!\\.|(${names.join('|')})$)`, message });

const packageRules = {
  workflows: onlyPackages(
    ['@temporalio/workflow', '@temporalio/common'],
    'Workflows are deterministic. A call to a client belongs in outbox/, and I/O in an activity.',
  ),
  domain: onlyPackages(
    [
      '@formatjs/intl-localematcher',
      '@marcbachmann/cel-js',
      '@sindresorhus/slugify',
      'any-ascii',
      'fastest-levenshtein',
      'i18n-iso-countries',
      'ibantools',
      'intl-messageformat',
      'ipaddr.js',
      'libphonenumber-js/max',
      'node:crypto',
      'node:url',
      'node:util',
      're2js',
      'stdnum',
      'temporal-polyfill',
      'yaml',
      'zod',
    ],
    'domain/ does no I/O. Add a package that does none to the list in eslint.layout.js.',
  ),
};

const sqlRule = {
  regex: '/db/(database|table)\\.js$',
  importNamePattern: '^(clientOf|query|anyRows|insertion|update)',
  message: "SQL belongs in db/, in its subject's folder.",
};

const refusesNothing = 'db/ refuses nothing. Give a result, and let a function in services/ throw the refusal.';
const dbRules = [
  { regex: '/domain/errors\\.js$', allowTypeImports: true, message: refusesNothing },
  // By convention, these are the names of the functions in domain/ that throw a refusal.
  { regex: '/domain/', importNamePattern: '^(require|refuse)[A-Z]', message: refusesNothing },
  {
    regex: '/events/events\\.js$',
    importNamePattern: '^recordEvent',
    message: 'db/ records no event of its own accord.',
  },
];
const faultsOfOurOwn = '/^(Error|Unusable.+|FlagsAreIncomplete|nameTaken|unknownHistory)$/';
const noRefusal = {
  selector: `ThrowStatement > :matches(NewExpression, CallExpression)[callee.name]:not([callee.name=${faultsOfOurOwn}])`,
  message: refusesNothing,
};

const staticImportsOnly = {
  selector: 'ImportExpression, TSImportType',
  message: "Use an import statement, which the layers' rules can check.",
};
const noModuleState = {
  selector: [':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration']
    .flatMap((top) => [
      `${top}[kind!='const']`,
      `${top} > * > :matches(NewExpression, ArrayExpression[elements.length=0])`,
    ])
    .join(),
  message: 'All runs share a module, so their state belongs inside a function.',
};
const noRawQuery = { selector: "CallExpression[callee.property.name='query']", message: sqlRule.message };

const syntaxRules = {
  domain: [staticImportsOnly],
  workflows: [staticImportsOnly, noModuleState],
  activities: [staticImportsOnly, noRawQuery],
  files: [staticImportsOnly, noRawQuery],
  providers: [staticImportsOnly],
  api: [staticImportsOnly, noRawQuery],
  worker: [staticImportsOnly, noRawQuery],
  services: [staticImportsOnly, noRawQuery],
  db: [staticImportsOnly, noRefusal],
  outbox: [staticImportsOnly],
};

/** The way up is matched exactly, since a folder inside a layer may have another layer's name. */
function layerRules(layer, depth) {
  const toRoot = `^(\\.\\./){${depth}}`;
  const message = `${layer}/ may not import this: see "Folders" in docs/architecture.md.`;
  const partly = partlyAllowed[layer] ?? {};
  const known = [layer, ...layers[layer], ...Object.keys(partly)];
  return [
    { regex: `${toRoot}(?!(${known.join('|')})/)[\\w-]+/`, message },
    ...Object.entries(partly).map(([other, { except, ...options }]) => ({
      regex: `${toRoot}${other}/${except ? `(?!${except}$)` : ''}`,
      message,
      ...options,
    })),
  ];
}

/** Each depth needs a rule of its own. The layout test sees that no file lies deeper. */
export const depths = [1, 2, 3, 4];

const importRules = Object.keys(layers).flatMap((layer) =>
  depths.map((depth) => {
    const patterns = [...layerRules(layer, depth), packageRules[layer], layer !== 'outbox' && sqlRule]
      .concat(layer === 'db' && dbRules)
      .filter(Boolean);
    return {
      files: [`${layer}${'/*'.repeat(depth)}.{js,ts,tsx}`],
      rules: {
        '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
        'no-restricted-syntax': ['error', ...(syntaxRules[layer] ?? [])],
      },
    };
  }),
);

const subjectsInOrder = {
  create(context) {
    const [layer, subject] = relative(context.cwd, context.filename).split(sep);
    const order = subjectOrder[layer].split(' ');
    function checkImport({ source }) {
      if (!source?.value.startsWith('.')) return;
      const target = resolve(dirname(context.filename), source.value);
      const [itsLayer, other] = relative(context.cwd, target).split(sep);
      if (itsLayer !== layer || order.indexOf(other) <= order.indexOf(subject)) return;
      const message = `Subjects import in one direction, and ${other} comes after ${subject}: see eslint.layout.js.`;
      context.report({ node: source, message });
    }
    function checkName(node) {
      const message = `A subject has one name in every layer. Use one of: ${order.join(', ')}.`;
      if (!order.includes(subject)) context.report({ node, message });
    }
    return { Program: checkName, 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': checkImport };
  },
};

const subjectRule = {
  files: [`{${Object.keys(subjectOrder).join()}}/*/**/*.ts`],
  ignores: ['db/{connection,migrations}/**'],
  plugins: { layout: { rules: { subjects: subjectsInOrder } } },
  rules: { 'layout/subjects': 'error' },
};

export const layoutRules = [...importRules, subjectRule];
