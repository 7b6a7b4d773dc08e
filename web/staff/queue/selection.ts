import { useState } from 'react';
import type { StaffApplication } from '../../../client/index.js';

export interface Selection {
  items: StaffApplication[];
  selectable: StaffApplication[];
  has(item: StaffApplication): boolean;
  toggle(item: StaffApplication | undefined): void;
  toggleAll(): void;
  clear(): void;
}

const keyOf = ({ id, revision }: StaffApplication): string => `${id}:${revision}`;

/** Holds only pending rows that are on screen, and deselects one that is amended after it was picked. */
export function useSelection(rows: StaffApplication[]): Selection {
  const [keys, setKeys] = useState<string[]>([]);
  const selectable = rows.filter(({ status }) => status === 'pending');
  const items = selectable.filter((item) => keys.includes(keyOf(item)));
  const has = (item: StaffApplication): boolean => items.includes(item);
  const select = (picked: StaffApplication[]): void => setKeys(picked.map(keyOf));
  return {
    items,
    selectable,
    has,
    toggle: (item) => select(selectable.filter((other) => has(other) !== (other === item))),
    toggleAll: () => select(items.length === selectable.length ? [] : selectable),
    clear: () => select([]),
  };
}
