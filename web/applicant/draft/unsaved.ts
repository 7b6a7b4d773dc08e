import type { Draft, PolicyRequirement } from '../../../client/index.js';
import { readLocalDrafts, writeLocalDraft } from '../../data/drafts.js';
import { type ByPlace, onlyPlaces, requirementAt } from './edits.js';

/** The edits that one call saves. */
export interface Batch {
  changes: ByPlace;
  /** What stood in each place when its edit began. The server tells from it whether another device has written there. */
  seen: ByPlace;
  policyVersion: number;
  /** The server may have stored it though no answer came, so it can only be repeated as it is. */
  isSent?: boolean;
}

/** All typing that is not in the server's draft. */
export interface Unsaved {
  batches: Batch[];
  /** What the server left out, since another device had written there. Typing goes on in it until the applicant chooses. */
  overtaken: ByPlace;
  /** The places of sensitive answers that were unsaved when the page was closed. */
  lost: string[];
  /** The draft has been saved since, perhaps with those answers by a call that the closing page still made. */
  mayHaveArrived?: boolean;
}

export const nothingUnsaved: Unsaved = { batches: [], overtaken: {}, lost: [] };

export function changesIn(batches: Batch[]): ByPlace {
  return Object.assign({}, ...batches.map(({ changes }) => changes)) as ByPlace;
}

/** A change of step is saved too, but does not count as typing. */
export function hasTyping({ batches, overtaken, lost }: Unsaved): boolean {
  return [...Object.keys({ ...changesIn(batches), ...overtaken }), ...lost].some((place) => place !== 'step');
}

export function joined(earlier: Batch, later: Batch): Batch {
  const { policyVersion } = earlier;
  return { changes: changesIn([earlier, later]), seen: { ...later.seen, ...earlier.seen }, policyVersion };
}

type Typing = Pick<Unsaved, 'batches' | 'overtaken'>;

/** Takes these places out of every batch, so that they wait for a choice with all that was typed in them since. */
export function holdBack({ batches, overtaken }: Typing, places: string[]): Typing {
  const isHeld = (place: string): boolean => places.includes(place);
  return {
    batches: batches.map((batch) => onlyPlacesOf(batch, (place) => !isHeld(place))),
    overtaken: { ...overtaken, ...onlyPlaces(changesIn(batches), isHeld) },
  };
}

function onlyPlacesOf(batch: Batch, keep: (place: string) => boolean): Batch {
  return { ...batch, changes: onlyPlaces(batch.changes, keep), seen: onlyPlaces(batch.seen, keep) };
}

function isSensitive(requirement: PolicyRequirement): boolean {
  return requirement.sensitive || (requirement.type === 'group' && requirement.fields.some((field) => field.sensitive));
}

const tabId = Math.random().toString(36).slice(2);
const namePrefix = (userId: string): string => `${userId}:application:`;
/** Each tab stores under a name of its own, so that none overwrites another's typing. */
const ownName = (userId: string, formId: string): string => `${namePrefix(userId)}${formId}:${tabId}`;

type Stored = Pick<Draft, 'formId' | 'updatedAt'> & { unsaved: Unsaved };

/** Drops what the browser holds for a form that has since been sent, withdrawn or decided, and tells whether there was any. */
export async function dropIfFormEnded(userId: string, readDraft: () => Promise<Draft>): Promise<boolean> {
  const storedIds = readLocalDrafts<Stored>(namePrefix(userId)).map(([, { formId }]) => formId);
  if (storedIds.length === 0) return false;
  const { formId } = await readDraft();
  const endedIds = storedIds.filter((id) => id !== formId);
  // Read again, since the next form may have stored its own meanwhile.
  for (const [name, stored] of readLocalDrafts<Stored>(namePrefix(userId)))
    if (endedIds.includes(stored.formId)) writeLocalDraft(name, undefined);
  return endedIds.length > 0;
}

/** Adds what other tabs and earlier visits have left unsaved in this form. It leaves their storage, so store the result. */
export function takeOverUnsaved(userId: string, { formId, updatedAt }: Draft, own: Unsaved): Unsaved {
  let all = own;
  for (const [name, { unsaved, ...stored }] of readLocalDrafts<Stored>(namePrefix(userId))) {
    if (stored.formId !== formId || name === ownName(userId, formId)) continue;
    writeLocalDraft(name, undefined);
    all = {
      batches: [...all.batches, ...unsaved.batches],
      overtaken: { ...unsaved.overtaken, ...all.overtaken },
      lost: [...new Set([...all.lost, ...unsaved.lost])],
      mayHaveArrived: all.mayHaveArrived || unsaved.mayHaveArrived || stored.updatedAt !== updatedAt,
    };
  }
  return all;
}

/** A sensitive answer is never put in the browser's storage. Only its place is, to report later that it was lost. */
export function storeUnsaved(
  userId: string,
  { formId, updatedAt }: Draft,
  form: PolicyRequirement[],
  all: Unsaved,
): void {
  function isPlain(place: string): boolean {
    const requirement = requirementAt(form, place);
    return !place.startsWith('answers.') || (requirement !== undefined && !isSensitive(requirement));
  }
  const places = [...new Set([...Object.keys({ ...changesIn(all.batches), ...all.overtaken }), ...all.lost])];
  const unsaved: Unsaved = {
    batches: all.batches.map((batch) => onlyPlacesOf(batch, isPlain)),
    overtaken: onlyPlaces(all.overtaken, isPlain),
    lost: places.filter((place) => !isPlain(place)),
    mayHaveArrived: all.mayHaveArrived && all.lost.length > 0,
  };
  writeLocalDraft(ownName(userId, formId), hasTyping(all) ? { formId, updatedAt, unsaved } : undefined);
}
