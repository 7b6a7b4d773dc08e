import { answerAsText } from '../../domain/policy/answers.js';
import type { Requirement } from '../../domain/policy/policy.js';
import type { Answers, RequirementStatus } from '../../domain/policy/requirement.js';
import type { Db } from '../database.js';
import { policyAt } from './versions.js';

export interface Answered {
  policyVersion: number;
  answers: Answers;
  requirements?: RequirementStatus[];
}

/** Gives each row's answers as text, and its requirements as states, both by key. */
export async function* withAnswersAsText(db: Db, batches: AsyncGenerator<Answered[]>): AsyncGenerator<object[]> {
  const asked = new Map<number, Requirement[]>();
  for await (const batch of batches) {
    for (const { policyVersion } of batch) {
      if (!asked.has(policyVersion)) asked.set(policyVersion, (await policyAt(db, policyVersion)).requirements);
    }
    yield batch.map((row) => ({
      ...row,
      answersAsJson: JSON.stringify(row.answers),
      answers: Object.fromEntries(
        (asked.get(row.policyVersion) ?? []).map((each) => [each.key, answerAsText(each, row.answers)]),
      ),
      requirements: Object.fromEntries((row.requirements ?? []).map(({ key, state }) => [key, state])),
    }));
  }
}
