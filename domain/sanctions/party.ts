import { z } from 'zod';
import { wordsIn } from '../plain-text.js';
import type { PartyDefinition } from '../policy/parties.js';
import type { Answers } from '../policy/requirement.js';
import { partyTypes } from '../policy/sanctions-lists.js';
import { dots } from '../policy/types/answer-type.js';

export const partySchema = z
  .object({
    key: z.string().meta({ description: 'Of the answer that names it, or its group.', examples: ['owners'] }),
    type: z.enum(partyTypes).nullable().describe('Null where the policy allows either.'),
    name: z.string().meta({ examples: ['Example Trading'] }),
    born: z.string().nullable(),
  })
  .meta({ id: 'Party', description: 'A seller, or somebody whom its answers name.' });
export type Party = z.infer<typeof partySchema>;

/** A party whole, and as staff may see it. */
export interface NamedParty {
  whole: Party;
  shown: Party;
}

const textOf = (answer: unknown): string | null => (typeof answer === 'string' ? answer : null);

export const keyOfParty = ({ each, name }: PartyDefinition): string => each ?? name;

export function masked(party: Party, parts: PartyDefinition['sensitive']): Party {
  const masks = parts.filter((part) => party[part] !== null).map((part) => [part, dots]);
  return { ...party, ...Object.fromEntries(masks) } as Party;
}

/** A party whose name is unanswered is left out. */
export function partiesIn(definitions: PartyDefinition[], answers: Answers): NamedParty[] {
  return definitions.flatMap((definition) => {
    const { each, name: nameKey, born: bornKey, type = null, sensitive } = definition;
    const entries = each === undefined ? [answers] : ((answers[each] ?? []) as Answers[]);
    return entries.flatMap((entry) => {
      const [name, born] = [textOf(entry[nameKey]), bornKey ? textOf(entry[bornKey]) : null];
      if (name === null) return [];
      const whole = { key: keyOfParty(definition), type, name, born };
      return { whole, shown: masked(whole, sensitive) };
    });
  });
}

/** What a dismissal holds for. Case, accents and punctuation are no change of name. */
export const identityOfParty = ({ name, born }: Party): string => `${wordsIn(name).join(' ')}/${born}`;
