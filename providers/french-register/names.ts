import { cleanNames, cleanText } from '../entry.js';
import type { Business } from './replies.js';

export const isWithheld = (text: string): boolean => /\[NON[- ]DIFFUSIBLE\]/i.test(text);

/** `nom_complet` is the legal name, and then trade names and an acronym in brackets. A legal name can have brackets too. */
export function namesOf({ nom_complet, nom_raison_sociale }: Business): string[] {
  const whole = cleanText(nom_complet) ?? '';
  const legalName = cleanText(nom_raison_sociale) ?? whole.replace(/\(.*/, '');
  if (isWithheld(legalName)) return [];
  const rest = whole.toUpperCase().replace(legalName.toUpperCase(), '');
  const inBrackets = [...rest.matchAll(/\(([^()]*)\)/g)].map(([, name]) => name);
  return cleanNames([legalName, ...inBrackets]).filter((name) => !isWithheld(name));
}
