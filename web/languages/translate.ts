import { createElement, Fragment, type ReactNode, useSyncExternalStore } from 'react';
import { translateLegacyMessage } from '../../domain/languages/legacy-messages.js';
import { type Message, translateMessage } from '../../domain/languages/message.js';
import type { MessageKey } from '../../domain/languages/messages/en.js';
import {
  type Catalog,
  createTranslator,
  pageFormats,
  type Translator,
  type Values,
} from '../../domain/languages/translator.js';
import { setup } from '../data/setup.js';

export type { Message, MessageKey };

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

/** A message of the server's, such as an error, in the page's language. One without keys stays in English. */
export function translate(message: Message): string {
  return translateMessage(translator, message);
}

/** For a message from a stored row, which may hold our sentences without their keys. */
export function translateStored(stored: Message, labelOf?: (label: string) => string): string {
  return stored.messageParts ? translate(stored) : translateLegacyMessage(translator, stored.message, labelOf);
}

export function language(): string {
  return translator.language;
}

export function setCatalogs(catalogs: Catalog[]): void {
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
