import type { ApplicationDetail } from '../../domain/applications/application.js';
import { notFound } from '../../domain/errors.js';
import { isUuid } from '../../domain/uuid.js';
import { type Db, query } from '../database.js';
import { attachedFilesSql } from '../files/attachments.js';
import { staffColumns } from './applications.js';
import { readFlags } from './flags.js';

const statement = `
  SELECT ${staffColumns},
    (SELECT json_build_object('id', id, 'name', name, 'email', email, 'emailVerified', "emailVerified", 'image', image)
     FROM "user" WHERE id = a.user_id) AS "user",
    a.judgements,
    ${attachedFilesSql('a.id')} AS files,
    (SELECT organization_id FROM vendor_profile WHERE application_id = a.id) AS "vendorId",
    (SELECT id FROM vendor_decision WHERE application_id = a.id AND outcome IS NULL) AS "openDecisionId"
  FROM vendor_application a WHERE a.id = $1`;

type Detail = Omit<ApplicationDetail, 'workflowUrl'>;

export async function readApplicationDetail(db: Db, id: string, readerId: string): Promise<Detail> {
  const [detail] = isUuid(id) ? await query<Omit<Detail, 'flags'>>(db, statement, [id]) : [];
  if (!detail) throw notFound('application');
  return { ...detail, flags: (await readFlags(db, [detail.id], { readerId })).get(detail.id) ?? [] };
}
