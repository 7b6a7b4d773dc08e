// The rules under "Folders" in docs/architecture.md.

/** What each layer may import of ours. `cli` may import every layer. */
export const layers = {
  domain: [],
  runtime: ['domain'],
  db: ['domain'],
  workflows: ['domain'],
  outbox: ['domain', 'db', 'runtime'],
  activities: ['domain', 'db', 'runtime'],
  worker: ['domain', 'db', 'runtime', 'workflows', 'outbox', 'activities'],
  api: ['domain', 'db', 'runtime', 'outbox'],
  cli: ['domain', 'db', 'runtime', 'workflows', 'outbox', 'activities', 'worker', 'api', 'client'],
  client: [],
  web: ['client'],
};

const partlyAllowed = {
  workflows: { activities: { allowTypeImports: true } },
  outbox: { workflows: { except: 'ids.js' } },
};

const subjects = ['accounts', 'applications', 'events', 'mail', 'vendors', 'webhooks'];
const splitBySubject = '{activities,db,domain}';

const onlyPackages = (names, message) => ({ regex: `^(?!\\.|(${names.join('|')})$)`, message });

const packageRules = {
  workflows: onlyPackages(
    ['@temporalio/workflow', '@temporalio/common'],
    'Workflows are deterministic. A call to a client belongs in outbox/, and I/O in an activity.',
  ),
  domain: onlyPackages(
    ['zod', 'ipaddr.js', '@sindresorhus/slugify', 'node:crypto', 'node:url'],
    'domain/ does no I/O. Add a package that does none to the list in eslint.layout.js.',
  ),
};

const sqlRule = {
  regex: '/db/database\\.js$',
  importNames: ['query', 'queryOne', 'queryUnprepared', 'queryPreparedIfRoom'],
  message: "SQL belongs in db/, in its subject's folder.",
};

/** The way up is matched exactly, since a folder inside a layer may have another layer's name. */
function layerRules(layer, depth) {
  const forbidden = [...Object.keys(layers), 'bench', 'scripts', 'test'].filter(
    (other) => other !== layer && !layers[layer].includes(other),
  );
  return forbidden.map((other) => {
    const { except, ...options } = partlyAllowed[layer]?.[other] ?? {};
    return {
      regex: `^(\\.\\./){${depth}}${other}/${except ? `(?!${except}$)` : ''}`,
      message: `${layer}/ may not import this from ${other}/: see docs/architecture.md.`,
      ...options,
    };
  });
}

const importRules = Object.keys(layers).flatMap((layer) =>
  [1, 2, 3, 4].map((depth) => {
    const patterns = [...layerRules(layer, depth), packageRules[layer], layer !== 'outbox' && sqlRule].filter(Boolean);
    return {
      files: [`${layer}${'/*'.repeat(depth)}.{ts,tsx}`],
      rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

const subjectRule = {
  files: [`${splitBySubject}/*/**/*.ts`],
  ignores: ['db/migrations/**', ...subjects.map((subject) => `${splitBySubject}/${subject}/**`)],
  rules: {
    'no-restricted-syntax': [
      'error',
      { selector: 'Program', message: `A subject has one name in every layer. Use one of: ${subjects.join(', ')}.` },
    ],
  },
};

export const layoutRules = [...importRules, subjectRule];
