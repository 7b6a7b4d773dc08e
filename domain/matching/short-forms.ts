import type { Name } from './names.js';
import type { Word } from './words.js';

export function without(words: Word[], others: Word[]): Word[] {
  const left = [...words];
  for (const { sound } of others) {
    const at = left.findIndex((word) => word.sound === sound);
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

/** Whether a longer name that has these words can be told from others by them. */
export function identifies(words: Word[]): boolean {
  if (words.length > 1) return words.some(({ kind }) => kind !== 'trade');
  return words.some(({ kind, text }) => kind === 'distinctive' && text.length >= 3);
}

/** Many names have the same short word, such as a first name. */
const isOneShortWord = (form: Word[]): boolean => form.length === 1 && form[0]!.sound.length < 6;

/** What is left of a name when people shorten it: its first words, or all but what says its trade. */
export function shortForms({ words }: Name): Word[][] {
  const trades = words.filter(({ kind }) => kind === 'trade');
  const forms = [
    ...words.map((_, count) => words.slice(0, count)),
    ...trades.map((trade) => without(words, [trade])),
    without(words, trades),
  ];
  const isSlight = (form: Word[]): boolean => isOneShortWord(form) && words.length - trades.length > 1;
  return forms.filter((form) => form.length < words.length && identifies(form) && !isSlight(form));
}

/** A name's last two words or more, from the word at `first` on or from a later one. */
function endings({ words }: Name, first: number): Word[][] {
  return words.map((_, from) => words.slice(from)).filter((form, from) => from >= first && form.length > 1);
}

/** What may be a site's own name, after its operator's: a part that a dash sets off, or the last words of a long name. */
export function siteForms(name: Name): Word[][] {
  const isAName = (form: Word[]): boolean => form.filter(({ kind }) => kind !== 'trade').length > 1;
  return [...name.laterParts, ...endings(name, 2).filter(isAName)].filter(
    (form) => identifies(form) && !isOneShortWord(form),
  );
}

/** Further phrases that are counted across applications, though no name is taken to be short for them. */
export function countedForms(name: Name): Word[][] {
  return [...endings(name, 1).slice(0, 1), ...(name.aside ? [name.words] : [])].filter(identifies);
}
