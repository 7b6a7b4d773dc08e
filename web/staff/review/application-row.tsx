import { Group, UnstyledButton } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Judgement, Requirement } from '../../../client/index.js';
import { Answer } from '../../answers/answer.js';
import { Pill, type Tone } from '../../components/notice.js';
import { Hint, Quote } from '../../components/text.js';
import { Time } from '../../components/time.js';
import type { ApplicationReview, Item } from './application-review.js';
import { ActionButtons, Consent, FileLink, problemNames } from './answer-parts.js';

interface ApplicationRowProps {
  item: Item;
  judgement?: Judgement;
  /** Whether the answer has changed since the application was last sent back. */
  changed: boolean;
  /** What the applicant said to a rejection of this very answer. */
  reply?: string;
  review: ApplicationReview;
  children?: ReactNode;
}

const states: Record<Requirement['state'], { label: string; tone: Tone }> = {
  due: { label: 'Missing', tone: 'warn' },
  provided: { label: 'To check', tone: 'info' },
  accepted: { label: 'Accepted', tone: 'good' },
  waived: { label: 'Waived', tone: 'neutral' },
  rejected: { label: 'Rejected', tone: 'bad' },
  expired: { label: 'Expired', tone: 'bad' },
};

function StatePill({ standing }: { standing: Requirement }): ReactNode {
  if (standing.state === 'due' && !standing.required) return <Pill tone="neutral">Optional</Pill>;
  const { label, tone } = states[standing.state];
  return <Pill tone={tone}>{label}</Pill>;
}

function Judged({ judgement: { state, by, at } }: { judgement: Judgement }): ReactNode {
  const unnamed = state === 'accepted' ? 'The import' : 'The virus scanner';
  return (
    <Hint>
      {by?.type === 'rule' && 'Rule '}
      {by?.type === 'check' && 'The check '}
      <bdi>{by?.name ?? unnamed}</bdi> {state} this <Time at={at} />
    </Hint>
  );
}

export function ApplicationRow({ item, judgement, changed, reply, review, children }: ApplicationRowProps): ReactNode {
  const { field, standing, value, files } = item;
  const { key, label, state, problem, consent } = standing;
  const { selected, shownFile, moves, select, actionsOf } = review;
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
    <FileLink
      name={files.find((file) => file.id === id)?.name ?? 'File'}
      isShown={id === shownFile?.id}
      onClick={() => select(key, id)}
    />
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
      <Answer field={field} value={value} showFile={showFile} />
      <Consent consent={consent} />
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
      {actions.length > 0 && <ActionButtons actions={actions} label={label} hasKeys />}
    </li>
  );
}
