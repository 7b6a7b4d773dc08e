import { bodyOf, dataOf, type Http, init, withId } from '../transport.js';
import type { CallOptions, StoredFile } from '../types.js';

export class Files {
  constructor(private readonly http: Http) {}

  /** A `File` brings its name. Give one with any other `Blob`. */
  upload(file: Blob, { name, ...options }: CallOptions & { name?: string } = {}): Promise<StoredFile> {
    const form = new FormData();
    form.set('file', file, name ?? (file as File).name ?? '');
    return dataOf(this.http.POST('/vendor/files', { ...init(options), body: form as never }));
  }

  /** Those that the user uploaded, newest first. */
  list(options?: CallOptions): Promise<StoredFile[]> {
    return dataOf(this.http.GET('/vendor/files', init(options)));
  }

  delete(id: string, options?: CallOptions): Promise<StoredFile> {
    return dataOf(this.http.DELETE('/vendor/files/{id}', withId(id, options)));
  }

  download(id: string, options?: CallOptions): Promise<Blob> {
    return bodyOf(this.http.GET('/vendor/files/{id}', { ...withId(id, options), parseAs: 'blob' }));
  }

  /** For staff. Each call is on the application's timeline. */
  open(id: string, options?: CallOptions): Promise<Blob> {
    return bodyOf(this.http.GET('/admin/vendor/files/{id}', { ...withId(id, options), parseAs: 'blob' }));
  }
}
