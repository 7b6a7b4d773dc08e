import { de } from './messages/de.js';
import { en } from './messages/en.js';
import { es } from './messages/es.js';
import { fr } from './messages/fr.js';
import { baseOf } from './policy-text.js';
import type { Catalog, Messages } from './translator.js';

export const builtInMessages: Record<string, Messages> = { en, de, fr, es };

export interface Languages {
  /** For whoever has chosen none, and whose browser asks for none that we have. */
  default: string;
  /** By language: the built-in messages, overridden by the marketplace's own. */
  messages: Record<string, Messages>;
}

export function offeredIn({ messages }: Languages): string[] {
  return Object.keys(messages);
}

/** Where a language's messages are looked for: in its own, in those of `pt` for `pt-BR`, in the default's, and in English. */
export function catalogsFor({ messages, default: fallback }: Languages, language: string): Catalog[] {
  const chain = [...new Set([language, baseOf(language), fallback, baseOf(fallback), 'en'])];
  const firstWhole = chain.findIndex((each) => Object.hasOwn(builtInMessages, each));
  return chain.slice(0, firstWhole + 1).flatMap((each) => {
    const own = messages[each];
    return own ? { language: each, messages: own } : [];
  });
}
