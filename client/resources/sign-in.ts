import { dataOf, type Http, init } from '../transport.js';
import type { CallOptions, SignInOptions } from '../types.js';

export class SignIn {
  constructor(private readonly http: Http) {}

  options(options?: CallOptions): Promise<SignInOptions> {
    return dataOf(this.http.GET('/sign-in-options', init(options)));
  }
}
