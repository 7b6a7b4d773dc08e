import type { Db } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import { countRetained } from '../../db/privacy/retention.js';
import { versionsInForce } from '../../db/sanctions/lists.js';
import { quoted } from '../../domain/nearest.js';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { compilePolicy, listsNamedIn, type Policy } from '../../domain/policy/compile.js';
import { describeChangedTerms, describeErasing, type PolicyImpact } from '../../domain/policy/impact.js';
import type { PolicyDocument } from '../../domain/policy/policy.js';
import { periodsSetIn } from '../../domain/privacy/retention.js';

export async function missingListWarnings(db: Db, policy: Policy): Promise<string[]> {
  const loaded = (await versionsInForce(db)).map(({ list }) => list);
  return listsNamedIn([policy])
    .filter((list) => !loaded.includes(list))
    .map(
      (list) => `The sanctions list ${quoted(list)} is not loaded. Until it is, its check waits, and no rule approves.`,
    );
}

/** What publishing this valid policy would do. Nothing is stored. */
export async function readPolicyImpact(db: Db, document: PolicyDocument): Promise<PolicyImpact> {
  const [inForce, next] = [await policyInForce(db), compilePolicy(0, document)];
  const erasures: PolicyImpact['erasures'] = [];
  for (const period of periodsSetIn(next.retention)) {
    const periodMs = next.retention[period];
    erasures.push(describeErasing(period, periodMs, await countRetained(db, period, periodMs)));
  }
  const changes = describeChangedTerms(inForce, next);
  const warnings = [...warningsAbout(document), ...(await missingListWarnings(db, next))];
  return { replaces: inForce.version, erasures, changes, warnings };
}
