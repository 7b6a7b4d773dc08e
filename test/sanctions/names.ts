import { randomBytes } from 'node:crypto';

// The long fault run uses these outside Jest, so this file imports nothing that needs it.

export const newWord = () =>
  [...randomBytes(10)].map((byte, at) => (at % 2 ? 'aeiou'[byte % 5] : 'bdfgklmnprst'[byte % 12])).join('');

/** A name that is like no other. */
export const newName = () => `${newWord()} ${newWord()}`.replace(/\b./g, (letter) => letter.toUpperCase());
