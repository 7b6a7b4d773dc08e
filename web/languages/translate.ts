import { createElement, Fragment, type ReactNode, useSyncExternalStore } from 'react';
import type { MessageKey } from '../../domain/languages/messages/en.js';
import { createReteller } from '../../domain/languages/legacy-messages.js';
import {
  type Catalog,
  createTranslator,
  pageFormats,
  type Translator,
  type Values,
} from '../../domain/languages/translator.js';
import { setup } from '../data/setup.js';

export type { MessageKey };

/** In the browser's time zone. */
const translatorOf = (catalogs: Catalog[]): Translator => createTranslator(catalogs, undefined, pageFormats);

let translator = translatorOf(setup.catalogs);
const listeners = new Set<() => void>();

/** A message in the page's language. Call it while rendering or later, never as a module loads. */
export function t(key: MessageKey, values?: Values): string {
  return translator.text(key, values);
}

/** A message with elements among its values. */
export function rich(key: MessageKey, values: Record<string, ReactNode | Date>): ReactNode {
  return createElement(Fragment, null, ...translator.parts(key, values as Record<string, ReactNode>));
}

/** Translates what the server wrote in English, such as an error. Whatever it does not know stays as it is. */
export function retell(english: string, labelOf?: (label: string) => string): string {
  return createReteller(translator, labelOf).text(english);
}

export function language(): string {
  return translator.language;
}

export function speak(catalogs: Catalog[]): void {
  translator = translatorOf(catalogs);
  document.documentElement.lang = translator.language;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Renders the caller again when the language changes. The app's root calls it, so no page has to, and typing is kept. */
export function useLanguage(): string {
  return useSyncExternalStore(subscribe, language);
}
