import { asOneLine } from '../../domain/text.js';
import type { Attributes } from '../../runtime/xml.js';

/** One entry of a list, or a part of it. Names have no namespace, since publishers have changed theirs. */
export interface XmlElement {
  name: string;
  attributes: Attributes;
  text: string;
  children: XmlElement[];
}

/** Follows a path such as `akaList/aka`. */
export function elementsAt(element: XmlElement, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce((found, step) => found.flatMap(({ children }) => children.filter(({ name }) => name === step)), [element]);
}

export function textsAt(element: XmlElement, path: string): string[] {
  return elementsAt(element, path)
    .map(({ text }) => asOneLine(text))
    .filter(Boolean);
}

/** Empty where there is no such element. */
export const textAt = (element: XmlElement, path: string): string => textsAt(element, path)[0] ?? '';

export const joinedTexts = (element: XmlElement, paths: string[]): string =>
  paths.flatMap((path) => textsAt(element, path)).join(' ');
