import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Db } from '../../db/database.js';
import type { Permission } from '../../domain/accounts/permissions.js';
import type { FieldError } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Page, pageMetadata, type Window } from '../../domain/lists.js';
import type { SecretBox } from '../../domain/secrets.js';
import type { Dispatcher } from '../../outbox/dispatcher.js';
import type { Settings } from '../../runtime/settings/settings.js';
import type { ListIndexes } from '../../services/sanctions/indexes.js';
import type { VendorAccess } from '../active-vendor-id.js';
import type { OutcomeWatch } from '../outcomes.js';

/** What a process wires up once, and every handler gets. */
export interface RouteDependencies {
  settings: Settings;
  secrets: SecretBox;
  keyring: Keyring;
  dispatcher: Dispatcher;
  outcomes: OutcomeWatch;
  listIndexes: ListIndexes;
}

/**
 * Anyone; a signed-in user; one who also meets REQUIRE_VERIFIED_EMAIL; someone of the active vendor's team; or staff, who
 * may also use an API key.
 */
export type Access = 'anyone' | 'user' | 'applicant' | VendorAccess | { permission: Permission; sessionOnly?: true };

type ParamsOf<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamsOf<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

export interface Call<Params = Record<string, string>, Query = unknown, Body = unknown> extends RouteDependencies {
  /** In a write's `handle`, its transaction. */
  db: Db;
  /** Its id is empty where anyone may call and nobody is signed in. */
  actor: Actor;
  /** On vendor routes: the caller's active vendor. */
  vendorId: string;
  /** Reads a header of the request. */
  header(name: string): string | undefined;
  params: Params;
  query: Query;
  body: Body;
}

/** A call before its input has been read. */
export type Caller = Omit<Call, 'params' | 'query' | 'body'>;

/** Data that is JSON already, and goes out as it is. */
export class JsonText {
  constructor(readonly text: string) {}
}

/** An answer that needs more than the route's usual status and its data. */
export class Reply<Data = unknown> {
  constructor(
    readonly data: Data,
    readonly extra: { statusCode?: number; metadata?: unknown; location?: string } = {},
  ) {}
}

export function paged<Item>({ items, total }: Page<Item>, window: Window): Reply<Item[]> {
  return new Reply(items, { metadata: pageMetadata(total, window) });
}

interface Contract<Path extends string, Query, Body> {
  /** The OpenAPI operation id. Generated clients name their methods after it. */
  id: string;
  path: Path;
  summary: string;
  description?: string;
  access: Access;
  /** Only where a bad value in the path is a 400. A malformed id is a 404. */
  params?: z.ZodObject;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** What OpenAPI shows, where the schema that parses is looser or has no fixed shape. */
  documented?: { query?: z.ZodObject; body?: z.ZodType; multipart?: z.ZodObject };
  /** Besides those that follow from `access`, the method, the path and the schemas. */
  errors?: (404 | 409 | 429)[];
}

type CallOf<Path extends string, Query, Body> = Call<Record<ParamsOf<Path>, string>, Query, Body>;
type Result<Data> = Promise<Data | Reply<Data>>;

export interface ReadRoute<Path extends string = string, Query = unknown, Data = unknown> extends Contract<
  Path,
  Query,
  undefined
> {
  method: 'get';
  returns: z.ZodType<Data>;
  metadata?: z.ZodType;
  handle(call: CallOf<Path, Query, undefined>): Result<NoInfer<Data> | JsonText>;
}

export interface StreamRoute<Path extends string = string, Query = unknown> extends Contract<Path, Query, undefined> {
  method: 'get';
  /** What it sends, if not CSV. */
  download?: { description: string; types: readonly string[] };
  stream(call: CallOf<Path, Query, undefined>, response: Response): Promise<void>;
}

export interface WriteRoute<
  Path extends string = string,
  Body = unknown,
  Data = unknown,
  Staged = unknown,
  Query = unknown,
> extends Contract<Path, Query, Body> {
  method: 'post' | 'put' | 'patch' | 'delete';
  /** Reads a body that need not be JSON, and gives what `body` then parses. */
  receive?(request: Request, caller: Caller): Promise<unknown>;
  /** What else is wrong with a body that `body` refuses, so that one answer lists it all. */
  moreErrors?(call: CallOf<Path, unknown, unknown>): Promise<FieldError[]>;
  /** What of the body must be the same in a repeat under an idempotency key. By default, all of it. */
  identify?(body: NoInfer<Body>): unknown;
  /** A repeat does no harm, and the answer is not to be stored. */
  ignoresIdempotencyKey?: true;
  returns: z.ZodType<Data>;
  /** The statuses of success, the usual one first. */
  statuses?: number[];
  /** What its 202 means, for OpenAPI. By default, that a decision is stored. */
  accepted?: string;
  /** The answer's field that holds a new secret. A repeat under the same idempotency key gets only its start. */
  shownOnce?: string;
  /** A check that must not hold a transaction open. */
  before?(call: CallOf<Path, Query, NoInfer<Body>>): Promise<void>;
  /** Runs in one transaction. What it gives must be JSON, since an idempotency key stores it. */
  handle(call: CallOf<Path, Query, Body>): Promise<Staged>;
  /** Runs once after the commit, and is not waited for. */
  committed?(staged: Staged, call: CallOf<Path, Query, Body>): void;
  /** Runs last, whether the change was made, refused or replayed. */
  cleanUp?(call: CallOf<Path, Query, NoInfer<Body>>): Promise<void>;
  /** Makes the answer, where that takes more than the transaction. */
  respond?(staged: Staged, call: CallOf<Path, Query, Body>): Result<NoInfer<Data>>;
}

export type Route = ReadRoute | StreamRoute | WriteRoute;

/** Not on routes that anyone may call: a key belongs to a caller, and one of those bodies holds a password. */
export function takesIdempotencyKey(route: Route): boolean {
  return route.method !== 'get' && route.access !== 'anyone' && !route.ignoresIdempotencyKey;
}

export interface Resource {
  name: string;
  description: string;
  routes: Route[];
}

/** A route states its whole contract in one place. Guards, validation, the envelope and OpenAPI all come from it. */
export function route<Path extends string, Query, Data>(definition: ReadRoute<Path, Query, Data>): Route;
export function route<Path extends string, Query>(definition: StreamRoute<Path, Query>): Route;
export function route<Path extends string, Body, Data, Query>(
  definition: WriteRoute<Path, Body, Data, NoInfer<Data>, Query> & { respond?: never },
): Route;
export function route(definition: Route): Route {
  return definition;
}

/** A write whose response needs more than its transaction, such as the outcome of a decision. `respond` gives that. */
export function twoPhaseRoute<Path extends string, Body, Data, Staged, Query>(
  definition: WriteRoute<Path, Body, Data, Staged, Query> &
    Required<Pick<WriteRoute<Path, Body, Data, Staged, Query>, 'respond'>>,
): Route {
  return definition;
}

export const staffMay = {
  view: { permission: { vendor: ['view'] } },
  approve: { permission: { vendor: ['approve'] } },
  suspend: { permission: { vendor: ['suspend'] } },
} as const satisfies Record<string, Access>;
