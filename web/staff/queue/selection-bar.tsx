import { Button, CloseButton, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Decision } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { KeyHint } from '../shortcuts.js';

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
