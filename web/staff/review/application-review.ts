import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { toast } from 'sonner';
import type { ApplicationDetail, PolicyRequirement, Requirement, StoredFile } from '../../../client/index.js';
import { formQuery, sectionsOf } from '../../answers/form.js';
import { useAction } from '../../components/action.js';
import { isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { showAtOnce } from '../application/application-query.js';
import { answerOnScreen } from '../application/seen.js';
import { viewerKeys } from '../documents/document-viewer.js';
import type { Shortcut } from '../shortcuts.js';
import { actionKeys, filesIn } from './answer-parts.js';
import { blockersOf } from './blockers.js';
import { type Review, type ReviewedAnswer, useReview } from './review.js';

export interface Item extends ReviewedAnswer<Requirement> {
  files: StoredFile[];
}

export interface ApplicationReview extends Review<Item> {
  form: UseQueryResult<PolicyRequirement[]>;
  items: Item[];
  selected?: Item;
  /** The open document stays while other answers are selected, so that they can be compared with it. */
  shownFile?: StoredFile;
  /** Counts the selections, each of which brings its row into view. */
  moves: number;
  shortcuts: Shortcut[];
  select(key: string, fileId?: string): void;
  showBlocker(): void;
}

function itemsOf({ requirements, answers, files }: ApplicationDetail, form: PolicyRequirement[]): Item[] {
  return sectionsOf(form, requirements)
    .flatMap((section) => section.requirements)
    .map((field) => ({
      field,
      value: answers[field.key],
      standing: requirements.find(({ key }) => key === field.key) as Requirement,
      files: filesIn(field, answers[field.key], files),
    }));
}

/** Takes a reviewer through an application's answers, one at a time. */
export function useApplicationReview(application: ApplicationDetail, judgeable: boolean): ApplicationReview {
  const { id, revision, policyVersion } = application;
  const { may } = useUser();
  const form = useQuery(formQuery(policyVersion));
  const [selection, setSelection] = useState<{ key?: string; fileId?: string; moves: number }>({ moves: 0 });

  const accepting = useAction(async ({ standing }: Item) =>
    showAtOnce(await api.requirements.accept(id, standing.key, answerOnScreen(revision, standing))),
  );
  const undoing = useAction(async ({ standing }: Item) =>
    showAtOnce(await api.requirements.withdrawAcceptance(id, standing.key, answerOnScreen(revision, standing))),
  );
  const review: Review<Item> = useReview<Item>({
    revision,
    verdictsOn({ standing: { key, state } }) {
      if (!judgeable) return {};
      const answered = application.answers[key] !== undefined;
      return {
        accept: answered && state !== 'accepted' && state !== 'expired',
        undo: state === 'accepted',
        reject: answered || state === 'waived',
        waive: state !== 'waived',
      };
    },
    atOnce: {
      accept(item) {
        accepting.mutate(item);
        moveOnFrom(item.field.key);
      },
      undo: undoing.mutate,
    },
    async send({ kind, answer: { standing }, revision }, message, code) {
      const verdict = { message, ...answerOnScreen(revision, standing) };
      if (kind === 'waive') showAtOnce(await api.requirements.waive(id, standing.key, verdict));
      if (kind === 'reject') showAtOnce(await api.requirements.reject(id, standing.key, { ...verdict, code }));
      moveOnFrom(standing.key);
    },
    reveal: (key) => api.requirements.reveal(id, key),
  });

  const items = itemsOf(application, form.data ?? []).map(review.shown);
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

  function showBlocker(): void {
    const [first] = blockersOf(application);
    if (!first) return;
    select(first.key);
    toast.warning(`This cannot be approved yet: ${isolated(first.label)} ${first.why}.`, { id: 'blocked' });
  }

  const actions = selected ? review.actionsOf(selected) : [];
  const onSelected = (kind: keyof typeof actionKeys, does: string): Shortcut => ({
    keys: [actionKeys[kind]],
    does,
    once: true,
    run: () => actions.find((action) => action.kind === kind)?.run(),
  });
  const shortcuts = [
    {
      keys: ['ArrowDown', 'ArrowUp'],
      does: 'Next or previous answer',
      run: (index: number) => step(index === 0 ? 1 : -1),
    },
    ...(judgeable
      ? [
          onSelected('accept', 'Accept the answer'),
          onSelected('undo', 'Undo its acceptance'),
          onSelected('reject', 'Reject the answer'),
          onSelected('waive', 'Waive the requirement'),
        ]
      : []),
    ...(may.approve ? [onSelected('reveal', 'Reveal a masked answer')] : []),
    ...(may.approve && shownFile ? Object.values(viewerKeys) : []),
  ];

  const { moves } = selection;
  return {
    ...review,
    form,
    items,
    selected,
    shownFile,
    moves,
    select,
    showBlocker,
    shortcuts: selected ? shortcuts : [],
  };
}
