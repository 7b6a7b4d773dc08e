import { z } from 'zod';
import { wordsIn } from '../plain-text.js';
import { partyTypes } from '../policy/sanctions-lists.js';

const day = z.string().meta({ format: 'date', examples: ['1968-03-14'] });

export const birthSchema = z
  .object({ from: day, to: day, isApproximate: z.literal(true).optional().describe('The list says "circa".') })
  .meta({ id: 'ListedBirth', description: 'A day, or the first and last day of a month, a year or a range.' });
export type Birth = z.infer<typeof birthSchema>;

const aliasSchema = z.object({
  name: z.string(),
  isWeak: z.boolean().describe('The publisher says that it is too vague to identify anyone by itself.'),
});

export const listEntrySchema = z
  .object({
    id: z.string().meta({ description: "The publisher's own id.", examples: ['1234'] }),
    type: z.enum(partyTypes).nullable().describe("Null where a marketplace's own list does not say."),
    name: z.string().meta({ examples: ['Example Trading Company'] }),
    aliases: z.array(aliasSchema),
    births: z.array(birthSchema),
    nationalities: z.array(z.string()).describe('As the publisher writes them.'),
    programmes: z.array(z.string()),
  })
  .meta({ id: 'ListEntry', description: 'A listed person or organization.' });
export type ListEntry = z.infer<typeof listEntrySchema>;

/** Such as `1968-03-14`, `1968-03`, `about 1968` or `1960 to 1962`. */
export function birthAsText({ from, to, isApproximate }: Birth): string {
  const endsMonth = new Date(Date.parse(to) + 86_400_000).getUTCDate() === 1;
  const length = from.endsWith('-01-01') && to.endsWith('-12-31') ? 4 : from.endsWith('-01') && endsMonth ? 7 : 10;
  const ends = new Set([from.slice(0, length), to.slice(0, length)]);
  return (isApproximate ? 'about ' : '') + [...ends].join(' to ');
}

/** What a dismissal holds for. The order of aliases, their case and their punctuation are no change. */
export function identityOfEntry({ name, aliases, births }: ListEntry): string {
  const names = [name, ...aliases.map((alias) => alias.name)].map((each) => wordsIn(each).sort().join(' '));
  return [...new Set([...names, ...births.map(birthAsText)])].sort().join('/');
}
