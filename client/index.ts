import { ApiKeys, Staff } from './resources/administration.js';
import { Appeals } from './resources/appeals.js';
import { Applying } from './resources/applying.js';
import { Checks, VendorChecks } from './resources/checks.js';
import { Decisions } from './resources/decisions.js';
import { Events } from './resources/events.js';
import { Files } from './resources/files.js';
import { Languages } from './resources/languages.js';
import { Imports } from './resources/imports.js';
import { Messages } from './resources/messages.js';
import { Policies, Requirements } from './resources/policy.js';
import { Privacy } from './resources/privacy.js';
import { Review } from './resources/review.js';
import { Sanctions } from './resources/sanctions.js';
import { SignIn } from './resources/sign-in.js';
import { type ClientOptions, connect } from './transport.js';
import { Profile, VendorRequirements, Vendors } from './resources/vendors.js';
import { Webhooks } from './resources/webhooks.js';

export { ApiError, DecisionPendingError } from './errors.js';
export type { ClientOptions } from './transport.js';
export type * from './types.js';

export interface Client {
  signIn: SignIn;
  applications: Applying;
  files: Files;
  languages: Languages;
  profile: Profile;
  review: Review;
  requirements: Requirements;
  checks: Checks;
  vendorChecks: VendorChecks;
  sanctions: Sanctions;
  policy: Policies;
  decisions: Decisions;
  vendors: Vendors;
  vendorRequirements: VendorRequirements;
  messages: Messages;
  appeals: Appeals;
  imports: Imports;
  events: Events;
  webhooks: Webhooks;
  staff: Staff;
  apiKeys: ApiKeys;
  privacy: Privacy;
}

export function createClient(options: ClientOptions): Client {
  const http = connect(options);
  return {
    signIn: new SignIn(http),
    applications: new Applying(http),
    files: new Files(http),
    languages: new Languages(http),
    profile: new Profile(http),
    review: new Review(http),
    requirements: new Requirements(http),
    checks: new Checks(http),
    vendorChecks: new VendorChecks(http),
    sanctions: new Sanctions(http),
    policy: new Policies(http),
    decisions: new Decisions(http),
    vendors: new Vendors(http),
    vendorRequirements: new VendorRequirements(http),
    messages: new Messages(http),
    appeals: new Appeals(http),
    imports: new Imports(http),
    events: new Events(http),
    webhooks: new Webhooks(http),
    staff: new Staff(http),
    apiKeys: new ApiKeys(http),
    privacy: new Privacy(http),
  };
}
