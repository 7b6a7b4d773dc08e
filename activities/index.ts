import { setMaxListeners } from 'node:events';
import { ApplicationFailure } from '@temporalio/common';
import type { Db } from '../db/database.js';
import type { DeadlineSettings } from '../domain/applications/lifecycle.js';
import type { Keyring } from '../domain/keyring.js';
import { safeError } from '../runtime/redaction.js';
import type { Settings } from '../runtime/settings/settings.js';
import type { RegisterRequest } from '../services/registers/asking.js';
import { type AppealActivities, appealActivities } from './appeals/appeal.js';
import { type ApplicationActivities, applicationActivities } from './applications/application.js';
import { scanActivity, type ScanOutcome } from './files/scan-file.js';
import { type HousekeepingActivities, housekeepingActivities } from './housekeeping.js';
import { type ImportActivities, importActivities } from './imports/import.js';
import { sendMail, tryMail } from './mail/send-mail.js';
import type { Smtp } from './mail/smtp.js';
import type { Sender } from './mail/compose.js';
import { type ErasureActivities, erasureActivities } from './privacy/erasure.js';
import { askRegisterActivity } from './registers/ask-register.js';
import { type SanctionsActivities, sanctionsActivities } from './sanctions/sanctions.js';
import { type VendorActivities, vendorActivities } from './vendors/vendor.js';
import { deliverDue } from './webhooks/deliver-webhooks.js';

export interface ActivityDependencies {
  db: Db;
  smtp: Smtp;
  keyring: Keyring;
  settings: Pick<
    Settings,
    'authSecret' | 'webhookAllowPrivate' | 'files' | 'rolloutRate' | 'pruneAfter' | 'signIn' | 'registers' | 'sanctions'
  > &
    Sender &
    DeadlineSettings;
  stageIsSearchable(): boolean;
  /** Aborted as the worker begins to stop. Temporal cancels an activity only after the worker's grace time. */
  stopping: AbortSignal;
}

export interface Activities
  extends
    ApplicationActivities,
    VendorActivities,
    AppealActivities,
    ErasureActivities,
    ImportActivities,
    SanctionsActivities,
    HousekeepingActivities {
  sendMail(mailId: string): ReturnType<typeof sendMail>;
  tryMail(mailId: string): Promise<boolean>;
  scanFile(fileId: string): Promise<ScanOutcome>;
  askRegister(request: RegisterRequest): Promise<void>;
  deliverDue(webhookId: string): ReturnType<typeof deliverDue>;
}

type Activity = (...args: never[]) => Promise<unknown>;

/** A failure goes into the run's history, so it must not quote a row or an address. */
function withSafeFailures(activity: Activity): Activity {
  return (...args) =>
    activity(...args).catch((error: unknown) => {
      if (error instanceof ApplicationFailure) throw error;
      const { type, code, message } = safeError(error);
      throw ApplicationFailure.create({ type, message: code ? `${message} (${code})` : message });
    });
}

export function createActivities(dependencies: ActivityDependencies): Activities {
  const { db, smtp, keyring, settings, stageIsSearchable, stopping } = dependencies;
  // Each long step under way listens to it, and Node warns of more than ten listeners.
  setMaxListeners(0, stopping);
  const activities: Activities = {
    ...applicationActivities(db, settings, keyring, stageIsSearchable),
    ...vendorActivities({ db, smtp, keyring, settings }),
    ...appealActivities(db, { keyring, settings }, stageIsSearchable),
    ...erasureActivities({ db, keyring, settings }),
    ...importActivities({ db, smtp, keyring, settings }),
    ...sanctionsActivities({ db, keyring, settings, stopping }),
    ...housekeepingActivities({ db, keyring, settings, stopping }),
    sendMail: (mailId) => sendMail({ db, smtp, settings }, mailId),
    tryMail: (mailId) => tryMail({ db, smtp, settings }, mailId),
    scanFile: scanActivity({ db, keyring, settings }),
    askRegister: askRegisterActivity({ db, keyring, settings }, stopping),
    deliverDue: (webhookId) => deliverDue(db, settings, webhookId),
  };
  const guarded = Object.entries(activities).map(([name, activity]) => [name, withSafeFailures(activity as Activity)]);
  return Object.fromEntries(guarded) as Activities;
}
