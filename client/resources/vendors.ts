import { everyItem } from '../pagination.js';
import { bodyOf, dataOf, type Http, init, withFilters, withId, withKey } from '../transport.js';
import type {
  BodyOf,
  CallOptions,
  ClosingTerms,
  Disclosure,
  ExportQuery,
  ListedVendor,
  Membership,
  Page,
  ProfileEdit,
  Proposal,
  RevealedVendorAnswer,
  StaffVendor,
  TimelineEntry,
  VendorDetail,
  VendorQuery,
  VendorWithFiles,
} from '../types.js';

/** The directory, for staff. */
export class Vendors {
  constructor(private readonly http: Http) {}

  list(query: VendorQuery = {}, options?: CallOptions): Promise<Page<ListedVendor>> {
    return bodyOf(this.http.GET('/admin/vendors', { ...init(options), params: { query: withFilters(query) } }));
  }

  iterate(query: VendorQuery = {}, options?: CallOptions): AsyncGenerator<ListedVendor> {
    return everyItem((page) => this.list(page, options), query);
  }

  /** Every match, as a stream of CSV. */
  async export(query: ExportQuery<VendorQuery> = {}, options?: CallOptions): Promise<ReadableStream<Uint8Array>> {
    const request = { ...init(options), params: { query: withFilters(query) }, parseAs: 'stream' as const };
    return (await bodyOf(this.http.GET('/admin/vendors/export', request))) as ReadableStream<Uint8Array>;
  }

  get(id: string, options?: CallOptions): Promise<StaffVendor> {
    return dataOf(this.http.GET('/admin/vendors/{id}', withId(id, options)));
  }

  timeline(id: string, options?: CallOptions): Promise<TimelineEntry[]> {
    return dataOf(this.http.GET('/admin/vendors/{id}/timeline', withId(id, options)));
  }

  /** Its public answers, for a storefront to show. */
  disclosure(id: string, options?: CallOptions): Promise<Disclosure> {
    return dataOf(this.http.GET('/admin/vendors/{id}/disclosure', withId(id, options)));
  }

  suspend(id: string, body: BodyOf<'suspendVendor'>, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.POST('/admin/vendors/{id}/suspend', { ...withId(id, options), body }));
  }

  reinstate(
    id: string,
    { reason, seen, ...options }: BodyOf<'reinstateVendor'> & CallOptions = {},
  ): Promise<VendorDetail> {
    return dataOf(this.http.POST('/admin/vendors/{id}/reinstate', { ...withId(id, options), body: { reason, seen } }));
  }

  /** Tells your systems to stop paying out. The seller is not told. */
  hold(id: string, body: BodyOf<'holdVendor'>, options?: CallOptions): Promise<StaffVendor> {
    return dataOf(this.http.POST('/admin/vendors/{id}/hold', { ...withId(id, options), body }));
  }

  release(id: string, body: BodyOf<'releaseVendor'> = {}, options?: CallOptions): Promise<StaffVendor> {
    return dataOf(this.http.DELETE('/admin/vendors/{id}/hold', { ...withId(id, options), body }));
  }

  /** What `close` would do now. */
  closingTerms(id: string, options?: CallOptions): Promise<ClosingTerms> {
    return dataOf(this.http.GET('/admin/vendors/{id}/close', withId(id, options)));
  }

  /** After the policy's notice, unless `immediately`. */
  close(id: string, body: BodyOf<'closeVendor'>, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.POST('/admin/vendors/{id}/close', { ...withId(id, options), body }));
  }

  callOffClosing(
    id: string,
    { reason, seen, ...options }: BodyOf<'callOffClosing'> & CallOptions = {},
  ): Promise<VendorDetail> {
    return dataOf(this.http.DELETE('/admin/vendors/{id}/close', { ...withId(id, options), body: { reason, seen } }));
  }
}

const requirement = '/admin/vendors/{id}/requirements/{key}';

/** Judging what a vendor proposes, one key at a time. `businessName` counts as one. */
export class VendorRequirements {
  constructor(private readonly http: Http) {}

  accept(
    id: string,
    key: string,
    body: BodyOf<'acceptVendorRequirement'> = {},
    options?: CallOptions,
  ): Promise<StaffVendor> {
    return dataOf(this.http.POST(`${requirement}/accept`, { ...withKey(id, key, options), body }));
  }

  /** Takes back your first approval, where a proposal takes two. */
  withdrawApproval(id: string, key: string, options?: CallOptions): Promise<StaffVendor> {
    return dataOf(this.http.DELETE(`${requirement}/accept`, withKey(id, key, options)));
  }

  reject(
    id: string,
    key: string,
    body: BodyOf<'rejectVendorRequirement'>,
    options?: CallOptions,
  ): Promise<VendorDetail> {
    return dataOf(this.http.POST(`${requirement}/reject`, { ...withKey(id, key, options), body }));
  }

  waive(id: string, key: string, body: BodyOf<'waiveVendorRequirement'>, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.POST(`${requirement}/waive`, { ...withKey(id, key, options), body }));
  }

  /** Makes it due again. */
  request(
    id: string,
    key: string,
    body: BodyOf<'requestVendorRequirement'>,
    options?: CallOptions,
  ): Promise<VendorDetail> {
    return dataOf(this.http.POST(`${requirement}/request`, { ...withKey(id, key, options), body }));
  }

  /** The sensitive answer in force and the one proposed, whole. Each time is on the timeline. */
  reveal(id: string, key: string, options?: CallOptions): Promise<RevealedVendorAnswer> {
    return dataOf(this.http.POST(`${requirement}/reveal`, withKey(id, key, options)));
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

  /** What is due and what is under review. It works while the vendor is suspended. */
  requirements(options?: CallOptions): Promise<VendorWithFiles> {
    return dataOf(this.http.GET('/vendor/requirements', init(options)));
  }

  /** The old values stay in force until staff accept the new ones. */
  propose(body: Proposal, options?: CallOptions): Promise<VendorWithFiles> {
    return dataOf(this.http.PATCH('/vendor/requirements', { ...init(options), body }));
  }

  /** At once, and for good. */
  close(body: BodyOf<'closeOwnVendor'> = {}, options?: CallOptions): Promise<VendorDetail> {
    return dataOf(this.http.POST('/vendor/close', { ...init(options), body }));
  }

  memberships(options?: CallOptions): Promise<Membership[]> {
    return dataOf(this.http.GET('/vendor/memberships', init(options)));
  }
}
