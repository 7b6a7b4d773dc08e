import { everyItem } from '../pagination.js';
import { bodyOf, dataOf, type Http, init, withFilters, withId } from '../transport.js';
import type {
  BodyOf,
  CallOptions,
  Membership,
  Page,
  ProfileEdit,
  Vendor,
  VendorDetail,
  VendorQuery,
} from '../types.js';

/** The directory, for staff. */
export class Vendors {
  constructor(private readonly http: Http) {}

  list(query: VendorQuery = {}, options?: CallOptions): Promise<Page<Vendor>> {
    return bodyOf(this.http.GET('/admin/vendors', { ...init(options), params: { query: withFilters(query) } }));
  }

  iterate(query: VendorQuery = {}, options?: CallOptions): AsyncGenerator<Vendor> {
    return everyItem((page) => this.list(page, options), query);
  }

  /** Every match, as a stream of CSV. */
  async export(query: VendorQuery = {}, options?: CallOptions): Promise<ReadableStream<Uint8Array>> {
    const request = { ...init(options), params: { query: withFilters(query) }, parseAs: 'stream' as const };
    return (await bodyOf(this.http.GET('/admin/vendors/export', request))) as ReadableStream<Uint8Array>;
  }

  get(id: string, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.GET('/admin/vendors/{id}', withId(id, options)));
  }

  suspend(id: string, body: BodyOf<'suspendVendor'>, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.POST('/admin/vendors/{id}/suspend', { ...withId(id, options), body }));
  }

  reinstate(id: string, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.POST('/admin/vendors/{id}/reinstate', withId(id, options)));
  }
}

/** The signed-in user's own vendor. */
export class Profile {
  constructor(private readonly http: Http) {}

  get(options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.GET('/vendor/profile', init(options)));
  }

  edit(body: ProfileEdit, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.PATCH('/vendor/profile', { ...init(options), body }));
  }

  memberships(options?: CallOptions): Promise<Membership[]> {
    return dataOf(this.http.GET('/vendor/memberships', init(options)));
  }
}
