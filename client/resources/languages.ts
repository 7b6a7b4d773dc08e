import { dataOf, type Http, init } from '../transport.js';
import type { CallOptions, OwnLanguage } from '../types.js';

export class Languages {
  constructor(private readonly http: Http) {}

  /** The signed-in user's language, and those on offer. */
  mine(options?: CallOptions): Promise<OwnLanguage> {
    return dataOf(this.http.GET('/vendor/language', init(options)));
  }

  /** For their pages and mail. With null, their browser's counts again. */
  choose(language: string | null, options?: CallOptions): Promise<OwnLanguage> {
    return dataOf(this.http.PUT('/vendor/language', { ...init(options), body: { language } }));
  }
}
