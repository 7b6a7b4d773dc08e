import { useEffect, useState } from 'react';
import type { PublishedPolicy } from '../../../client/index.js';
import { readLocalDraft, writeLocalDraft } from '../../data/drafts.js';
import { useUser } from '../../data/session.js';

export interface PolicyDraft {
  source: string;
  /** The version that was in force when the editing began. */
  basedOn: number;
}

interface EditedDraft extends PolicyDraft {
  write(source: string): void;
  /** Counts how often a colleague's new version has replaced an unedited text. */
  replacements: number;
}

/** The text in the editor. While it differs from the policy in force, it survives a reload and a new version. */
export function usePolicyDraft({ source, version }: PublishedPolicy): EditedDraft {
  const name = `${useUser().id}:policy`;
  const [draft, setDraft] = useState(() => readLocalDraft<PolicyDraft>(name) ?? { source, basedOn: version });
  const [followed, setFollowed] = useState({ source, replacements: 0 });
  const edited = draft.source !== source;
  if (followed.source !== source) {
    const wasUnedited = draft.source === followed.source;
    setFollowed({ source, replacements: followed.replacements + Number(wasUnedited) });
    if (wasUnedited) setDraft({ source, basedOn: version });
  }
  if (!edited && draft.basedOn !== version) setDraft({ source, basedOn: version });
  useEffect(() => writeLocalDraft(name, edited ? draft : undefined), [name, edited, draft]);
  return {
    ...draft,
    replacements: followed.replacements,
    write: (text) => setDraft((earlier) => ({ ...earlier, source: text })),
  };
}
