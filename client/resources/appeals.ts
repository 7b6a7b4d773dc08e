import { outcomeOf } from '../outcomes.js';
import { everyItem } from '../pagination.js';
import { bodyOf, dataOf, type Http, init, withId } from '../transport.js';
import type {
  Appeal,
  AppealableDecision,
  AppealStats,
  BodyOf,
  CallOptions,
  DecisionOptions,
  Page,
  QueryOf,
  StaffAppeal,
} from '../types.js';

export class Appeals {
  constructor(private readonly http: Http) {}

  /** The decisions about your applications and vendors that can be appealed, and until when. */
  appealable(options?: CallOptions): Promise<AppealableDecision[]> {
    return dataOf(this.http.GET('/vendor/appealable-decisions', init(options)));
  }

  open(body: BodyOf<'openAppeal'>, options?: CallOptions): Promise<Appeal> {
    return dataOf(this.http.POST('/vendor/appeals', { ...init(options), body }));
  }

  mine(options?: CallOptions): Promise<Appeal[]> {
    return dataOf(this.http.GET('/vendor/appeals', init(options)));
  }

  withdraw(id: string, options?: CallOptions): Promise<Appeal> {
    return dataOf(this.http.POST('/vendor/appeals/{id}/withdraw', withId(id, options)));
  }

  /** For staff, as are all below. One page, the open ones first. */
  list(query: QueryOf<'listAppeals'> = {}, options?: CallOptions): Promise<Page<StaffAppeal>> {
    return bodyOf(this.http.GET('/admin/vendor/appeals', { ...init(options), params: { query } }));
  }

  iterate(query: QueryOf<'listAppeals'> = {}, options?: CallOptions): AsyncGenerator<StaffAppeal> {
    return everyItem((next) => this.list(next, options), query);
  }

  get(id: string, options?: CallOptions): Promise<StaffAppeal> {
    return dataOf(this.http.GET('/admin/vendor/appeals/{id}', withId(id, options)));
  }

  stats(query: QueryOf<'getAppealStats'> = {}, options?: CallOptions): Promise<AppealStats> {
    return dataOf(this.http.GET('/admin/vendor/appeals/stats', { ...init(options), params: { query } }));
  }

  /** Ends with the outcome, whether the service gave it at once or answered 202. */
  grant(id: string, body: BodyOf<'grantAppeal'>, options?: DecisionOptions): Promise<StaffAppeal> {
    const sent = this.http.POST('/admin/vendor/appeals/{id}/grant', { ...withId(id, options), body });
    return outcomeOf(this.http, sent, (_decision, reading) => this.get(id, reading), options);
  }

  refuse(id: string, body: BodyOf<'refuseAppeal'>, options?: DecisionOptions): Promise<StaffAppeal> {
    const sent = this.http.POST('/admin/vendor/appeals/{id}/refuse', { ...withId(id, options), body });
    return outcomeOf(this.http, sent, (_decision, reading) => this.get(id, reading), options);
  }
}
