import { noticeStaffOf } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { attachFiles } from '../../db/files/attachments.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { fileIdsIn } from '../../domain/applications/draft.js';
import { invalid } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { mailedChange } from '../../domain/mail/changes.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { Requirement } from '../../domain/policy/policy.js';
import { withProposals } from '../../domain/review/review.js';
import { type Effect, propose } from '../../domain/vendors/proposing.js';
import type { Proposal } from '../../domain/vendors/requirement.js';
import { businessNameKey } from '../../domain/vendors/review.js';
import { changedMeanwhile, requireIntended, requireOpen } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { fileErrors, newFilesOf } from '../review/files.js';
import { flagsOfProposals } from './flags.js';
import { saveReview, type VendorChange } from './save-review.js';
import { describeChanges, lockVendor } from './stored-review.js';

export async function proposeChanges(
  tx: Db,
  id: string,
  actor: Actor,
  { answers, businessName, vendorId, revision = Infinity }: Proposal,
  context: Context,
): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  const { vendor, before, review, now } = locked;
  requireOpen(vendor);
  requireIntended(id, vendorId);
  const sent = { ...answers, ...(businessName && { [businessNameKey]: businessName }) };
  if (Object.keys(sent).some((key) => (review.byKey[key]?.revision ?? 1) > revision)) throw changedMeanwhile();
  const { toSendAgain } = await readProposers(tx, vendor);
  const { errors, effects } = propose(review, sent, { by: actor.id, now, toSendAgain });
  const having = (wanted: Effect): Requirement[] =>
    effects.flatMap(({ requirement, effect }) => (effect === wanted ? requirement : []));
  const proposed = { changed: having('proposed'), answers: withProposals(review.inForce, review.proposed) };
  errors.push(...(await fileErrors(tx, actor.id, proposed, fileIdsIn([before.inForce, before.proposed]))));
  if (errors.length > 0) throw invalid(errors);
  if (effects.length === 0) return;

  await attachFiles(
    tx,
    vendor.applicationId,
    newFilesOf(proposed).map((file) => file.id),
  );
  const answerChanges = describeChanges(
    proposed.changed.map(({ key }) => key),
    before,
    { ...review, inForce: proposed.answers },
  );
  const flags = answerChanges.length > 0 ? await flagsOfProposals(tx, locked) : [];
  const labelsOf = (effect: Effect): string =>
    having(effect)
      .map(({ label }) => inDefaultLanguage(label))
      .join(', ');
  const events: Partial<Record<Effect, NonNullable<VendorChange['events']>[number]>> = {
    proposed: { type: 'vendor.change_proposed', data: { answerChanges, flagCodes: flags.map(({ code }) => code) } },
    withdrawn: { type: 'vendor.change_withdrawn', data: { text: labelsOf('withdrawn') } },
    confirmed: { type: 'vendor.answers_confirmed', data: { text: labelsOf('confirmed') } },
  };
  const mail = {
    kind: 'change_proposed',
    proposerId: actor.id,
    proposerName: actor.name,
    changes: answerChanges.map(mailedChange),
  } as const;
  await saveReview(tx, locked, {
    actor,
    events: [...new Set(effects.map(({ effect }) => effect))].flatMap((effect) => events[effect] ?? []),
    ...(answerChanges.length > 0 && { mail: () => mail }),
  });
  if (answerChanges.length > 0) await noticeStaffOf(tx, { topic: 'proposal', applicationId: vendor.applicationId });
}
