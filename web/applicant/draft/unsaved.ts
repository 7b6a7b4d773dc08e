import type { Draft, PolicyRequirement } from '../../../client/index.js';
import { readLocalDraft, writeLocalDraft } from '../../data/drafts.js';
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
  /** What the server left out, since another device had written there. It waits for the applicant's choice. */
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

export function hasUnsaved({ batches, overtaken, lost }: Unsaved): boolean {
  return batches.length + Object.keys(overtaken).length + lost.length > 0;
}

/** The step that is open is saved too, but nobody would miss it. */
export function hasTyping({ batches, overtaken, lost }: Unsaved): boolean {
  return [...Object.keys({ ...changesIn(batches), ...overtaken }), ...lost].some((place) => place !== 'step');
}

export function joined(earlier: Batch, later: Batch): Batch {
  const { policyVersion } = earlier;
  return { changes: changesIn([earlier, later]), seen: { ...later.seen, ...earlier.seen }, policyVersion };
}

function isSensitive(requirement: PolicyRequirement): boolean {
  return requirement.sensitive || (requirement.type === 'group' && requirement.fields.some((field) => field.sensitive));
}

const localName = (userId: string): string => `${userId}:application`;

type Stored = Pick<Draft, 'formId' | 'updatedAt'> & { unsaved: Unsaved };

/** Drops what the browser holds for a form that has since been sent or withdrawn, and tells whether it was typing. */
export async function dropIfFormEnded(userId: string, readDraft: () => Promise<Draft>): Promise<boolean> {
  const stored = readLocalDraft<Stored>(localName(userId));
  if (!stored?.unsaved || stored.formId === (await readDraft()).formId) return false;
  // The next form may have stored its own meanwhile.
  if (readLocalDraft<Stored>(localName(userId))?.formId === stored.formId)
    writeLocalDraft(localName(userId), undefined);
  return hasTyping(stored.unsaved);
}

/** What was typed into a form that has since been sent or withdrawn is of no use to the next. */
export function readUnsaved(userId: string, { formId, updatedAt }: Draft): Unsaved {
  const stored = readLocalDraft<Stored>(localName(userId));
  if (stored?.formId !== formId) return nothingUnsaved;
  const { unsaved } = stored;
  return { ...unsaved, mayHaveArrived: unsaved.mayHaveArrived || stored.updatedAt !== updatedAt };
}

/** A sensitive answer never lies in the browser's storage. Only its place does, to say later that it was lost. */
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
    batches: all.batches.map((batch) => ({
      ...batch,
      changes: onlyPlaces(batch.changes, isPlain),
      seen: onlyPlaces(batch.seen, isPlain),
    })),
    overtaken: onlyPlaces(all.overtaken, isPlain),
    lost: places.filter((place) => !isPlain(place)),
    mayHaveArrived: all.mayHaveArrived && all.lost.length > 0,
  };
  writeLocalDraft(localName(userId), places.length > 0 ? { formId, updatedAt, unsaved } : undefined);
}
