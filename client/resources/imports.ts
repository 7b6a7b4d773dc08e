import { bodyOf, dataOf, type Http, init, withId } from '../transport.js';
import type { CallOptions, Import, ImportOptions, ImportSummary, QueryOf } from '../types.js';

export class Imports {
  constructor(private readonly http: Http) {}

  /** Resolves once the rows are stored. `get` tells when its `state` is `done`. */
  start(file: Blob, chosen: ImportOptions = {}, options?: CallOptions): Promise<Import> {
    const form = new FormData();
    for (const [name, value] of Object.entries(chosen)) if (value !== undefined) form.set(name, String(value));
    form.set('file', file, (file as File).name ?? '');
    return dataOf(this.http.POST('/admin/vendor/imports', { ...init(options), body: form as never }));
  }

  get(id: string, options?: CallOptions): Promise<Import> {
    return dataOf(this.http.GET('/admin/vendor/imports/{id}', withId(id, options)));
  }

  /** The last 20, newest first. */
  list(options?: CallOptions): Promise<ImportSummary[]> {
    return dataOf(this.http.GET('/admin/vendor/imports', init(options)));
  }

  /** As CSV, to mend and send again. */
  failedRows(id: string, query: QueryOf<'downloadFailedRows'> = {}, options?: CallOptions): Promise<Blob> {
    const request = { ...init(options), params: { path: { id }, query }, parseAs: 'blob' as const };
    return bodyOf(this.http.GET('/admin/vendor/imports/{id}/failed-rows', request));
  }

  /** Deletes the failed rows and their errors now, where they would be kept for seven days. */
  deleteRows(id: string, options?: CallOptions): Promise<Import> {
    return dataOf(this.http.DELETE('/admin/vendor/imports/{id}/rows', withId(id, options)));
  }
}
