import { Anchor, Button, Group, Text, UnstyledButton } from '@mantine/core';
import { FileText } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Judgement } from '../../../client/index.js';
import { Answer } from '../../answers/answer.js';
import { Pill } from '../../components/notice.js';
import { Quote } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { KeyHint } from '../shortcuts.js';
import type { Checking, Item } from './application-review.js';
import { problemNames, StatePill } from './answer-parts.js';

interface RequirementRowProps {
  item: Item;
  judgement?: Judgement;
  /** Since the application was last sent back. */
  changed: boolean;
  /** What the applicant said to a rejection of this very answer. */
  reply?: string;
  checking: Checking;
  children?: ReactNode;
}

function Judged({ judgement: { state, by, at } }: { judgement: Judgement }): ReactNode {
  const unnamed = state === 'accepted' ? 'The import' : 'The virus scanner';
  return (
    <Text c="dimmed" size="xs">
      {by?.type === 'rule' && 'Rule '}
      <bdi>{by?.name ?? unnamed}</bdi> {state} this <Time at={at} />
    </Text>
  );
}

export function RequirementRow({
  item,
  judgement,
  changed,
  reply,
  checking,
  children,
}: RequirementRowProps): ReactNode {
  const { requirement, standing, value, files } = item;
  const { key, label, state, problem, consent } = standing;
  const { selected, shownFile, moves, select, actionsOf } = checking;
  const isSelected = item === selected;
  const actions = isSelected ? actionsOf(item) : [];

  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (!isSelected || moves === 0) return;
    row.current?.scrollIntoView({ block: 'nearest' });
    if (!row.current?.contains(document.activeElement))
      row.current?.querySelector('button')?.focus({ preventScroll: true });
  }, [isSelected, moves]);

  const showFile = (id: string): ReactNode => (
    <Anchor
      component="button"
      className="file-link"
      aria-pressed={id === shownFile?.id}
      onClick={() => select(key, id)}
    >
      <FileText size={14} />
      <bdi>{files.find((file) => file.id === id)?.name ?? 'File'}</bdi>
    </Anchor>
  );

  return (
    <li ref={row} className="requirement" aria-label={label} aria-current={isSelected || undefined}>
      <Group gap={6} wrap="nowrap" align="flex-start">
        <UnstyledButton className="requirement-label" onClick={() => select(key)}>
          <bdi>{label}</bdi>
        </UnstyledButton>
        {changed && <Pill tone="warn">Changed</Pill>}
        <StatePill standing={standing} />
      </Group>
      <Answer field={requirement} value={value} showFile={showFile} />
      {consent && (
        <Text c="dimmed" size="xs">
          {consent.version && `To version ${consent.version}, `}
          <Time at={consent.at} />
        </Text>
      )}
      {problem && (
        <Quote>
          <b>{problemNames[problem.code]}.</b> {problem.message}
        </Quote>
      )}
      {state === 'provided' && reply && (
        <Quote>
          <b>The applicant replied.</b> {reply}
        </Quote>
      )}
      {state === 'waived' && judgement?.message && <Quote>{judgement.message}</Quote>}
      {isSelected && judgement?.state === state && <Judged judgement={judgement} />}
      {children}
      {actions.length > 0 && (
        <Group gap={6} mt={8}>
          {actions.map((action) => (
            <Button
              key={action.key}
              variant={action.label === 'Accept' ? 'filled' : 'default'}
              className={['Accept', 'Undo'].includes(action.label) ? 'acts-at-once' : undefined}
              size="xs"
              px="xs"
              aria-label={`${action.label} ${label}`}
              aria-keyshortcuts={action.key}
              onClick={action.run}
            >
              {action.label}
              <KeyHint>{action.key.toUpperCase()}</KeyHint>
            </Button>
          ))}
        </Group>
      )}
    </li>
  );
}
