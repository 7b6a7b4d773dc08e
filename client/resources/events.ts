import { ApiError } from '../errors.js';
import { backoffMs, bodyOf, type Http, init, pause } from '../transport.js';
import type { CallOptions, FeedPage, QueryOf } from '../types.js';

interface FollowOptions extends Pick<QueryOf<'listEvents'>, 'type'> {
  /** The pause between reads once the feed has no more. */
  everyMs?: number;
  signal?: AbortSignal;
  /** Hears of each failed read that will be tried again. Throw to give up. */
  onError?(error: unknown): void;
}

const isRefusal = (error: unknown): boolean =>
  error instanceof ApiError && error.statusCode < 500 && error.statusCode !== 429;

export class Events {
  constructor(private readonly http: Http) {}

  list(query: QueryOf<'listEvents'> = {}, options?: CallOptions): Promise<FeedPage> {
    return bodyOf(this.http.GET('/admin/vendor/events', { ...init(options), params: { query } }));
  }

  /**
   * Gives each page that has events, without end and through any outage of the service. Store its `metadata.next` with
   * your own changes, and resume from it.
   */
  async *follow(after?: string, options: FollowOptions = {}): AsyncGenerator<FeedPage> {
    for (let next = after; ;) {
      const page = await this.pageAfter(next, options);
      if (page.data.length > 0) yield page;
      next = page.metadata.next;
      if (!page.metadata.hasMore) await pause(options.everyMs ?? 1_000, options.signal);
    }
  }

  private async pageAfter(after: string | undefined, { type, signal, onError }: FollowOptions): Promise<FeedPage> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.list({ after, type, limit: 100 }, { signal });
      } catch (error) {
        if (signal?.aborted || isRefusal(error)) throw error;
        onError?.(error);
        const askedSeconds = error instanceof ApiError ? error.retryAfterSeconds : undefined;
        await pause(askedSeconds ? askedSeconds * 1000 : backoffMs(attempt), signal);
      }
    }
  }
}
