import { dataOf, type Http, init } from '../transport.js';
import type {
  BodyOf,
  CallOptions,
  PolicyCheck,
  PolicyDocument,
  Preset,
  PublishedPolicy,
  QueryOf,
  StaffApplication,
} from '../types.js';

/** What the marketplace asks of a seller. */
export class Policies {
  constructor(private readonly http: Http) {}

  get(options?: CallOptions): Promise<PublishedPolicy> {
    return dataOf(this.http.GET('/admin/vendor/policy', init(options)));
  }

  /** Newest first. */
  versions(options?: CallOptions): Promise<PublishedPolicy[]> {
    return dataOf(this.http.GET('/admin/vendor/policy/versions', init(options)));
  }

  presets(options?: CallOptions): Promise<Preset[]> {
    return dataOf(this.http.GET('/admin/vendor/policy/presets', init(options)));
  }

  /** Finds every fault in a text, and stores nothing. */
  check(body: BodyOf<'checkPolicy'>, options?: CallOptions): Promise<PolicyCheck> {
    return dataOf(this.http.POST('/admin/vendor/policy/check', { ...init(options), body }));
  }

  /** Takes the policy, or its text in YAML or JSON. */
  publish(
    policy: PolicyDocument | string,
    query: QueryOf<'publishPolicy'> = {},
    options?: CallOptions,
  ): Promise<PublishedPolicy> {
    const request = { ...init(options), params: { query }, body: policy as PolicyDocument };
    const asText = { bodySerializer: String, headers: { ...request.headers, 'Content-Type': 'application/yaml' } };
    return dataOf(this.http.PUT('/admin/vendor/policy', { ...request, ...(typeof policy === 'string' && asText) }));
  }
}

const requirement = '/admin/vendor/applications/{id}/requirements/{key}';

function withKey(
  id: string,
  key: string,
  options?: CallOptions,
): ReturnType<typeof init> & { params: { path: { id: string; key: string } } } {
  return { ...init(options), params: { path: { id, key } } };
}

/** Judging an application's answers, one at a time. */
export class Requirements {
  constructor(private readonly http: Http) {}

  accept(
    id: string,
    key: string,
    body: BodyOf<'acceptRequirement'> = {},
    options?: CallOptions,
  ): Promise<StaffApplication> {
    return dataOf(this.http.POST(`${requirement}/accept`, { ...withKey(id, key, options), body }));
  }

  reject(id: string, key: string, body: BodyOf<'rejectRequirement'>, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.POST(`${requirement}/reject`, { ...withKey(id, key, options), body }));
  }

  waive(id: string, key: string, body: BodyOf<'waiveRequirement'>, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.POST(`${requirement}/waive`, { ...withKey(id, key, options), body }));
  }

  /** A sensitive answer, whole. Each time is on the timeline. */
  reveal(id: string, key: string, options?: CallOptions): Promise<{ value: unknown }> {
    return dataOf(this.http.POST(`${requirement}/reveal`, withKey(id, key, options)));
  }
}
