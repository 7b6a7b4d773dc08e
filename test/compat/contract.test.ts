import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import ts from 'typescript';
import { launch, run } from '../cli/command.js';
import { call } from '../cli/http.js';
import { quietPort } from '../support/ports.js';
import { createDatabase, temporalAddress } from '../support/servers.js';
import { variablesRead } from '../support/variables-read.js';
import { breaksBetween } from './openapi-breaks.js';
import { importClient } from './released-client.js';
import { type Build, releases, today } from './releases.js';

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-contract-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const read = ({ folder }: Build, path: string) => readFileSync(join(folder, path), 'utf8');

async function servedDocument({ bin }: Build) {
  const env = {
    PORT: String(await quietPort()),
    DATABASE_URL: await createDatabase(),
    TEMPORAL_ADDRESS: temporalAddress(),
    SMTP_URL: 'smtp://127.0.0.1',
    MAIL_FROM: 'onboarding@example.com',
    BETTER_AUTH_SECRET: 'a secret of more than thirty-two characters',
  };
  const api = launch(['api'], { cwd, bin, env });
  try {
    const [, port] = await api.prints(/"port":(\d+)/);
    return (await call(`http://127.0.0.1:${port}`, 'GET /openapi.json')).body;
  } finally {
    await api.signal('SIGTERM');
  }
}

async function commandsAndFlags(build: Build, command: string[] = []): Promise<string[]> {
  const { stdout } = await run([...command, '--help'], { cwd, bin: build.bin });
  const flags = stdout.match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm) ?? [];
  const subcommands = stdout.split('Commands:')[1]?.match(/(?<=^ {2})(?!help)[\w-]+/gm) ?? [];
  const nested = await Promise.all(subcommands.map((name) => commandsAndFlags(build, [...command, name])));
  return [...flags.map((flag) => [...command, flag].join(' ')), ...nested.flat()];
}

/** The variables in the tables of a build's page on settings, which test/cli/settings.test.ts holds to its code. */
function documentedSettings(build: Build) {
  const tables = read(build, 'docs/settings.md').replace(/^### For the \[tests\][^#]*/m, '');
  return tables.match(/(?<=^\|[^|]*`)[A-Z][A-Z_]{3,}(?=`)/gm)!;
}

function packageEntries(build: Build) {
  const manifest = JSON.parse(read(build, 'package.json'));
  return ['bin', 'exports', 'scripts'].flatMap((part) => Object.keys(manifest[part]).map((name) => `${part} ${name}`));
}

function clientExports({ folder }: Build) {
  const file = join(folder, 'dist', 'client', 'index.d.ts');
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!).map(({ name }) => name);
}

async function clientMethods(build: Build) {
  const client = (await importClient(build)).createClient({ baseUrl: 'http://127.0.0.1' });
  return Object.entries(client).flatMap(([resource, methods]) =>
    Object.getOwnPropertyNames(Object.getPrototypeOf(methods)).map((method) => `${resource}.${method}`),
  );
}

describe.each(releases)('against $version', (release) => {
  test('the OpenAPI document holds all that it did', async () => {
    const [released, current] = await Promise.all([release, today].map(servedDocument));
    expect(Object.keys(released.paths)).toContain('/vendor/applications');
    // A form repeats its policy, so it has `expires: optional` only under a policy that no release could publish.
    const isOfNewPolicy = (change: string) => change.endsWith(' expires may now be string');
    expect(breaksBetween(released, current).filter((change) => !isOfNewPolicy(change))).toEqual([]);
  });

  test.each([
    ['command or flag', commandsAndFlags, 'staff add --role'],
    ['script or entry point', packageEntries, 'exports ./client'],
    ["type or export of the client's", clientExports, 'Application'],
    ["method of the client's", clientMethods, 'decisions.approve'],
  ])('no %s is gone', async (_, namesIn, example) => {
    const [released, current] = await Promise.all([namesIn(release), namesIn(today)]);
    expect(released).toContain(example);
    expect(released.filter((name) => !current.includes(name))).toEqual([]);
  });

  test('every setting is still read', () => {
    const readByLocalServers = ['TEMPORAL_CLI_PATH'];
    const current = [...variablesRead(), ...readByLocalServers];
    expect(documentedSettings(release)).toEqual(expect.arrayContaining(['HOST', 'PORT', 'DATABASE_URL']));
    expect(documentedSettings(release).filter((name) => !current.includes(name))).toEqual([]);
  });

  test.each([
    ['migration', 'db/migrations', /^\d.*\.ts$/],
    ['recorded history', 'test/histories', /\.json$/],
  ])('no %s has been edited', (_, folder, pattern) => {
    const names = readdirSync(join(release.folder, folder), { recursive: true, encoding: 'utf8' });
    const paths = names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
    expect(paths.length).toBeGreaterThan(0);
    expect(paths.filter((path) => read(today, path) !== read(release, path))).toEqual([]);
  });
});
