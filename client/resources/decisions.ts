import { ApiError } from '../errors.js';
import { defaultFollowMs, followDecision, outcomeOf, type ReadDecided, type Sent } from '../outcomes.js';
import { dataOf, type Http, init, withId } from '../transport.js';
import type {
  ApprovalPreview,
  BodyOf,
  CallOptions,
  Decision,
  DecisionOptions,
  DecisionRequest,
  DecisionResult,
  QueryOf,
  StaffApplication,
} from '../types.js';

/** Each call ends with the outcome, whether the service gave it at once or answered 202. */
export class Decisions {
  constructor(private readonly http: Http) {}

  approve(id: string, body: BodyOf<'approveApplication'> = {}, options?: DecisionOptions): Promise<StaffApplication> {
    return this.settle(
      this.http.POST('/admin/vendor/applications/{id}/approve', { ...withId(id, options), body }),
      options,
    );
  }

  /** What your approval would do, and what speaks against it. */
  previewApproval(id: string, query: QueryOf<'previewApproval'> = {}, options?: CallOptions): Promise<ApprovalPreview> {
    const request = { ...init(options), params: { path: { id }, query } };
    return dataOf(this.http.GET('/admin/vendor/applications/{id}/approval-preview', request));
  }

  /** Takes back your first of two approvals. */
  withdrawApproval(id: string, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.DELETE('/admin/vendor/applications/{id}/approve', withId(id, options)));
  }

  reject(id: string, body: BodyOf<'rejectApplication'>, options?: DecisionOptions): Promise<StaffApplication> {
    return this.settle(
      this.http.POST('/admin/vendor/applications/{id}/reject', { ...withId(id, options), body }),
      options,
    );
  }

  /** One result each, in order. An item that cannot be followed to its outcome keeps its 202. */
  async decideMany(decisions: DecisionRequest[], options: DecisionOptions = {}): Promise<DecisionResult[]> {
    const results = await dataOf(this.http.POST('/admin/vendor/decisions', { ...init(options), body: { decisions } }));
    const deadline = Date.now() + (options.followForMs ?? defaultFollowMs);
    const open = results.filter(({ statusCode }) => statusCode === 202) as (DecisionResult & { decisionId: string })[];
    for (const { decisionId } of open) options.onAccepted?.(decisionId);
    for (const result of open) {
      try {
        const data = await this.follow(result.decisionId, {
          signal: options.signal,
          followForMs: deadline - Date.now(),
        });
        Object.assign(result, { statusCode: 200, data });
      } catch (error) {
        options.signal?.throwIfAborted();
        if (!(error instanceof ApiError) || error.statusCode !== 409) continue;
        const { statusCode, errorCode, message } = error;
        Object.assign(result, { statusCode, errorCode, message, data: null });
      }
    }
    return results;
  }

  get(decisionId: string, options?: CallOptions): Promise<Decision> {
    return dataOf(this.http.GET('/admin/vendor/decisions/{id}', withId(decisionId, options)));
  }

  /** Waits for a stored decision, through any outage of the service, and gives the decided application. */
  follow(decisionId: string, options?: DecisionOptions): Promise<StaffApplication> {
    return followDecision(this.http, decisionId, this.readApplication, options);
  }

  private settle(sent: Sent<StaffApplication>, options?: DecisionOptions): Promise<StaffApplication> {
    return outcomeOf(this.http, sent, this.readApplication, options);
  }

  private readonly readApplication: ReadDecided<StaffApplication> = ({ applicationId }, options) =>
    dataOf(this.http.GET('/admin/vendor/applications/{id}', withId(applicationId, options)));
}
