import { searchTerms } from '../../domain/matching/search.js';

export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** SQL for the ids of the applications that a search finds, in `application_search` or `vendor_search`. */
export function foundIn(table: string, search: string, bind: (value: unknown) => string): string {
  const any = (column: string, spellings: string[]): string =>
    `(${spellings.map((spelling) => `${column} LIKE ${bind(containing(spelling))}`).join(' OR ')})`;
  const conditions = searchTerms(search).map(({ words, phones }) => {
    const everyWord = words.map((spellings) => any('words', spellings)).join(' AND ');
    return phones.length > 0 ? `(${everyWord} OR ${any('phones', phones)})` : everyWord;
  });
  return `SELECT application_id FROM ${table} WHERE ${conditions.join(' AND ')}`;
}
