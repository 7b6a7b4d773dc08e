import type { ApplicationDetail } from '../../domain/applications/application.js';
import { type FlagFacts, flagsFrom } from '../../domain/matching/flagging.js';
import { isUuid } from '../../domain/uuid.js';
import { type Db, query } from '../database.js';
import { attachedFilesSql } from '../files/attachments.js';
import { isBehind, readAfterBacklog } from '../matching/backlog.js';
import { flagFacts } from '../matching/candidates.js';
import { staffColumns } from './applications.js';

export const detailStatement = `
  SELECT ${staffColumns},
    (SELECT json_build_object('id', id, 'name', name, 'email', email, 'emailVerified', "emailVerified", 'image', image)
     FROM "user" WHERE id = a.user_id) AS "user",
    a.judgements,
    ${attachedFilesSql('a.id')} AS files,
    (SELECT organization_id FROM vendor_profile WHERE application_id = a.id) AS "vendorId",
    (SELECT id FROM vendor_decision WHERE application_id = a.id AND outcome IS NULL) AS "openDecisionId",
    ${flagFacts.now} AS facts, ${isBehind}
  FROM vendor_application a WHERE a.id = $1`;

type Detail = Omit<ApplicationDetail, 'workflowUrl'>;
type Row = Omit<Detail, 'flags'> & { facts: FlagFacts };

export async function findApplicationDetail(db: Db, id: string, readerId: string): Promise<Detail | undefined> {
  const [row] = isUuid(id) ? await readAfterBacklog(db, () => query<Row>(db, detailStatement, [id])) : [];
  if (!row) return undefined;
  const { facts, ...detail } = row;
  return { ...detail, flags: flagsFrom(facts, readerId) };
}
