import { Context } from '@temporalio/activity';
import { type Progress, readProgress } from '../../db/imports/imports.js';
import { analyzeIfGrown } from '../../db/imports/statistics.js';
import { isMailBehind } from '../../db/mail/mail.js';
import type { Keyring } from '../../domain/keyring.js';
import { createSecretBox } from '../../domain/secrets.js';
import { importNextBatch } from '../../services/imports/batch.js';
import type { InvitationSettings } from '../../services/imports/owners.js';
import { firstAttempts, type MailDependencies } from '../mail/send-mail.js';

interface Dependencies extends MailDependencies {
  keyring: Keyring;
  settings: MailDependencies['settings'] & InvitationSettings & { authSecret: string };
}

export interface ImportActivities {
  importRows(importId: string): Promise<Progress & { waitsForMail: boolean }>;
}

/** How long one step imports, before it returns so that the workflow can show its progress. */
const stepMs = 5_000;

/** The step sends its invitations itself, so that they are made no faster than they go. */
export function importActivities(dependencies: Dependencies): ImportActivities {
  const { db, keyring, settings } = dependencies;
  const secrets = createSecretBox(settings.authSecret);
  const tryMailNow = firstAttempts(dependencies);

  async function importRows(id: string): ReturnType<ImportActivities['importRows']> {
    const context = Context.current();
    const end = Date.now() + stepMs;
    for (let before = await readProgress(db, id); ;) {
      const waitsForMail = before.state === 'running' && before.sendsMail && (await isMailBehind(db));
      const mustEnd = before.state === 'done' || Date.now() >= end || context.cancellationSignal.aborted;
      if (mustEnd || waitsForMail) return { ...before, waitsForMail };
      await tryMailNow(await db.transaction((tx) => importNextBatch(tx, id, { keyring, secrets, settings })));
      context.heartbeat();
      const after = await readProgress(db, id);
      await analyzeIfGrown(db, before.created, after.created);
      before = after;
    }
  }
  return { importRows };
}
