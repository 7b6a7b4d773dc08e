import { Anchor, Button, Group, Title } from '@mantine/core';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PolicyRequirement, Requirement, StoredFile } from '../../../client/index.js';
import { fileIdsIn } from '../../answers/form.js';
import type { ProblemCode } from '../../answers/standing.js';
import { Hint } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { KeyHint } from '../shortcuts.js';
import type { Action } from './review.js';

export const problemNames: Record<ProblemCode, string> = {
  unreadable: 'Cannot be read',
  incomplete: 'Incomplete',
  expired: 'Expired',
  mismatch: 'Does not match',
  wrong_kind: 'Wrong kind',
  other: 'Something else',
};

export const actionKeys = { accept: 'y', undo: 'u', reject: 'x', waive: 'w', reveal: 'v' };

export function filesIn(field: PolicyRequirement, value: unknown, files: StoredFile[]): StoredFile[] {
  return fileIdsIn(field, value).flatMap((id) => files.filter((file) => file.id === id));
}

export const fileName = (files: StoredFile[], id: string): string =>
  files.find((file) => file.id === id)?.name ?? 'A file';

export function AnswerSection({ title, children }: { title: string | false; children: ReactNode }): ReactNode {
  return (
    <>
      {title && (
        <Title order={3} className="section-title">
          <bdi>{title}</bdi>
        </Title>
      )}
      <ul className="rows">{children}</ul>
    </>
  );
}

export function FileLink({ name, isShown, onClick }: { name: string; isShown?: boolean; onClick(): void }): ReactNode {
  return (
    <Anchor component="button" className="file-link" aria-pressed={isShown} onClick={onClick}>
      <FileText size={14} />
      <bdi>{name}</bdi>
    </Anchor>
  );
}

export function Consent({ consent }: Pick<Requirement, 'consent'>): ReactNode {
  if (!consent) return null;
  return (
    <Hint>
      {consent.version && `To version ${consent.version}, `}
      <Time at={consent.at} />
    </Hint>
  );
}

/** On an application's page, `hasKeys` shows each action's shortcut, and accepting and undoing ask no question. */
export function ActionButtons(props: { actions: Action[]; label: string; hasKeys?: boolean }): ReactNode {
  const { actions, hasKeys } = props;
  return (
    <Group gap={6} mt={hasKeys ? 8 : undefined}>
      {actions.map(({ kind, label, run }) => {
        const key = hasKeys && kind !== 'request' ? actionKeys[kind] : undefined;
        return (
          <Button
            key={kind}
            variant={kind === 'accept' ? 'filled' : 'default'}
            className={key && (kind === 'accept' || kind === 'undo') ? 'acts-at-once' : undefined}
            size="xs"
            px={key && 'xs'}
            aria-label={`${label} ${props.label}`}
            aria-keyshortcuts={key}
            onClick={run}
          >
            {label}
            {key && <KeyHint>{key.toUpperCase()}</KeyHint>}
          </Button>
        );
      })}
    </Group>
  );
}
