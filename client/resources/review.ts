import { everyItem } from '../pagination.js';
import { bodyOf, dataOf, type Http, init, withFilters, withId } from '../transport.js';
import type {
  ApplicationDetail,
  ApplicationQuery,
  BodyOf,
  CallOptions,
  ExportQuery,
  ListedApplication,
  Mail,
  MailRetry,
  Page,
  QueryOf,
  StaffApplication,
  Stats,
  TimelineEntry,
} from '../types.js';

/** The reviewers' queue, and everything short of a decision. */
export class Review {
  constructor(private readonly http: Http) {}

  list(query: ApplicationQuery = {}, options?: CallOptions): Promise<Page<ListedApplication>> {
    return bodyOf(
      this.http.GET('/admin/vendor/applications', { ...init(options), params: { query: withFilters(query) } }),
    );
  }

  iterate(query: ApplicationQuery = {}, options?: CallOptions): AsyncGenerator<ListedApplication> {
    return everyItem((page) => this.list(page, options), query);
  }

  /** Every match, as a stream of CSV. */
  async export(
    query: ExportQuery<Omit<ApplicationQuery, 'include'>> = {},
    options?: CallOptions,
  ): Promise<ReadableStream<Uint8Array>> {
    const request = { ...init(options), params: { query: withFilters(query) }, parseAs: 'stream' as const };
    return (await bodyOf(this.http.GET('/admin/vendor/applications/export', request))) as ReadableStream<Uint8Array>;
  }

  get(id: string, options?: CallOptions): Promise<ApplicationDetail> {
    return dataOf(this.http.GET('/admin/vendor/applications/{id}', withId(id, options)));
  }

  timeline(id: string, options?: CallOptions): Promise<TimelineEntry[]> {
    return dataOf(this.http.GET('/admin/vendor/applications/{id}/timeline', withId(id, options)));
  }

  requestChanges(id: string, body: BodyOf<'requestChanges'>, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.POST('/admin/vendor/applications/{id}/request-changes', { ...withId(id, options), body }));
  }

  claim(id: string, body: BodyOf<'claimApplication'> = {}, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.POST('/admin/vendor/applications/{id}/claim', { ...withId(id, options), body }));
  }

  release(id: string, body: BodyOf<'releaseApplication'> = {}, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.DELETE('/admin/vendor/applications/{id}/claim', { ...withId(id, options), body }));
  }

  addNote(id: string, body: BodyOf<'addNote'>, options?: CallOptions): Promise<TimelineEntry> {
    return dataOf(this.http.POST('/admin/vendor/applications/{id}/notes', { ...withId(id, options), body }));
  }

  stats(query: QueryOf<'getStats'> = {}, options?: CallOptions): Promise<Stats> {
    return dataOf(this.http.GET('/admin/vendor/stats', { ...init(options), params: { query } }));
  }

  unsentMail(query: QueryOf<'listUnsentMail'> = {}, options?: CallOptions): Promise<Page<Mail>> {
    return bodyOf(this.http.GET('/admin/vendor/mail', { ...init(options), params: { query } }));
  }

  retryMail(id: string, options?: CallOptions): Promise<Mail> {
    return dataOf(this.http.POST('/admin/vendor/mail/{id}/retry', withId(id, options)));
  }

  retryFailedMail(options?: CallOptions): Promise<MailRetry> {
    return dataOf(this.http.POST('/admin/vendor/mail/retry', init(options)));
  }
}
