import { sha256 } from '../secrets.js';

const namesSomeone = /^(id|by|email|recipient)$|[a-z](Id|By)$/;

export const mentionOf = (idOrAddress: string): string => sha256(idOrAddress.toLowerCase()).slice(0, 16);

/** Hashes of the ids and addresses in a value, by which an erasure finds a sealed copy of it without opening any. */
export function mentionsIn(value: unknown): string[] {
  const found = new Set<string>();
  JSON.stringify(value, (key, field: unknown) => {
    if (typeof field === 'string' && namesSomeone.test(key)) found.add(field);
    return field;
  });
  return [...found].map(mentionOf);
}
