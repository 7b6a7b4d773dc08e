import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { factsOf, newestApplicationIds, readTrialRows } from '../../db/applications/facts.js';
import { readFlags } from '../../db/applications/flags.js';
import { applicationReviewOf } from '../../db/applications/reviews.js';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import { summarizeTrial, type Trial, type Tried } from '../../domain/applications/trial.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Check } from '../../domain/policy/checks.js';
import { checksThatApply, type Policy } from '../../domain/policy/compile.js';
import { applyRules, type Facts } from '../../domain/policy/rules.js';
import { outstandingIn } from '../../domain/review/assess.js';

/** Answers can be large, so few are in memory at once. */
const batchSize = 100;

export interface TrialOptions {
  limit: number;
  /** Counts a check as passed where the application was never asked it. */
  assumeChecksPass: boolean;
  keyring: Keyring;
}

/** The checks of the policy on trial, each with the state that it really reached. */
function checksUnder(
  policy: Policy,
  facts: Facts,
  asked: Check[],
  { assumeChecksPass }: TrialOptions,
): Facts['checks'] {
  const neverAsked = assumeChecksPass ? 'passed' : 'pending';
  return Object.fromEntries(
    checksThatApply(policy, facts).map(({ key }) => [
      key,
      asked.find((check) => check.key === key)?.state ?? neverAsked,
    ]),
  );
}

async function tryBatch(db: Db, policy: Policy, ids: string[], options: TrialOptions): Promise<Tried[]> {
  const rows = await readTrialRows(db, ids);
  const unrecorded = rows.filter(({ flagsOnArrival }) => !flagsOnArrival).map(({ id }) => id);
  const rebuilt = await readFlags(db, unrecorded, { asSubmitted: true });
  const policies = new Map<number, Policy>();
  const tried: Tried[] = [];
  for (const row of rows) {
    const { id, businessName, status, reviewedBy, policyVersion, applicant, checks, sealedAnswers } = row;
    const own = policies.get(policyVersion) ?? (await policyAt(db, policyVersion));
    policies.set(policyVersion, own);
    const flags = row.flagsOnArrival ?? rebuilt.get(id)?.map(({ code }) => code) ?? [];
    const facts = factsOf({ application: row, sealedAnswers, applicant, flags, checks }, options.keyring);
    // Approval accepts documents and rejection does not, so requiring accepted ones would make every rejection look right.
    // trial.
    const unverified = outstandingIn(
      applicationReviewOf(row, row, own),
      row.reviewedAt ? Date.parse(row.reviewedAt) : Date.now(),
    );
    const ruling = applyRules(
      policy.rules,
      { ...facts, checks: checksUnder(policy, facts, checks, options) },
      unverified,
    );
    tried.push({ applicationId: id, businessName, status, reviewedBy, ...ruling });
    // A hundred rules on each of a thousand applications must not hold up other requests.
    await yieldToOthers();
  }
  return tried;
}

/** What the rules of an unpublished policy would have done with the newest applications. */
export async function tryPolicy(db: Db, policy: Policy, options: TrialOptions): Promise<Trial> {
  const ids = await newestApplicationIds(db, options.limit);
  const tried: Tried[] = [];
  for (let start = 0; start < ids.length; start += batchSize) {
    tried.push(...(await tryBatch(db, policy, ids.slice(start, start + batchSize), options)));
  }
  return summarizeTrial(policy.rules, tried);
}
