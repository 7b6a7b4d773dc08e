import { useEffect, useState } from 'react';
import type { PublishedPolicy } from '../../../client/index.js';
import { readLocalDraft, writeLocalDraft } from '../../data/drafts.js';
import { useUser } from '../../data/session.js';

export interface PolicyDraft {
  source: string;
  /** The version that was in force when the editing began. */
  basedOn: number;
}

/** The text in the editor. It outlives a reload for as long as it differs from the one in force. */
export function usePolicyDraft({
  source,
  version,
}: PublishedPolicy): PolicyDraft & { write(source: string): void; forget(): void } {
  const name = `${useUser().id}:policy`;
  const [draft, setDraft] = useState(() => readLocalDraft<PolicyDraft>(name) ?? { source, basedOn: version });
  const edited = draft.source !== source;
  if (!edited && draft.basedOn !== version) setDraft({ source, basedOn: version });
  useEffect(() => writeLocalDraft(name, edited ? draft : undefined), [name, edited, draft]);
  return {
    ...draft,
    forget: () => writeLocalDraft(name, undefined),
    write: (text) => setDraft((earlier) => ({ ...earlier, source: text })),
  };
}
