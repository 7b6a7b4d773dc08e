import { bodyOf, type Http, init, pause } from './transport.js';
import type { CallOptions, FeedPage, QueryOf } from './types.js';

export class Events {
  constructor(private readonly http: Http) {}

  list(query: QueryOf<'listEvents'> = {}, options?: CallOptions): Promise<FeedPage> {
    return bodyOf(this.http.GET('/admin/vendor/events', { ...init(options), params: { query } }));
  }

  /** Gives each page that has events, without end. Store its `metadata.next` with your own changes, and resume from it. */
  async *follow(
    after?: string,
    { everyMs = 1_000, signal }: { everyMs?: number; signal?: AbortSignal } = {},
  ): AsyncGenerator<FeedPage> {
    for (let next = after; ;) {
      const page = await this.list({ after: next, limit: 100 }, { signal });
      if (page.data.length > 0) yield page;
      next = page.metadata.next;
      if (!page.metadata.hasMore) await pause(everyMs, signal);
    }
  }
}
