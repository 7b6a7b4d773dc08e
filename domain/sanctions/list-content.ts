import type { ListEntry } from './entry.js';

/** One whole version of a list, as its files give it. */
export interface ListContent {
  /** An ISO time. Null where the files do not say. */
  publishedAt: string | null;
  /** At least one, each with an id of its own. */
  entries: ListEntry[];
}

/** The files are no whole version of the list. The message names the cause, for an operator. */
export class ListRefused extends Error {
  override readonly name = 'ListRefused';
}
