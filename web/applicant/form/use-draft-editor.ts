import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { needsChange } from '../../answers/standing.js';
import { useUser } from '../../data/session.js';
import { businessFields, DraftEditor, type Edits, type Typed, typedOf } from './draft-editor.js';

export interface Editing {
  editor: DraftEditor;
  amended?: Application;
  /** As the server last saw it, with what applies and what is wrong. */
  draft: Draft;
  typed: Typed;
  edits: Edits;
  failure?: string;
}

/** Whoever applies again starts from what they sent. A secret is not given back, and consent is given anew. */
function carriedOver(latest: Application | undefined, draft: Draft): Edits {
  if (!latest || latest.status === 'approved' || latest.status === 'pending' || draft.updatedAt) return {};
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
  const localName = `${useUser().id}:application:${latest?.id}:${latest?.revision}`;
  const amended = latest?.status === 'pending' ? latest : undefined;
  const [editor] = useState(() => new DraftEditor(localName, amended, read, form, carriedOver(latest, read)));
  const state = useSyncExternalStore(editor.subscribe, editor.read);

  useEffect(() => editor.follow(read, form), [editor, read, form]);
  useEffect(() => {
    editor.saveAfter(0);
    return () => editor.saveAfter(0);
  }, [editor]);
  // A phone may end a hidden page without notice, as when its camera opens.
  useWindowEvent('visibilitychange', () => void editor.save());

  return { editor, amended, ...state, typed: typedOf(form, amended, state.draft, state.edits) };
}
