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

export function forgetDrafts(): void {
  withStorage((storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith(prefix)) storage.removeItem(key);
  });
}

interface Draft<Value> {
  value: Value;
  set(value: Value): void;
  forget(): void;
}

/** Typing that outlives a reload or an ended session. `name` holds the user's id, and is read once. */
export function useDraft<Value>(name: string, initial: Value): Draft<Value> {
  const key = prefix + name;
  const [value, setValue] = useState(
    () => withStorage((storage) => JSON.parse(storage.getItem(key) ?? 'null') as Value | null) ?? initial,
  );
  return {
    value,
    set(next) {
      setValue(next);
      withStorage((storage) => storage.setItem(key, JSON.stringify(next)));
    },
    forget: () => withStorage((storage) => storage.removeItem(key)),
  };
}
