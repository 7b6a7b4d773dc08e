import { type AppealRow, findAppeal, lockAppealRow } from '../../db/appeals/appeals.js';
import { updateApplication } from '../../db/applications/applications.js';
import { openDecisionOnAppeal } from '../../db/applications/decisions.js';
import type { Db } from '../../db/database.js';
import { DecisionInProgress } from '../../domain/applications/lifecycle.js';
import { conflict, found } from '../../domain/errors.js';
import { sentence } from '../../domain/languages/message.js';
import { lockApplication, readApplication } from '../applications/applications.js';
import type { Context } from '../context.js';
import type { Correspondent } from '../messages/correspondents.js';
import { applyDeadlines } from '../vendors/closing.js';
import { lockProfile } from '../vendors/vendors.js';

type Subject = Pick<AppealRow, 'applicationId' | 'vendorId'>;

export async function readAppeal(db: Db, id: string): Promise<AppealRow> {
  return found(await findAppeal(db, id), 'appeal');
}

/** Locks what an appeal is about: a rejected application, or a vendor. */
export async function lockAppealed(tx: Db, { applicationId, vendorId }: Subject): Promise<Correspondent> {
  if (!vendorId) return { application: await lockApplication(tx, applicationId) };
  return { vendor: await lockProfile(tx, vendorId), application: await readApplication(tx, applicationId) };
}

/** Every change that ends an appeal takes these two locks, in this order. */
export async function lockWithSubject(tx: Db, id: string): Promise<{ appeal: AppealRow; seller: Correspondent }> {
  const seller = await lockAppealed(tx, await readAppeal(tx, id));
  return { seller, appeal: found(await lockAppealRow(tx, id), 'appeal') };
}

const hasEnded = {
  granted: sentence('server.appeal.granted'),
  refused: sentence('server.appeal.refused'),
  withdrawn: sentence('server.appeal.withdrawn'),
};

/** For a locked appeal. */
export async function requireUndecided(tx: Db, { id, state }: AppealRow): Promise<void> {
  if (state !== 'open') throw conflict(hasEnded[state]);
  const open = await openDecisionOnAppeal(tx, id);
  if (open) throw new DecisionInProgress(open, sentence('server.appeal.deciding'));
}

/**
 * Retention counts from `updatedAt`, so it starts again when an appeal opens or ends. That also stops a sweep that has
 * chosen the application already, and cannot yet see the appeal.
 */
export async function restartRetention(tx: Db, { applicationId, vendorId }: Subject): Promise<void> {
  if (!vendorId) await updateApplication(tx, applicationId, { fields: {} });
}

/** After an appeal that has changed nothing, what waited for it goes on. A vendor whose notice has run out closes now. */
export async function resumeAfter(tx: Db, appeal: AppealRow, context: Context): Promise<void> {
  await restartRetention(tx, appeal);
  if (appeal.vendorId && appeal.against === 'closing') await applyDeadlines(tx, appeal.vendorId, context);
}
