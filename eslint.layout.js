// The rules under "Folders" in docs/architecture.md.

/** What each layer may import of ours. `cli` may import every layer. */
export const layers = {
  domain: [],
  runtime: ['domain'],
  db: ['domain'],
  files: ['domain', 'db', 'runtime'],
  workflows: ['domain'],
  outbox: ['domain', 'db', 'runtime'],
  activities: ['domain', 'db', 'files', 'runtime'],
  worker: ['domain', 'db', 'files', 'runtime', 'workflows', 'outbox', 'activities'],
  api: ['domain', 'db', 'files', 'runtime', 'outbox'],
  cli: ['domain', 'db', 'files', 'runtime', 'workflows', 'outbox', 'activities', 'worker', 'api', 'client'],
  client: [],
  web: ['client'],
};

const partlyAllowed = {
  workflows: { activities: { allowTypeImports: true } },
  runtime: { workflows: { except: 'ids.js' } },
  outbox: { workflows: { except: 'ids.js', allowTypeImports: true } },
  web: { domain: { except: 'languages/.+' } },
};

const subjects = [
  'accounts',
  'applications',
  'events',
  'files',
  'imports',
  'languages',
  'mail',
  'matching',
  'policy',
  'privacy',
  'vendors',
  'webhooks',
];
const splitBySubject = '{activities,db,domain}';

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
  regex: '/db/database\\.js$',
  importNames: ['clientOf', 'query', 'queryOne', 'queryUnprepared', 'queryPreparedIfRoom'],
  message: "SQL belongs in db/, in its subject's folder.",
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
  api: [staticImportsOnly, noRawQuery],
  worker: [staticImportsOnly, noRawQuery],
  db: [staticImportsOnly],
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
    const patterns = [...layerRules(layer, depth), packageRules[layer], layer !== 'outbox' && sqlRule].filter(Boolean);
    return {
      files: [`${layer}${'/*'.repeat(depth)}.{js,ts,tsx}`],
      rules: {
        '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
        'no-restricted-syntax': ['error', ...(syntaxRules[layer] ?? [])],
      },
    };
  }),
);

const subjectRule = {
  files: [`${splitBySubject}/*/**/*.ts`],
  ignores: ['db/{connection,migrations}/**', ...subjects.map((subject) => `${splitBySubject}/${subject}/**`)],
  rules: {
    'no-restricted-syntax': [
      'error',
      { selector: 'Program', message: `A subject has one name in every layer. Use one of: ${subjects.join(', ')}.` },
    ],
  },
};

export const layoutRules = [...importRules, subjectRule];
