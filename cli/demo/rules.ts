import { addStaff } from '../../api/auth/staff-accounts.js';
import { type Sample, signIn } from './accounts.js';
import { applyWithIdentity, onceChecked, onceDecided, type Stage, vatCheckOf } from './applying.js';
import { demoBusinesses } from './businesses.js';
import { sampleCheckLabel } from './register.js';
import { demoScreening } from './sanctions.js';

const colleagueEmail = 'demo-colleague@example.com';

const vatCheck = `
  # The demo's sample register answers this, and only about the demo's own numbers. A real policy would add "every: 26w".
  - { key: vat, label: ${sampleCheckLabel}, provider: vies, number: vatId, name: legalName, onFail: hold }
`;

/** YAML that is appended to the demo's policy. Without `every`, a worker that lacks the sample register has nothing to ask. */
export const demoRules = (hasRegister: boolean): string => `
checks:
  # No provider runs, so answer this check on the application's page.
  - key: identity
    label: Identity (sample provider)
    reads: [legalName, identityDocument]
    accepts: [identityDocument]
    when: has(answers.identityDocument)
    timeout: 1d
${hasRegister ? vatCheck : ''}${demoScreening}
rules:
  - name: precious-metals
    when: "['gold', 'silver'].exists(metal, application.businessDescription.lowerAscii().contains(metal))"
    then: second_approval
  - name: clean
    when: >-
      size(flags) == 0 && has(checks.identity) && checks.identity == 'passed'${hasRegister ? ` &&\n      (!has(checks.vat) || checks.vat == 'passed')` : ''}
    then: approve
`;

/** Adds samples under `demoRules`, and gives a line for what became of each. */
export async function addRuledSamples(stage: Stage): Promise<string[]> {
  const { db, settings, reviewer, password } = stage;
  const apply = async (sample: Sample): ReturnType<typeof onceChecked> =>
    onceChecked(stage, await applyWithIdentity(stage, sample));
  await addStaff(db, { email: colleagueEmail, role: 'reviewer', password });
  const colleague = await signIn(settings, colleagueEmail, password);

  const { id: cleanId } = await apply('clean');

  const { id: twiceId } = await apply('approvedTwice');
  await colleague.decisions.approve(twiceId);
  const twice = await reviewer.decisions.approve(twiceId);
  const renamed = await apply('approvedOnce');
  const hasFailed = vatCheckOf(renamed)?.state === 'failed';
  if (hasFailed)
    await colleague.checks.answer(renamed.id, 'vat', {
      revision: 1,
      result: 'passed',
      detail: 'It was renamed in May.',
    });
  const once = await colleague.decisions.approve(renamed.id);

  const repeat = await apply('repeat');
  const clean = await onceDecided(stage, cleanId);
  const { suspended } = demoBusinesses;
  return [
    `A rule's approval: ${clean.businessName} was ${clean.status} by ${clean.reviewedBy}, with no person.`,
    `  It passed ${clean.checks.map(({ label }) => label).join(', ')}.`,
    `A second approval: ${twice.businessName} was ${twice.status} by ${twice.approvals.map(({ name }) => name).join(' and ')}.`,
    `  ${once.businessName} has the first, and is ${once.status} until you give the second.${hasFailed ? ' A colleague overruled its failed check.' : ''}`,
    `A caught repeat: ${repeat.businessName}, ${repeat.businessPhone}, resembles the suspended ${suspended.businessName}, ${suspended.businessPhone}.`,
    `  Its flags are ${repeat.flags.map(({ code }) => code).join(', ')}, so no rule approves it.`,
  ];
}
