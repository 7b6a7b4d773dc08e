import { Context } from '@temporalio/activity';
import type { Db } from '../../db/database.js';
import { isMailBehind, takeOverMail } from '../../db/mail/mail.js';
import { withCompleteFlags } from '../../db/matching/complete-flags.js';
import { hasDeadline, readDeadline } from '../../db/vendors/deadlines.js';
import { type Progress, readProgress } from '../../db/vendors/rollouts.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Deadline } from '../../domain/vendors/deadlines.js';
import { applyDeadlines } from '../../services/vendors/closing.js';
import { moveNextVendor } from '../../services/vendors/rollouts.js';
import { firstAttempts, type MailDependencies } from '../mail/send-mail.js';

interface Dependencies extends MailDependencies {
  keyring: Keyring;
  settings: MailDependencies['settings'] & { rolloutRate: number };
}

/** `at` is the workflow's own time. It counts as the present if this process's clock is behind it. */
export interface VendorActivities {
  readVendorDeadline(vendorId: string): Promise<Deadline | null>;
  meetVendorDeadline(moment: { vendorId: string; at: number }): Promise<Deadline | null>;
  moveVendors(moment: { rolloutId: string; at: number }): Promise<Progress & { waitsForMail: boolean }>;
}

const batchMs = 5_000;

/**
 * Each may run again after its commit, and then changes nothing. They send the mail that they queue themselves, so that
 * it is made no faster than it goes, and no decision's mail waits behind it.
 */
export function vendorActivities(dependencies: Dependencies): VendorActivities {
  const { db, keyring, settings } = dependencies;
  const tryMailNow = firstAttempts(dependencies);
  const contextAt = (at: number): { keyring: Keyring; now: number } => ({ keyring, now: Math.max(Date.now(), at) });

  async function meetDeadline(tx: Db, vendorId: string, at: number): Promise<[string[], Deadline | null]> {
    if (!(await hasDeadline(tx, vendorId))) return [[], null];
    const { applicationId } = await applyDeadlines(tx, vendorId, contextAt(at));
    return [await takeOverMail(tx, applicationId), await readDeadline(tx, vendorId)];
  }

  async function moveOne(rolloutId: string, at: number): Promise<boolean> {
    const mailIds = await db.transaction(async (tx) => {
      const vendor = await moveNextVendor(tx, rolloutId, contextAt(at));
      return vendor && takeOverMail(tx, vendor.applicationId);
    });
    await tryMailNow(mailIds ?? []);
    return mailIds !== undefined;
  }

  return {
    readVendorDeadline: (vendorId) => readDeadline(db, vendorId),
    async meetVendorDeadline({ vendorId, at }) {
      const [mailIds, next] = await withCompleteFlags(db, keyring, () =>
        db.transaction((tx) => meetDeadline(tx, vendorId, at)),
      );
      await tryMailNow(mailIds);
      return next;
    },
    async moveVendors({ rolloutId, at }) {
      const waitsForMail = await isMailBehind(db);
      for (const end = Date.now() + batchMs; !waitsForMail && Date.now() < end;) {
        const nextAt = Date.now() + 1_000 / settings.rolloutRate;
        if (!(await moveOne(rolloutId, at))) break;
        Context.current().heartbeat();
        await Context.current().sleep(Math.max(Math.ceil(nextAt - Date.now()), 1));
      }
      return { ...(await readProgress(db, rolloutId)), waitsForMail };
    },
  };
}
