import { addStaff } from '../../api/auth/staff-accounts.js';
import { startApi } from '../../api/server.js';
import {
  type Answers,
  ApiError,
  type Client,
  createClient,
  type Submission,
  type TimelineEntry,
} from '../../client/index.js';
import { listStaff } from '../../db/accounts/staff.js';
import type { Db } from '../../db/database.js';
import { readPublishedPolicy } from '../../db/policy/versions.js';
import { weekdays } from '../../domain/calendar.js';
import { Refusal } from '../../domain/errors.js';
import { createKeyring } from '../../domain/keyring.js';
import { requireValidPolicy } from '../../domain/policy/checking/check.js';
import { createLogger } from '../../runtime/logger.js';
import { createMetrics } from '../../runtime/metrics.js';
import { loopback } from '../../runtime/ports.js';
import { readPreset } from '../../runtime/presets/index.js';
import { localUrl, type Settings } from '../../runtime/settings/settings.js';
import { inviteStaff } from '../../services/accounts/staff-invitations.js';
import { publishPolicy } from '../../services/policy/versions.js';
import { randomPassword } from '../first-admin.js';
import { prepareSample, type Sample, signIn } from './accounts.js';
import type { Stage } from './applying.js';
import { demoBusinesses } from './businesses.js';
import { addCheckedSamples } from './checks.js';
import { addCorrespondence } from './correspondence.js';
import { addImportedSamples } from './imports.js';
import type { DemoRegister } from './register.js';
import { addRuledSamples, demoRules } from './rules.js';
import { addScreenedSamples, loadDemoList } from './sanctions.js';
import { addVendorSamples, demoVendorTerms } from './vendors.js';

type Print = (line: string) => void;

const reviewerEmail = 'demo-reviewer@example.com';

const overdueAtOnce = {
  reviewReminderAfter: 1,
  reviewEscalateAfter: 2,
  calendar: { timeZone: 'UTC', workingDays: weekdays, holidays: [] },
};

/** A deadline is fixed at submission, so an overdue sample comes in through a second API whose deadlines are short. */
async function submitOverdue(settings: Settings, token: string, business: Submission): Promise<void> {
  const api = await startApi({
    settings: { ...settings, host: loopback, port: 0, ...overdueAtOnce },
    logger: createLogger({ level: 'silent' }),
    metrics: createMetrics(),
  });
  try {
    await api.ready;
    await createClient({ baseUrl: localUrl(loopback, api.port), token }).applications.submit(business);
  } finally {
    await api.stop();
  }
}

/** Gives the id of the application with the longest timeline. */
async function addSamples(settings: Settings, reviewer: Client, password: string): Promise<string> {
  const prepare = (sample: Sample): ReturnType<typeof prepareSample> => prepareSample(settings, password, sample);
  async function apply(state: Sample, changes: Answers = {}): Promise<{ id: string; applicant: Client }> {
    const { applicant, submission } = await prepare(state);
    const { id } = await applicant.applications.submit({
      ...submission,
      answers: { ...submission.answers, ...changes },
    });
    return { id, applicant };
  }
  const { decisions, requirements, review, vendors } = reviewer;

  const overdue = await prepare('overdue');
  await submitOverdue(settings, overdue.token, overdue.submission);
  await decisions.approve((await apply('approved')).id);
  await decisions.reject((await apply('rejected')).id, {
    reason: 'We cannot list products that claim to cure illness.',
  });
  const suspended = await decisions.approve((await apply('suspended')).id);
  const { vendorId } = await review.get(suspended.id);
  if (vendorId) await vendors.suspend(vendorId, { reason: 'Several orders were paid for and never shipped.' });
  const withdrawn = await apply('withdrawn');
  await withdrawn.applicant.applications.withdraw(withdrawn.id);
  const sentBack = await apply('sentBack');
  await requirements.reject(sentBack.id, 'identityDocument', {
    code: 'incomplete',
    message: 'Please add the back of the card.',
  });
  await review.requestChanges(sentBack.id, { message: 'Please say what you sell, and who makes it.' });
  await apply('incomplete', { iban: null, identityDocument: null });
  const drafting = await prepare('drafting');
  await drafting.applicant.applications.saveDraft({ ...drafting.submission, answers: { legalForm: 'individual' } });
  const claimed = await apply('claimed');
  await review.claim(claimed.id);
  for (const key of ['legalForm', 'legalName', 'address']) await requirements.accept(claimed.id, key);
  await review.addNote(claimed.id, { text: 'Asked for their trade registration.' });
  for (const state of ['flagged', 'rightToLeft', 'waiting'] as const) await apply(state);

  const { id, applicant } = await apply('amended');
  await decisions.approve(id).catch((error: unknown) => {
    if (!(error instanceof ApiError && error.errorCode === 'UNIQUE_VIOLATION')) throw error;
  });
  await review.requestChanges(id, { message: 'That slug is taken. Please pick another.' });
  const { suggestions } = await applicant.applications.checkSlug(demoBusinesses.amended.slug);
  const { revision } = await applicant.applications.amend(id, { slug: suggestions[0] });
  await decisions.approve(id, { revision });
  return id;
}

/** Invites as the first admin, without the API, since the demo does not know that admin's password. */
async function inviteColleague(db: Db, { publicUrl }: Settings, print: Print): Promise<void> {
  const admin = (await listStaff(db)).find(({ roles }) => roles.includes('superAdmin'));
  if (!admin) return;
  const email = 'demo-invited@example.com';
  const inviter = { type: 'user', id: admin.id, name: admin.name } as const;
  await db.transaction((tx) => inviteStaff(tx, { email, roles: ['viewer'] }, inviter, publicUrl));
  print(`A staff invitation for ${email} is in the mail.`);
}

function describe({ type, text, changes, mail }: TimelineEntry): string {
  const step = type.replace('vendor.application.', '').replaceAll('_', ' ');
  const changed = changes?.map(({ field, from, to }) => `${field} from ${from} to ${to}`).join(', ');
  const detail = mail ? `${mail.kind.replaceAll('_', ' ')}, to ${mail.recipient}` : (changed ?? text);
  return detail ? `${step}: ${detail}` : step;
}

/** The demo never replaces a marketplace's own policy. */
async function publish(
  db: Db,
  { encryptionKeys, registers }: Settings,
  source: string,
  replaces: number,
): Promise<void> {
  const publisher = { actor: null, keyring: createKeyring(encryptionKeys), registers, replaces };
  await db
    .transaction((tx) => publishPolicy(tx, requireValidPolicy(source), publisher))
    .catch((error: unknown) => {
      if (!(error instanceof Refusal) || publisher.keyring.isEmpty) throw error;
      throw new Error(
        'Its samples answer the preset eu-trader, and another policy is in force. Give it an empty DATA_DIR.',
      );
    });
}

async function showRulesAndVendors(stage: Stage, register: DemoRegister | undefined, print: Print): Promise<void> {
  const { db, settings, reviewer, password } = stage;
  await loadDemoList(stage);
  await publish(db, settings, (await readPreset('eu-trader')) + demoVendorTerms + demoRules(register !== undefined), 1);
  const lines = await addRuledSamples(stage);
  print('\nVersion 2 of the policy is now in force, and adds a licence, terms for vendors, checks and two rules:');
  for (const line of lines) print(`  ${line}`);
  if (register) {
    const checked = await addCheckedSamples(stage, register);
    print('\nVAT numbers are checked against a sample register with made-up data, and not against VIES:');
    for (const line of checked) print(`  ${line}`);
  } else
    print('\nThe demo checks no VAT numbers where DATABASE_URL is set, since another worker might ask the real VIES.');
  print('\nSellers are screened against a small sanctions list of made-up companies:');
  for (const line of await addScreenedSamples(stage)) print(`  ${line}`);
  print('\nAfter approval:');
  for (const line of await addVendorSamples(settings, reviewer, password)) print(`  ${line}`);
  print('\nAn import of three rows:');
  for (const line of await addImportedSamples(db, settings)) print(`  ${line}`);
}

/**
 * Adds an application in every state, through the API, and prints the way that one took, what the rules did and how the
 * vendors stand. Give `register` only if every worker asks it.
 */
export async function runDemo(
  db: Db,
  settings: Settings,
  register?: DemoRegister,
  print: Print = console.log,
): Promise<void> {
  const isNew = !(await listStaff(db)).some(({ email }) => email === reviewerEmail);
  const hadNoPolicy = (await readPublishedPolicy(db)).version === 0;
  if (isNew) {
    await publish(db, settings, await readPreset('eu-trader'), 0);
    print('The policy in force is the preset eu-trader.');
  }
  const password = randomPassword();
  const { created } = await addStaff(db, { email: reviewerEmail, role: 'admin', password });
  if (created) {
    print('Adding sample applications');
    const reviewer = await signIn(settings, reviewerEmail, password);
    const timeline = await reviewer.review.timeline(await addSamples(settings, reviewer, password));
    print(`\nThe way that ${demoBusinesses.amended.businessName} took:`);
    for (const [index, entry] of timeline.entries()) print(`  ${index + 1}. ${describe(entry)}`);
    print('');
    for (const line of await addCorrespondence(settings, reviewer, password)) print(line);
    if (hadNoPolicy) await showRulesAndVendors({ db, settings, reviewer, password }, register, print);
    else print('\nYou published that policy yourself, so the demo adds no rules or terms for vendors to it.');
    print(
      `\nDemo applicants, such as demo-drafting@example.com and demo-sentback@example.com, have the same password as the reviewer.`,
    );
    await inviteColleague(db, settings, print);
  } else {
    print('\nThe sample applications are already there.');
  }
  print(`The demo reviewer is ${reviewerEmail}, with the password ${password}`);
}
