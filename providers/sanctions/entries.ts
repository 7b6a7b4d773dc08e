import { quoted } from '../../domain/nearest.js';
import { type EntryDraft, finishEntry, listLimits } from '../../domain/sanctions/entry-draft.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';

/** Gathers the entries of one file. */
export class Entries {
  readonly #byId = new Map<string, ListEntry>();

  constructor(private readonly fileName: string) {}

  add(draft: EntryDraft): void {
    const entry = finishEntry(draft, `${this.fileName}: the entry ${quoted(draft.id || draft.name)}`);
    if (this.#byId.has(entry.id))
      throw new ListRefused(`${this.fileName} has two entries with the id ${quoted(entry.id)}.`);
    if (this.#byId.set(entry.id, entry).size > listLimits.entries)
      throw new ListRefused(
        `${this.fileName} has more than the limit of ${listLimits.entries.toLocaleString('en')} entries.`,
      );
  }

  all(): ListEntry[] {
    if (this.#byId.size === 0) throw new ListRefused(`${this.fileName} has no entries for persons or organizations.`);
    return [...this.#byId.values()];
  }
}
