import { dataOf, type Http, init, withKey } from '../transport.js';
import type {
  BodyOf,
  CallOptions,
  PolicyCheck,
  PolicyDocument,
  PolicyImpact,
  Preset,
  PublishedPolicy,
  QueryOf,
  Rollout,
  StaffApplication,
  Trial,
} from '../types.js';

function withPolicy(
  policy: PolicyDocument | string,
  options?: CallOptions,
): ReturnType<typeof init> & { body: PolicyDocument } {
  const request = { ...init(options), body: policy as PolicyDocument };
  const asText = { bodySerializer: String, headers: { ...request.headers, 'Content-Type': 'application/yaml' } };
  return { ...request, ...(typeof policy === 'string' && asText) };
}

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
    return dataOf(this.http.PUT('/admin/vendor/policy', { ...withPolicy(policy, options), params: { query } }));
  }

  /** What publishing it would erase, and which terms it would change. It stores nothing. */
  impact(policy: PolicyDocument | string, options?: CallOptions): Promise<PolicyImpact> {
    return dataOf(this.http.POST('/admin/vendor/policy/impact', withPolicy(policy, options)));
  }

  /** What its rules would have done with the newest applications. It stores nothing. */
  trial(policy: PolicyDocument | string, query: QueryOf<'tryPolicy'> = {}, options?: CallOptions): Promise<Trial> {
    return dataOf(this.http.POST('/admin/vendor/policy/trial', { ...withPolicy(policy, options), params: { query } }));
  }

  /** Moves all vendors to the policy in force, in the background. With `dryRun` it only counts. */
  rollOut(body: BodyOf<'rollOutPolicy'> = {}, options?: CallOptions): Promise<Rollout> {
    return dataOf(this.http.POST('/admin/vendor/policy/rollout', { ...init(options), body }));
  }

  /** The last 20 with their progress, newest first. */
  rollouts(options?: CallOptions): Promise<Rollout[]> {
    return dataOf(this.http.GET('/admin/vendor/policy/rollouts', init(options)));
  }
}

const requirement = '/admin/vendor/applications/{id}/requirements/{key}';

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

  /** The answer is to be checked again, or gets back the verdict that the acceptance replaced. */
  withdrawAcceptance(
    id: string,
    key: string,
    body: BodyOf<'withdrawAcceptance'> = {},
    options?: CallOptions,
  ): Promise<StaffApplication> {
    return dataOf(this.http.DELETE(`${requirement}/accept`, { ...withKey(id, key, options), body }));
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
