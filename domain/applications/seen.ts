import { z } from 'zod';
import { englishConflict, type Refusal } from '../errors.js';
import { body, oneOf } from '../fields.js';
import { checkIs, checkStates } from '../policy/checks.js';
import { type FlagCode, flagCodes, flagMessages } from '../policy/flags.js';
import { describeState, problemCodeSchema, requirementStates } from '../policy/requirement.js';
import { text } from '../text.js';
import { parties, revisionSchema, type StaffApplication } from './application.js';

const maxListed = 200;

function listOf<Shape extends z.ZodRawShape>(shape: Shape): z.ZodOptional<z.ZodArray<z.ZodObject<Shape>>> {
  const error = `Must be a list of at most ${maxListed}.`;
  return z.array(body(shape), { error }).max(maxListed, { error }).optional();
}

const name = z.string({ error: 'Must be text.' });

export const seenSchema = body({
  awaiting: oneOf(parties).nullish(),
  approvals: listOf({ by: name }),
  checks: listOf({ key: name, state: oneOf(checkStates) }),
  requirements: listOf({ key: name, state: oneOf(requirementStates) }),
  flags: listOf({ code: oneOf(flagCodes) }),
  isFinal: z.boolean({ error: 'Must be true or false.' }).optional().describe('For an approval: as its preview said.'),
}).meta({
  id: 'Seen',
  description:
    'Parts of the application as the reviewer read it, which can change within a revision. If one has changed, it is a 409. ' +
    'An answer that was accepted meanwhile is no change, and nor is a flag that has gone.',
  examples: [{}],
});
export type Seen = z.infer<typeof seenSchema>;

/** The fields by which a request says what the reviewer had on screen. */
export const onScreen = {
  revision: revisionSchema.nullish().describe('The revision that the reviewer saw. Any other is a 409.'),
  seen: seenSchema.nullish(),
};
export interface OnScreen {
  revision?: number | null;
  seen?: Seen | null;
}

const awaitingChanges = {
  applicant: 'It has gone back to its applicant.',
  reviewer: 'It no longer awaits its applicant.',
};

function changesOfAwaiting({ awaiting }: StaffApplication, seen: Seen): string[] {
  return awaiting && seen.awaiting && seen.awaiting !== awaiting ? [awaitingChanges[awaiting]] : [];
}

function changesOfApprovals({ approvals: [first] }: StaffApplication, { approvals: seen }: Seen): string[] {
  if (!seen || seen[0]?.by === first?.by) return [];
  return [first ? `${first.name} has given the first approval.` : 'Its first approval has ended.'];
}

function changesOfChecks({ checks }: StaffApplication, { checks: seen }: Seen): string[] {
  return checks
    .filter(({ key, state }) => seen && seen.find((each) => each.key === key)?.state !== state)
    .map(({ label, state }) => `The check "${label}" ${checkIs[state]}.`);
}

function changesOfRequirements({ requirements }: StaffApplication, { requirements: seen }: Seen): string[] {
  return requirements.flatMap((requirement) => {
    const { key, state } = requirement;
    const before = seen?.find((each) => each.key === key)?.state ?? state;
    const isAsSeen = before === state || (before === 'provided' && state === 'accepted');
    return isAsSeen ? [] : describeState(requirement);
  });
}

/** A taken slug has a refusal of its own, with a code that callers act on. */
function changesOfFlags(flags: FlagCode[], { flags: seen }: Seen): string[] {
  return flags
    .filter((code) => seen && code !== 'slug_taken' && seen.every((each) => each.code !== code))
    .map((code) => flagMessages[code]);
}

function changedSinceRead(changes: string[]): Refusal {
  return englishConflict(['This application has changed since you read it.', ...changes].join(' '));
}

/** Refuses an action if a part of the application that the reviewer names is no longer as they saw it. */
export function requireAsSeen(application: StaffApplication, seen?: Seen | null, flags: FlagCode[] = []): void {
  if (!seen) return;
  const changes = [
    ...changesOfAwaiting(application, seen),
    ...changesOfApprovals(application, seen),
    ...changesOfChecks(application, seen),
    ...changesOfRequirements(application, seen),
    ...changesOfFlags(flags, seen),
  ];
  if (changes.length > 0) throw changedSinceRead(changes);
}

/** Whether an approval is final can change without any change above, such as when a flag has gone. */
export function requireFinalityAsSeen(isFinal: boolean, seen?: Seen | null): void {
  if ((seen?.isFinal ?? isFinal) === isFinal) return;
  throw changedSinceRead([isFinal ? 'Your approval would now be final.' : 'It now takes two approvals.']);
}

export const acceptanceSchema = body(onScreen);
export const answerRejectionSchema = body({
  code: problemCodeSchema,
  message: text(2000).meta({ examples: ['The photo is too dark to read.'], description: 'The applicant reads it.' }),
  ...onScreen,
});
export const waiverSchema = body({
  message: text(2000).meta({ examples: ['Seen in person.'], description: 'Why. The applicant does not see it.' }),
  ...onScreen,
});
