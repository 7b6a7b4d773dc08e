import { setTimeout as sleep } from 'node:timers/promises';
import { addStaff } from '../../api/auth/staff-accounts.js';
import type { ApplicationDetail, Client } from '../../client/index.js';
import type { Db } from '../../db/database.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { prepareSample, type Sample, signIn } from './accounts.js';
import { demoBusinesses } from './businesses.js';

const colleagueEmail = 'demo-colleague@example.com';

/** YAML that is appended to the demo's policy. */
export const demoRules = `
# No checker runs, so answer the check on the application's page.
checks:
  - { key: register, label: Trade register, timeout: 1d }

rules:
  - name: precious-metals
    when: "['gold', 'silver'].exists(metal, application.businessDescription.lowerAscii().contains(metal))"
    then: second_approval
  - name: clean
    when: size(flags) == 0 && checks.register == 'passed'
    then: approve
`;

/** Polls for the outcome, since a rule decides in the application's run and no request waits for that. */
async function onceDecided({ review }: Client, id: string): Promise<ApplicationDetail> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(100)) {
    const application = await review.get(id);
    if (application.status !== 'pending') return application;
  }
  throw new Error(`No rule decided within a minute. ${(await review.get(id)).ruling?.why ?? 'Is a worker running?'}`);
}

/** Adds samples under `demoRules`, and gives a line for what became of each. */
export async function addRuledSamples(
  db: Db,
  settings: Settings,
  reviewer: Client,
  password: string,
): Promise<string[]> {
  async function applyAndPassCheck(sample: Sample): Promise<string> {
    const { applicant, submission } = await prepareSample(settings, password, sample);
    const { id, revision } = await applicant.applications.submit(submission);
    await reviewer.checks.answer(id, 'register', { revision, result: 'passed', detail: 'Listed as active.' });
    return id;
  }
  await addStaff(db, { email: colleagueEmail, role: 'reviewer', password });
  const colleague = await signIn(settings, colleagueEmail, password);

  const cleanId = await applyAndPassCheck('clean');
  for (const key of ['identityDocument', 'registerExtract']) await reviewer.requirements.accept(cleanId, key);

  const twiceId = await applyAndPassCheck('approvedTwice');
  await colleague.decisions.approve(twiceId);
  const twice = await reviewer.decisions.approve(twiceId);
  const onceId = await applyAndPassCheck('approvedOnce');
  await reviewer.checks.answer(onceId, 'register', {
    revision: 1,
    result: 'failed',
    detail: 'Listed under another name.',
  });
  await colleague.checks.answer(onceId, 'register', {
    revision: 1,
    result: 'passed',
    detail: 'It was renamed in May.',
  });
  const once = await colleague.decisions.approve(onceId);

  const repeat = await reviewer.review.get(await applyAndPassCheck('repeat'));
  const clean = await onceDecided(reviewer, cleanId);
  const { suspended } = demoBusinesses;
  return [
    `A rule's approval: ${clean.businessName} was ${clean.status} by ${clean.reviewedBy} once its documents were accepted.`,
    `A second approval: ${twice.businessName} was ${twice.status} by ${twice.approvals.map(({ name }) => name).join(' and ')}.`,
    `  ${once.businessName} has the first, and is ${once.status} until you give the second. A colleague overruled its failed check.`,
    `A caught repeat: ${repeat.businessName}, ${repeat.businessPhone}, resembles the suspended ${suspended.businessName}, ${suspended.businessPhone}.`,
    `  Its flags are ${repeat.flags.map(({ code }) => code).join(', ')}, so no rule approves it.`,
  ];
}
