import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { factsOf, newestApplicationIds, readTrialRows } from '../../db/applications/facts.js';
import { readFlags } from '../../db/applications/flags.js';
import { applicationReviewOf } from '../../db/applications/reviews.js';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import { summarizeTrial, type Trial, type Tried } from '../../domain/applications/trial.js';
import { type CheckRun, type Question, questionsFor } from '../../domain/checks/run.js';
import { unclearedScreenings } from '../../domain/checks/screening.js';
import { checksOnTrial } from '../../domain/checks/trial.js';
import type { Policy } from '../../domain/policy/compile.js';
import { applyRules } from '../../domain/policy/rules.js';
import { outstandingIn } from '../../domain/review/assess.js';
import { type TrialOptions, tryProposalRules } from '../vendors/trial.js';
import { runsOf } from './begin-review.js';

/** Answers can be large, so few are in memory at once. */
const batchSize = 100;

async function tryBatch(db: Db, policy: Policy, ids: string[], options: TrialOptions): Promise<Tried[]> {
  const rows = await readTrialRows(db, ids);
  const unrecorded = rows.filter(({ flagsOnArrival }) => !flagsOnArrival).map(({ id }) => id);
  const rebuilt = await readFlags(db, unrecorded, { asSubmitted: true });
  const policies = new Map<number, Policy>();
  const tried: Tried[] = [];
  for (const row of rows) {
    const { id, businessName, status, reviewedBy, policyVersion, applicant, sealedAnswers } = row;
    const own = policies.get(policyVersion) ?? (await policyAt(db, policyVersion));
    policies.set(policyVersion, own);
    const flags = row.flagsOnArrival ?? rebuilt.get(id)?.map(({ code }) => code) ?? [];
    const runs = await runsOf(db, row, options.keyring);
    const facts = factsOf({ application: row, sealedAnswers, applicant, flags, runs }, options.keyring);
    const asked = ({ definition }: Question): CheckRun | undefined =>
      runs.find(({ check }) => check.key === definition.key);
    const { passed, ...checks } = checksOnTrial(questionsFor(policy, facts), asked, options.assumeChecksPass);
    // Approval accepts documents and rejection does not, so requiring accepted ones would make every rejection look right.
    const unverified = outstandingIn(
      applicationReviewOf(row, row, own),
      row.reviewedAt ? Date.parse(row.reviewedAt) : Date.now(),
    );
    const ruling = applyRules(policy.rules, { ...facts, ...checks }, [
      ...unverified,
      ...unclearedScreenings(policy, checks),
    ]);
    tried.push({ applicationId: id, businessName, status, reviewedBy, ...ruling });
    // A hundred rules on each of a thousand applications must not hold up other requests.
    await yieldToOthers();
  }
  return tried;
}

/** What the rules of an unpublished policy would have done with the newest applications and proposals. */
export async function tryPolicy(db: Db, policy: Policy, options: TrialOptions): Promise<Trial> {
  const ids = await newestApplicationIds(db, options.limit);
  const tried: Tried[] = [];
  for (let start = 0; start < ids.length; start += batchSize) {
    tried.push(...(await tryBatch(db, policy, ids.slice(start, start + batchSize), options)));
  }
  const proposals = policy.proposalRules.length > 0 ? await tryProposalRules(db, policy, options) : undefined;
  return summarizeTrial(policy, tried, proposals);
}
