import { hasCredentials } from '../../db/accounts/credentials.js';
import type { Db } from '../../db/database.js';
import { policiesQuoted } from '../../db/languages/recipients.js';
import type { LeasedMail } from '../../db/mail/attempts.js';
import { languageFor } from '../../domain/languages/preference.js';
import type { MailKind } from '../../domain/mail/kind.js';
import { mailKinds } from '../../domain/mail/kinds/index.js';
import type { MailContent } from '../../domain/mail/mail.js';
import { createWording, translatorFor } from '../../domain/mail/wording.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { render, type RenderedMail } from './layout.js';

export type Sender = Pick<Settings, 'publicUrl' | 'mailFrom' | 'brand' | 'languages' | 'calendar' | 'signIn'>;

/** Writes a queued mail with its kind's template, in its reader's language. */
export async function compose(db: Db, settings: Sender, mail: LeasedMail): Promise<RenderedMail> {
  const { publicUrl, mailFrom, brand, languages, calendar, signIn } = settings;
  const { content, preference, applicationId, userId } = mail;
  const { audience, template } = mailKinds[content.kind] as MailKind<MailContent>;
  const language = audience === 'staff' ? 'en' : languageFor(languages, preference);
  // The content already holds a policy's texts in English.
  const isEnglish = language === 'en' && languages.default === 'en';
  const policies = applicationId && !isEnglish ? await policiesQuoted(db, applicationId) : [];
  const wording = createWording(translatorFor(languages, language, calendar.timeZone), languages.default, policies);
  const context = { ...wording, app: `${publicUrl}/app`, contact: brand.replyTo ?? mailFrom, marketplace: brand.name };
  const [subject, ...blocks] = template(content, context);

  // An owner who was imported without an invitation has never signed in, and is told how to.
  const mayBeImported = (audience === 'owners' || audience === 'seller') && content.kind !== 'imported';
  if (userId && mayBeImported && !(await hasCredentials(db, userId))) {
    const { t } = wording;
    blocks.push(
      signIn.oidc ? t('mail.imported.signIn') : t('mail.imported.noPassword', { forgot: t('signIn.forgot') }),
    );
  }
  return render({ subject, blocks: blocks.filter((block) => block !== false) }, brand, language);
}
