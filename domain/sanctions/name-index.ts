import type { PartyType } from '../policy/sanctions-lists.js';
import type { ListEntry } from './entry.js';

/** Somebody to look for. Without a type, it may be a person or an organization. */
export interface Query {
  name: string;
  type?: PartyType | null;
  /** `1968-03-14`, `1968-03` or `1968`. */
  born?: string | null;
}

export interface Match {
  entry: ListEntry;
  /** The entry's name or alias that is most like the query's. */
  matchedName: string;
  /** From the threshold to 1. */
  score: number;
  /** Whole sentences. None quotes the query's name or birth date, which may be sensitive answers. */
  reasons: string[];
}

/** The names of one list. */
export class NameIndex {
  private readonly entries: ListEntry[] = [];

  add(entry: ListEntry): void {
    this.entries.push(entry);
  }

  /** Best first. `among` narrows the search to the entries with those ids, and changes no score. */
  search({ name }: Query, among?: ReadonlySet<string>): Match[] {
    return this.entries
      .filter((entry) => (among?.has(entry.id) ?? true) && entry.name.toLowerCase() === name.toLowerCase())
      .map((entry) => ({ entry, matchedName: entry.name, score: 1, reasons: ['The names are the same.'] }));
  }
}
