import { ApiError, type Client, type Event } from 'vendor-onboarding/client';
import { lookUp, type Register } from './register.js';

const checkKey = 'register';

/** The service waits ten seconds for a delivery's reply. */
const timeLimitMs = 8_000;

const textOf = (answer: unknown): string => (typeof answer === 'string' ? answer : '');

/** Says what it did. It throws where a later delivery of the same event may do better. */
export async function answerEvent(client: Client, register: Register, { type, data }: Event): Promise<string> {
  const { application, check } = data;
  if (type !== 'vendor.application.check_requested' || !application || check?.key !== checkKey) return 'not for us';
  const { id, revision, answers } = application;
  const options = { signal: AbortSignal.timeout(timeLimitMs) };

  // An answer replaces an earlier one, so a repeated delivery would undo a reviewer's correction.
  const { checks } = await client.review.get(id, options);
  const state = checks.find(({ key }) => key === checkKey)?.state;
  if (state === 'passed' || state === 'failed') return 'answered already';

  const finding = lookUp(register, textOf(answers.registrationNumber), textOf(answers.legalName));
  try {
    await client.checks.answer(id, checkKey, { revision, ...finding }, options);
    return finding.result;
  } catch (error) {
    // It has been decided, withdrawn or amended. A new revision brings an event of its own.
    if (error instanceof ApiError && error.statusCode === 409) return 'no longer asked';
    throw error;
  }
}
