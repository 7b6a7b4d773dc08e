import { business } from '../../cli/http.js';
import { eventually } from '../../support/eventually.js';
import { password } from '../../support/password.js';
import { enrol } from '../../support/two-factor.js';
import type { Started } from '../installation.js';
import type { Fixtures } from '../leave-work.js';
import type { ReleasedClients, User } from '../released-client.js';
import {
  addReviewer,
  applyBy,
  iban,
  nextPolicy,
  onboardVendor,
  otherIban,
  sellersFile,
  uploadLicence,
} from './marketplace.js';

const bearerOf = ({ token }: User) => ({ authorization: `Bearer ${token}` });

/** From then on the run changes nothing, since each further attempt meets the same constraint. */
function stepHasFailed({ temporal }: Started, workflowId: string) {
  return eventually(async () => {
    const { raw } = await temporal.workflow.getHandle(workflowId).describe();
    return Boolean(raw.pendingActivities?.[0]?.lastFailure);
  });
}

/** A vendor that has proposed a sealed answer, and has a deadline for another. */
async function leaveVendor(clients: ReleasedClients, admin: User) {
  const vendor = await onboardVendor(clients, admin);
  await vendor.owner.profile.propose({ answers: { account: otherIban } });
  await admin.vendorRequirements.request(vendor.id, 'website', { message: 'Is this still yours?' });
  return vendor;
}

async function leaveDraft({ signUp }: ReleasedClients) {
  const user = await signUp();
  const licence = { fileIds: [(await uploadLicence(user)).id] };
  const answers = { way: 'one', account: iban, website: 'https://draft.example', licence };
  await user.applications.saveDraft({ ...business('drafted'), answers });
  return user;
}

/** A constraint refuses one seller's organization, so the import keeps its encrypted rows. */
async function leaveImport({ imports }: User, started: Started) {
  await started.sql.query(`ALTER TABLE organization ADD CONSTRAINT held_import CHECK (slug <> 'imported-2') NOT VALID`);
  const { id } = await imports.start(sellersFile('imported-1', 'imported-2'));
  await stepHasFailed(started, `import/${id}`);
  return id;
}

/** A constraint stops it after its first vendor. */
async function leaveRollout({ policy }: User, started: Started) {
  await started.sql.query(`ALTER TABLE policy_rollout ADD CONSTRAINT held CHECK (moved < 2) NOT VALID`);
  await policy.publish(nextPolicy);
  const rollout = await policy.rollOut();
  await stepHasFailed(started, `rollout/${rollout.id}`);
  return rollout;
}

/** A constraint stops it half-way: the application's row is erased, and its events are not. */
async function leaveErasure(clients: ReleasedClients, admin: User, started: Started) {
  const application = await applyBy('one', clients, admin);
  await admin.decisions.reject(application.id, { reason: 'Not a fit.' });
  await eventually(async () => (await admin.review.timeline(application.id)).some(({ mail }) => mail?.sentAt));
  await started.sql.query(`ALTER TABLE vendor_event ADD CONSTRAINT held
    CHECK (application_id <> '${application.id}' OR data #>> '{application,businessName}' <> 'Erased') NOT VALID`);
  const { id } = await admin.privacy.erase(application.applicant.id);
  await stepHasFailed(started, `erasure/${id}`);
  return application;
}

async function leaveScan(admin: User, started: Started, clamd: Fixtures['clamd']) {
  await clamd.stop();
  const file = await uploadLicence(admin);
  await stepHasFailed(started, `file-scan/${file.id}`);
  return file;
}

/** Waits for what the release does by itself, so that its answers stand still: rules, and mail that nothing refuses. */
export async function comeToRest({ sql }: Started) {
  const isMoving = `SELECT FROM vendor_application WHERE status = 'pending' AND rules_are_due AND slug <> 'held'
    UNION ALL SELECT FROM mail WHERE state = 'queued' AND last_error IS NULL
    UNION ALL SELECT FROM vendor_deadline WHERE next_handover_at <= now()`;
  await eventually(async () => (await sql.query(isMoving)).rowCount === 0);
}

/** Leaves each kind of data and work that came with policies. The release's history has published the policy. */
export async function leavePolicyWork(
  clients: ReleasedClients,
  admin: User,
  started: Started,
  clamd: Fixtures['clamd'],
) {
  const checked = await applyBy('check', clients, admin);
  const approvedOnce = await applyBy('two', clients, admin);
  await admin.decisions.approve(approvedOnce.id);
  const colleague = await addReviewer(clients, admin);
  const factor = await enrol(clients.url, bearerOf(colleague), password);
  const vendor = await leaveVendor(clients, admin);
  const drafter = await leaveDraft(clients);
  // Downloads are read as the admin, who needs a file of their own for that.
  await uploadLicence(admin);

  const erased = await leaveErasure(clients, admin, started);
  const importId = await leaveImport(admin, started);
  const rollout = await leaveRollout(admin, started);
  const unscanned = await leaveScan(admin, started, clamd);
  return {
    checked,
    approvedOnce,
    colleague: { email: colleague.email, nextCode: factor.nextCode },
    vendor,
    drafter,
    erased,
    importId,
    rollout,
    unscanned,
    identities: { proposer: bearerOf(vendor.owner), drafter: bearerOf(drafter), colleague: factor.bearer },
    unlistedIds: [vendor.file.id, erased.applicant.id],
    openTypes: ['vendor', 'rollout', 'vendorImport', 'erasure', 'fileScan'],
  };
}

export type PolicyWork = Awaited<ReturnType<typeof leavePolicyWork>>;
