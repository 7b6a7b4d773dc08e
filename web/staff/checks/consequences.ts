import type { Check } from '../../../client/index.js';
import { isolated } from '../../components/text.js';
import { hasResult, isScreening, registerOf } from './check-state.js';
import { type CheckSubject, labelOf } from './subject.js';

// What follows from answering a check by hand, or from asking it again, as the sentences of a dialog.

const list = new Intl.ListFormat('en');

function quoted(subject: CheckSubject, keys: string[]): string {
  return list.format(keys.map((key) => `“${isolated(labelOf(subject, key))}”`));
}

export const sentences = (...all: (string | false | undefined)[]): string[] =>
  all.filter((each) => typeof each === 'string');

function requestedBy({ numberKey, accepts, reads = [] }: Check): string[] {
  return numberKey ? [numberKey] : (accepts ?? reads);
}

/** What `onFail` does to a vendor, as the end of a sentence. */
export function failureEffect(check: Check, subject: CheckSubject): string {
  if (check.onFail === 'hold') return 'staff are told, and the vendor is put on hold';
  if (check.onFail !== 'request') return 'staff are told, and nothing else changes';
  return `staff are told, and the owners are asked to send ${quoted(subject, requestedBy(check))} again by a deadline`;
}

function overruling(check: Check): string[] {
  if (check.state !== 'failed' && !check.overruled && !check.hadFailed) return [];
  return ['“Passed” overrules the failure in your name. A rule that asks for two people still counts it as failed.'];
}

function answeringApplication(check: Check, subject: CheckSubject): string[] {
  const { accepts, onFail = 'review' } = check;
  return sentences(
    'It replaces any earlier answer, and a rule may then decide the application at once.',
    ...overruling(check),
    accepts &&
      `“Passed” also accepts ${quoted(subject, accepts)}, unless a person has judged that or the applicant has disputed a rejection. “Failed” takes such an acceptance back.`,
    onFail !== 'review' && `If it is approved with this check failed, ${failureEffect(check, subject)}.`,
  );
}

function answeringVendor(check: Check, subject: CheckSubject): string[] {
  const { state, onFail } = check;
  const hasFailed = state === 'failed';
  return sentences(
    'It replaces the last result.',
    ...overruling(check),
    hasFailed && registerOf(check) && 'Your overruling stands for as long as the register reports the same failure.',
    hasFailed && onFail === 'hold' && '“Passed” does not release a hold.',
    hasFailed &&
      onFail === 'request' &&
      `“Passed” ends this check’s request for ${quoted(subject, requestedBy(check))}.`,
    !hasFailed && `With “Failed”, ${failureEffect(check, subject)}.`,
  );
}

function answeringProposal(check: Check, subject: CheckSubject): string[] {
  return sentences(
    'It replaces any earlier answer, and a rule may then accept the proposal at once.',
    ...overruling(check),
    check.accepts &&
      `“Passed” puts a proposal for ${quoted(subject, check.accepts)} in force, unless a rule, a hold or another obstacle leaves it to a person.`,
    `“Failed” rejects nothing. If the proposal is accepted all the same, ${failureEffect(check, subject)}.`,
  );
}

const answering = { application: answeringApplication, vendor: answeringVendor, proposal: answeringProposal };

export function consequencesOfAnswer(check: Check, subject: CheckSubject): string[] {
  return answering[subject.kind](check, subject);
}

function screeningAgain(check: Check, subject: CheckSubject): string[] {
  return sentences(
    'The seller is screened against the lists as they are now. Decisions on its hits stand.',
    subject.kind === 'application'
      ? 'The check is pending meanwhile, and a rule may then decide the application.'
      : `If the answers in force have a new hit, ${failureEffect(check, subject)}.`,
    subject.kind === 'proposal' && 'A rule may then accept the proposal.',
  );
}

export function consequencesOfAsking(check: Check, subject: CheckSubject): string[] {
  if (isScreening(check)) return screeningAgain(check, subject);
  const { state, accepts, sellerUrl, overruled } = check;
  const endsOverruling = overruled && 'The overruling ends, so the same failure would have to be overruled again.';
  const endsLink = sellerUrl !== undefined && 'The link that waits for the seller is withdrawn.';
  switch (subject.kind) {
    case 'application':
      return sentences(
        'The check is pending until the new answer comes, and a rule may then decide the application.',
        endsOverruling,
        state === 'passed' && accepts && `Its acceptance of ${quoted(subject, accepts)} is taken back meanwhile.`,
        endsLink,
      );
    case 'vendor':
      return sentences(
        hasResult(check) && 'The vendor keeps its last result until the new answer comes.',
        `If that answer is a new failure, ${failureEffect(check, subject)}.`,
        'A proposal that has this check is asked about too.',
        endsLink,
      );
    case 'proposal':
      return sentences(
        'The check is pending until the new answer comes, and a rule may then accept the proposal.',
        endsOverruling,
        `The answers in force are asked about too, if they have this check. On a new failure of theirs, ${failureEffect(check, subject)}.`,
        endsLink,
      );
  }
}
