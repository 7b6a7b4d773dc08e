import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../policy/types/answer-type.js';

// Two devices have each changed one value of a draft. `seen` is what the sender's change began from, `mine` is what the
// sender made of it, and `theirs` is what is stored now. A draft is kept as typed, so a value may have any shape.

/** Both changed the same part, each in their own way. */
export const clash = Symbol('clash');

type Parts = Map<unknown, unknown>;
type Sides<Value> = [seen: Value, mine: Value, theirs: Value];

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

/** A group's entry is known by its `$entry`, or else by its place. A file's id or a choice is its own name. */
function itemsOf(list: unknown[]): Parts {
  return new Map(
    list.map((item, index) => {
      if (!isRecord(item)) return [item, item];
      const entry = { $entry: index, ...item };
      return [entry.$entry, entry];
    }),
  );
}

/** Without the differences that mean nothing, such as between an emptied part and one that was never typed. */
function normalized(value: unknown): unknown {
  if (Array.isArray(value)) return [...itemsOf(value).values()].map(normalized);
  if (!isRecord(value)) return isBlank(value) ? null : value;
  const filled = Object.entries(value).filter(([, part]) => !isBlank(part));
  return Object.fromEntries(filled.map(([name, part]) => [name, normalized(part)]));
}

const isSame = (one: unknown, other: unknown): boolean => isDeepStrictEqual(normalized(one), normalized(other));

/** In the stored order, with the sender's new parts at the end. */
function mergeParts([seen, mine, theirs]: Sides<Parts>): Parts | typeof clash {
  const names = [...new Set([...theirs.keys(), ...mine.keys()])];
  const merged = names.map((name) => [name, merge(seen.get(name), mine.get(name), theirs.get(name))] as const);
  return merged.some(([, part]) => part === clash) ? clash : new Map(merged.filter(([, part]) => part !== undefined));
}

function mergeLists(sides: Sides<unknown>): unknown {
  const lists = sides.map((side) => (Array.isArray(side) ? side : []));
  const items = lists.map(itemsOf) as Sides<Parts>;
  // Where two entries have one name, a guess could give one person another's details.
  if (items.some(({ size }, index) => size !== lists[index]?.length)) return clash;
  const merged = mergeParts(items);
  return merged === clash ? clash : [...merged.values()];
}

function mergeRecords(sides: Sides<unknown>): unknown {
  const isDocument = sides.some((side) => isRecord(side) && 'fileIds' in side);
  // Of an entry that one side removed and the other edited, only the edited parts would be left.
  if (!isDocument && sides.slice(1).some(isBlank)) return clash;
  const merged = mergeParts(sides.map((side) => new Map(Object.entries(side || {}))) as Sides<Parts>);
  if (merged === clash) return clash;
  return isDocument && isSame(merged.get('fileIds') ?? [], []) ? null : Object.fromEntries(merged);
}

/** The value with both changes, or `clash`. Text is never merged. */
export function merge(seen: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSame(theirs, seen) || isSame(theirs, mine)) return mine;
  if (isSame(mine, seen)) return theirs;
  const sides: Sides<unknown> = [seen, mine, theirs];
  const filled = sides.filter((side) => !isBlank(side));
  if (filled.every(Array.isArray)) return mergeLists(sides);
  return filled.every(isRecord) ? mergeRecords(sides) : clash;
}
