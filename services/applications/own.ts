import { applicationsOf, findApplication } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import { withRuleReasons } from '../../db/languages/reasons.js';
import { policyAt } from '../../db/policy/versions.js';
import type { Application, OwnApplication } from '../../domain/applications/application.js';
import { sellerLinksIn } from '../../domain/checks/seller-link.js';

async function withLinks(db: Db, application: Application): Promise<OwnApplication> {
  const policy = await policyAt(db, application.policyVersion);
  if (policy.checks.length === 0) return application;
  const { checks = [] } = (await findApplication(db, application.id)) ?? {};
  return { ...application, links: sellerLinksIn(checks, policy) };
}

/** Newest first, as their applicant sees them. */
export async function readOwnApplications(db: Db, userId: string): Promise<OwnApplication[]> {
  const applications = await applicationsOf(db, userId);
  return Promise.all(applications.map((each) => (each.status === 'pending' ? withLinks : withRuleReasons)(db, each)));
}
