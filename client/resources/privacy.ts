import { bodyOf, dataOf, type Http, init, withId } from '../transport.js';
import type { CallOptions, Erasure, FoundUser, QueryOf } from '../types.js';

export class Privacy {
  constructor(private readonly http: Http) {}

  /** A ZIP of all that is held on the signed-in user. */
  myData(options?: CallOptions): Promise<Blob> {
    return bodyOf(this.http.GET('/vendor/my-data', { ...init(options), parseAs: 'blob' }));
  }

  findUsers(email: string, options?: CallOptions): Promise<FoundUser[]> {
    return dataOf(this.http.GET('/admin/users', { ...init(options), params: { query: { email } } }));
  }

  /** Resolves once their access has ended. `erasure` tells when the rest is done. */
  erase(userId: string, { vendors, ...options }: QueryOf<'eraseUser'> & CallOptions = {}): Promise<Erasure> {
    const request = { ...init(options), params: { path: { id: userId }, query: { vendors } } };
    return dataOf(this.http.POST('/admin/users/{id}/erase', request));
  }

  erasure(userId: string, options?: CallOptions): Promise<Erasure> {
    return dataOf(this.http.GET('/admin/users/{id}/erasure', withId(userId, options)));
  }
}
