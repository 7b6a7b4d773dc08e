import { stringify } from 'csv-stringify/sync';
import { eventually } from '../support/eventually.js';

export const importsPath = '/admin/vendor/imports';

/** Its headings are the keys of all the rows. */
export const csvOf = (rows: object[]) =>
  stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });

export function upload(caller, content: string | Buffer | object[], options: object = {}, headers?: object) {
  const form = new FormData();
  form.set('file', new Blob([Array.isArray(content) ? csvOf(content) : content]), 'sellers.csv');
  for (const [name, value] of Object.entries(options)) form.set(name, String(value));
  return caller.post(importsPath, form, headers);
}

/** Waits for the import's end, and gives it. */
export async function runImport(caller, content: string | Buffer | object[], options?: object) {
  const { statusCode, data, text } = await upload(caller, content, options);
  if (statusCode !== 202) throw new Error(`Expected 202, got ${text}`);
  return eventually(async () => {
    const found = await caller.must(caller.get(`${importsPath}/${data.id}`));
    return found.state === 'done' && found;
  });
}
