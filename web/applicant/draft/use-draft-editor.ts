import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import type { Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { needsChange } from '../../answers/standing.js';
import { useUser } from '../../data/session.js';
import { type DraftEditor, editorFor } from './draft-editor.js';
import { businessFields, type Edits, editsOf, fieldAt, onlyPlaces, type Typed, typedOf } from './edits.js';
import { changesIn, type Unsaved } from './unsaved.js';

export interface Editing extends Omit<Unsaved, 'batches'> {
  editor: DraftEditor;
  form: PolicyRequirement[];
  amended?: Application;
  /** As the server last saw it, with what applies and what is wrong. */
  draft: Draft;
  typed: Typed;
  /** What the server has not confirmed yet. */
  edits: Edits;
  /** Why the last save failed. */
  failure?: unknown;
}

/** Whoever applies again starts from what they sent. A secret is not given back, and consent is given anew. */
function carriedOver(latest: Application | undefined, draft: Draft): Edits | undefined {
  if (!latest || latest.status === 'approved' || latest.status === 'pending' || draft.updatedAt) return undefined;
  const answers = latest.requirements
    .filter((standing) => standing.type !== 'consent' && !needsChange(standing))
    .map(({ key }) => [key, latest.answers[key] ?? null])
    .filter(([, value]) => !JSON.stringify(value).includes('••••'));
  return {
    ...Object.fromEntries(businessFields.map((name) => [name, latest[name]])),
    answers: Object.fromEntries(answers),
  };
}

export function useDraftEditor(latest: Application | undefined, read: Draft, form: PolicyRequirement[]): Editing {
  const { id } = useUser();
  const amended = latest?.status === 'pending' ? latest : undefined;
  const [editor] = useState(() => editorFor(id, { draft: read, form, amended }));
  const { batches, ...state } = useSyncExternalStore(editor.subscribe, editor.read);

  useLayoutEffect(() => editor.follow({ draft: read, form, amended }), [editor, read, form, amended]);
  useLayoutEffect(() => {
    const { draft, batches } = editor.read();
    const start = carriedOver(latest, draft);
    if (start && batches.length === 0) editor.edit(start);
  }, [editor, latest]);
  useEffect(() => {
    editor.resume();
    return () => editor.saveAfter(0);
  }, [editor]);
  // A phone may end a hidden page without notice, as when its camera opens.
  useWindowEvent('visibilitychange', () => void editor.save());

  const overtaken = onlyPlaces(state.overtaken, (place) => fieldAt(form, place) !== undefined);
  const edits = editsOf({ ...changesIn(batches), ...overtaken });
  return { editor, ...state, overtaken, edits, typed: typedOf(form, amended, state.draft, edits) };
}
