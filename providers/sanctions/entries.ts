import { quoted } from '../../domain/nearest.js';
import { type EntryDraft, finishEntry, listLimits, mergedEntry } from '../../domain/sanctions/entry-draft.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';

/** Gathers the entries of one file. */
export class Entries {
  readonly #byId = new Map<string, { entry: ListEntry; reference?: string }>();

  constructor(private readonly fileName: string) {}

  /** An id may come twice only where the publisher's second id, `reference`, confirms that it is the same party. */
  add(draft: EntryDraft, reference?: string): void {
    const place = `${this.fileName}: the entry ${quoted(draft.id || draft.name)}`;
    const entry = finishEntry(draft, place);
    const earlier = this.#byId.get(entry.id);
    if (earlier && !(reference && reference === earlier.reference))
      throw new ListRefused(`${this.fileName} has two entries with the id ${quoted(entry.id)}.`);
    // The reference is copied for the same reason as the entry's texts: see `finishEntry`.
    this.#byId.set(entry.id, {
      entry: earlier ? mergedEntry(earlier.entry, entry, place) : entry,
      reference: structuredClone(reference),
    });
    if (this.#byId.size > listLimits.entries)
      throw new ListRefused(
        `${this.fileName} has more than the limit of ${listLimits.entries.toLocaleString('en')} entries.`,
      );
  }

  all(): ListEntry[] {
    if (this.#byId.size === 0) throw new ListRefused(`${this.fileName} has no entries for persons or organizations.`);
    return [...this.#byId.values()].map(({ entry }) => entry);
  }
}
