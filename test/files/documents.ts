import type { App } from '../support/app.js';

/** One document, and one sensitive answer. */
export async function publishDocumentPolicy(app: App) {
  const superAdmin = await app.user('superAdmin');
  const requirements = [
    { key: 'licence', type: 'document', label: 'Trade licence' },
    { key: 'iban', type: 'iban', label: 'Payout account', sensitive: true, required: false },
  ];
  await superAdmin.must(superAdmin.send('PUT', '/admin/vendor/policy', { requirements }));
}

export const licence = (...files: { id: string }[]) => ({ licence: { fileIds: files.map(({ id }) => id) } });

/** The settings with which a command reaches the app's servers and data. */
export function environmentOf({ settings }: App) {
  return {
    DATABASE_URL: settings.databaseUrl,
    SMTP_URL: settings.smtpUrl,
    MAIL_FROM: settings.mailFrom,
    BETTER_AUTH_SECRET: settings.authSecret,
    ENCRYPTION_KEYS: settings.encryptionKeys.join(),
    TEMPORAL_ADDRESS: settings.temporal.address,
    TEMPORAL_TASK_QUEUE: settings.temporal.taskQueue,
  };
}
