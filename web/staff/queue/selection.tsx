import { Button, CloseButton, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Decision, StaffApplication } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { KeyHint } from '../shortcuts.js';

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

interface SelectionBarProps {
  count: number;
  onDecide(kind: Decision['kind']): void;
  onClear(): void;
}

export function SelectionBar({ count, onDecide, onClear }: SelectionBarProps): ReactNode {
  return (
    <Group className="panel selection-bar" gap="xs" role="group" aria-label="Selection">
      <Text fw={500} px={4} role="status">
        {count} selected
      </Text>
      <SmallButton onClick={() => onDecide('reject')}>
        Reject<KeyHint>R</KeyHint>
      </SmallButton>
      <Button size="xs" onClick={() => onDecide('approve')}>
        Approve<KeyHint>A</KeyHint>
      </Button>
      <CloseButton aria-label="Clear the selection" onClick={onClear} />
    </Group>
  );
}
