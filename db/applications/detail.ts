import {
  type ApplicationDetail,
  type Flag,
  type FlagCode,
  flagMessages,
} from '../../domain/applications/application.js';
import { notFound } from '../../domain/errors.js';
import { isUuid } from '../../domain/uuid.js';
import { type Db, query } from '../database.js';
import { attachedFilesSql } from '../files/attachments.js';
import { staffColumns } from './applications.js';

const others = (condition: string): string =>
  `ARRAY(SELECT o.id FROM vendor_application o WHERE ${condition} LIMIT 20)`;
const sharing = (key: string): string => others(`o.${key} = a.${key} AND o.user_id <> a.user_id`);

/** For each flag, the ids that raise it. */
const related: Record<FlagCode, string> = {
  slug_taken: `ARRAY(SELECT id FROM organization WHERE slug = a.slug AND a.status = 'pending')`,
  slug_wanted: others(`a.status = 'pending' AND o.status = 'pending' AND o.slug = a.slug AND o.id <> a.id`),
  same_email: sharing('email_key'),
  same_phone: sharing('phone_key'),
  same_name: sharing('name_key'),
  earlier_rejections: others(`o.user_id = a.user_id AND o.status = 'rejected' AND o.created_at < a.created_at`),
  own_application: `ARRAY(SELECT a.id WHERE a.user_id = $2)`,
  applicant_banned: `ARRAY(SELECT a.id FROM "user" person WHERE person.id = a.user_id AND is_banned(person))`,
};

const statement = `
  SELECT ${staffColumns},
    (SELECT json_build_object('id', id, 'name', name, 'email', email, 'image', image)
     FROM "user" WHERE id = a.user_id) AS "user",
    a.judgements,
    ${attachedFilesSql('a.id')} AS files,
    (SELECT organization_id FROM vendor_profile WHERE application_id = a.id) AS "vendorId",
    (SELECT id FROM vendor_decision WHERE application_id = a.id AND outcome IS NULL) AS "openDecisionId",
    json_build_object(${Object.entries(related).map(([code, ids]) => `'${code}', ${ids}`)}) AS "relatedIds"
  FROM vendor_application a WHERE a.id = $1`;

type Detail = Omit<ApplicationDetail, 'workflowUrl'>;
type Row = Omit<Detail, 'flags'> & { relatedIds: Record<FlagCode, string[]> };

export async function readApplicationDetail(db: Db, id: string, readerId: string): Promise<Detail> {
  const [row] = isUuid(id) ? await query<Row>(db, statement, [id, readerId]) : [];
  if (!row) throw notFound('application');
  const { relatedIds, ...detail } = row;
  const flags = (Object.keys(related) as FlagCode[])
    .filter((code) => relatedIds[code].length > 0)
    .map((code): Flag => ({ code, message: flagMessages[code], relatedIds: relatedIds[code] }));
  return { ...detail, flags };
}
