import type { Application, OwnApplication } from '../../domain/applications/application.js';
import { anyRule } from '../../domain/policy/ruling.js';
import type { Db } from '../database.js';
import { policyAt } from '../policy/versions.js';

/** Adds the other languages of a rule's reason, which is stored in one. Only such a rejection costs a statement. */
export async function withRuleReasons(db: Db, application: Application): Promise<OwnApplication> {
  const { status, reviewedBy, rejectionReason, policyVersion } = application;
  if (status !== 'rejected' || reviewedBy !== anyRule) return application;
  const { reasons } = (await policyAt(db, policyVersion)).rules.find(({ reason }) => reason === rejectionReason) ?? {};
  return typeof reasons === 'object' ? { ...application, rejectionReasons: reasons } : application;
}
