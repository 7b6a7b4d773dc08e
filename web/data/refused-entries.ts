import { createContext, use } from 'react';
import { useLocation } from 'react-router';
import { UserContext } from './session.js';
import type { Entries } from '../components/form.js';

/** By user, page and dialog. It is only in memory, so it goes with the page. */
const refused = new Map<string, Entries>();

export const RefusedEntries = createContext<Entries | undefined>(undefined);

interface Keeper {
  entries?: Entries;
  keepIfRefused(entries: Entries, sent: Promise<unknown>): Promise<void>;
}

/** After a refusal, people close a dialog to read what has changed. What they typed is there when they come back. */
export function useRefusedEntries(dialog: string): Keeper {
  const name = `${use(UserContext)?.id} ${useLocation().pathname} ${dialog}`;
  return {
    entries: refused.get(name),
    async keepIfRefused(entries, sent) {
      await sent.catch((error: unknown) => {
        refused.set(name, entries);
        throw error;
      });
      refused.delete(name);
    },
  };
}

/** What stood in a field when its dialog was last refused. */
export function useRefusedText(field: string): string | undefined {
  return use(RefusedEntries)?.text(field);
}
