import type { Policy } from '../../domain/policy/compile.js';
import { type Db, query } from '../database.js';
import { policyAt } from '../policy/versions.js';

/** SQL for the `Preference` of whoever reads the mail `m`. Of an invitee without one, we know only their inviter's. */
export const recipientPreference = `coalesce((
  SELECT json_build_object('chosen', language, 'browser', "browserLanguage") FROM (
    SELECT 1 AS rank, language, "browserLanguage" FROM "user" WHERE id = m.user_id
    UNION ALL SELECT 2, language, "browserLanguage" FROM "user" WHERE m.user_id IS NULL AND email = m.recipient
    UNION ALL SELECT 3, language, "browserLanguage" FROM "user" inviter JOIN invitation ON "inviterId" = inviter.id
      WHERE invitation.id = m.content ->> 'invitationId') known
  WHERE coalesce(language, "browserLanguage") IS NOT NULL ORDER BY rank LIMIT 1), '{}')`;

/** The policies whose texts a mail about this application, or its vendor, may quote. The newest comes first. */
export async function policiesQuoted(db: Db, applicationId: string): Promise<Policy[]> {
  const rows = await query<{ version: number }>(
    db,
    `SELECT policy_version AS version FROM vendor_application WHERE id = $1
     UNION SELECT policy_version FROM vendor_profile WHERE application_id = $1 ORDER BY version DESC`,
    [applicationId],
  );
  return Promise.all(rows.map(({ version }) => policyAt(db, version)));
}
