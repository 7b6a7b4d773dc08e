import { everyItem } from '../pagination.js';
import { bodyOf, dataOf, type Http, init, withId } from '../transport.js';
import type { BodyOf, CallOptions, Page, Party, QueryOf, SanctionsList, SearchResult, StoredHit } from '../types.js';

export class Sanctions {
  constructor(private readonly http: Http) {}

  lists(query: QueryOf<'listSanctionsLists'> = {}, options?: CallOptions): Promise<SanctionsList[]> {
    return dataOf(this.http.GET('/admin/sanctions/lists', { ...init(options), params: { query } }));
  }

  /** One result for each of up to 1,000 queries, in order. Nothing is stored. */
  search(body: BodyOf<'searchSanctions'>, options?: CallOptions): Promise<SearchResult[]> {
    return dataOf(this.http.POST('/admin/sanctions/search', { ...init(options), body }));
  }

  /** One page, oldest first. */
  hits(query: QueryOf<'listHits'> = {}, options?: CallOptions): Promise<Page<StoredHit>> {
    return bodyOf(this.http.GET('/admin/sanctions/hits', { ...init(options), params: { query } }));
  }

  iterateHits(query: QueryOf<'listHits'> = {}, options?: CallOptions): AsyncGenerator<StoredHit> {
    return everyItem((next) => this.hits(next, options), query);
  }

  hit(id: string, options?: CallOptions): Promise<StoredHit> {
    return dataOf(this.http.GET('/admin/sanctions/hits/{id}', withId(id, options)));
  }

  /** The party is not the listed one. A hold stays until it is released. */
  dismiss(id: string, body: BodyOf<'dismissHit'>, options?: CallOptions): Promise<StoredHit> {
    return dataOf(this.http.POST('/admin/sanctions/hits/{id}/dismiss', { ...withId(id, options), body }));
  }

  /** The party is the listed one. */
  confirm(id: string, body: BodyOf<'confirmHit'>, options?: CallOptions): Promise<StoredHit> {
    return dataOf(this.http.POST('/admin/sanctions/hits/{id}/confirm', { ...withId(id, options), body }));
  }

  /** A masked party, whole. Each time is on the timeline. */
  reveal(id: string, options?: CallOptions): Promise<Party> {
    return dataOf(this.http.POST('/admin/sanctions/hits/{id}/reveal', withId(id, options)));
  }
}
