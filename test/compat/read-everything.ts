import { parse } from 'csv-parse/sync';
import pMap from 'p-map';
import { sha256 } from '../files/contents.js';
import { unzip } from '../privacy/zip.js';
import type { ReleasedClients } from './released-client.js';

/** The headers of each way to be signed in, by a name for it. The first must be allowed to read everything. */
export type Identities = Record<string, Record<string, string>>;

export interface Read {
  as: string;
  path: string;
}

const authPaths = ['/api/auth/get-session', '/api/auth/list-sessions', '/api/auth/organization/get-full-organization'];

/** These show no stored data: the state of the servers, and the presets that come with a build. */
const unstoredPaths = ['/readyz', '/admin/vendor/policy/presets'];

/** Leaves out what moves with time alone: the attempts at what is still queued, and the days without a decision. */
function withoutMovingParts(key: string, value: any) {
  if (key === 'decisionsPerDay') return value.filter(({ approved, rejected }) => approved + rejected > 0);
  if (value?.state !== 'queued') return value;
  const { attempts, lastError, nextAttemptAt, ...rest } = value;
  return rest;
}

/** Neither a flag's ids nor Better-Auth's sessions come in a stated order, and a new query plan changes theirs. */
function inFixedOrder(key: string, value: any) {
  if (key === 'relatedIds') return value.toSorted();
  if (key === '' && Array.isArray(value)) return value.toSorted((one, other) => one.id.localeCompare(other.id));
  return value;
}

/** Each reading of a file by staff adds an entry to a timeline. */
const withoutOpenings = (value: any) =>
  Array.isArray(value) ? value.filter((entry) => entry?.type !== 'vendor.application.file_opened') : value;

const comparableJson = (json: string) =>
  JSON.parse(json, (key, value) => inFixedOrder(key, withoutMovingParts(key, withoutOpenings(value))));

/** By column number, since a program may read a file by position. So a new column may only come last. */
const cellsOf = (csv: string) => parse(csv).map((row) => ({ ...row }));

/** An archive's own bytes hold the time at which it was made, so it is compared by the entries that it has. */
const entriesOf = async (zip: Buffer) => Object.fromEntries(Object.keys(await unzip(zip)).map((path) => [path, true]));

async function comparableBody(response: Response) {
  const type = response.headers.get('content-type') ?? '';
  if (type.includes('json')) return comparableJson(await response.text());
  if (type.includes('csv')) return cellsOf(await response.text());
  const bytes = Buffer.from(await response.arrayBuffer());
  return type.includes('zip') ? entriesOf(bytes) : { type, sha256: sha256(bytes) };
}

export async function answerTo(url: string, identities: Identities, { as, path }: Read) {
  const response = await fetch(url + path, { headers: identities[as] });
  const body = await comparableBody(response);
  return { status: response.status, body: response.ok ? body : { errorCode: body.errorCode } };
}

/**
 * What a release answers on each GET route of its OpenAPI document. A route without a parameter is read by every
 * identity, and one with a parameter for each id that those gave, and for each of `otherIds`.
 */
export async function readEverything({ url, document }: ReleasedClients, identities: Identities, otherIds: string[]) {
  // One at a time, since only a few exports may run at once.
  const answered = (reads: Read[]) =>
    pMap(reads, async (read) => ({ ...read, answer: await answerTo(url, identities, read) }), { concurrency: 1 });
  const paths = Object.keys(document.paths).filter((path) => document.paths[path].get && !unstoredPaths.includes(path));
  const [templates, plain] = [paths.filter((path) => path.includes('{')), paths.filter((path) => !path.includes('{'))];
  const names = Object.keys(identities);

  const lists = await answered(names.flatMap((as) => [...plain, ...authPaths].map((path) => ({ as, path }))));
  const ids = new Set([
    ...otherIds,
    ...lists.flatMap(({ answer }) => [answer.body?.data].flat().map((item) => item?.id)),
  ]);
  ids.delete(undefined);

  const details = [];
  for (const template of templates) {
    const reads = await answered([...ids].map((id) => ({ as: names[0], path: template.replace(/\{\w+\}/, id) })));
    const found = reads.filter(({ answer }) => answer.status === 200);
    if (found.length === 0) throw new Error(`The release was left with nothing to read at ${template}.`);
    details.push(...found);
  }
  return [...lists, ...details];
}
