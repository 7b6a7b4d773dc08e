import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { toast } from 'sonner';
import type { ApplicationDetail, PolicyRequirement, Requirement, StoredFile } from '../../../client/index.js';
import { fileIdsIn, formQuery, holdsMask, sectionsOf } from '../../answers/form.js';
import type { ProblemCode } from '../../answers/standing.js';
import { useAction } from '../../components/action.js';
import { isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { showAtOnce } from '../application/application-query.js';
import { answerOnScreen } from '../application/seen.js';
import { viewerKeys } from '../documents/viewer-keys.js';
import type { Shortcut } from '../shortcuts.js';
import { blockersOf } from './blockers.js';

/** A requirement, with all that the application says of it. */
export interface Item {
  requirement: PolicyRequirement;
  standing: Requirement;
  value: unknown;
  files: StoredFile[];
  masked: boolean;
}

export interface ItemAction {
  label: string;
  key: string;
  run(): void;
}

export interface JudgementQuestion {
  kind: 'reject' | 'waive';
  standing: Requirement;
  /** The one that was on screen when the reviewer was asked. */
  revision: number;
}

export interface Checking {
  form: UseQueryResult<PolicyRequirement[]>;
  items: Item[];
  selected?: Item;
  /** It stays while other answers are selected, to compare them with it. */
  shownFile?: StoredFile;
  /** Counts the selections, each of which brings its row into view. */
  moves: number;
  question?: JudgementQuestion;
  shortcuts: Shortcut[];
  select(key: string, fileId?: string): void;
  showBlocker(): void;
  actionsOf(item: Item): ItemAction[];
  answer(question: JudgementQuestion, message: string, code: ProblemCode): Promise<void>;
  dismiss(): void;
}

function itemsOf({ requirements, answers, files }: ApplicationDetail, form: PolicyRequirement[]): Item[] {
  return sectionsOf(form, requirements)
    .flatMap((section) => section.requirements)
    .map((requirement) => {
      const value = answers[requirement.key];
      return {
        requirement,
        value,
        standing: requirements.find(({ key }) => key === requirement.key) as Requirement,
        files: fileIdsIn(requirement, value).flatMap((id) => files.filter((file) => file.id === id)),
        masked: holdsMask(value),
      };
    });
}

/** Going through an application's answers, one at a time. */
export function useChecking(application: ApplicationDetail, judgeable: boolean): Checking {
  const { id, revision, policyVersion } = application;
  const { may } = useUser();
  const form = useQuery(formQuery(policyVersion));
  const [selection, setSelection] = useState<{ key?: string; fileId?: string; moves: number }>({ moves: 0 });
  const [question, setQuestion] = useState<JudgementQuestion>();
  const [revealed, setRevealed] = useState<Record<string, unknown>>({});

  const items = itemsOf(application, form.data ?? []).map((item) => {
    const name = `${revision}:${item.standing.key}`;
    return name in revealed ? { ...item, value: revealed[name], masked: false } : item;
  });
  const unjudged = items.filter(({ standing }) => standing.state === 'provided');
  const selected = items.find(({ standing }) => standing.key === selection.key) ?? unjudged[0] ?? items[0];
  const files = items.flatMap((item) => item.files);
  const shownFile = files.find((file) => file.id === selection.fileId) ?? selected?.files[0] ?? files[0];

  function select(key: string, fileId?: string): void {
    const own = items.find(({ standing }) => standing.key === key)?.files ?? [];
    const file = shownFile && (own.length === 0 || own.includes(shownFile)) ? shownFile : own[0];
    setSelection({ key, fileId: fileId ?? file?.id, moves: selection.moves + 1 });
  }

  function step(by: number): void {
    const next = selected && items[items.indexOf(selected) + by];
    if (next) select(next.standing.key);
  }

  function moveOnFrom(key: string): void {
    const later = items.slice(items.findIndex(({ standing }) => standing.key === key) + 1);
    select(later.find((item) => unjudged.includes(item))?.standing.key ?? key);
  }

  const accepting = useAction(async (standing: Requirement) =>
    showAtOnce(await api.requirements.accept(id, standing.key, answerOnScreen(revision, standing))),
  );
  const undoing = useAction(async (standing: Requirement) =>
    showAtOnce(await api.requirements.withdrawAcceptance(id, standing.key, answerOnScreen(revision, standing))),
  );
  const revealing = useAction(async (key: string) => {
    const { value } = await api.requirements.reveal(id, key);
    setRevealed((earlier) => ({ ...earlier, [`${revision}:${key}`]: value }));
  });

  function actionsOf({ standing, masked }: Item): ItemAction[] {
    const { key, state } = standing;
    const ask = (kind: JudgementQuestion['kind']) => () => setQuestion({ kind, standing, revision });
    const accept = (): void => {
      accepting.mutate(standing);
      moveOnFrom(key);
    };
    const answered = application.answers[key] !== undefined;
    return [
      judgeable &&
        answered &&
        state !== 'accepted' &&
        state !== 'expired' && { label: 'Accept', key: 'y', run: accept },
      judgeable && state === 'accepted' && { label: 'Undo', key: 'u', run: () => undoing.mutate(standing) },
      judgeable && (answered || state === 'waived') && { label: 'Reject', key: 'x', run: ask('reject') },
      judgeable && state !== 'waived' && { label: 'Waive', key: 'w', run: ask('waive') },
      may.approve && masked && { label: 'Reveal', key: 'v', run: () => revealing.mutate(key) },
    ].filter((action) => action !== false);
  }

  async function answer(
    { kind, standing, revision }: JudgementQuestion,
    message: string,
    code: ProblemCode,
  ): Promise<void> {
    const { key } = standing;
    const verdict = { message, ...answerOnScreen(revision, standing) };
    showAtOnce(
      await (kind === 'waive'
        ? api.requirements.waive(id, key, verdict)
        : api.requirements.reject(id, key, { ...verdict, code })),
    );
    moveOnFrom(key);
  }

  function showBlocker(): void {
    const [first] = blockersOf(application);
    if (!first) return;
    select(first.key);
    toast.warning(`This cannot be approved yet: ${isolated(first.label)} ${first.why}.`, { id: 'blocked' });
  }

  const onSelected = (key: string, does: string): Shortcut => ({
    ...{ keys: [key], does, once: true },
    run: () =>
      selected &&
      actionsOf(selected)
        .find((action) => action.key === key)
        ?.run(),
  });
  const shortcuts = [
    {
      keys: ['ArrowDown', 'ArrowUp'],
      does: 'Next or previous answer',
      run: (index: number) => step(index === 0 ? 1 : -1),
    },
    ...(judgeable
      ? [
          onSelected('y', 'Accept the answer'),
          onSelected('u', 'Undo its acceptance'),
          onSelected('x', 'Reject the answer'),
          onSelected('w', 'Waive the requirement'),
        ]
      : []),
    ...(may.approve ? [onSelected('v', 'Reveal a masked answer')] : []),
    ...(may.approve && shownFile ? Object.values(viewerKeys) : []),
  ];

  return {
    ...{ form, items, selected, shownFile, question, select, showBlocker, actionsOf, answer },
    moves: selection.moves,
    shortcuts: items.length > 0 ? shortcuts : [],
    dismiss: () => setQuestion(undefined),
  };
}
