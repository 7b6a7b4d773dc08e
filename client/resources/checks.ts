import { dataOf, type Http, init, withKey } from '../transport.js';
import type { BodyOf, CallOptions, Finding, Recheck, StaffApplication, StaffVendor } from '../types.js';

const ofApplication = '/admin/vendor/applications/{id}/checks/{key}';
const ofVendor = '/admin/vendors/{id}/checks/{key}';
const ofAll = '/admin/vendor/checks/{key}/run';

/** An application's checks. */
export class Checks {
  constructor(private readonly http: Http) {}

  /** Answers what the event `vendor.application.check_requested` asks. */
  answer(id: string, key: string, body: BodyOf<'answerCheck'>, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.POST(ofApplication, { ...withKey(id, key, options), body }));
  }

  /** Asks again. */
  run(id: string, key: string, options?: CallOptions): Promise<StaffApplication> {
    return dataOf(this.http.POST(`${ofApplication}/run`, withKey(id, key, options)));
  }

  /** A sealed finding, whole. Each time is on the timeline. */
  reveal(id: string, key: string, options?: CallOptions): Promise<Finding> {
    return dataOf(this.http.POST(`${ofApplication}/reveal`, withKey(id, key, options)));
  }
}

/** The checks of vendors, and of their proposals. */
export class VendorChecks {
  constructor(private readonly http: Http) {}

  /** Answers what the event `vendor.check_requested` asks. */
  answer(id: string, key: string, body: BodyOf<'answerVendorCheck'>, options?: CallOptions): Promise<StaffVendor> {
    return dataOf(this.http.POST(ofVendor, { ...withKey(id, key, options), body }));
  }

  /** Asks again. The vendor keeps its last result meanwhile. */
  run(id: string, key: string, options?: CallOptions): Promise<StaffVendor> {
    return dataOf(this.http.POST(`${ofVendor}/run`, withKey(id, key, options)));
  }

  /** A sealed finding, whole. Each time is on the timeline. */
  reveal(id: string, key: string, body: BodyOf<'revealVendorFinding'> = {}, options?: CallOptions): Promise<Finding> {
    return dataOf(this.http.POST(`${ofVendor}/reveal`, { ...withKey(id, key, options), body }));
  }

  /** Asks again for every vendor, in the background. */
  runForAll(key: string, options?: CallOptions): Promise<Recheck> {
    return dataOf(this.http.POST(ofAll, { ...init(options), params: { path: { key } } }));
  }

  /** Of the latest `runForAll` of this check. */
  progress(key: string, options?: CallOptions): Promise<Recheck> {
    return dataOf(this.http.GET(ofAll, { ...init(options), params: { path: { key } } }));
  }

  /** The last 20 with their progress, newest first. */
  rechecks(options?: CallOptions): Promise<Recheck[]> {
    return dataOf(this.http.GET('/admin/vendor/rechecks', init(options)));
  }
}
