import { useState } from 'react';

const prefix = 'draft:';

/** A browser may refuse storage, or have none left. Typing then lasts as long as the page. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

function namesStartingWith(start: string): string[] {
  const keys = withStorage(Object.keys) ?? [];
  return keys.filter((key) => key.startsWith(prefix + start)).map((key) => key.slice(prefix.length));
}

let signedOut = false;

/** The page runs on until the next has loaded, and a save that fails meanwhile must not write its draft back. */
export function forgetDrafts(): void {
  for (const name of namesStartingWith('')) writeLocalDraft(name, undefined);
  signedOut = true;
}

/** `name` holds the user's id. */
export function readLocalDraft<Value>(name: string): Value | undefined {
  return withStorage((storage) => JSON.parse(storage.getItem(prefix + name) ?? 'null') as Value | null) ?? undefined;
}

/** Each draft whose name begins with `start`, with that name. Emptied drafts are left out. */
export function readLocalDrafts<Value>(start: string): [string, Value][] {
  return namesStartingWith(start).flatMap((name) => {
    const value = readLocalDraft<Value>(name);
    return value ? [[name, value]] : [];
  });
}

export function writeLocalDraft(name: string, value: unknown): void {
  if (signedOut) return;
  withStorage((storage) =>
    value === undefined ? storage.removeItem(prefix + name) : storage.setItem(prefix + name, JSON.stringify(value)),
  );
}

interface Draft<Value> {
  value: Value;
  set(value: Value): void;
  forget(): void;
}

/** Typing that outlives a reload or an ended session. `name` holds the user's id, and is read once. */
export function useDraft<Value>(name: string, initial: Value): Draft<Value> {
  const [value, setValue] = useState(() => readLocalDraft<Value>(name) ?? initial);
  return {
    value,
    set(next) {
      setValue(next);
      writeLocalDraft(name, next);
    },
    forget: () => writeLocalDraft(name, undefined),
  };
}
