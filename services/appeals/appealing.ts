import { appealsOf, insertAppeal } from '../../db/appeals/appeals.js';
import {
  decisionsStandingFor,
  decisionsStandingOn,
  type StandingDecisionRow,
} from '../../db/appeals/standing-decisions.js';
import { noticeStaffOf } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import { type Appeal, type Appealable, type AppealRequest, asSeenByAppellant } from '../../domain/appeals/appeal.js';
import { appealUntil, deadlinesOfAppeal } from '../../domain/appeals/terms.js';
import { conflict, notFound, roleForbids } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sentence } from '../../domain/languages/message.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Context } from '../context.js';
import { attachUploads, mailSeller, type Correspondent } from '../messages/correspondents.js';
import { markWithdrawn, recordAppealEvent } from '../review/appeal-ending.js';
import { readVendor } from '../vendors/vendors.js';
import {
  lockAppealed,
  lockWithSubject,
  readAppeal,
  requireUndecided,
  restartRetention,
  resumeAfter,
} from './appeals.js';

// The seller's side of an appeal.

function requireAppellant({ application, vendor }: Correspondent, user: Actor, subject: string): void {
  if (!vendor && application.userId === user.id) return;
  const member = vendor?.members.find(({ userId }) => userId === user.id);
  if (!member) throw notFound(subject);
  if (!member.role.split(',').includes('owner')) throw roleForbids("Only the vendor's owners may do this.");
}

const isInTime = (until: string | undefined): until is string => until !== undefined && Date.parse(until) > Date.now();

export async function readAppealable(db: Db, userId: string): Promise<Appealable[]> {
  const policy = await policyInForce(db);
  const standing = policy.appeals ? await decisionsStandingFor(db, userId) : [];
  return standing.flatMap(({ eventSerial, isAppealed, closesAt, ...decision }) => {
    const until = appealUntil(policy, { ...decision, closesAt });
    return !isAppealed && isInTime(until) ? { ...decision, until } : [];
  });
}

export async function readOwnAppeals(db: Db, userId: string): Promise<Appeal[]> {
  return (await appealsOf(db, userId)).map(asSeenByAppellant);
}

/** The latest of these decisions that fits the request, and can be appealed. */
function chooseDecision(standing: StandingDecisionRow[], request: AppealRequest, policy: Policy): StandingDecisionRow {
  const meant = standing.filter(
    ({ against, vendorId, decidedAt }) =>
      !vendorId === !request.vendorId &&
      against === (request.against ?? against) &&
      decidedAt === (request.decidedAt ?? decidedAt),
  );
  if (meant.length === 0) throw conflict(sentence('server.appeal.nothing'));
  const unappealed = meant.filter(({ isAppealed }) => !isAppealed);
  const chosen = unappealed.find((decision) => isInTime(appealUntil(policy, decision)));
  if (chosen) return chosen;
  const until = unappealed[0] && appealUntil(policy, unappealed[0]);
  throw conflict(until ? sentence('server.appeal.tooLate', { at: until }) : sentence('server.appeal.once'));
}

export async function openAppeal(tx: Db, appellant: Actor, request: AppealRequest): Promise<Appeal> {
  const vendorId = request.vendorId ?? null;
  const applicationId = vendorId ? (await readVendor(tx, vendorId)).applicationId : (request.applicationId ?? '');
  const seller = await lockAppealed(tx, { applicationId, vendorId });
  requireAppellant(seller, appellant, vendorId ? 'vendor' : 'application');
  const policy = await policyInForce(tx);
  if (!policy.appeals) throw conflict(sentence('server.appeal.notOffered'));
  const { against, eventSerial } = chooseDecision(await decisionsStandingOn(tx, applicationId), request, policy);

  const appeal = await insertAppeal(tx, {
    applicationId,
    vendorId,
    against,
    eventSerial,
    appellant,
    text: request.text,
    fileIds: await attachUploads(tx, applicationId, appellant, request.fileIds),
    ...deadlinesOfAppeal(policy.appeals, Date.now()),
  });
  await restartRetention(tx, appeal);
  await recordAppealEvent(tx, 'vendor.appeal_opened', appellant, appeal);
  await noticeStaffOf(tx, { topic: 'appeal', applicationId, appealId: appeal.id });
  const receipt = { kind: 'appeal_received', dueAt: appeal.dueAt, stopsClosing: against === 'closing' } as const;
  await mailSeller(tx, seller, ['owner'], receipt);
  return asSeenByAppellant(appeal);
}

export async function withdrawAppeal(tx: Db, id: string, appellant: Actor, context: Context): Promise<Appeal> {
  const { appeal, seller } = await lockWithSubject(tx, id);
  requireAppellant(seller, appellant, 'appeal');
  await requireUndecided(tx, appeal);
  await markWithdrawn(tx, appeal, appellant);
  await resumeAfter(tx, appeal, context);
  return asSeenByAppellant(await readAppeal(tx, id));
}
